package engine

import (
	"context"
	"errors"
	"net/http"
	"slices"
	"strings"
	"time"

	"github.com/99designs/gqlgen/graphql"

	"github.com/portcullis/portcullis/internal/api/live"
)

const eventStream = "text/event-stream"

// heartbeat is how often an idle connection carries something, so that proxies keep it and a dead one is found.
const heartbeat = 30 * time.Second

// untilBeat ends on a whole second, because waking for each connection by itself costs more than its ping.
func untilBeat() time.Duration { return time.Until(time.Now().Add(heartbeat).Truncate(time.Second)) }

// wantsStream reports whether to answer with events. Some clients accept them on every request, beside JSON.
func wantsStream(r *http.Request, answer result) bool {
	accept := r.Header.Get("Accept")
	return strings.Contains(accept, eventStream) && (answer.subscribes || !strings.Contains(accept, "json"))
}

// stream is a response in GraphQL over SSE, in its distinct-connections mode.
type stream struct {
	w          http.ResponseWriter
	connection *http.ResponseController
}

func openStream(w http.ResponseWriter) stream {
	w.Header().Set("Content-Type", eventStream+"; charset=utf-8")
	w.Header().Set("Cache-Control", "no-store")
	w.Header().Set("X-Accel-Buffering", "no")
	s := stream{w, http.NewResponseController(w)}
	_ = s.connection.SetReadDeadline(time.Time{}) // Where there are no deadlines there is none to lift.
	return s
}

// write reports whether the client took it. The deadline that pacing sets must not run on while the stream is idle.
func (s stream) write(parts ...[]byte) bool {
	for _, part := range parts {
		if _, err := s.w.Write(part); err != nil {
			return false
		}
	}
	err := s.connection.Flush()
	_ = s.connection.SetWriteDeadline(time.Time{})
	return err == nil
}

// next sends a response. Ours have no line break, but a JSON column's text might.
func (s stream) next(body []byte) bool {
	if slices.ContainsFunc(body, isLineBreak) {
		body = slices.DeleteFunc(slices.Clone(body), isLineBreak)
	}
	return s.write([]byte("event: next\ndata: "), body, []byte("\n\n"))
}

func isLineBreak(b byte) bool { return b == '\n' || b == '\r' }

func (s stream) finish(body ...[]byte) {
	if s.next(slices.Concat(body...)) {
		s.write([]byte("event: complete\ndata:\n\n"))
	}
}

// serveStream sends an answer as events, or if it subscribes each answer until the client leaves.
func (e *Engine) serveStream(ctx context.Context, w http.ResponseWriter, r *http.Request, params *graphql.RawParams, answer result) {
	s := openStream(w)
	if !answer.subscribes {
		s.finish(e.body(ctx, answer)...)
		return
	}
	newest := make(chan live.Message, 1)
	leave, err := e.subscribe(r, params, func(message live.Message) {
		select {
		case <-newest:
		default:
		}
		newest <- message
	})
	if err == nil {
		err = s.relay(r.Context(), newest, e.shutdownOf(r))
		leave()
	}
	// A stream that ends without "complete" makes the client connect again.
	if err != nil && !errors.Is(err, live.ErrClosing) {
		s.finish([]byte(`{"errors":`), e.errorList(r.Context(), err), []byte("}"))
	}
}

// relay returns the error that ended the subscription, or nil if the connection has ended or must.
func (s stream) relay(ctx context.Context, messages <-chan live.Message, shutdown <-chan struct{}) error {
	beat := time.NewTimer(untilBeat())
	defer beat.Stop()
	for open := true; open; {
		select {
		case message := <-messages:
			if message.End != nil {
				return message.End
			}
			open = s.next(message.Body)
		case <-beat.C:
			beat.Reset(untilBeat())
			open = s.write([]byte(":\n\n"))
		case <-ctx.Done():
			return nil
		case <-shutdown:
			return nil
		}
	}
	return nil
}

// shutdownOf is closed when the request's HTTP server shuts down. That may be a program's own, which would wait for ever for a stream.
func (e *Engine) shutdownOf(r *http.Request) <-chan struct{} {
	server, ok := r.Context().Value(http.ServerContextKey).(*http.Server)
	if !ok {
		return nil
	}
	ctx, cancel := context.WithCancel(context.Background())
	done, known := e.shutdowns.LoadOrStore(server, ctx.Done())
	if known {
		cancel()
	} else {
		server.RegisterOnShutdown(cancel)
	}
	return done.(<-chan struct{})
}
