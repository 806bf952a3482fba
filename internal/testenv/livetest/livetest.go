// Package livetest opens subscriptions for tests, over both transports.
package livetest

import (
	"bufio"
	"bytes"
	"context"
	"encoding/json"
	"fmt"
	"net/http"
	"strings"
	"testing"
	"time"

	"github.com/coder/websocket"
	"github.com/coder/websocket/wsjson"

	"github.com/portcullis/portcullis/portaltest"
)

// Patience is how long a test waits for what must come, and silence how long for what must not.
const (
	Patience = 20 * time.Second
	silence  = 600 * time.Millisecond
)

// Watch is an open subscription. Its messages are GraphQL responses, then perhaps "complete", then "closed" with a socket's code.
type Watch struct {
	Messages chan string
	// Close hangs up.
	Close func()
	t     testing.TB
}

// Transport opens a subscription as a client.
type Transport func(t testing.TB, c *portaltest.Client, document string) *Watch

// NewWatch returns a watch to which the test itself sends the messages.
func NewWatch(t testing.TB) *Watch { return &Watch{Messages: make(chan string, 1000), t: t} }

func connecting(t testing.TB) (ctx context.Context, w *Watch) {
	w = NewWatch(t)
	ctx, w.Close = context.WithCancel(context.Background())
	t.Cleanup(w.Close)
	return ctx, w
}

func check(t testing.TB, err error) {
	t.Helper()
	if err != nil {
		t.Fatalf("livetest: %v", err)
	}
}

// Stream is the Transport of GraphQL over SSE.
func Stream(t testing.TB, c *portaltest.Client, document string) *Watch {
	t.Helper()
	ctx, w := connecting(t)
	body, err := json.Marshal(portaltest.Vars{"query": document})
	check(t, err)
	request := c.NewRequest(http.MethodPost, "/graphql", bytes.NewReader(body)).WithContext(ctx)
	request.Header.Set("Content-Type", "application/json")
	request.Header.Set("Accept", "text/event-stream")
	request.Close = true
	response, err := http.DefaultClient.Do(request)
	check(t, err)
	go func() {
		defer func() { _ = response.Body.Close() }()
		lines := bufio.NewScanner(response.Body)
		for lines.Buffer(nil, 64<<20); lines.Scan(); {
			if data, ok := strings.CutPrefix(lines.Text(), "data: "); ok {
				w.Messages <- data
			} else if lines.Text() == "event: complete" {
				w.Messages <- "complete"
			}
		}
		w.Messages <- "closed"
	}()
	return w
}

// Socket is the Transport of graphql-transport-ws. An "error" message is given as a response with only errors.
func Socket(t testing.TB, c *portaltest.Client, document string) *Watch {
	t.Helper()
	ctx, w := connecting(t)
	request, headers := c.NewRequest(http.MethodGet, "/graphql", nil), portaltest.Vars{}
	for name := range request.Header {
		headers[name] = request.Header.Get(name)
	}
	conn, _, err := websocket.Dial(ctx, request.URL.String(), &websocket.DialOptions{Subprotocols: []string{"graphql-transport-ws"}})
	check(t, err)
	conn.SetReadLimit(-1)
	check(t, wsjson.Write(ctx, conn, portaltest.Vars{"type": "connection_init", "payload": headers}))
	go func() {
		defer func() { _ = conn.CloseNow() }()
		w.Messages <- fmt.Sprint("closed ", int(websocket.CloseStatus(w.relay(ctx, conn, document))))
	}()
	return w
}

func (w *Watch) relay(ctx context.Context, conn *websocket.Conn, document string) (err error) {
	for err == nil {
		var message struct {
			Type    string
			Payload json.RawMessage
		}
		switch err = wsjson.Read(ctx, conn, &message); message.Type {
		case "connection_ack":
			err = wsjson.Write(ctx, conn, portaltest.Vars{"type": "subscribe", "id": "1", "payload": portaltest.Vars{"query": document}})
		case "next":
			w.Messages <- string(message.Payload)
		case "error":
			w.Messages <- `{"errors":` + string(message.Payload) + "}"
		case "complete":
			w.Messages <- "complete"
		}
	}
	return err
}

// Next returns the next message.
func (w *Watch) Next() string {
	w.t.Helper()
	select {
	case message := <-w.Messages:
		return message
	case <-time.After(Patience):
		w.t.Fatalf("livetest: no message came")
		return ""
	}
}

// Quiet fails the test if a message comes within several looks at the log.
func (w *Watch) Quiet() {
	w.t.Helper()
	select {
	case message := <-w.Messages:
		w.t.Fatalf("livetest: nothing should be sent, and this came: %s", message)
	case <-time.After(silence):
	}
}
