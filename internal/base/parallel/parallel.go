// Package parallel spreads a stream of work over all cores.
package parallel

import (
	"iter"
	"runtime"
)

// Map yields work's result for each value of in, in order. Only a few values are
// under way at a time, so memory does not grow with the stream. in runs on
// another goroutine; if the loop ends early, in stops at its next value.
func Map[In, Out any](in iter.Seq[In], work func(In) Out) iter.Seq[Out] {
	return func(yield func(Out) bool) {
		pending := make(chan chan Out, 2*runtime.GOMAXPROCS(0))
		stop := make(chan struct{})
		defer close(stop)
		go func() {
			defer close(pending)
			for value := range in {
				result := make(chan Out, 1)
				select {
				case pending <- result:
					go func() { result <- work(value) }()
				case <-stop:
					return
				}
			}
		}()
		for result := range pending {
			if !yield(<-result) {
				return
			}
		}
	}
}
