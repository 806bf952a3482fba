package live_test

import (
	"bufio"
	"context"
	"fmt"
	"net/http"
	"net/url"
	"strings"
	"testing"
	"time"

	"github.com/coder/websocket"
	"github.com/stretchr/testify/require"

	"github.com/portcullis/portcullis/internal/app"
	"github.com/portcullis/portcullis/internal/testenv"
	"github.com/portcullis/portcullis/internal/testenv/livetest"
	"github.com/portcullis/portcullis/portaltest"
)

func TestLimits(t *testing.T) {
	eachTransport(t, func(t *testing.T, w *world) {
		isRefused := func(message, limit string) bool {
			return message == "closed 1013" || strings.Contains(message, `"limit":"`+limit+`"`)
		}
		first := w.watch(leads)
		w.watch(leads)
		require.True(t, isRefused(w.open(t, w.ann, "subscription "+leads).Next(), "subscriptions"))
		require.Contains(t, w.open(t, w.Owner, "subscription "+leads).Next(), "Hidden")
		require.True(t, isRefused(w.open(t, w.Owner, "subscription "+leads).Next(), "server-subscriptions"))
		first.Close()
		require.Eventually(t, func() bool { return strings.Contains(w.open(t, w.ann, "subscription "+leads).Next(), "Own") }, livetest.Patience, 100*time.Millisecond)
	}, func(o *app.Options) { o.Limits.Subscriptions, o.Limits.ServerSubscriptions = 2, 3 })
}

func TestASubscriptionOutlastsTheTimesOfARequestAndEndsWithTheServer(t *testing.T) {
	eachTransport(t, func(t *testing.T, w *world) {
		s := w.watch(leads)
		time.Sleep(2500 * time.Millisecond)
		w.staff.Create("Lead", vars{"subject": "Late", "accountId": w.acme})
		s.follows()
		w.Stop()
		require.Contains(t, []string{"closed", "closed 1001"}, s.Next())
	}, func(o *app.Options) { o.Limits.ReadTime, o.Limits.WriteTime = 2*time.Second, 2*time.Second })
}

func TestAnIdleConnectionIsPinged(t *testing.T) {
	t.Parallel()
	w := start(t, livetest.Stream)
	ctx, cancel := context.WithTimeout(t.Context(), 4*livetest.Patience)
	defer cancel()
	pinged := make(chan bool, 9)
	conn, _, err := websocket.Dial(ctx, w.URL+"/graphql", &websocket.DialOptions{
		Subprotocols: []string{"graphql-transport-ws"}, OnPingReceived: func(context.Context, []byte) bool { pinged <- true; return true },
	})
	require.NoError(t, err)
	require.NoError(t, conn.Write(ctx, websocket.MessageText, []byte(initialise)))
	_, _, err = conn.Read(ctx)
	require.NoError(t, err)
	closed := conn.CloseRead(ctx)

	request := w.ann.NewRequest(http.MethodGet, "/graphql?query="+url.QueryEscape("subscription "+leads), nil).WithContext(ctx)
	request.Header.Set("Accept", "text/event-stream")
	response, err := http.DefaultClient.Do(request)
	require.NoError(t, err)
	defer func() { _ = response.Body.Close() }()
	for lines := bufio.NewScanner(response.Body); lines.Text() != ":"; {
		require.True(t, lines.Scan(), "the stream carried no comment")
	}
	select {
	case <-pinged:
	case <-closed.Done():
		t.Fatal("the socket was not pinged")
	}
}

func TestOtherOperations(t *testing.T) {
	eachTransport(t, func(t *testing.T, w *world) {
		for document, want := range map[string]string{leads: "Own", `mutation { createLead(input: {subject: "No"}) { id } }`: "FORBIDDEN"} {
			once := w.open(t, w.ann, document)
			require.Contains(t, once.Next(), want)
			require.Equal(t, "complete", once.Next())
		}
		for _, document := range []string{`subscription { viewer { roles } }`, `subscription { a: leads { totalCount } b: leads { totalCount } }`} {
			require.Contains(t, w.open(t, w.ann, document).Next(), "GRAPHQL_VALIDATION_FAILED")
		}
		require.Contains(t, string(w.ann.Refused("BAD_INPUT", "subscription "+leads).Body), "text/event-stream")
	})
}

func TestASignInThatNeedsACookieIsRefusedOnASocket(t *testing.T) {
	t.Parallel()
	w := start(t, livetest.Socket)
	signIn := func(cookie bool) string {
		const document = `mutation { signIn(email: %q, password: %q, cookie: %t) { token } }`
		return w.open(t, w.Visitor, fmt.Sprintf(document, portaltest.Address("Ann"), portaltest.Password, cookie)).Next()
	}
	require.Contains(t, signIn(true), "a socket cannot set a cookie")
	require.Contains(t, signIn(false), `"token":"`)
}

// talk opens a socket and sends these messages.
func (w *world) talk(header http.Header, messages ...string) (context.Context, *websocket.Conn) {
	ctx, cancel := context.WithTimeout(w.t.Context(), 3*livetest.Patience)
	w.t.Cleanup(cancel)
	conn, _, err := websocket.Dial(ctx, w.URL+"/graphql", &websocket.DialOptions{Subprotocols: []string{"graphql-transport-ws"}, HTTPHeader: header})
	require.NoError(w.t, err)
	w.t.Cleanup(func() { _ = conn.CloseNow() })
	conn.SetReadLimit(-1)
	for _, message := range messages {
		require.NoError(w.t, conn.Write(ctx, websocket.MessageText, []byte(message)))
	}
	return ctx, conn
}

const initialise = `{"type":"connection_init"}`

func subscribe(query string) string {
	return fmt.Sprintf(`{"type":"subscribe","id":"1","payload":{"query":%q}}`, "subscription "+query)
}

func TestMistakesInTheProtocol(t *testing.T) {
	t.Parallel()
	w := start(t, livetest.Socket, func(o *app.Options) { o.Limits.ReadTime = 2 * time.Second })
	for code, messages := range map[websocket.StatusCode][]string{
		4400: {"not JSON"},
		4401: {subscribe(leads)},
		4403: {`{"type":"connection_init","payload":{"Authorization":"Bearer unknown"}}`},
		4408: {},
		4409: {initialise, subscribe(leads), subscribe(leads)},
		4429: {initialise, initialise},
	} {
		ctx, conn := w.talk(nil, messages...)
		var err error
		for err == nil {
			_, _, err = conn.Read(ctx)
		}
		require.Equal(t, code, websocket.CloseStatus(err))
	}
}

func TestTheCookieCountsFromAnAllowedOrigin(t *testing.T) {
	t.Parallel()
	w := start(t, livetest.Socket, func(o *app.Options) { o.Origins = []string{"https://portal.example.com"} })
	a := testenv.App(w.URL)
	website, err := a.Policies.Newest().WebsiteFor("", "")
	require.NoError(t, err)
	header := http.Header{"Cookie": {a.Identity.Cookie(website.ID, "", 0).Name + "=" + w.ann.Token}, "Origin": {"https://portal.example.com"}}
	ctx, conn := w.talk(header, initialise, subscribe(leads))
	for _, want := range []string{"connection_ack", "Own"} {
		_, message, err := conn.Read(ctx)
		require.NoError(t, err)
		require.Contains(t, string(message), want)
	}
	header.Set("Origin", "https://other.example.com")
	_, response, err := websocket.Dial(ctx, w.URL+"/graphql", &websocket.DialOptions{HTTPHeader: header})
	require.Error(t, err)
	require.Equal(t, http.StatusForbidden, response.StatusCode)
}

func TestASlowClientGetsTheNewestAnswer(t *testing.T) {
	t.Parallel()
	const changes = 12
	w := start(t, livetest.Stream, func(o *app.Options) { o.Limits.WriteTime = time.Minute })
	w.staff.Create("Table", vars{"name": "Sheet", "columns": []vars{{"name": "body", "type": "JSON"}, {"name": "label", "type": "TEXT"}}})
	sheet := w.staff.Create("Sheet", vars{"body": []string{strings.Repeat("x", 200_000)}})
	query := "{ sheets { nodes { label "
	for i := range 20 { // 4 MB, so that a few answers fill the buffers of the network.
		query += fmt.Sprintf("b%d: body ", i)
	}
	query += "} } }"
	ctx, slow := w.talk(http.Header{"Authorization": {"Bearer " + w.Owner.Token}}, initialise, subscribe(query))
	prompt := w.open(t, w.Owner, "subscription { sheets { nodes { label } } }")
	for i := range changes {
		prompt.Next()
		w.staff.Update("Sheet", sheet, vars{"label": fmt.Sprint("change ", i+1)})
	}
	received := 0
	for message := []byte{}; !strings.Contains(string(message), fmt.Sprint("change ", changes)); received++ {
		var err error
		_, message, err = slow.Read(ctx)
		require.NoError(t, err)
	}
	require.Less(t, received, changes)
}
