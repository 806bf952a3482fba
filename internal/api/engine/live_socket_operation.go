package engine

import (
	"bytes"
	"context"
	"encoding/json"
	"errors"
	"io"
	"net/http"

	"github.com/99designs/gqlgen/graphql"
	"github.com/coder/websocket"

	"github.com/portcullis/portcullis/internal/api/live"
	"github.com/portcullis/portcullis/internal/base/fault"
	"github.com/portcullis/portcullis/internal/base/requestid"
)

// socketOperation is a query, a mutation or a subscription on a socket.
type socketOperation struct {
	id string
	// ctx ends with the operation.
	ctx    context.Context
	cancel context.CancelFunc
	// These are guarded by the socket. unsent is the newest message, if it is waiting, and last says that none follows.
	unsent *live.Message
	last   bool
	leave  func()
}

// refusal is a list of errors that are public already.
type refusal []byte

func (r refusal) Error() string { return string(r) }

// start runs an operation. A socket may have a few more than its caller may have subscriptions, so that the hub refuses those by name.
func (s *socket) start(id string, payload json.RawMessage) {
	const requests = 100
	op := &socketOperation{id: id}
	s.mu.Lock()
	taken, full := s.operations[id] != nil, max(len(s.operations), s.running) >= s.engine.Limits.Subscriptions+requests
	if !taken && !full {
		op.ctx, op.cancel = context.WithCancel(s.request.Context())
		s.operations[id] = op
		s.running++
	}
	s.mu.Unlock()
	switch {
	case taken:
		s.close(closeIDTaken, "Subscriber for "+id+" already exists")
	case full:
		s.close(websocket.StatusTryAgainLater, "too many operations are under way on this socket")
	default:
		go s.run(op, payload)
	}
}

func (s *socket) run(op *socketOperation, payload json.RawMessage) {
	defer s.change(func() { s.running-- })
	e, subscribed := s.engine, false
	body := s.send(op.ctx, payload, func(w http.ResponseWriter, r *http.Request) {
		e.serveRequest(w, r, func(ctx context.Context, params *graphql.RawParams, answer result) {
			if answer.subscribes {
				leave, err := e.subscribe(r, params, func(message live.Message) { s.tell(op, message) })
				if subscribed = err == nil; subscribed {
					s.keep(op, leave)
					return
				}
				answer = refused(err)
			}
			e.respond(ctx, w, r, answer)
		})
	})
	if subscribed {
		return
	}
	var response struct{ Data, Errors json.RawMessage }
	message := live.Message{Body: body}
	if err := json.Unmarshal(body, &response); err != nil {
		message.End = err
	} else if response.Data == nil {
		message.End = refusal(response.Errors)
	}
	s.change(func() { s.put(op, message, true) })
}

// keep notes how to leave a subscription, or leaves it if the client has done so meanwhile.
func (s *socket) keep(op *socketOperation, leave func()) {
	s.mu.Lock()
	open := s.operations[op.id] == op
	if open {
		op.leave = leave
	}
	s.mu.Unlock()
	if !open {
		leave()
	}
}

// tell takes a subscription's message. What ends the whole socket is not also said of each operation.
func (s *socket) tell(op *socketOperation, message live.Message) {
	if errors.Is(message.End, live.ErrClosing) || fault.Is(message.End, fault.CodeUnauthenticated) {
		s.fail(message.End)
		return
	}
	s.change(func() { s.put(op, message, message.End != nil) })
}

// complete ends an operation and frees its id.
func (s *socket) complete(id string) {
	s.mu.Lock()
	op := s.operations[id]
	s.mu.Unlock()
	if op != nil {
		s.end(op)
	}
}

func (s *socket) end(op *socketOperation) {
	s.mu.Lock()
	leave := op.leave
	op.leave = nil
	s.forget(op)
	s.mu.Unlock()
	if op.cancel(); leave != nil {
		leave()
	}
}

// send puts a POST with the socket's credentials through all that a request passes, and returns the response's body.
func (s *socket) send(ctx context.Context, body []byte, handle http.HandlerFunc) []byte {
	ctx, _ = requestid.New(ctx)
	r, w := s.request.WithContext(ctx), &heldResponse{header: http.Header{}}
	r.Body, r.ContentLength = io.NopCloser(bytes.NewReader(body)), int64(len(body))
	s.engine.Live.Front(handle).ServeHTTP(w, r)
	return w.Bytes()
}

type heldResponse struct {
	bytes.Buffer
	header http.Header
}

func (h *heldResponse) Header() http.Header { return h.header }
func (h *heldResponse) WriteHeader(int)     {}
