package identity

import (
	"context"
	"errors"

	"github.com/portcullis/portcullis/authz"
	"github.com/portcullis/portcullis/internal/catalog"
	"github.com/portcullis/portcullis/internal/config"
	"github.com/portcullis/portcullis/internal/fault"
	"github.com/portcullis/portcullis/internal/store"
)

var errWrongCredentials = fault.Unauthenticated("the address or the password is wrong")

// SignInUser signs a member of staff in.
func (s *Service) SignInUser(ctx context.Context, address, password string) (*SignIn, error) {
	access, err := authz.From(ctx)
	if err != nil {
		return nil, err
	}
	id, err := s.verify(ctx, password, "SELECT id, coalesce(password_hash, '') FROM system_users WHERE email = $1", address)
	if err != nil {
		return nil, err
	}
	caller, active, err := authz.LoadUser(ctx, s.db, access.WebsiteID, id)
	if err != nil || !active {
		return nil, errors.Join(err, errWrongCredentials)
	}
	return s.startSession(ctx, access.Policy, caller, config.DefaultSettings().TokenLife)
}

// SignInContact signs a contact in to the request's website.
func (s *Service) SignInContact(ctx context.Context, address, password string) (*SignIn, error) {
	access, err := authz.From(ctx)
	if err != nil {
		return nil, err
	}
	id, err := s.verify(ctx, password,
		"SELECT contact_id, coalesce(password_hash, '') FROM system_credentials WHERE address = $1 AND website_id = $2", address, access.WebsiteID)
	if err != nil {
		return nil, err
	}
	return s.admitContact(ctx, access, id)
}

func (s *Service) admitContact(ctx context.Context, access *authz.Access, id string) (*SignIn, error) {
	caller, active, err := authz.LoadContact(ctx, s.db, access.WebsiteID, id)
	if err != nil {
		return nil, err
	}
	if !active {
		return nil, errWrongCredentials
	}
	return s.startSession(ctx, access.Policy, caller, access.Website.Settings.TokenLife)
}

// verify checks a password against the (id, hash) that a query finds for an address.
func (s *Service) verify(ctx context.Context, password, query, address string, args ...any) (string, error) {
	var id, hash string
	if catalog.CheckText(address) == nil {
		err := s.db.Get(ctx, query, append([]any{normalAddress(address)}, args...)...).Scan(&id, &hash)
		if err != nil && !errors.Is(err, store.ErrNoRows) {
			return "", err
		}
	}
	matches, err := s.passwords.Matches(ctx, hash, password)
	if err == nil && !matches {
		err = errWrongCredentials
	}
	return id, err
}
