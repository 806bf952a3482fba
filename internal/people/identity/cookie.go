package identity

import (
	"context"
	"errors"
	"net/http"
	"strings"

	"github.com/portcullis/portcullis/authz"
	"github.com/portcullis/portcullis/internal/base/fault"
	"github.com/portcullis/portcullis/internal/base/store"
)

// cookieSeconds is the longest life that browsers allow. The server decides when the token in it ends.
const cookieSeconds = 400 * 24 * 60 * 60

// Cookie returns a cookie that scripts cannot read and other sites cannot send.
// Over https, its name also stops a neighbouring host from setting it.
func (s *Service) Cookie(name, value string, seconds int) *http.Cookie {
	cookie := &http.Cookie{Name: "portcullis-" + name, Value: value, Path: "/", MaxAge: seconds, HttpOnly: true, SameSite: http.SameSiteLaxMode}
	if strings.HasPrefix(s.PublicURL, "https:") {
		cookie.Name, cookie.Secure = "__Host-"+cookie.Name, true
	}
	return cookie
}

// cookieOf returns the cookie for the request's website, or nil. Each website has its own, since several may share a host.
func (s *Service) cookieOf(r *http.Request, policy *authz.Policy) *http.Cookie {
	if len(r.Header["Cookie"]) == 0 {
		return nil
	}
	website, err := policy.WebsiteFor(r.Header.Get("X-Website"), r.Host)
	if err != nil {
		return nil
	}
	cookie, _ := r.Cookie(s.Cookie(website.ID, "", 0).Name)
	return cookie
}

// SessionCookie returns the cookie that stands in for a sign-in's token.
func (s *Service) SessionCookie(signIn *SignIn) *http.Cookie {
	return s.Cookie(signIn.Access.WebsiteID, signIn.Token, cookieSeconds)
}

// MoveToCookie takes the token out of a sign-in, and sets it as the cookie once the transaction commits.
func (s *Service) MoveToCookie(ctx context.Context, signIn *SignIn) error {
	x := exchangeOf(ctx)
	if x == nil {
		return errors.New("there is no request to set a cookie on")
	}
	if x.onSocket {
		return fault.BadInput("cookie", "a socket cannot set a cookie; sign in with an ordinary request")
	}
	// Otherwise another site could sign the browser in as someone of its choice.
	if err := s.checkSameSite(x.r); err != nil || signIn.Token == "" {
		return err
	}
	cookie := s.SessionCookie(signIn)
	store.OnCommit(ctx, func() { http.SetCookie(x.w, cookie) })
	signIn.Token = ""
	return nil
}

// dropCookie deletes the cookie that a request was made with, if it had no other token.
func (s *Service) dropCookie(ctx context.Context, r *http.Request) {
	x, cookie := exchangeOf(ctx), s.cookieOf(r, s.Policies.Newest())
	if x != nil && cookie != nil && r.Header["Authorization"] == nil {
		gone := s.Cookie("", "", -1)
		gone.Name = cookie.Name
		http.SetCookie(x.w, gone)
	}
}
