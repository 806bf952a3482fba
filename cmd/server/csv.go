package main

import "github.com/urfave/cli/v3"

func importCSVCommand() *cli.Command { return nil }

func exportCSVCommand() *cli.Command { return nil }
