package inbox

import (
	"cmp"
	"slices"
	"time"

	"ahbcheck/core/trace"
)

// Inbox is many files as one table.
type Inbox struct {
	Files   []*File
	Rows    []*Row  // by file
	Cases   []*Case // by time; none while files are awaited
	Unread  []*File
	Awaited int // how many more files are open, and have yet to be read

	rowOf   map[*trace.Transaction]*Row
	last    selection
	causes  []Cause  // nil until they are needed
	choices *Choices // likewise
}

// New puts files together. It takes over their rows, so an earlier Inbox of any of them is out of date.
//
// It claims nothing that an unknown file could refute. While files are awaited it joins no cases at all, and
// beside an unread one no answer is overdue and no request absent.
func New(files []*File, awaited int, now time.Time) *Inbox {
	in := &Inbox{Files: files, Awaited: awaited, rowOf: make(map[*trace.Transaction]*Row, len(files))}
	var traced []*trace.File
	for _, f := range files {
		if f.Unread() {
			in.Unread = append(in.Unread, f)
		} else {
			traced = append(traced, f.traced)
		}
		for _, r := range f.Rows {
			r.place, r.Case, r.cases, r.caseFindings = len(in.Rows), nil, 0, nil
			in.Rows, in.rowOf[r.Transaction] = append(in.Rows, r), r
		}
	}
	if awaited == 0 {
		for _, c := range trace.Join(traced, trace.Options{Now: now}) {
			in.add(c)
		}
	}
	for _, r := range in.Rows {
		if r.list != nil {
			r.Case, r.cases = in.rowOf[r.list].Case, in.rowOf[r.list].cases
		}
		r.describe()
	}
	return in
}

func (in *Inbox) add(joined *trace.Case) {
	if in.Unread != nil {
		joined.Findings = slices.DeleteFunc(joined.Findings, func(f trace.Finding) bool {
			return f.Code.Name == codeOverdue || f.Code.Name == codeRequestAbsent
		})
	}
	c := newCase(joined)
	c.place, in.Cases = len(in.Cases), append(in.Cases, c)
	for _, step := range c.Steps {
		r := in.rowOf[step.Transaction]
		if r.cases++; r.Case == nil || c.compare(r.Case) < 0 {
			r.Case = c
		}
	}
	for _, f := range c.Findings {
		// A receipt is a step of many cases, and has the same finding in each.
		if r := in.rowOf[f.At]; r != nil && !slices.ContainsFunc(r.caseFindings, func(g trace.Finding) bool { return g.Code == f.Code && g.Text == f.Text }) {
			r.caseFindings = append(r.caseFindings, f)
		}
	}
}

// describe fills in what a row takes from its case: a payment names no location, and an APERAK no process.
func (r *Row) describe() {
	process, location := cmp.Or(r.Transaction.Process, r.Type), r.Transaction.Location()
	if r.cases == 1 {
		if process = cmp.Or(r.Case.Process, process); r.list == nil {
			location = cmp.Or(location, r.Case.Location)
		}
	}
	if r.caption == "" || process != r.Process || location != r.Location {
		r.Process, r.Location, r.processKey = process, location, sortKey(process)
		r.caption = r.ownCaption + fold("\n"+process+"\n"+location)
	}
}

// RowOf returns the row of a step, or nil.
func (in *Inbox) RowOf(t *trace.Transaction) *Row { return in.rowOf[t] }

// AtLocation returns the cases in which any step names a location, by time, and the rows that name it themselves.
func (in *Inbox) AtLocation(id string) (cases []*Case, rows []*Row) {
	names := func(t *trace.Transaction) bool { return slices.Contains(t.Locations, id) }
	for _, c := range in.Cases {
		if slices.ContainsFunc(c.Steps, func(s trace.Step) bool { return names(s.Transaction) || slices.ContainsFunc(s.Items, names) }) {
			cases = append(cases, c)
		}
	}
	for _, r := range in.Rows {
		if names(r.Transaction) {
			rows = append(rows, r)
		}
	}
	return cases, rows
}
