package live

import (
	"context"
	"fmt"
	"math/rand/v2"
	"slices"
	"time"

	"github.com/portcullis/portcullis/authz"
	"github.com/portcullis/portcullis/internal/base/fairqueue"
)

// recheckTime is about how often a caller is looked at for no reason, in case their sign-in was ended by hand in SQL.
const recheckTime = time.Minute

// Credentials are what a request gave to say who it is from.
type Credentials struct {
	// Key is the same for requests that must have the same caller.
	Key string
	// Find returns the caller as they are now, and when their token ends. That is zero if it has no end.
	Find func(context.Context) (*authz.Access, time.Time, error)
}

// caller is all that is open under one set of credentials. Its task checks them.
type caller struct {
	task
	Credentials
	feeds   map[string]*feed
	sockets map[*listener]bool
}

// listener is one subscription or socket.
type listener struct {
	tell func(Message)
	// sent is the hash of the last answer.
	sent [32]byte
}

// Attend tells a socket when its credentials end or the server stops, until leave is called.
// The context's place in the queues says whose limit it counts towards. ended must not block.
func (h *Hub) Attend(ctx context.Context, who Credentials, ended func(error)) (leave func(), err error) {
	h.mu.Lock()
	defer h.mu.Unlock()
	name := fairqueue.CallerOf(ctx).Name
	if err := h.admit(&h.sockets, name); err != nil {
		return nil, err
	}
	c, l := h.callerOf(ctx, who), &listener{tell: func(m Message) { ended(m.End) }}
	c.sockets[l] = true
	return func() {
		h.mu.Lock()
		defer h.mu.Unlock()
		h.sockets.leave(name)
		delete(c.sockets, l)
		h.dropIfIdle(c)
	}, nil
}

func (h *Hub) callerOf(ctx context.Context, who Credentials) *caller {
	c := h.callers[who.Key]
	if c == nil {
		c = &caller{Credentials: who, feeds: map[string]*feed{}, sockets: map[*listener]bool{}}
		c.task = newTask(ctx, func() { h.check(c) })
		h.callers[who.Key] = c
		h.wake(&c.task)
		if !h.listening.Swap(true) {
			h.lookSoon()
		}
	}
	return c
}

func (h *Hub) dropIfIdle(c *caller) {
	if len(c.feeds)+len(c.sockets) == 0 && h.callers[c.Key] == c {
		h.drop(&c.task)
		delete(h.callers, c.Key)
		h.listening.Store(len(h.callers) > 0)
	}
}

func (h *Hub) endCaller(c *caller, cause error) {
	for l := range c.sockets {
		l.tell(Message{End: cause})
	}
	clear(c.sockets)
	for _, f := range c.feeds {
		h.endFeed(f, cause)
	}
	h.dropIfIdle(c)
}

// check finds the caller again, and wakes the feeds that last ran with other rights.
func (h *Hub) check(c *caller) {
	var access *authz.Access
	var until time.Time
	var err error
	h.unlocked(func() { access, until, err = c.Find(c.ctx) })
	switch {
	case c.ctx.Err() != nil:
	case isRefusal(err):
		h.endCaller(c, err)
	case err != nil:
		h.wakeAfter(&c.task, retryPause)
	default:
		h.waitFor(&c.task, callerTopics(access))
		standing := standingOf(access)
		for _, f := range c.feeds {
			if h.running[&f.task] || f.standing != standing {
				h.wake(&f.task)
			}
		}
		wait := recheckTime/2 + rand.N(recheckTime)
		if !until.IsZero() {
			wait = min(wait, time.Until(until))
		}
		h.wakeAfter(&c.task, wait)
	}
}

// standingOf is the same for two accesses that give the same rights.
func standingOf(a *authz.Access) string {
	return fmt.Sprint(a.Policy.Config.Version, []string{string(a.Kind), a.WebsiteID, a.ContactID, a.AccountID, a.UserID}, slices.Sorted(slices.Values(a.RoleIDs)))
}
