package main

import (
	"slices"

	"ahbcheck/core/check"
	"ahbcheck/internal/output"
	"ahbcheck/internal/text"
)

func setupValidate(c *call) action {
	asJSON := c.boolFlag("json", text.FlagJSON)
	prepare := c.checkFlags()
	return func(args []string) (int, error) {
		if len(args) == 0 {
			return exitTrouble, c.misuse(text.CmdNoInput.Err())
		}
		if i := slices.Index(args, stdinName); i >= 0 && slices.Contains(args[i+1:], stdinName) {
			return exitTrouble, c.misuse(text.CmdStdinTwice.Err())
		}
		books, options, err := prepare()
		if err != nil {
			return exitTrouble, err
		}
		b := batch{checker: check.New(books), options: options, render: c.printer().Text}
		if *asJSON {
			b.render = c.printer().JSON
		}
		var totals output.Totals
		for outcome := range b.run(c, sources(args)) {
			file := <-outcome
			totals.Add(file.Result)
			c.write(file.words)
			if file.Err != nil {
				c.warn(about(file.Name, file.Err))
			}
		}
		return exitStatus(totals), nil
	}
}

func exitStatus(totals output.Totals) int {
	switch {
	case totals.Unreadable > 0:
		return exitTrouble
	case totals.Invalid > 0:
		return exitInvalid
	case totals.Unchecked > 0:
		return exitUnchecked
	}
	return exitOK
}
