package identity

import (
	"context"
	"database/sql"
	"errors"
	"net/http"
	"strings"

	"github.com/portcullis/portcullis/authz"
	"github.com/portcullis/portcullis/internal/config"
	"github.com/portcullis/portcullis/internal/fault"
	"github.com/portcullis/portcullis/internal/store"
)

var errBadToken = fault.Unauthenticated("the token is unknown, expired, or from another website; sign in again")

// sessionSQL finds a live session, its caller's account and roles, and the
// policy's version, in one statement: they all belong to one moment.
var sessionSQL = `SELECT ` + config.VersionSQL + `, s.id, s.website_id, s.contact_id, s.user_id, ` + authz.AccountSQL("c") + `,
	CASE WHEN s.contact_id IS NOT NULL THEN ` + authz.RoleListSQL(authz.WebRolesSQL("c")) + ` END,
	CASE WHEN s.user_id IS NOT NULL THEN ` + authz.RoleListSQL(authz.UserRolesSQL("s.user_id")) + ` END
	FROM system_sessions s LEFT JOIN contacts c ON c.id = s.contact_id
	WHERE s.token_hash = $1 AND s.expires_at > $2 AND (s.contact_id IS NULL OR c.active)
	AND (s.user_id IS NULL OR (SELECT active FROM system_users WHERE id = s.user_id))`

// Authenticate finds the caller of a request. A bad token is refused, never taken for a visitor.
func (s *Service) Authenticate(ctx context.Context, r *http.Request) (*authz.Access, error) {
	for {
		caller, version, err := s.findCaller(ctx, r)
		if err != nil {
			return nil, err
		}
		policy, err := s.policies.At(ctx, version)
		if err != nil {
			return nil, err
		}
		if policy.Config.Version != version {
			continue // The roles were read before the policy changed, and must not be mixed with it.
		}
		website, err := policy.WebsiteFor(r.Header.Get("X-Website"), r.Host)
		if err != nil {
			return nil, err
		}
		if caller.Kind == authz.Contact && caller.WebsiteID != website.ID {
			return nil, errBadToken
		}
		caller.WebsiteID = website.ID
		return authz.NewAccess(s.db, policy, caller), nil
	}
}

func (s *Service) findCaller(ctx context.Context, r *http.Request) (caller authz.Caller, version int64, err error) {
	header, sent := r.Header["Authorization"]
	if !sent {
		err := s.db.Get(ctx, "SELECT "+config.VersionSQL).Scan(&version)
		return authz.Caller{Kind: authz.Visitor}, version, err
	}
	scheme, token, _ := strings.Cut(header[0], " ")
	if !strings.EqualFold(scheme, "Bearer") {
		return caller, 0, fault.Unauthenticated(`the Authorization header must be "Bearer TOKEN"`)
	}
	var website, contact, user, account, webRoles, userRoles sql.NullString
	err = s.db.Get(ctx, sessionSQL, hashSecret(strings.TrimSpace(token)), store.Now()).
		Scan(&version, &caller.SessionID, &website, &contact, &user, &account, &webRoles, &userRoles)
	switch {
	case errors.Is(err, store.ErrNoRows):
		return caller, 0, errBadToken
	case !contact.Valid:
		caller.Kind, caller.UserID, caller.RoleIDs = authz.User, user.String, authz.SplitRoles(userRoles)
	case user.Valid && !strings.Contains(userRoles.String, config.DatabaseOwnerID):
		return caller, 0, errBadToken // The impersonator is an owner no longer.
	default:
		caller.Kind, caller.WebsiteID, caller.ContactID, caller.AccountID = authz.Contact, website.String, contact.String, account.String
		caller.RoleIDs, caller.ImpersonatorID = authz.SplitRoles(webRoles), user.String
	}
	return caller, version, err
}
