package engine

import (
	"bufio"
	"context"
	"net"
	"net/http"
	"strings"

	"github.com/coder/websocket"

	"github.com/portcullis/portcullis/internal/api/live"
	"github.com/portcullis/portcullis/internal/base/fault"
	"github.com/portcullis/portcullis/internal/base/requestid"
)

// A server holds thousands of idle sockets, so each keeps as little of its handshake as it can.

func isUpgrade(r *http.Request) bool {
	return r.Method == http.MethodGet && strings.EqualFold(r.Header.Get("Upgrade"), "websocket")
}

type arrivalKey struct{}

// NoteArrival goes outside all of the server's own handlers. A socket keeps the context that its handshake
// had here, with a program's values. What our handlers add to it would keep the whole HTTP exchange alive.
func NoteArrival(next http.Handler) http.Handler {
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		if isUpgrade(r) {
			r = r.WithContext(context.WithValue(r.Context(), arrivalKey{}, r.Context()))
		}
		next.ServeHTTP(w, r)
	})
}

func socketContext(handshake *http.Request) (context.Context, context.CancelFunc) {
	ctx, noted := handshake.Context().Value(arrivalKey{}).(context.Context)
	if !noted {
		ctx = handshake.Context()
	}
	ctx, _ = requestid.New(context.WithoutCancel(ctx))
	return context.WithCancel(ctx)
}

func (e *Engine) serveSocket(w http.ResponseWriter, r *http.Request) {
	// Browsers apply no CORS to sockets.
	if !e.Live.AllowsOrigin(r) {
		e.Refuse(w, r, WithStatus(http.StatusForbidden, fault.Forbidden("a socket cannot be opened from this origin; allow it with --cors-origin")))
		return
	}
	stopping, release, err := e.Live.Hub.Hold()
	if err != nil {
		e.Refuse(w, r, WithStatus(http.StatusServiceUnavailable, err))
		return
	}
	conn, err := websocket.Accept(smallBuffers{w}, r, &websocket.AcceptOptions{Subprotocols: []string{socketProtocol}, InsecureSkipVerify: true})
	if err != nil {
		release()
		return // Accept has answered.
	}
	ctx, cancel := socketContext(r)
	s := &socket{engine: e, conn: conn, request: asPost(ctx, r), operations: map[string]*socketOperation{}}
	if conn.Subprotocol() != socketProtocol {
		s.close(closeProtocol, "the subprotocol must be "+socketProtocol)
	}
	go func() { // The request ends here, so that an idle socket does not keep its stack.
		defer release()
		defer func() { _ = conn.CloseNow() }()
		defer cancel()
		defer context.AfterFunc(stopping, func() { s.fail(live.ErrClosing) })()
		s.serve(ctx)
	}()
}

// asPost leaves out the headers of the upgrade, which a socket would keep for nothing.
func asPost(ctx context.Context, handshake *http.Request) *http.Request {
	r := handshake.WithContext(ctx)
	r.Method, r.Header = http.MethodPost, http.Header{}
	for name, values := range handshake.Header {
		if name != "Upgrade" && name != "Connection" && !strings.HasPrefix(name, "Sec-Websocket-") {
			r.Header[name] = values
		}
	}
	r.Header.Set("Content-Type", plainJSON)
	return r
}

// smallBuffers shrinks the buffers that a socket takes over, which would be most of what an idle one holds.
type smallBuffers struct{ http.ResponseWriter }

func (w smallBuffers) Hijack() (net.Conn, *bufio.ReadWriter, error) {
	conn, buffers, err := http.NewResponseController(w.ResponseWriter).Hijack()
	if err == nil && buffers.Reader.Buffered()+buffers.Writer.Buffered() == 0 {
		// In place, because the request still points at them.
		*buffers.Reader, *buffers.Writer = *bufio.NewReaderSize(conn, 256), *bufio.NewWriterSize(conn, 1024)
	}
	return conn, buffers, err
}
