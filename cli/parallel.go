package cli

import (
	"iter"
	"runtime"
)

// inOrder yields work(item) for each item, in the items' order, working on all
// cores. It takes only a few items ahead, so memory does not grow with their number.
func inOrder[In, Out any](items iter.Seq[In], ahead int, work func(In) Out) iter.Seq[Out] {
	type job struct {
		item In
		done chan Out
	}
	return func(yield func(Out) bool) {
		workers := runtime.GOMAXPROCS(0)
		jobs, order, stop := make(chan job, workers*ahead), make(chan chan Out, workers*ahead), make(chan struct{})
		defer close(stop)
		go func() {
			defer close(order)
			defer close(jobs)
			for item := range items {
				j := job{item, make(chan Out, 1)}
				select {
				case order <- j.done:
					jobs <- j
				case <-stop:
					return
				}
			}
		}()
		for range workers {
			go func() {
				for j := range jobs {
					j.done <- work(j.item)
				}
			}()
		}
		for done := range order {
			if !yield(<-done) {
				return
			}
		}
	}
}
