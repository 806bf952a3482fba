package identity

import (
	"cmp"
	"context"
	"crypto/rand"
	"crypto/sha256"
	"encoding/hex"
	"time"

	"github.com/portcullis/portcullis/authz"
	"github.com/portcullis/portcullis/internal/audit"
	"github.com/portcullis/portcullis/internal/fault"
	"github.com/portcullis/portcullis/internal/store"
)

const impersonationLife = time.Hour

// SignIn is the outcome of signing in. It has no token while an address waits to be confirmed.
type SignIn struct {
	Token     string
	ExpiresAt time.Time
	// Access is that of the person who signed in.
	Access *authz.Access
}

// newSecret returns 256 random bits, with a prefix that secret scanners can know.
func newSecret(prefix string) string { return prefix + rand.Text() + rand.Text() }

// hashSecret needs no salt or stretching, because a secret is random.
func hashSecret(secret string) string {
	sum := sha256.Sum256([]byte(secret))
	return hex.EncodeToString(sum[:])
}

// startSession signs a caller in, and audits that.
func (s *Service) startSession(ctx context.Context, policy *authz.Policy, caller authz.Caller, life time.Duration) (*SignIn, error) {
	caller.SessionID = store.NewID()
	now := store.Now()
	signIn := &SignIn{Token: newSecret("pcs_"), ExpiresAt: now.Add(life), Access: authz.NewAccess(s.db, policy, caller)}
	entry := audit.Entry{Action: audit.SignIn, Subject: "User", RecordID: caller.UserID}
	var website any
	if caller.Kind == authz.Contact {
		website, entry.Subject, entry.RecordID = caller.WebsiteID, policy.Catalog.Contacts.Name, caller.ContactID
	}
	if caller.ImpersonatorID != "" {
		entry.Action = audit.Impersonate
	}
	return signIn, s.db.Tx(authz.With(ctx, signIn.Access), func(ctx context.Context) error {
		_, err := s.db.Exec(ctx, `INSERT INTO system_sessions (id, token_hash, created_at, expires_at, website_id, contact_id, user_id)
			VALUES ($1, $2, $3, $4, $5, $6, $7)`, caller.SessionID, hashSecret(signIn.Token), now, signIn.ExpiresAt,
			website, store.Null(caller.ContactID), store.Null(cmp.Or(caller.UserID, caller.ImpersonatorID)))
		if err != nil {
			return err
		}
		return audit.Write(ctx, s.db, entry)
	})
}

// SignOut ends the caller's sign-in, and reports whether there was one.
func (s *Service) SignOut(ctx context.Context) (bool, error) {
	access, err := authz.From(ctx)
	if err != nil || access.SessionID == "" {
		return false, err
	}
	return true, s.db.Tx(ctx, func(ctx context.Context) error {
		if _, err := s.db.Exec(ctx, "DELETE FROM system_sessions WHERE id = $1", access.SessionID); err != nil {
			return err
		}
		return audit.Write(ctx, s.db, audit.Entry{Action: audit.SignOut, Subject: "SignIn", RecordID: access.SessionID})
	})
}

// Impersonate gives an owner an hour as a contact on the request's website.
func (s *Service) Impersonate(ctx context.Context, contactID string) (*SignIn, error) {
	access, err := authz.Owner(ctx)
	if err != nil {
		return nil, err
	}
	caller, active, err := authz.LoadContact(ctx, s.db, access.WebsiteID, contactID)
	if err != nil {
		return nil, err
	}
	if !active {
		return nil, fault.BadInput("contactId", "the contact is inactive, and cannot be signed in")
	}
	caller.ImpersonatorID = access.UserID
	return s.startSession(ctx, access.Policy, caller, impersonationLife)
}
