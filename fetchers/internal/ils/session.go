// Package ils holds what the sources for library systems share.
package ils

import (
	"context"
	"errors"
	"maps"
	"net/http"
	"time"

	"golang.org/x/sync/semaphore"

	"github.com/marcgrid/marcgrid/fetchers"
)

// lockout is how long refused credentials are not tried again. Systems block an account
// after a few wrong passwords, and a collection would send one for each record.
const lockout = 10 * time.Minute

// A Pass lets requests in until it expires.
type Pass struct {
	Header  http.Header
	Expires time.Time
}

// A Session makes requests with a pass, which it gets when it needs one.
type Session struct {
	service fetchers.Service
	signIn  func(context.Context) (Pass, error)

	lock      *semaphore.Weighted // unlike a mutex, it gives up with the context
	pass      *Pass
	refusal   error
	refusedAt time.Time
}

// NewSession makes a session. signIn returns [fetchers.Refused] for wrong credentials.
func NewSession(service fetchers.Service, signIn func(context.Context) (Pass, error)) *Session {
	return &Session{service: service, signIn: signIn, lock: semaphore.NewWeighted(1)}
}

// Do is [fetchers.Service.Do] with a pass. After status 401, which shows that the request
// was not carried out, it signs in anew and sends the request once more.
func (s *Session) Do(ctx context.Context, r fetchers.Request) (fetchers.Reply, error) {
	var turnedAway *Pass
	for {
		pass, err := s.current(ctx, turnedAway)
		switch {
		case err != nil && r.Method == http.MethodGet:
			return fetchers.Reply{}, Unknown(err)
		case errors.Is(err, fetchers.ErrNotWritten):
			return fetchers.Reply{}, err
		case err != nil:
			return fetchers.Reply{}, fetchers.NotSent("%v", err)
		}
		signed := r
		signed.Header = pass.Header.Clone()
		maps.Copy(signed.Header, r.Header)
		reply, err := s.service.Do(ctx, signed)
		if err != nil || reply.Status != http.StatusUnauthorized || turnedAway != nil {
			return reply, err
		}
		turnedAway = pass
	}
}

func (s *Session) current(ctx context.Context, turnedAway *Pass) (*Pass, error) {
	if err := s.lock.Acquire(ctx, 1); err != nil {
		return nil, s.service.Explain(err)
	}
	defer s.lock.Release(1)
	if s.pass != nil && s.pass != turnedAway && time.Until(s.pass.Expires) > time.Minute {
		return s.pass, nil
	}
	if s.refusal != nil && time.Since(s.refusedAt) < lockout {
		return nil, s.refusal
	}
	pass, err := s.signIn(ctx)
	if err != nil {
		if errors.Is(err, fetchers.ErrNotWritten) && !errors.Is(err, fetchers.ErrNotSent) {
			s.refusal, s.refusedAt = err, time.Now()
		}
		return nil, err
	}
	s.pass = &pass
	return s.pass, nil
}

// Unknown keeps an error's words and drops its kind. That one request was not sent says
// nothing of a write that went before it.
func Unknown(err error) error {
	if errors.Is(err, fetchers.ErrNotWritten) {
		return errors.New(err.Error())
	}
	return err
}
