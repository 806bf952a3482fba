package main

import "github.com/urfave/cli/v3"

func configCommand() *cli.Command { return nil }
