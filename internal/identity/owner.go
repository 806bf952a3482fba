package identity

import (
	"context"

	"github.com/portcullis/portcullis/authz"
	"github.com/portcullis/portcullis/internal/audit"
	"github.com/portcullis/portcullis/internal/config"
	"github.com/portcullis/portcullis/internal/secret"
	"github.com/portcullis/portcullis/internal/store"
)

// HasUsers reports whether the database has any user.
func (s *Service) HasUsers(ctx context.Context) (has bool, err error) {
	err = s.db.Get(ctx, "SELECT EXISTS (SELECT 1 FROM system_users)").Scan(&has)
	return has, err
}

// FirstOwner makes a Database Owner if the database has no user, and reports whether it did.
func (s *Service) FirstOwner(ctx context.Context, address, password string) (made bool, err error) {
	err = s.db.Tx(ctx, func(ctx context.Context) error {
		has, err := s.HasUsers(ctx)
		if made = !has; err != nil || has {
			return err
		}
		return s.ResetOwner(ctx, address, password)
	})
	return made, err
}

// ResetOwner makes a user, new or not, an active Database Owner with this password, and ends their sign-ins.
func (s *Service) ResetOwner(ctx context.Context, address, password string) error {
	if _, err := authz.Owner(ctx); err != nil {
		return err
	}
	address, err := parseAddress("email", address)
	if err != nil {
		return err
	}
	if err := secret.CheckPassword("password", password, config.DefaultSettings().PasswordLength); err != nil {
		return err
	}
	return s.db.Tx(ctx, func(ctx context.Context) error {
		hash, err := s.passwords.Hash(ctx, address, password)
		if err != nil {
			return err
		}
		var id string
		err = s.db.Get(ctx, `INSERT INTO system_users (id, created_at, email, password_hash) VALUES ($1, $2, $3, $4)
			ON CONFLICT (email) DO UPDATE SET password_hash = excluded.password_hash, active = TRUE RETURNING id`,
			store.NewID(), store.Now(), address, hash).Scan(&id)
		if err != nil {
			return err
		}
		if _, err := s.db.Exec(ctx, "INSERT INTO system_user_roles (user_id, role_id) VALUES ($1, $2) ON CONFLICT DO NOTHING", id, config.DatabaseOwnerID); err != nil {
			return err
		}
		if _, err := s.db.Exec(ctx, "DELETE FROM system_sessions WHERE user_id = $1", id); err != nil {
			return err
		}
		return audit.Write(ctx, s.db, audit.Entry{Action: audit.Update, Subject: "User", RecordID: id, New: map[string]any{"email": address, "role": config.DatabaseOwner}})
	})
}
