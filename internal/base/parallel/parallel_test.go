package parallel_test

import (
	"slices"
	"testing"
	"testing/synctest"
	"time"

	"github.com/marcgrid/marcgrid/internal/base/parallel"
)

func TestMapKeepsOrderAndStopsAnEndlessInput(t *testing.T) {
	synctest.Test(t, func(t *testing.T) { // which fails if a goroutine is left behind
		count := func(yield func(int) bool) {
			for n := 0; yield(n); {
				n++
			}
		}
		var got []int
		for square := range parallel.Map(count, func(n int) int {
			time.Sleep(time.Duration(n%3) * time.Second)
			return n * n
		}) {
			if got = append(got, square); len(got) == 6 {
				break
			}
		}
		if !slices.Equal(got, []int{0, 1, 4, 9, 16, 25}) {
			t.Errorf("got %v", got)
		}
		time.Sleep(time.Minute)
	})
}
