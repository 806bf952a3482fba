package main

import "github.com/urfave/cli/v3"

func policyTestCommand() *cli.Command { return nil }
