// Package fairqueue shares out a few places, such as the connections that
// write, by caller. Each caller's requests stand in a lane of their own, and the
// lanes take turns, so a hundred connections get a caller no further than one.
package fairqueue

import (
	"context"
	"slices"
	"sync"
	"time"
)

// Queue has a fixed number of places.
type Queue struct {
	mu    sync.Mutex
	free  int
	lanes map[string]*lane
}

// lane is one caller's turns. It is forgotten once it is empty and its past no longer counts.
type lane struct {
	holding, waiting []*Turn
	// due orders the lanes. It moves ahead of the clock as the caller keeps others waiting.
	due time.Time
	// slowUntil follows a long turn, and restsUntil, which is sooner, one that also held someone up.
	slowUntil, restsUntil time.Time
}

// New returns a queue for so many places.
func New(places int) *Queue { return &Queue{free: places, lanes: map[string]*lane{}} }

// Wait returns a turn for the context's caller, which must be ended. width is
// the most places that the caller may hold while this is one of them.
func (q *Queue) Wait(ctx context.Context, width int) (*Turn, error) {
	r, now := requestOf(ctx), time.Now()
	t := &Turn{queue: q, caller: CallerOf(ctx), width: width, since: r.waitingSince(now), granted: make(chan struct{})}
	q.mu.Lock()
	t.lane = q.laneOf(t.caller)
	if t.lane.waiting = append(t.lane.waiting, t); len(t.lane.waiting) == 1 {
		t.lane.due = later(t.lane.due, now)
	}
	q.grant()
	q.mu.Unlock()
	select {
	case <-t.granted:
		r.waited.Add(int64(time.Since(now)))
		return t, nil
	case <-ctx.Done():
		t.End(false)
		return nil, ctx.Err()
	}
}

func (q *Queue) laneOf(caller Caller) *lane {
	if q.lanes[caller.Name] == nil {
		q.lanes[caller.Name] = &lane{}
	}
	return q.lanes[caller.Name]
}

// grant gives each free place to the lane that is due first.
func (q *Queue) grant() {
	for now := time.Now(); q.free > 0; q.free-- {
		var first *lane
		for name, l := range q.lanes {
			if (first == nil || l.due.Before(first.due)) && l.next(now) != nil {
				first = l
			} else if len(l.holding)+len(l.waiting) == 0 && !now.Before(later(l.due, l.slowUntil)) {
				delete(q.lanes, name)
			}
		}
		if first == nil {
			return
		}
		t := first.waiting[0]
		first.waiting, first.holding = first.waiting[1:], append(first.holding, t)
		first.due, t.began = later(first.due, now), now
		close(t.granted)
	}
}

// next returns the lane's first waiting turn, if all that it lacks is a place.
func (l *lane) next(now time.Time) *Turn {
	if len(l.waiting) == 0 || !l.admits(l.waiting[0], now) {
		return nil
	}
	return l.waiting[0]
}

func (l *lane) admits(t *Turn, now time.Time) bool {
	full := func(t *Turn) bool { return len(l.holding) >= t.width || now.Before(l.slowUntil) && len(l.holding) > 0 }
	return !now.Before(l.restsUntil) && !full(t) && !slices.ContainsFunc(l.holding, full)
}

func later(a, b time.Time) time.Time {
	if a.Before(b) {
		return b
	}
	return a
}
