package main

import "github.com/urfave/cli/v3"

func importPowerPagesCommand() *cli.Command { return nil }
