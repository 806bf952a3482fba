package program_test

import (
	"context"
	"net/http"
	"net/http/httptest"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/portcullis/portcullis"
	"github.com/portcullis/portcullis/ent"
	"github.com/portcullis/portcullis/internal/testenv"
	"github.com/portcullis/portcullis/internal/testenv/livetest"
	"github.com/portcullis/portcullis/portaltest"
)

func TestASubscriptionPassesTheInterceptors(t *testing.T) {
	eachTable(t, func(t *testing.T, table string) {
		app := portcullis.New()
		app.Intercept(table, hiding("subject", "Hidden"))
		w := start(t, table, app)
		watch := livetest.Socket(t, w.ann, w.about(`subscription { notes { totalCount } }`))
		require.Contains(t, watch.Next(), `"totalCount":0`)
		w.Owner.Create(table, vars{"subject": "Hidden"})
		watch.Quiet()
		w.Owner.Create(table, vars{"subject": "Shown"})
		require.Contains(t, watch.Next(), `"totalCount":1`)
	})
}

func TestASubscriptionKeepsWhatAProgramPutInItsRequestsContext(t *testing.T) {
	t.Parallel()
	type hiddenKey struct{}
	app := portcullis.New()
	app.Intercept("Lead", ent.TraverseFunc(func(ctx context.Context, query ent.Query) error {
		hidden, _ := ctx.Value(hiddenKey{}).(string)
		return portcullis.Where(query, vars{"subject": vars{"neq": hidden}})
	}))
	s := portaltest.Start(t)
	mounted, err := app.Open(t.Context(), portcullis.Options{Database: s.Database, Log: testenv.Options(t).Log})
	require.NoError(t, err)
	own := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		mounted.ServeHTTP(w, r.WithContext(context.WithValue(r.Context(), hiddenKey{}, "Hidden")))
	}))
	t.Cleanup(func() { own.Close(); require.NoError(t, mounted.Close()) })
	s.URL = own.URL
	for _, open := range []livetest.Transport{livetest.Socket, livetest.Stream} {
		watch := open(t, s.Owner, `subscription { leads { nodes { subject } } }`)
		watch.Next()
		s.Owner.Create("Lead", vars{"subject": "Hidden"})
		s.Owner.Create("Lead", vars{"subject": "Shown"})
		message := watch.Next()
		require.Contains(t, message, "Shown")
		require.NotContains(t, message, "Hidden")
	}
}
