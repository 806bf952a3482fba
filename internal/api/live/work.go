package live

import (
	"context"
	"time"

	"github.com/portcullis/portcullis/internal/data/audit"
)

const (
	// lookInterval is how often the log is read for what other processes wrote.
	lookInterval = 200 * time.Millisecond
	// lookPause gathers this server's own writes, when there are many.
	lookPause    = 40 * time.Millisecond
	lookPatience = 10 * time.Second
)

// Work follows the audit log while anyone listens. When ctx ends, so does every subscription.
func (h *Hub) Work(ctx context.Context) {
	defer h.close()
	follower, failing := &audit.Follower{DB: h.DB}, false
	for ctx.Err() == nil {
		var due <-chan time.Time
		if h.listening.Load() {
			err := h.look(ctx, follower)
			if err != nil && !failing && ctx.Err() == nil {
				h.Log.WarnContext(ctx, "subscriptions are not told of changes until the audit log can be read", "error", err)
			}
			failing, due = err != nil, time.After(lookInterval)
			time.Sleep(lookPause)
		} else {
			follower = &audit.Follower{DB: h.DB}
		}
		select {
		case <-ctx.Done():
		case <-h.nudge:
		case <-due:
		}
	}
}

// look moves the follower on only if what it found has been dealt with.
func (h *Hub) look(ctx context.Context, follower *audit.Follower) error {
	ctx, cancel := context.WithTimeout(ctx, lookPatience)
	defer cancel()
	next := *follower
	notices, unlisted, err := next.Next(ctx)
	if err != nil {
		return err
	}
	if unlisted || len(notices) > 0 {
		policy, err := h.Policies.Current(ctx)
		if err != nil {
			return err
		}
		found := sortNotices(policy.Catalog, notices)
		if unlisted {
			found.add(anything)
		}
		h.apply(ctx, policy, found)
	}
	*follower = next
	return nil
}
