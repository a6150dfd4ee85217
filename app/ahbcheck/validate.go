package main

import (
	"slices"
	"strconv"
	"time"

	"ahbcheck/app/internal/reports"
	"ahbcheck/app/internal/terminal"
	"ahbcheck/core/check"
)

// format is a form of output.
type format struct {
	head, foot string
	render     func(reports.Printer, reports.Result) []byte
	forPeople  bool // a summary may follow in the same stream
}

var formats = map[string]format{
	"text":   {render: reports.Printer.Text, forPeople: true},
	"json":   {render: reports.Printer.JSON},
	"junit":  {render: reports.Printer.JUnit, head: reports.JUnitHead, foot: reports.JUnitFoot},
	"github": {render: reports.Printer.GitHub, forPeople: true},
}

func setupValidate(c *call) action {
	asJSON := c.boolFlag("json", flagJSON)
	form := "text"
	c.choiceFlag("format", "FORMAT", flagFormat, func(name string) { form = name }, "text", "json", "junit", "github")
	prepare := c.checkFlags()
	repeats := 0
	c.funcFlag("repeats", "N", flagRepeats, func(s string) (err error) {
		if repeats, err = strconv.Atoi(s); err != nil || repeats < 1 {
			return cmdExpectedCount.Err()
		}
		return nil
	})
	quiet := c.boolFlag("quiet", flagQuiet)
	return func(args []string) (int, error) {
		if *asJSON && form == "text" {
			form = "json"
		}
		switch i := slices.Index(args, stdinName); {
		case len(args) == 0:
			return exitTrouble, c.misuse(cmdNoInput.Err())
		case i >= 0 && slices.Contains(args[i+1:], stdinName):
			return exitTrouble, c.misuse(cmdStdinTwice.Err())
		case *asJSON && form != "json":
			return exitTrouble, c.misuse(cmdTwoFormats.Err(form))
		}
		books, options, err := prepare()
		if err != nil {
			return exitTrouble, err
		}
		options.Repeats = repeats
		printer := c.printer()
		printer.Repeats, printer.Quiet = repeats, *quiet
		render := func(r reports.Result) []byte { return formats[form].render(printer, r) }
		b := &batch{checker: check.New(books), options: options, render: render}
		return c.validate(b, sources(args), formats[form]), nil
	}
}

func (c *call) validate(b *batch, sources []source, form format) int {
	c.printf("%s", form.head)
	totals := c.collect(b, sources)
	c.printf("%s", form.foot)
	if totals.Files > 1 && form.forPeople {
		c.write(c.printer().Summary(totals))
	} else if totals.Files > 1 && terminal.Is(c.stderr) {
		_ = c.stdout.Flush() // run reports a failure
		_, _ = c.stderr.Write(reports.Printer{Lang: c.lang, Colour: terminal.ColourOf(c.stderr)}.Summary(totals))
	}
	return exitStatus(totals)
}

// collect prints the results in their order, and between them the progress. That counts files:
// check.Options.Progress would keep each file on one core.
func (c *call) collect(b *batch, sources []source) (totals reports.Totals) {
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
				expected = totals.Files + file.pending + len(sources) - file.source - 1
				c.print(file, status)
			}
		}
	}
	return totals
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
