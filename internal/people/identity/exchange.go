package identity

import (
	"context"
	"net/http"
	"net/netip"
	"strings"

	"github.com/portcullis/portcullis/authz"
	"github.com/portcullis/portcullis/internal/base/fault"
	"github.com/portcullis/portcullis/internal/base/ratelimit"
	"github.com/portcullis/portcullis/internal/base/store"
)

const maxUserAgentLength = 300

// exchange is the HTTP request being served, for the few steps that need more than its caller.
type exchange struct {
	w http.ResponseWriter
	r *http.Request
	// paid is how many attempts the request has taken from its client's rate.
	paid int
	// onSocket says that no header of the response will be sent.
	onSocket bool
}

type exchangeKey struct{}

// exchangeOf returns nil for work that no request asked for.
func exchangeOf(ctx context.Context) *exchange {
	x, _ := ctx.Value(exchangeKey{}).(*exchange)
	return x
}

// Attend lets the service see each request's client, and set its cookie.
func (s *Service) Attend(next http.Handler) http.Handler {
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		next.ServeHTTP(w, r.WithContext(context.WithValue(r.Context(), exchangeKey{}, &exchange{w: w, r: r})))
	})
}

// OnSocket goes inside Attend, for a request that has come as a message on a socket.
func OnSocket(next http.Handler) http.Handler {
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		exchangeOf(r.Context()).onSocket = true
		next.ServeHTTP(w, r)
	})
}

func (s *Service) clientOf(x *exchange) netip.Addr { return ratelimit.ClientAddress(x.r, s.Proxies) }

// describeClient returns text that is fit to store.
func (s *Service) describeClient(ctx context.Context) (address, userAgent string) {
	x := exchangeOf(ctx)
	if x == nil {
		return "", ""
	}
	userAgent = x.r.UserAgent()
	return s.clientOf(x).String(), strings.ToValidUTF8(userAgent[:min(len(userAgent), maxUserAgentLength)], "")
}

var errTooManyAttempts = fault.Limit("sign-in-rate", "too many attempts from your address; wait a minute")

// attemptsKey is the key of how many attempts a run of a transaction has made.
type attemptsKey struct{}

// Attempt counts one step against the client's rate, and returns the context's access if the
// client is within it. A transaction that is run again pays only for steps beyond those it has paid for.
func (s *Service) Attempt(ctx context.Context) (*authz.Access, error) {
	isPaid := false
	if x := exchangeOf(ctx); x != nil && store.InTx(ctx) {
		made, _ := store.Local(ctx, attemptsKey{}).(int)
		store.SetLocal(ctx, attemptsKey{}, made+1)
		isPaid = made < x.paid
	}
	if !isPaid && !s.pay(ctx) {
		return nil, errTooManyAttempts
	}
	return authz.From(ctx)
}

// pay takes an attempt for a step, which may have yet to run, and reports whether the client had one.
func (s *Service) pay(ctx context.Context) bool {
	x := exchangeOf(ctx)
	if x == nil {
		return true
	}
	had := s.attempts.Take(s.clientOf(x))
	if had {
		x.paid++
	}
	return had
}

func (s *Service) checkFailureRate(ctx context.Context) error {
	if x := exchangeOf(ctx); x != nil && !s.failures.HasTurn(s.clientOf(x)) {
		return fault.Limit("sign-in-failure-rate", "too many failed sign-ins from your address; wait a minute")
	}
	return nil
}

func (s *Service) countFailure(ctx context.Context) {
	if x := exchangeOf(ctx); x != nil {
		s.failures.Take(s.clientOf(x))
	}
}

// Visit returns the context of a visitor of the website with this id or name, or with neither, the request's host.
// It is for the routes that a link leads to, where neither a token nor X-Website says anything.
func (s *Service) Visit(ctx context.Context, website string) (context.Context, error) {
	policy, err := s.Policies.Current(ctx)
	if err != nil {
		return nil, err
	}
	site := policy.Website(website)
	if site == nil {
		var host string
		if x := exchangeOf(ctx); x != nil {
			host = x.r.Host
		}
		site, _ = policy.WebsiteFor(website, host)
	}
	if site == nil {
		return nil, fault.BadInput("website", "there is no such website")
	}
	return authz.With(ctx, authz.NewAccess(s.DB, policy, authz.Caller{Kind: authz.Visitor, WebsiteID: site.ID})), nil
}

// AsVisitor runs work in one transaction, with the context of Visit.
func (s *Service) AsVisitor(ctx context.Context, website string, work func(context.Context) error) error {
	return s.DB.Tx(ctx, func(ctx context.Context) error {
		defer store.Spare(ctx)()
		ctx, err := s.Visit(ctx, website)
		if err != nil {
			return err
		}
		return work(ctx)
	})
}
