package rejection

import (
	"slices"
	"strconv"
	"strings"

	"ahbcheck/core/book"
	"ahbcheck/core/check"
	"ahbcheck/core/codes"
)

// The values of 0083.
const (
	rejected = "4"
	accepted = "7"
)

// The codes that each segment may give, and how often it may occur (CONTRL MIG). The first code stands in for
// those that it may not give.
const (
	uciCodes = "12 2 7 13 16 20 21 23 25 26 28 29 32"
	ucmCodes = "12 13 16 21 22 26 28 29 39"
	ucsCodes = "15 13 16 22 35 36"
	ucdCodes = "12 13 16 19 21 22 37 38 39 40"
	mostUCS  = 999
	mostUCD  = 99
)

func among(allowed, code string) element {
	if list := strings.Fields(allowed); !slices.Contains(list, code) {
		code = list[0]
	}
	return element{code}
}

// isSyntax reports whether a finding is an error that a CONTRL reports. The check names the AHB's row for
// some faults that break the UN directory or the MIG as well, and a receiver meets those first.
func (a *answering) isSyntax(finding *check.Finding) (bool, error) {
	if finding.Severity != check.Error {
		return false, nil
	}
	m, c := a.countersOf(finding)
	if m == nil || c.service != "" {
		return true, nil
	} else if finding.Layer != "ahb" { // what values say about each other is never a matter of syntax
		return finding.Kind != "time" && finding.Kind != "consistency", nil
	}
	switch row := segmentRow(finding.Node); codes.Named(finding.Code) {
	case codes.SegmentMissing:
		return row != nil && a.lacksMandatory(finding, row), nil
	case codes.ElementMissing:
		_, field, _ := a.elementOf(finding)
		return field.Required && (field.Composite == "" || field.CompositeRequired || a.filled(finding.Segment, field.Element)), nil
	case codes.CodeNotAllowed:
		return a.lacksInMIG(m, finding)
	}
	return false, nil
}

func (f *File) filled(n, element int) bool {
	for _, field := range f.segment(n).Fields() {
		if field.Element == element && field.Length > 0 {
			return true
		}
	}
	return false
}

// lacksMandatory reports whether the UN directory demands a missing segment, and no other variant stands in.
func (f *File) lacksMandatory(finding *check.Finding, row *book.Node) bool {
	if finding.Node.Entry == nil || !finding.Node.Entry.Required {
		return false
	}
	m := f.messages[finding.Message]
	for n := m.first; n <= m.last; n++ {
		if other := f.row(n); other == nil && f.segment(n).Tag() == finding.Tag || other != nil && other.Entry == row.Entry {
			return false
		}
	}
	return true
}

// lacksInMIG reports whether the MIG of a message's version has codes for an element, but in no variant this one.
func (a *answering) lacksInMIG(m *digest, finding *check.Finding) (bool, error) {
	checked := a.Report.Messages[m.index]
	i := slices.IndexFunc(checked.Books, func(b book.Meta) bool { return b.PID == "" && b.Version == checked.Version })
	if i < 0 || finding.Node == nil {
		return false, nil
	}
	mig, err := a.books.Tree(checked.Books[i].Key)
	if err != nil {
		return false, err
	}
	_, field, value := a.elementOf(finding)
	coded, admitted := false, false
	mig.Walk(func(n *book.Node) {
		if n.Kind == book.ElementNode && n.Row.Segment == finding.Tag && n.Row.Group == finding.Node.Row.Group &&
			strings.HasPrefix(n.Row.Element, field.ID) && n.Row.Status != "N" {
			coded = true
			admitted = admitted || n.Children == nil || slices.ContainsFunc(n.Children, func(code *book.Node) bool { return code.Row.Code == value })
		}
	})
	return coded && !admitted, nil
}

func (c counters) position() element {
	var position element
	for _, n := range []int{c.element, c.component} {
		if n < 1 || n > 999 {
			break
		}
		position = append(position, strconv.Itoa(n))
	}
	return position
}

// writeContrl reports the first fault of the envelope, or else those of each message.
func (a *answering) writeContrl(faults []*check.Finding) error {
	version, err := a.version(contrl)
	byMessage := map[*digest][]counters{}
	for _, finding := range faults {
		m, c := a.countersOf(finding)
		byMessage[m] = append(byMessage[m], c)
	}
	a.begin(element{contrl, "D", "3", "UN", version})
	head := []element{{a.in.reference}, a.from, a.to, {rejected}}
	if faults == nil {
		head[3] = element{accepted}
	}
	if outer := byMessage[nil]; outer != nil {
		c := outer[0]
		a.writer.segment("UCI", append(head, among(uciCodes, c.code), element{c.service}, c.position())...)
		return err
	}
	a.writer.segment("UCI", head...)
	for _, m := range a.in.messages {
		if byMessage[m] != nil {
			a.writeUCM(m, byMessage[m])
		}
	}
	return err
}

// writeUCM reports the first fault of UNH or UNT, or else those of the segments between them.
func (a *answering) writeUCM(m *digest, faults []counters) {
	unh := a.File.segment(m.first)
	head := []element{
		{m.reference},
		{identifier(m.typ, 6), "D", identifier(unh.Value(1, 2), 3), "UN", identifier(unh.Value(1, 4), 6)}, {rejected},
	}
	if i := slices.IndexFunc(faults, func(c counters) bool { return c.service != "" }); i >= 0 {
		a.writer.segment("UCM", append(head, among(ucmCodes, faults[i].code), element{faults[i].service}, faults[i].position())...)
		return
	}
	a.writer.segment("UCM", head...)
	open, groups, details := 0, 0, 0 // open is the segment whose UCS takes further UCD
	for _, c := range faults {
		if position := (element{strconv.Itoa(c.segment)}); c.position() == nil || c.segment != open || details == mostUCD {
			if groups++; groups > mostUCS {
				a.remark(answerCapped)
				return
			}
			if open, details = c.segment, 0; c.position() == nil {
				open = 0
				a.writer.segment("UCS", position, among(ucsCodes, c.code))
				continue
			}
			a.writer.segment("UCS", position)
		}
		details++
		a.writer.segment("UCD", among(ucdCodes, c.code), c.position())
	}
}
