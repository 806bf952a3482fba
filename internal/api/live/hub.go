// Package live keeps queries open. It runs each again when its answer may have
// changed, and passes on the answers that differ. It decides no right: a run is the
// caller's own query, so waking too many costs only time, and none of them can tell.
package live

import (
	"context"
	"errors"
	"log/slog"
	"sync"
	"sync/atomic"

	"github.com/portcullis/portcullis/internal/base/fairqueue"
	"github.com/portcullis/portcullis/internal/base/fault"
	"github.com/portcullis/portcullis/internal/base/store"
	"github.com/portcullis/portcullis/internal/data/configstore"
	"github.com/portcullis/portcullis/internal/data/records"
)

// ErrClosing ends each subscription when the server stops.
var ErrClosing = fault.New(fault.CodeInternal, "the server is shutting down; connect again")

// Options are what a Hub is made from.
type Options struct {
	DB       *store.DB
	Policies *configstore.Policies
	Log      *slog.Logger
	// PerServer and PerCaller bound the subscriptions, and apart from them the sockets.
	PerServer, PerCaller int
}

// Hub holds one server's subscriptions.
type Hub struct {
	Options
	// turns shares the runs out among callers, and leaves connections for requests.
	turns *fairqueue.Queue
	width int
	nudge chan struct{}
	// busy counts the runs, and what Hold was called for.
	busy     sync.WaitGroup
	stopping context.Context
	stop     context.CancelFunc
	// listening is whether there is any caller.
	listening atomic.Bool

	// mu guards the rest, and every caller and feed.
	mu                     sync.Mutex
	callers                map[string]*caller
	waiting                index
	running                map[*task]bool
	subscriptions, sockets tally
	closed                 bool
}

// New returns a hub that waits for Work.
func New(options Options) *Hub {
	runners := max(1, options.DB.Readers()/2)
	stopping, stop := context.WithCancel(context.Background())
	return &Hub{
		stopping: stopping, stop: stop,
		Options: options, turns: fairqueue.New(runners), width: max(1, runners/2), nudge: make(chan struct{}, 1),
		callers: map[string]*caller{}, waiting: index{}, running: map[*task]bool{},
		subscriptions: tally{noun: "subscriptions", each: map[string]int{}}, sockets: tally{noun: "sockets", each: map[string]int{}},
	}
}

// Observe is a records.Observer, by which this server's own writes need not wait for the next look at the log.
func (h *Hub) Observe(ctx context.Context, _ []records.Event) error {
	if h.listening.Load() {
		store.OnCommit(ctx, h.lookSoon)
	}
	return nil
}

func (h *Hub) lookSoon() {
	select {
	case h.nudge <- struct{}{}:
	default:
	}
}

// Hold keeps Work from returning until release is called, which must follow soon
// after stopping ends. It is for sockets, which an HTTP server does not wait for.
func (h *Hub) Hold() (stopping context.Context, release func(), err error) {
	h.mu.Lock()
	defer h.mu.Unlock()
	if h.closed {
		return nil, nil, ErrClosing
	}
	h.busy.Add(1)
	return h.stopping, h.busy.Done, nil
}

func (h *Hub) close() {
	h.mu.Lock()
	h.closed = true
	h.stop()
	for _, c := range h.callers {
		h.endCaller(c, ErrClosing)
	}
	h.mu.Unlock()
	h.busy.Wait()
}

// isRefusal tells an answer about the caller from a failure to get one.
func isRefusal(err error) bool {
	return fault.As(err) != nil && !errors.Is(err, context.DeadlineExceeded) && store.Outage(err) == nil
}

// tally counts what is open, in all and by whom.
type tally struct {
	noun string
	all  int
	each map[string]int
}

func (h *Hub) admit(t *tally, name string) error {
	switch {
	case h.closed:
		return ErrClosing
	case t.each[name] >= h.PerCaller:
		return fault.Limit("subscriptions", "you have %d %s open on this server, which is the most; close one first", h.PerCaller, t.noun)
	case t.all >= h.PerServer:
		return fault.Limit("server-subscriptions", "the server has %d %s open, which is the most; try again later", h.PerServer, t.noun)
	}
	t.all++
	t.each[name]++
	return nil
}

func (t *tally) leave(name string) {
	t.all--
	if t.each[name]--; t.each[name] == 0 {
		delete(t.each, name)
	}
}
