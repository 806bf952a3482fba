package identity

import (
	"cmp"
	"context"
	"strings"

	"github.com/portcullis/portcullis/authz"
	"github.com/portcullis/portcullis/internal/fault"
	"github.com/portcullis/portcullis/internal/records"
	"github.com/portcullis/portcullis/internal/secret"
	"github.com/portcullis/portcullis/internal/store"
)

// Registration is what a person gives to register.
type Registration struct {
	Address, Password, FirstName, LastName string
}

// Register makes a contact with a credential for the request's website.
func (s *Service) Register(ctx context.Context, form Registration) (signIn *SignIn, err error) {
	access, err := authz.From(ctx)
	if err != nil {
		return nil, err
	}
	settings := access.Website.Settings
	if !settings.RegistrationEnabled || !settings.OpenRegistrationEnabled || !settings.LocalLoginEnabled {
		return nil, fault.Forbidden("registration is closed on this website")
	}
	address, err := parseAddress("email", form.Address)
	if err != nil {
		return nil, err
	}
	if err := secret.CheckPassword("password", form.Password, settings.PasswordLength); err != nil {
		return nil, err
	}
	err = s.db.Tx(ctx, func(ctx context.Context) error {
		hash, err := s.passwords.Hash(ctx, address, form.Password)
		if err != nil {
			return err
		}
		var taken bool
		err = s.db.Get(ctx, `SELECT EXISTS (SELECT 1 FROM system_credentials WHERE address = $1) OR EXISTS (SELECT 1 FROM contacts WHERE lower(trim(email)) = $1)`, address).Scan(&taken)
		if signIn = (&SignIn{Access: access}); err != nil || taken {
			return err
		}
		local, _, _ := strings.Cut(address, "@")
		id, err := s.records.CreateBare(authz.Bypass(ctx, "registration"), access.Policy.Catalog.Contacts,
			records.Input{"email": address, "firstName": store.Null(form.FirstName), "lastName": cmp.Or(form.LastName, local)})
		if err != nil {
			return err
		}
		_, err = s.db.Exec(ctx, "INSERT INTO system_credentials (id, website_id, contact_id, address, password_hash) VALUES ($1, $2, $3, $4, $5)",
			store.NewID(), access.WebsiteID, id, address, hash)
		if err == nil {
			signIn, err = s.admitContact(ctx, access, id)
		}
		return err
	})
	return signIn, err
}
