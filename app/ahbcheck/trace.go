package main

import (
	"cmp"
	"slices"
	"time"

	"ahbcheck/app/internal/terminal"
	"ahbcheck/core/check"
	"ahbcheck/core/lang"
	"ahbcheck/core/trace"
	"ahbcheck/core/unpack"
)

func setupTrace(c *call) action {
	asJSON, books, now := c.boolFlag("json", flagJSON), c.booksFlag(), time.Now()
	c.nowFlag(&now, flagTraceNow)
	return func(args []string) (int, error) {
		if err := c.needInputs(args); err != nil {
			return exitTrouble, err
		}
		files, status := c.readForTrace(trace.NewReader(books()), sources(args))
		cases, printer := trace.Join(files, trace.Options{Now: now}), c.printer()
		for _, one := range cases {
			if *asJSON {
				c.write(printer.CaseJSON(one))
			} else {
				c.write(printer.Case(one))
			}
		}
		if !*asJSON && len(files) > 0 {
			c.write(printer.CaseSummary(len(files), cases))
		}
		return statusOfCases(cases, status), nil
	}
}

// statusOfCases takes the status of reading the files. An error between those that could be read comes before it.
func statusOfCases(cases []*trace.Case, status int) int {
	for _, c := range cases {
		if slices.ContainsFunc(c.Findings, func(f trace.Finding) bool { return f.Severity == check.Error }) {
			return exitInvalid
		} else if slices.ContainsFunc(c.Steps, func(s trace.Step) bool { return s.Unchecked }) {
			status = cmp.Or(status, exitUnchecked)
		}
	}
	return status
}

// traced is a file as trace keeps it, or the reason why it cannot.
type traced struct {
	file *trace.File
	err  error
}

// readForTrace reads all files that it can, and names the others on standard error.
func (c *call) readForTrace(reader *trace.Reader, inputs []source) (files []*trace.File, status int) {
	read := func(_ int, file unpack.File) (t traced) {
		if t.err = file.Err; t.err == nil {
			t.err = survive(func() (err error) {
				input, _ := unpack.Decode(file.Data)
				t.file, err = reader.Read(file.Name, input)
				return err
			})
		}
		if t.err != nil {
			t.err = about(file.Name, t.err)
		}
		return t
	}
	progress := terminal.NewStatus(c.stderr)
	defer progress.Clear()
	const filesPerUpdate = 2000
	for outcome := range inOrder(c, inputs, read) {
		t := <-outcome
		if t.err != nil {
			progress.Clear()
			c.warn(t.err)
			status = exitTrouble
		} else if files = append(files, t.file); len(files)%filesPerUpdate == 0 {
			progress.Clear()
			progress.Show(traceProgress.Format(c.lang, len(files)))
		}
	}
	return files, status
}

var (
	cmdTrace      = lang.T{DE: "fügt Anfragen, Antworten und Zahlungen zu Fällen zusammen", EN: "join requests, answers and payments into cases"}
	flagTraceNow  = lang.T{DE: "zeigt, was zu diesem Zeitpunkt überfällig ist, etwa 2026-10-01T12:00:00Z", EN: "show what is overdue at this time, such as 2026-10-01T12:00:00Z"}
	traceProgress = lang.T{DE: "%d Dateien gelesen", EN: "%d files read"}
)
