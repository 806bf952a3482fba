package live

import (
	"context"
	"slices"
	"time"

	"github.com/portcullis/portcullis/internal/base/fairqueue"
)

// retryPause is the least time after which a task that failed is tried again.
const retryPause = time.Second

// task is work that is done once for any number of reasons that arise before it begins.
type task struct {
	ctx    context.Context
	cancel context.CancelFunc
	queue  fairqueue.Caller
	// work is called with the hub locked, and unlocks it for whatever takes time.
	work          func()
	queued, again bool
	timer         *time.Timer
	// topics are what it waits for. missed are the changes found during a run, before its topics were known.
	topics []topic
	missed []*changes
}

// newTask keeps the values of a request's context, on which a program's rules may depend, and outlives the request.
func newTask(ctx context.Context, work func()) task {
	t := task{queue: fairqueue.CallerOf(ctx), work: work}
	t.ctx, t.cancel = context.WithCancel(context.WithoutCancel(ctx))
	return t
}

func (h *Hub) wake(t *task) {
	switch {
	case h.running[t]:
		t.again = true
	case !t.queued && !h.closed && t.ctx.Err() == nil:
		t.queued = true
		h.busy.Go(func() { h.perform(t) })
	}
}

func (h *Hub) perform(t *task) {
	turn, err := h.turns.Wait(fairqueue.With(t.ctx, t.queue), h.width)
	if err != nil {
		return // The task has been stopped.
	}
	defer turn.End(false)
	h.mu.Lock()
	defer h.mu.Unlock()
	t.queued, t.again, h.running[t] = false, false, true
	t.stopTimer()
	t.work()
	delete(h.running, t)
	if t.missed = nil; t.again {
		h.wake(t)
	}
}

// waitFor ends a task's work, by saying what it must be done again after.
func (h *Hub) waitFor(t *task, topics []topic) {
	h.waiting.file(t, topics)
	t.again = t.again || slices.ContainsFunc(t.missed, func(c *changes) bool { return slices.ContainsFunc(topics, c.mayHave) })
}

func (h *Hub) unlocked(work func()) {
	h.mu.Unlock()
	defer h.mu.Lock()
	work()
}

func (h *Hub) wakeAfter(t *task, wait time.Duration) {
	t.timer = time.AfterFunc(wait, func() {
		h.mu.Lock()
		defer h.mu.Unlock()
		h.wake(t)
	})
}

func (t *task) stopTimer() {
	if t.timer != nil {
		t.timer.Stop()
	}
}

func (h *Hub) drop(t *task) {
	t.cancel()
	t.stopTimer()
	h.waiting.file(t, nil)
}
