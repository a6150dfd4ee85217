package main

import (
	"io"
	"time"

	"ahbcheck/app/internal/causes"
	"ahbcheck/app/internal/reports"
	"ahbcheck/app/internal/terminal"
	"ahbcheck/core/check"
)

func setupValidate(c *call) action {
	chosen, prepare := c.outputFlags(), c.checkFlags()
	return func(args []string) (int, error) {
		if err := c.needInputs(args); err != nil {
			return exitTrouble, err
		}
		out, err := chosen()
		if err != nil {
			return exitTrouble, err
		}
		books, options, err := prepare()
		if err != nil {
			return exitTrouble, err
		}
		options.Repeats, out.printer.Edition = out.printer.Repeats, options.Edition
		checker, inputs := check.New(books), sources(args)
		options.Others = c.cluesOf(checker, inputs, options)
		examine := func(r *reports.Result) (err error) {
			options := options
			options.Decoded = r.Decoded
			if len(inputs) == 1 && r.Name == inputs[0].name { // the only file, whose own clues the check has
				options.Others = nil
			}
			r.Report, err = checker.Check(r.Input, options)
			return err
		}
		return c.report(&batch{examine: examine, output: out}, inputs), nil
	}
}

// report runs a batch, prints its results and their summary, and returns the exit status.
func (c *call) report(b *batch, sources []source) int {
	out := b.output
	c.printf("%s", out.head)
	totals, summary := c.collect(b, sources)
	c.printf("%s", out.foot)

	// What is meant for people must not get into a stream that a program reads.
	forPeople, printer := io.Writer(c.stdout), out.printer
	if !out.forPeople {
		_ = c.stdout.Flush() // run reports a failure
		forPeople, printer.Colour = c.stderr, terminal.ColourOf(c.stderr)
	}
	if out.namesFailing && out.forPeople && totals.CountedAs[check.Valid] < totals.Files {
		c.printf("\n")
	}
	for _, cause := range summary.Causes() {
		if out.cause != nil {
			c.write(out.cause(out.printer, cause))
		} else {
			_, _ = forPeople.Write(printer.Cause(cause))
		}
	}
	if (totals.Files > 1 || out.summary) && (out.forPeople || terminal.Is(c.stderr)) {
		_ = c.stdout.Flush()
		_, _ = forPeople.Write(printer.Summary(totals))
	}
	return exitStatus(reports.Totals{Unreadable: totals.Unreadable, Verdicts: totals.CountedAs})
}

// collect prints the results in their order, and between them the progress. That counts files:
// check.Options.Progress would keep each file on one core.
func (c *call) collect(b *batch, sources []source) (totals reports.Totals, summary causes.Summary) {
	status := terminal.NewStatus(c.stderr)
	defer status.Clear()
	ticker := time.NewTicker(200 * time.Millisecond)
	defer ticker.Stop()
	expected := len(sources)
	for outcome := range b.run(c, sources) {
		for outcome != nil {
			select {
			case <-ticker.C:
				status.Clear()
				_ = c.stdout.Flush() // run reports a failure
				status.Show(outProgress.Format(c.lang, totals.Files, expected))
			case file := <-outcome:
				outcome = nil
				totals.Add(file.Result)
				summary.Add(file.causes)
				expected = totals.Files + file.pending + len(sources) - file.source - 1
				c.print(file, status)
			}
		}
	}
	return totals, summary
}

func (c *call) print(file done, status *terminal.Status) {
	// Output that stays in the buffer, or goes elsewhere, need not make the status line flicker.
	if file.Err != nil || len(file.words) > c.stdout.Available() && c.onTerminal {
		status.Clear()
	}
	c.write(file.words)
	if file.Err != nil {
		c.warn(about(file.Name, file.Err))
	}
}

func exitStatus(totals reports.Totals) int {
	switch {
	case totals.Unreadable > 0:
		return exitTrouble
	case totals.Verdicts[check.Invalid] > 0:
		return exitInvalid
	case totals.Verdicts[check.Unchecked] > 0:
		return exitUnchecked
	}
	return exitOK
}
