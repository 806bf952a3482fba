package main

import (
	"context"
	"errors"
	"fmt"
	"net"
	"strings"

	"github.com/urfave/cli/v3"

	"github.com/portcullis/portcullis/internal/app"
	"github.com/portcullis/portcullis/internal/config"
	"github.com/portcullis/portcullis/internal/httpserver"
)

func serveCommand() *cli.Command {
	return &cli.Command{
		Name:  "serve",
		Usage: "create or upgrade the database, then serve it",
		Flags: serverFlags(textFlag("mode", "open", "open or restricted: the mode of a new database")),
		Action: func(ctx context.Context, cmd *cli.Command) error {
			options, err := serverOptions(cmd)
			if err != nil {
				return err
			}
			if options.Mode = config.Mode(strings.ToUpper(cmd.String("mode"))); options.Mode != config.Open && options.Mode != config.Restricted {
				return fmt.Errorf("--mode is %q; it must be open or restricted", cmd.String("mode"))
			}
			return serve(ctx, cmd, options, func(ctx context.Context, a *app.App, _ string) error { return ensureOwner(ctx, cmd, a) })
		},
	}
}

// serverFlags are the flags of every command that serves.
func serverFlags(more ...cli.Flag) []cli.Flag {
	return databaseFlags(append([]cli.Flag{
		textFlag("addr", "127.0.0.1:8080", "the `host:port` to listen on"),
		&cli.StringSliceFlag{Name: "cors-origin", Usage: "a web `origin` that may call the API from a browser; repeatable", Sources: env("cors-origin")},
	}, append(identityFlags(), more...)...)...)
}

// serverOptions reads serverFlags.
func serverOptions(cmd *cli.Command) (app.Options, error) {
	if _, err := arguments(cmd, 0); err != nil {
		return app.Options{}, err
	}
	options, err := databaseOptions(cmd)
	options.Origins = cmd.StringSlice("cors-origin")
	return options, err
}

// serve opens the database, runs prepare as the environment admin, and serves until ctx ends.
func serve(ctx context.Context, cmd *cli.Command, options app.Options, prepare func(ctx context.Context, a *app.App, url string) error) (err error) {
	// Listening comes first, so that a port in use leaves no new database behind.
	listener, err := (&net.ListenConfig{}).Listen(ctx, "tcp", cmd.String("addr"))
	if err != nil {
		return fmt.Errorf("%w; choose another address with --addr", err)
	}
	defer func() { _ = listener.Close() }()
	url := "http://" + listener.Addr().String()
	if err := readIdentityFlags(cmd, &options, url); err != nil {
		return err
	}
	a, err := app.Open(ctx, options)
	if err != nil {
		return err
	}
	defer func() { err = errors.Join(err, a.Close()) }()
	system, err := a.Policies.System(ctx, cmd.FullName())
	if err != nil {
		return err
	}
	if err := prepare(system, a, url); err != nil {
		return err
	}
	a.Log.Info("serving", "url", url)
	return httpserver.Serve(ctx, a, listener)
}
