package keyed

import (
	"context"
	"errors"
	"testing"
)

func TestAKeyIsHeldByOneAndThenForgotten(t *testing.T) {
	var l Locks[int]
	unlock, _ := l.Lock(t.Context(), 1)
	gone, cancel := context.WithCancel(t.Context())
	cancel()
	if _, err := l.Lock(gone, 1); !errors.Is(err, context.Canceled) {
		t.Errorf("a second holder got %v", err)
	}
	unlockOther, _ := l.Lock(t.Context(), 2)
	unlock()
	unlockAgain, _ := l.Lock(t.Context(), 1)
	unlockAgain()
	unlockOther()
	if len(l.locks) > 0 {
		t.Errorf("%d locks are left", len(l.locks))
	}
}
