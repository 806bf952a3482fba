package live_test

import (
	"context"
	"fmt"
	"net/http"
	"sync"
	"testing"
	"time"

	"github.com/stretchr/testify/require"

	"github.com/portcullis/portcullis/authz"
	"github.com/portcullis/portcullis/internal/api/live"
	"github.com/portcullis/portcullis/internal/model/filter"
	"github.com/portcullis/portcullis/internal/testenv"
	"github.com/portcullis/portcullis/internal/testenv/livetest"
)

// heldCount is a hub of the test's own, on which Ann counts her tasks. Each run gives its
// count as a message as soon as it has read it, and then does not end until it is let go.
type heldCount struct {
	*livetest.Watch
	letGo chan<- struct{}
}

func (w *world) holdCount() heldCount {
	a, letGo, watch := testenv.App(w.URL), make(chan struct{}), livetest.NewWatch(w.t)
	hub := live.New(live.Options{DB: a.DB, Policies: a.Policies, Log: a.Log, PerServer: 9, PerCaller: 9})
	var working sync.WaitGroup
	working.Go(func() { hub.Work(w.t.Context()) })
	w.t.Cleanup(working.Wait)
	request := w.ann.NewRequest(http.MethodPost, "/graphql", nil)
	ann := live.Credentials{Find: func(ctx context.Context) (*authz.Access, time.Time, error) { return a.Identity.Recheck(ctx, request) }}
	// A socket with no subscription lets the hub take its first look, after which every query runs again.
	_, err := hub.Attend(w.t.Context(), ann, func(error) {})
	require.NoError(w.t, err)
	watch.Quiet()
	_, err = hub.Subscribe(w.t.Context(), ann, live.Query{Run: func(ctx context.Context) live.Answer {
		access, _, err := ann.Find(ctx)
		if err != nil {
			return live.Answer{Failure: err}
		}
		count, err := a.Records.Count(authz.With(ctx, access), access.Policy.Catalog.Table("Task"), filter.All())
		watch.Messages <- fmt.Sprint(count, err)
		select {
		case <-letGo:
		case <-ctx.Done():
		}
		return live.Answer{Access: access, Message: live.Message{Body: fmt.Append(nil, count)}}
	}}, func(live.Message) {})
	require.NoError(w.t, err)
	return heldCount{watch, letGo}
}

// finish ends a run once the hub has had time to look at the log.
func (h heldCount) finish() {
	h.Quiet()
	h.letGo <- struct{}{}
}

func TestAChangeDuringARunIsJudgedWhenItEnds(t *testing.T) {
	t.Parallel()
	w := start(t, livetest.Stream)
	h := w.holdCount()
	add := func(lead string) { w.staff.Create("Task", vars{"subject": "Meanwhile", "leadId": lead}) }

	// During the first run it is not yet known what the query depends on.
	require.Equal(t, "1 <nil>", h.Next())
	add(w.ownLead)
	h.finish()
	require.Equal(t, "2 <nil>", h.Next())
	add(w.ownLead)
	h.finish()
	require.Equal(t, "3 <nil>", h.Next())

	// Other people's writes must not keep a slow query running for ever.
	add(w.hiddenLead)
	h.finish()
	h.Quiet()
}
