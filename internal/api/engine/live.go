package engine

import (
	"cmp"
	"context"
	"crypto/sha256"
	"encoding/json"
	"errors"
	"net/http"
	"slices"
	"time"

	"github.com/99designs/gqlgen/graphql"
	"github.com/99designs/gqlgen/graphql/errcode"
	"github.com/vektah/gqlparser/v2/gqlerror"

	"github.com/portcullis/portcullis/authz"
	"github.com/portcullis/portcullis/internal/api/live"
	"github.com/portcullis/portcullis/internal/base/fault"
)

// Live is what an engine needs to serve subscriptions.
type Live struct {
	Hub *live.Hub
	// Recheck is Authenticate for an open request, which costs its caller nothing. It also says when their token ends.
	Recheck func(context.Context, *http.Request) (*authz.Access, time.Time, error)
	// AllowsOrigin reports whether the page that a request is from may call the API.
	AllowsOrigin func(*http.Request) bool
	// Front is what a request passes on its way to the engine. Each operation on a socket passes it too.
	Front func(http.Handler) http.Handler
}

var errNoTransport = fault.BadInput("query", "a subscription needs a WebSocket with graphql-transport-ws, or a request with Accept: text/event-stream")

// checkOneField holds a subscription to one root field. The library's rule lets aliases of one field through.
func (op *operation) checkOneField() error {
	if len(op.rootFields()) != 1 {
		return invalid(errcode.ValidationFailed, gqlerror.ErrorPosf(op.definition.Position, "a subscription must select exactly one top level field"))
	}
	return nil
}

func keyOf(parts ...any) string {
	text, _ := json.Marshal(parts) // They are text, or were read from JSON.
	hash := sha256.Sum256(text)
	return string(hash[:])
}

// credentials are those of a request that has passed Authenticate.
func (e *Engine) credentials(r *http.Request) live.Credentials {
	return live.Credentials{
		Key: keyOf(r.Host, r.Header["Authorization"], r.Header["Cookie"], r.Header["X-Website"], r.Header["Origin"], r.Header["Sec-Fetch-Site"]),
		Find: func(ctx context.Context) (*authz.Access, time.Time, error) {
			ctx, cancel := context.WithTimeout(ctx, e.Limits.Time)
			defer cancel()
			return e.Live.Recheck(ctx, r)
		},
	}
}

// subscribe opens a subscription that run has accepted.
func (e *Engine) subscribe(r *http.Request, params *graphql.RawParams, tell func(live.Message)) (leave func(), err error) {
	return e.Live.Hub.Subscribe(r.Context(), e.credentials(r), live.Query{
		Key: keyOf(params.Query, params.OperationName, params.Variables),
		Run: func(ctx context.Context) live.Answer { return e.rerun(ctx, r, params) },
	}, tell)
}

// errAnswered ends a snapshot in which a statement may have failed. The run's answer says what did.
var errAnswered = errors.New("the run has failed")

// rerun answers a subscription as a query. The caller and the rows are read from one state
// of the database, so what is written together with a revocation is never shown.
func (e *Engine) rerun(ctx context.Context, r *http.Request, params *graphql.RawParams) (answer live.Answer) {
	start := time.Now()
	ctx, cancel := context.WithDeadline(ctx, start.Add(e.Limits.Time))
	defer cancel()
	defer func() { // No handler is above this to stop a panic.
		if cause := recover(); cause != nil {
			answer = live.Answer{Message: live.Message{End: panicked(ctx, cause)}}
		}
	}()
	snapshot := e.DB.BriefSnapshot
	if e.newest.Load().extended {
		snapshot = e.DB.Snapshot
	}
	var got result
	err := snapshot(ctx, func(ctx context.Context) error {
		if answer, got = e.runOnce(ctx, r, params); answer.Failure != nil || got.errors != nil {
			return errAnswered
		}
		return nil
	})
	if err != nil && !errors.Is(err, errAnswered) {
		return live.Answer{Failure: err}
	}
	if got.data != nil {
		e.noteIfSlow(ctx, start, params, func(context.Context) authz.Kind { return answer.Access.Kind })
		answer.Body = slices.Concat(e.body(ctx, got)...)
	}
	return answer
}

// runOnce leaves the answer's body to be made from the result, since it may be run again.
func (e *Engine) runOnce(ctx context.Context, r *http.Request, params *graphql.RawParams) (answer live.Answer, got result) {
	access, _, err := e.Live.Recheck(ctx, r)
	if err != nil {
		return live.Answer{Failure: cmp.Or(e.DB.Confirm(ctx), err)}, got
	}
	schema, err := e.schemaOf(access.Policy.Catalog)
	var op *operation
	if err == nil {
		op, err = e.prepare(schema, params)
	}
	if err != nil {
		return live.Answer{Message: live.Message{End: err}}, got
	}
	if !op.isBrief() { // A program's rule may have come with a new table, and must not meet a caller who is only assumed.
		if err := e.DB.Confirm(ctx); err != nil {
			return live.Answer{Failure: err}, got
		}
	}
	answer.Access = access
	got = e.execute(authz.With(ctx, access), op)
	if err := errors.Join(got.errors...); fault.As(err) == nil {
		answer.Failure = err
	}
	return answer, got
}

// errorList is the public form of the error that ended a subscription.
func (e *Engine) errorList(ctx context.Context, err error) []byte {
	// Those who shared a run share its error, which present would change in place.
	e.presenting.Lock()
	defer e.presenting.Unlock()
	list, _ := json.Marshal(e.present(ctx, []error{err})) // Messages and details are plain data.
	return list
}
