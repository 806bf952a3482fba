package main

import "github.com/urfave/cli/v3"

func policyLintCommand() *cli.Command { return nil }
