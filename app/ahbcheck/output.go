package main

import (
	"os"
	"slices"
	"strconv"

	"ahbcheck/app/internal/causes"
	"ahbcheck/app/internal/gate"
	"ahbcheck/app/internal/reports"
	"ahbcheck/core/check"
)

// format is a form of output.
type format struct {
	head, foot string
	render     func(reports.Printer, reports.Result) []byte
	forPeople  bool // words for people may follow in the same stream
	// cause words a line of --summary, which then stands in place of the files' reports. Without it the
	// reports stay, since a CI system waits for them.
	cause func(reports.Printer, *causes.Cause) []byte
}

var formats = map[string]format{
	"text":   {render: reports.Printer.Text, forPeople: true, cause: reports.Printer.Cause},
	"json":   {render: reports.Printer.JSON, cause: reports.Printer.CauseJSON},
	"junit":  {render: reports.Printer.JUnit, head: reports.JUnitHead, foot: reports.JUnitFoot},
	"github": {render: reports.Printer.GitHub, forPeople: true},
}

// output is how a command that reports on many files prints, and when it fails.
type output struct {
	format
	printer reports.Printer
	gate    gate.Gate
	summary bool
	// namesFailing adds the verdict of each file that does not pass to a summary for people.
	namesFailing bool
}

// outputFlags declares the flags that such commands share. Call the result once they are parsed.
func (c *call) outputFlags() func() (*output, error) {
	o, form := &output{printer: c.printer()}, "text"
	asJSON := c.boolFlag("json", flagJSON)
	c.choiceFlag("format", "FORMAT", flagFormat, func(name string) { form = name }, "text", "json", "junit", "github")
	c.funcFlag("repeats", "N", flagRepeats, func(s string) (err error) {
		if o.printer.Repeats, err = strconv.Atoi(s); err != nil || o.printer.Repeats < 1 {
			return cmdExpectedCount.Err()
		}
		return nil
	})
	quiet, summary := c.boolFlag("quiet", flagQuiet), c.boolFlag("summary", flagSummary)
	c.choiceFlag("fail-on", "error|warning|question", flagFailOn, func(s string) { o.gate.FailOn = check.Severity(s) },
		"error", "warning", "question")
	c.funcFlag("baseline", "FILE", flagBase, func(name string) error {
		data, err := os.ReadFile(name)
		if err == nil {
			o.gate.Baseline, err = gate.ReadBaseline(data)
		}
		return err
	})
	return func() (*output, error) {
		if *asJSON && form == "text" {
			form = "json"
		} else if *asJSON && form != "json" {
			return nil, c.misuse(cmdTwoFormats.Err(form))
		}
		o.format, o.printer.Quiet, o.summary = formats[form], *quiet, *summary
		return o, nil
	}
}

// render words one file's result, and for --summary groups its findings.
func (o *output) render(r reports.Result) (words []byte, grouped []causes.Cause) {
	if o.summary && r.Err == nil {
		grouped = causes.Of(r.Name, r.Report)
	}
	if !o.summary || o.cause == nil {
		words = o.format.render(o.printer, r)
	} else if o.namesFailing && o.forPeople && r.CountsAs != check.Valid {
		brief := o.printer
		brief.Quiet = true
		words = o.format.render(brief, r)
	}
	return words, grouped
}

// needInputs checks the arguments of a command that reads files, folders or standard input.
func (c *call) needInputs(args []string) error {
	switch i := slices.Index(args, stdinName); {
	case len(args) == 0:
		return c.misuse(cmdNoInput.Err())
	case i >= 0 && slices.Contains(args[i+1:], stdinName):
		return c.misuse(cmdStdinTwice.Err())
	}
	return nil
}
