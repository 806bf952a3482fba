package main

import (
	"github.com/urfave/cli/v3"

	"github.com/portcullis/portcullis/internal/app"
)

// identityFlags are the flags for mail, links and proxies.
func identityFlags() []cli.Flag { return nil }

// readIdentityFlags reads identityFlags. url is where the server listens.
func readIdentityFlags(_ *cli.Command, _ *app.Options, _ string) error { return nil }
