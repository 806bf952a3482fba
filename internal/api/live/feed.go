package live

import (
	"context"
	"crypto/sha256"
	"maps"
	"slices"
	"time"

	"github.com/portcullis/portcullis/authz"
	"github.com/portcullis/portcullis/internal/base/fairqueue"
	"github.com/portcullis/portcullis/internal/base/sqlb"
	"github.com/portcullis/portcullis/internal/base/store"
)

// A query that depends on the clock rests for clockPause, or for restFactor times as long as it took.
// One under a program's rules, which may depend on anything, is run at least every ruledPause.
const (
	clockPause = 500 * time.Millisecond
	ruledPause = 10 * time.Second
	restFactor = 10
)

// Query is a subscription's operation.
type Query struct {
	// Key is the same for the same document and variables.
	Key string
	// Run finds the caller again, and answers as them.
	Run func(context.Context) Answer
}

// Answer is what one run gave.
type Answer struct {
	Message
	// Access is whom the query was run as. If it was not run, End or Failure says why.
	Access *authz.Access
	// Failure is a refusal of the caller, or else an error that may pass by itself. Body, if there is one, reports it.
	Failure error
}

// Message is a whole GraphQL response, or else the reason why no more will come.
type Message struct {
	Body []byte
	End  error
}

// feed is one query of one caller, with all who listen to it. Its task runs the query.
type feed struct {
	task
	Query
	caller    *caller
	listeners map[*listener]bool
	// standing is the caller's at the last run.
	standing string
}

// Subscribe calls tell with the query's answer, and then with each that differs, until leave is called.
// The context's place in the queues says whose limit it counts towards. tell must not block.
func (h *Hub) Subscribe(ctx context.Context, who Credentials, query Query, tell func(Message)) (leave func(), err error) {
	h.mu.Lock()
	defer h.mu.Unlock()
	name := fairqueue.CallerOf(ctx).Name
	if err := h.admit(&h.subscriptions, name); err != nil {
		return nil, err
	}
	// A program's rule may read the request's context, so then no two requests are alike.
	if policy := h.Policies.Newest(); slices.ContainsFunc(policy.Catalog.Tables, policy.Road.Narrows) {
		query.Key = store.NewID()
	}
	f, l := h.feedOf(ctx, h.callerOf(ctx, who), query), &listener{tell: tell}
	f.listeners[l] = true
	h.wake(&f.task)
	return func() {
		h.mu.Lock()
		defer h.mu.Unlock()
		h.subscriptions.leave(name)
		if delete(f.listeners, l); len(f.listeners) == 0 {
			h.dropFeed(f)
		}
	}, nil
}

func (h *Hub) feedOf(ctx context.Context, c *caller, query Query) *feed {
	f := c.feeds[query.Key]
	if f == nil {
		f = &feed{Query: query, caller: c, listeners: map[*listener]bool{}}
		f.task = newTask(ctx, func() { h.run(f) })
		c.feeds[query.Key] = f
	}
	return f
}

func (h *Hub) dropFeed(f *feed) {
	if h.drop(&f.task); f.caller.feeds[f.Key] == f {
		delete(f.caller.feeds, f.Key)
		h.dropIfIdle(f.caller)
	}
}

func (h *Hub) endFeed(f *feed, cause error) {
	for l := range f.listeners {
		l.tell(Message{End: cause})
	}
	clear(f.listeners)
	h.dropFeed(f)
}

// run answers those who listened before it began. Whoever joins meanwhile gets a run of their own.
func (h *Hub) run(f *feed) {
	listeners, start := slices.Collect(maps.Keys(f.listeners)), time.Now()
	ctx, trace := sqlb.WithTrace(f.ctx)
	var answer Answer
	var hash [32]byte
	h.unlocked(func() {
		answer = f.Run(ctx)
		hash = sha256.Sum256(answer.Body)
	})
	rest := restFactor * time.Since(start)
	switch {
	case f.ctx.Err() != nil:
	case answer.Access == nil && isRefusal(answer.Failure):
		h.endCaller(f.caller, answer.Failure)
	case answer.End != nil:
		h.endFeed(f, answer.End)
	case answer.Body == nil, store.Outage(answer.Failure) != nil: // The last answer stands until the database is back.
		h.wakeAfter(&f.task, retryPause)
	default:
		f.send(listeners, answer.Message, hash)
		f.standing = standingOf(answer.Access)
		h.planNext(f, needsOf(answer.Access, trace), answer.Failure != nil, rest)
	}
}

func (f *feed) send(listeners []*listener, message Message, hash [32]byte) {
	for _, l := range listeners {
		if f.listeners[l] && l.sent != hash {
			l.sent = hash
			l.tell(message)
		}
	}
}

func (h *Hub) planNext(f *feed, n needs, failed bool, rest time.Duration) {
	h.waitFor(&f.task, n.topics)
	switch expires := n.expires; {
	case failed:
		h.wakeAfter(&f.task, max(retryPause, rest))
	case n.ruled && (expires.IsZero() || time.Until(expires) > ruledPause):
		h.wakeAfter(&f.task, max(ruledPause, rest))
	case !expires.IsZero():
		h.wakeAfter(&f.task, max(time.Until(expires), clockPause, rest))
	}
}
