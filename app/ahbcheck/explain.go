package main

import (
	"ahbcheck/app/internal/reports"
	"ahbcheck/core/check"
	"ahbcheck/core/rejection"
)

func setupExplain(c *call) action {
	asJSON := c.boolFlag("json", flagJSON)
	prepare := c.checkFlags()
	return func(args []string) (int, error) {
		if len(args) == 0 || len(args) > 2 {
			return exitTrouble, c.misuse(cmdExplainArgs.Err())
		} else if len(args) == 2 && args[0] == stdinName && args[1] == stdinName {
			return exitTrouble, c.misuse(cmdStdinTwice.Err())
		}
		books, options, err := prepare()
		if err != nil {
			return exitTrouble, err
		}
		desk := rejection.New(books)
		var files [2]*rejection.File
		for i, name := range args {
			if files[i], err = c.checkInFull(desk, name, options); err != nil {
				return exitTrouble, err
			}
		}
		e, err := desk.Explain(files[0], files[1], c.lang)
		if err != nil {
			return exitTrouble, about(args[0], err)
		}
		if e.File = args[0]; e.Original != nil && e.Original == files[1] {
			e.File = args[1]
		}
		if *asJSON {
			c.printJSON(e)
		} else {
			c.write(c.printer().Explanation(e))
		}
		return statusOf(e.Verdict), nil
	}
}

func (c *call) checkInFull(desk *rejection.Desk, name string, options check.Options) (*rejection.File, error) {
	input, err := c.readOne(name)
	if err != nil {
		return nil, err
	}
	return desk.Read(input, options)
}

func statusOf(verdict check.Verdict) int {
	return exitStatus(reports.Totals{Verdicts: map[check.Verdict]int{verdict: 1}})
}
