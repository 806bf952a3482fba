// Package app wires the services of one database together.
package app

import (
	"context"
	"errors"
	"log/slog"

	"github.com/portcullis/portcullis/ent"
	_ "github.com/portcullis/portcullis/ent/runtime" // It attaches the gate to each entity.
	"github.com/portcullis/portcullis/internal/admin"
	"github.com/portcullis/portcullis/internal/config"
	"github.com/portcullis/portcullis/internal/ddl"
	"github.com/portcullis/portcullis/internal/engine"
	"github.com/portcullis/portcullis/internal/entbridge"
	"github.com/portcullis/portcullis/internal/identity"
	"github.com/portcullis/portcullis/internal/records"
	"github.com/portcullis/portcullis/internal/secret"
	"github.com/portcullis/portcullis/internal/staff"
	"github.com/portcullis/portcullis/internal/store"
)

// Options configure an App. Start from DefaultOptions.
type Options struct {
	// Database is a SQLite path or a PostgreSQL URL.
	Database string
	// Mode applies to a new database.
	Mode config.Mode
	// Origins are the web origins that may call the API from a browser.
	Origins      []string
	Limits       engine.Limits
	PasswordCost identity.Cost
	Log          *slog.Logger
}

// DefaultOptions returns the options of a server that is given no flag.
func DefaultOptions() Options {
	return Options{
		Database:     "portcullis.db",
		Mode:         config.Open,
		Limits:       engine.DefaultLimits(),
		PasswordCost: secret.DefaultCost,
		Log:          slog.Default(),
	}
}

// App is an open database with its services.
type App struct {
	Options
	DB       *store.DB
	Policies *admin.Policies
	Records  *records.Service
	Staff    *staff.Service
	Identity *identity.Service
	Ent      *ent.Client
}

// Open creates or upgrades the database.
func Open(ctx context.Context, options Options) (*App, error) {
	if err := ent.CheckGates(); err != nil {
		return nil, err
	}
	db, err := store.Open(ctx, options.Database)
	if err != nil {
		return nil, err
	}
	a := &App{Options: options, DB: db}
	if err := a.start(ctx); err != nil {
		return nil, errors.Join(err, db.Close())
	}
	return a, nil
}

func (a *App) start(ctx context.Context) (err error) {
	if err := a.DB.Migrate(ctx); err != nil {
		return err
	}
	if err := ddl.AddCompiled(ctx, a.DB); err != nil {
		return err
	}
	if a.Policies, err = admin.Open(ctx, a.DB, a.Mode); err != nil {
		return err
	}
	a.Records = records.New(a.DB)
	a.Ent = ent.NewClient(ent.Driver(entbridge.NewDriver(a.DB, a.Records)))
	passwords := secret.NewHasher(a.PasswordCost)
	a.Staff = staff.New(a.DB, passwords)
	a.Identity = identity.New(a.DB, a.Policies, a.Records, passwords)
	return nil
}

// Close closes the database.
func (a *App) Close() error { return a.DB.Close() }
