package process

import (
	"cmp"
	"io/fs"
	"slices"
	"strings"
	"time"

	"ahbcheck/ahbdocs/processes"
	"ahbcheck/core/book/mdtable"
	"ahbcheck/core/lang"
)

// Process is a sequence diagram of a process document.
type Process struct {
	Name            string // of its file and its page, such as "lieferbeginn"
	Title           lang.T
	Source, Chapter string    // "GPKE Teil 2", "2.1.2"
	Sparte          string    // empty for both
	Since           time.Time // the day from which it holds, as midnight UTC; zero for any
	Next            []string  // the names of the processes that it may set off
	Steps           []*Step

	pauses []time.Time // the days of any year on which the formats change, and delays must be accepted
}

// Step is one message of a process. The numbers are the document's, whose steps without a message are left out.
type Step struct {
	Number    string
	From, To  string // as the document names the roles, such as "LFN"
	Title     lang.T
	PIDs      []string // or the type of a message that has none; empty for any message
	Trees     []string // the decision trees and lists that decide on it
	Deadlines []*Deadline
}

// Page is the path of the process's page on the site.
func (p *Process) Page() string { return "processes/" + p.Name + "/" }

// Anchor names the step on that page.
func (s *Step) Anchor() string { return "step-" + s.Number }

// All returns every process, by source and chapter. They are shared and must not be changed.
func All() []*Process { return slices.Clone(all()) }

func all() []*Process {
	return keptProcesses.get(func() []*Process { return must(readAll(processes.FS)) })
}

// The files of the folder that hold no process.
const linksFile, datesFile = "links.md", "dates.md"

// anyMessage stands in the column PID for a message of any type.
const anyMessage = "any"

func readAll(folder fs.FS) (found []*Process, err error) {
	dates, err := readDates(folder)
	if err != nil {
		return nil, err
	}
	files, err := fs.ReadDir(folder, ".")
	for _, file := range files {
		if file.Name() == linksFile || file.Name() == datesFile {
			continue
		}
		d, err := readFile(folder, file.Name())
		if err != nil {
			return nil, err
		}
		p, err := readProcess(d, dates)
		if err != nil {
			return nil, err
		}
		found = append(found, p)
	}
	slices.SortFunc(found, func(a, b *Process) int {
		return cmp.Or(strings.Compare(a.Source, b.Source), strings.Compare(a.Chapter, b.Chapter))
	})
	return found, err
}

func readFile(folder fs.FS, name string) (*mdtable.Document, error) {
	src, err := fs.ReadFile(folder, name)
	if err != nil {
		return nil, err
	}
	return mdtable.Read(name, src)
}

// readDates returns the words for each date from which a deadline runs, by its path.
func readDates(folder fs.FS) (map[string]lang.T, error) {
	d, err := readFile(folder, datesFile)
	if err != nil {
		return nil, err
	}
	dates := map[string]lang.T{}
	for _, row := range d.Rows {
		dates[d.Column("Pfad")(row)] = lang.T{DE: d.Column("Name")(row), EN: d.Column("English")(row)}
	}
	return dates, nil
}

func readProcess(d *mdtable.Document, dates map[string]lang.T) (*Process, error) {
	p, err := readHead(d)
	if err != nil {
		return nil, err
	}
	for _, row := range d.Rows {
		cell := func(column string) string { return d.Column(column)(row) }
		// A row without a number is one more deadline of the step above.
		if cell("Nr") != "" || p.Steps == nil {
			p.Steps = append(p.Steps, &Step{
				Number: cell("Nr"), From: cell("Von"), To: cell("An"), Title: lang.T{DE: cell("Schritt"), EN: cell("Step")},
				PIDs: strings.Fields(strings.TrimPrefix(cell("PID"), anyMessage)), Trees: strings.Fields(cell("EBD")),
			})
		}
		if cell("Frist") == "" {
			continue
		}
		deadline, err := p.readDeadline(cell, dates)
		if err != nil {
			return nil, d.Fault(row.Line, "%v", err)
		}
		step := p.Steps[len(p.Steps)-1]
		step.Deadlines = append(step.Deadlines, deadline)
	}
	return p, nil
}

func readHead(d *mdtable.Document) (p *Process, err error) {
	p = &Process{
		Name: strings.TrimSuffix(d.File, ".md"), Title: lang.T{DE: d.Title, EN: d.Head["english"]},
		Source: d.Head["source"], Chapter: d.Head["chapter"], Sparte: d.Head["sparte"], Next: list(d.Head["next"]),
	}
	if since := d.Head["since"]; since != "" {
		if p.Since, err = time.Parse(time.DateOnly, since); err != nil {
			return nil, d.Fault(1, "%q is no date such as 2025-06-06", since)
		}
	}
	for _, pause := range list(d.Head["pauses"]) {
		day, err := time.Parse("01-02", pause)
		if err != nil {
			return nil, d.Fault(1, "%q is no month and day such as 04-01", pause)
		}
		p.pauses = append(p.pauses, day)
	}
	return p, nil
}

// step returns the step with a number, or nil.
func (p *Process) step(number string) *Step {
	if i := slices.IndexFunc(p.Steps, func(s *Step) bool { return s.Number == number }); i >= 0 {
		return p.Steps[i]
	}
	return nil
}
