package main

import "github.com/urfave/cli/v3"

func backupCommand() *cli.Command { return nil }

func restoreCommand() *cli.Command { return nil }
