package rejection

import (
	"cmp"
	"slices"

	"ahbcheck/core/book"
	"ahbcheck/core/check"
	"ahbcheck/core/edifact/directory"
	"ahbcheck/core/message"
)

// File is an input with its report, as [Desk.Read] gives it. It is not safe for concurrent use.
type File struct {
	Input  []byte
	Report *check.Report

	rank         int // the highest among its messages
	tree         *message.File
	messages     []*digest
	interchanges []*interchange
}

// interchange is one UNB…UNZ, or messages without an envelope.
type interchange struct {
	unb, unz  int // 0 where it lacks them
	last      int
	header    *message.Node // empty where it lacks its UNB
	reference string        // as an answer repeats it
	messages  []*digest
	findings  []*check.Finding
	byKey     map[messageKey][]*digest // nil until it is needed
}

// NewFile spares the check of [Desk.Read] where the input's report is at hand. The report must have been made
// with Options.Outline. If it leaves faults unlisted, as it may without Options.ListAll, an answer confirms
// nothing, and an explanation disputes nothing.
func NewFile(input []byte, report *check.Report) *File {
	f := &File{Input: input, Report: report, tree: report.Tree(input)}
	f.messages = scan(input)
	f.rank = rankOf(f.messages)
	f.findInterchanges()
	for i, in := 0, f.interchanges; i < len(report.Findings) && len(in) > 0; i++ {
		finding := &report.Findings[i]
		for len(in) > 1 && finding.Offset >= f.end(in[0].last) && (finding.Length > 0 || finding.Offset > f.end(in[0].last)) {
			in = in[1:]
		}
		if in[0].findings = append(in[0].findings, finding); finding.Message >= 0 {
			m := f.messages[finding.Message]
			m.findings = append(m.findings, finding)
		}
	}
	return f
}

func (f *File) findInterchanges() {
	var open *interchange
	begin := func(in *interchange) {
		in.reference = identifier(in.header.Value(4, 0), referenceChars)
		open, f.interchanges = in, append(f.interchanges, in)
	}
	for n, rest := 1, f.messages; n <= len(f.Report.Outline); n++ {
		if len(rest) > 0 && n == rest[0].first {
			if open == nil {
				begin(&interchange{header: message.NewSegment("")})
			}
			m := rest[0]
			m.in, open.messages, open.last, n, rest = open, append(open.messages, m), m.last, m.last, rest[1:]
		} else if s := f.segment(n); s.Tag() == "UNB" {
			begin(&interchange{unb: n, last: n, header: s})
		} else if open != nil {
			if open.last = n; s.Tag() == "UNZ" {
				open.unz, open = n, nil
			}
		}
	}
}

func (f *File) line(n int) check.Line { return f.Report.Outline[n-1] }

func (f *File) end(n int) int { return int(f.line(n).Offset + f.line(n).Length) }

func (f *File) segment(n int) *message.Node { return f.tree.Segment(n) }

// layout is that of a segment in the UN directory; it has no fields if the tag is unknown.
func (f *File) layout(n int) *directory.Segment {
	return cmp.Or(f.segment(n).Layout(), &directory.Segment{})
}

// row is the row of a book that a segment met, or nil.
func (f *File) row(n int) *book.Node { return f.segment(n).Row() }

func segmentRow(n *book.Node) *book.Node {
	if n == nil {
		return nil
	}
	return n.Segment()
}

func rootOf(n *book.Node) *book.Node {
	for n != nil && n.Parent != nil {
		n = n.Parent
	}
	return n
}

// bookOf finds among the books applied to a message the table of a PID, or without one the MIG. Only a book
// of the message's own version counts.
func bookOf(checked *check.Message, pid string) (book.Meta, bool) {
	for _, b := range checked.Books {
		if b.PID == pid && b.Version == checked.Version {
			return b, true
		}
	}
	return book.Meta{}, false
}

// hasTable reports whether a Geschäftsvorfall was checked against the AHB.
func (f *File) hasTable(u *check.Unit) bool {
	checked := &f.Report.Messages[u.Message]
	if !directory.HasPID(checked.Type) {
		return slices.ContainsFunc(checked.Books, func(b book.Meta) bool { return b.PID != "" && b.Version == checked.Version })
	}
	_, found := bookOf(checked, u.PID)
	return found && u.PID != ""
}

// hasTables reports whether all Geschäftsvorfälle of a message were checked against the AHB.
func (f *File) hasTables(m *digest) bool {
	if m.tabled == nil {
		from, to := f.units(m)
		all := from < to
		for i := from; i < to && all; i++ {
			all = f.hasTable(&f.Report.Units[i])
		}
		m.tabled = &all
	}
	return *m.tabled
}

// hasMIG reports whether a message was checked against the MIG of its version.
func (f *File) hasMIG(m *digest) bool {
	_, found := bookOf(&f.Report.Messages[m.index], "")
	return found
}

// rowName is what an APERAK calls a segment: the name of its row.
func rowName(row *book.Node, tag string) string {
	var own, group string
	if row != nil {
		if own = row.Row.Name; row.Parent.Kind == book.GroupNode && row.Parent.Children[0] == row {
			group = row.Parent.Row.Name
		}
	}
	return cmp.Or(own, group, directory.SegmentName(tag).DE, tag)
}

// name is what an APERAK calls the segment of a finding.
func (f *File) name(finding *check.Finding) string {
	if finding.Absent || finding.Segment == 0 {
		return rowName(segmentRow(finding.Node), finding.Tag)
	}
	return rowName(cmp.Or(f.row(finding.Segment), segmentRow(finding.Node)), finding.Tag)
}

// units lists the indexes in the report of a message's Geschäftsvorfälle.
func (f *File) units(m *digest) (from, to int) {
	first := func(message int) int {
		i, _ := slices.BinarySearchFunc(f.Report.Units, message, func(u check.Unit, message int) int { return u.Message - message })
		return i
	}
	return first(m.index), first(m.index + 1)
}

// vorgang returns the Vorgang in which a finding lies; nil for the header, and in a message without Vorgänge.
func (f *File) vorgang(finding *check.Finding) *check.Unit {
	if finding.Unit < 0 {
		return nil
	}
	if u := &f.Report.Units[finding.Unit]; u.First != f.messages[u.Message].first {
		return u
	}
	return nil
}
