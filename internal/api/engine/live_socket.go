package engine

import (
	"context"
	"encoding/json"
	"errors"
	"net/http"
	"sync"
	"time"

	"github.com/coder/websocket"

	"github.com/portcullis/portcullis/internal/api/live"
	"github.com/portcullis/portcullis/internal/base/fault"
)

const (
	socketProtocol = "graphql-transport-ws"
	// maxInitBytes bounds a message from someone who has yet to say who they are.
	maxInitBytes = 64 << 10
)

// The close codes of graphql-transport-ws.
const (
	closeBadRequest   websocket.StatusCode = 4400
	closeUnauthorized websocket.StatusCode = 4401
	closeForbidden    websocket.StatusCode = 4403
	closeProtocol     websocket.StatusCode = 4406
	closeInitTimeout  websocket.StatusCode = 4408
	closeIDTaken      websocket.StatusCode = 4409
	closeSecondInit   websocket.StatusCode = 4429
)

// socket is one connection that speaks graphql-transport-ws.
type socket struct {
	engine *Engine
	conn   *websocket.Conn
	// request is the handshake as a POST, with the headers that connection_init gave. Each operation is a copy of it, and shares them.
	request *http.Request
	// leave is nil until connection_init has been accepted.
	leave func()

	// mu guards the rest. The hub calls in with its own lock held, so it is never called with this one.
	mu         sync.Mutex
	operations map[string]*socketOperation
	// waiting are the operations that have something to send, and pong says that a ping waits for one.
	waiting       []*socketOperation
	pong, writing bool
	// running counts the requests under way, which are answered before the socket is closed.
	running int
	closing *websocket.CloseError
}

type socketMessage struct {
	Type    string          `json:"type"`
	ID      string          `json:"id"`
	Payload json.RawMessage `json:"payload"`
}

// serve reads until the connection has closed.
func (s *socket) serve(ctx context.Context) {
	defer s.release()
	s.conn.SetReadLimit(maxInitBytes)
	patience := time.AfterFunc(s.engine.Limits.ReadTime, func() { s.close(closeInitTimeout, "connection_init did not come in time") })
	defer patience.Stop()
	for {
		_, text, err := s.conn.Read(context.WithoutCancel(ctx))
		if err != nil {
			return
		}
		var apart sync.WaitGroup // The reader lives long, and would keep the deep stack that JSON and SQL need.
		apart.Go(func() { s.receive(text, patience) })
		apart.Wait()
	}
}

func (s *socket) receive(text []byte, patience *time.Timer) {
	var message socketMessage
	switch err := decode(text, &message); {
	case err != nil:
		s.close(closeBadRequest, "a message must be a JSON object with a type")
	case s.isClosing(), message.Type == "pong":
	case message.Type == "ping":
		s.change(func() { s.pong = true })
	case message.Type == "connection_init" && s.leave != nil:
		s.close(closeSecondInit, "connection_init has been sent already")
	case message.Type == "connection_init":
		patience.Stop()
		s.initialise(message.Payload)
	case message.Type != "subscribe" && message.Type != "complete":
		s.close(closeBadRequest, "the type of a message must be connection_init, subscribe, complete, ping or pong")
	case s.leave == nil:
		s.close(closeUnauthorized, "send connection_init first")
	case message.ID == "" || len(message.ID) > maxNameLength:
		s.close(closeBadRequest, "the id of an operation is missing or too long")
	case message.Type == "complete":
		s.complete(message.ID)
	default:
		s.start(message.ID, message.Payload)
	}
}

// initialise finds the socket's caller, as a request with the payload's headers would.
func (s *socket) initialise(payload json.RawMessage) {
	if !takeHeaders(payload, s.request.Header) {
		s.close(closeBadRequest, "the payload of connection_init must be an object, in which Authorization and X-Website are text")
		return
	}
	e, failure := s.engine, error(fault.Limit("requests", "too many requests; try again later"))
	s.send(s.request.Context(), nil, func(_ http.ResponseWriter, r *http.Request) {
		ctx, cancel := context.WithTimeout(r.Context(), e.Limits.Time)
		defer cancel()
		if _, failure = e.Authenticate(ctx, r); failure == nil {
			s.leave, failure = e.Live.Hub.Attend(r.Context(), e.credentials(r), s.fail)
		}
	})
	if failure != nil {
		s.fail(failure)
		return
	}
	s.conn.SetReadLimit(e.Limits.BodyBytes)
	s.write([]byte(`{"type":"connection_ack"}`))
	s.keepAlive()
}

func takeHeaders(payload json.RawMessage, header http.Header) bool {
	var given map[string]any
	if payload != nil && json.Unmarshal(payload, &given) != nil {
		return false
	}
	for name, value := range given {
		if name = http.CanonicalHeaderKey(name); value != nil && (name == "Authorization" || name == "X-Website") {
			text, ok := value.(string)
			if !ok {
				return false
			}
			header.Set(name, text)
		}
	}
	return true
}

// fail closes the socket because its caller cannot be served, or no longer.
func (s *socket) fail(cause error) {
	code := closeForbidden
	switch {
	case errors.Is(cause, live.ErrClosing):
		code = websocket.StatusGoingAway
	case fault.As(cause) == nil, fault.Is(cause, fault.CodeLimitExceeded):
		code = websocket.StatusTryAgainLater
	}
	s.close(code, s.engine.public(s.request.Context(), cause).Message)
}

// release gives back all that a closed socket held.
func (s *socket) release() {
	s.mu.Lock()
	var ids []string
	for id := range s.operations {
		ids = append(ids, id)
	}
	s.mu.Unlock()
	for _, id := range ids {
		s.complete(id)
	}
	if s.leave != nil {
		s.leave()
	}
}
