package derive

import (
	"context"
	"fmt"
	"iter"
	"runtime"
	"sync"

	"github.com/derive/derive/catalog"
)

// CheckFiles loads and checks files on all cores, holds each against its golden
// file, and yields the outcomes in the order of files. It stops early, without
// yielding a partial outcome, once ctx is done.
func CheckFiles(ctx context.Context, files []*catalog.File, opts Options, pins Pins) iter.Seq[*Outcome] {
	return func(yield func(*Outcome) bool) {
		ctx, cancel := context.WithCancel(ctx)
		var workers sync.WaitGroup
		defer workers.Wait() // a golden file that is being written is finished
		defer cancel()

		// The queue lets the workers run ahead of a slow problem, but not so far that outcomes pile up.
		type job struct {
			file *catalog.File
			done chan *Outcome
		}
		cores := runtime.GOMAXPROCS(0)
		jobs, queue := make(chan job), make(chan job, 32*cores)
		owners := pins.owners(files)
		for range min(cores, len(files)) {
			workers.Go(func() {
				for j := range jobs {
					j.done <- checkFile(ctx, j.file, opts, pins, owners)
				}
			})
		}
		workers.Go(func() {
			defer close(jobs)
			defer close(queue)
			for _, f := range files {
				j := job{f, make(chan *Outcome, 1)}
				select {
				case queue <- j:
					jobs <- j
				case <-ctx.Done():
					return
				}
			}
		})
		for j := range queue {
			if o := <-j.done; ctx.Err() != nil || !yield(o) {
				return
			}
		}
	}
}

func checkFile(ctx context.Context, f *catalog.File, opts Options, pins Pins, owners map[string]*catalog.File) (o *Outcome) {
	failed := &Outcome{File: f}
	fail := func(err error) *Outcome {
		for _, e := range addError(nil, err) {
			if e.File == "" {
				e.File = f.Path
			}
			failed.Errors = append(failed.Errors, e)
		}
		return failed
	}
	// A fault of ours in one problem must not take the verdicts on the others with it.
	defer func() {
		if fault := recover(); fault != nil {
			o = fail(fmt.Errorf(internalError, fault))
		}
	}()
	var err error
	if failed.Problem, err = f.Load(); err != nil {
		return fail(err)
	}
	o, checkers, err := check(ctx, failed.Problem, opts)
	if err != nil {
		return fail(err)
	}
	if err := pins.apply(ctx, o, checkers, owners); err != nil {
		o.Errors = fail(err).Errors
	}
	return o
}
