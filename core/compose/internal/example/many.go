package example

import (
	"crypto/sha256"
	"encoding/base32"
	"fmt"
	"maps"
	"slices"
	"strconv"
	"time"

	"ahbcheck/core/book"
	"ahbcheck/core/book/rowpath"
	"ahbcheck/core/check"
	"ahbcheck/core/edifact/directory"
	"ahbcheck/core/lang"
	"ahbcheck/core/message"
)

// MostVorgaenge is what a message may hold, and what the invented IDs have room for.
const MostVorgaenge = 99_999

// Many returns the example n times over, each with invented IDs, names and a number of its own: as Vorgänge of one
// message, or else as messages of one file. Each seed gives others. The error says that the rules allow neither.
// A stamp without a reference gets one from the seed.
func (e *Example) Many(n int, seed uint64, s Stamp) (*Example, error) {
	// Seeds that are neighbours lie far apart, and the last ID still has its number of digits.
	const seeds, stride = 500_000, 104_729
	first := int(seed % seeds * stride % seeds)
	copies := make([]*Example, n)
	for i := range copies {
		copies[i] = e.varied(first + i)
	}
	if first > 0 && s.Reference == "" {
		s.Reference = fmt.Sprintf("BSP%07d", first+1)
	}
	many, fault := Join(copies, s)
	if fault == nil {
		return many, nil
	}
	if apart, other := assemble(copies, false, s); other == nil {
		return apart, nil
	}
	return nil, manyRefused.Err(n, e.root.words(&state{root: many.root, text: many.Text}, *fault))
}

// varied returns a copy with the nth set of invented values. The given ones stay.
func (e *Example) varied(n int) *Example {
	other := &Example{root: e.root.clone(), Faults: e.Faults, made: e.made}
	if n == 0 {
		return other
	}
	other.made = map[mark]bool{}
	for _, segment := range other.root.segments() {
		for field, at := range segment.row.Layout.Fields {
			old := mark{segment.row, field, segment.value(field)}
			if maker := segment.identities[old.value]; maker != nil && !segment.given[old] {
				segment.setField(field, maker(n))
			} else if segment.tag() == "BGM" && at.ID == "1004" && !segment.given[old] {
				segment.setField(field, fmt.Sprintf("DOK%s%03d", segment.created.Format("060102"), n+1))
			}
			if e.made[old] {
				other.made[mark{segment.row, field, segment.value(field)}] = true
			}
		}
	}
	return other
}

// Stamp is what makes a file one of its own.
type Stamp struct {
	Reference string // of the interchange
	Numbers   bool   // the document and its Vorgänge get numbers that start with the reference
	Test      bool
	Language  lang.Lang // of the findings
}

// NewReference returns one for an interchange. A partner takes each only once, so it is new for each moment and content.
func NewReference(now time.Time, contents ...[]byte) string {
	sum := sha256.New()
	_, _ = fmt.Fprint(sum, now.UnixNano()) // a hash takes everything
	for _, content := range contents {
		sum.Write(content)
	}
	const length = 14 // all that DE0020 has
	return base32.StdEncoding.EncodeToString(sum.Sum(nil))[:length]
}

// Join writes examples of one table and one pair of partners as one message, which has the head of the first. It returns
// the first error that none of them had alone. Those without Vorgänge become messages of their own.
func Join(parts []*Example, s Stamp) (*Example, *check.Finding) {
	return assemble(parts, true, s)
}

func assemble(parts []*Example, asOne bool, s Stamp) (*Example, *check.Finding) {
	j := new(job)
	*j = *parts[0].root.job
	j.reference, j.test = s.Reference, s.Test
	e := &Example{root: j.itemOf(parts[0].root.Clone()), Created: j.created, made: map[mark]bool{}}
	var units []*message.Node
	for i, part := range parts {
		maps.Copy(e.made, part.made)
		switch other := j.itemOf(part.root.Clone()); {
		case i == 0:
		case asOne && other.units() != nil:
			for _, unit := range other.units() {
				units = append(units, unit.Node)
			}
		default:
			e.further = append(e.further, other.Node)
		}
	}
	if units != nil {
		e.root.Insert(slices.Index(e.root.Children(), last(e.root.units()).Node)+1, units...)
	}
	e.number(s)
	e.Text = j.write(e.root, e.further...)
	return e, e.judge(parts, s.Language)
}

// units returns the groups that stand for one Geschäftsvorfall each: those of the last such row.
func (it item) units() (found []item) {
	for _, child := range it.children() {
		if isUnit(child.row) {
			if found != nil && found[0].row != child.row {
				found = nil // that was the head of a list
			}
			found = append(found, child)
		}
	}
	return found
}

// isUnit reports whether a row is that of a Vorgang, or of a document that a message names among others.
func isUnit(row *book.Node) bool {
	return row.Kind == book.GroupNode && row.Parent.Kind == book.MessageNode &&
		(directory.OpensVorgang(row.Book.Type, row.Entry.Tag) || row.Entry.Tag == "DOC")
}

// HasUnits reports whether other examples can join its message.
func (e *Example) HasUnits() bool { return e.root.units() != nil }

// Head returns all that is not in a Vorgang and no number or sum of ours. Examples with equal heads can be joined.
func (e *Example) Head() (head string) {
	units := e.root.units()
	for _, child := range e.root.children() {
		if child.tag() == "UNS" && units != nil {
			break
		}
		if !slices.Contains(units, child) {
			head += child.String() + "\n"
		}
	}
	return head
}

// number counts the messages and the Vorgänge, and adds up their amounts.
func (e *Example) number(s Stamp) {
	for m, root := range e.messages() {
		segments, units := root.segments(), root.units()
		segments[0].SetValue(0, 0, strconv.Itoa(m+1))
		for i, unit := range units {
			opener := unit.segments()[0]
			for field, at := range opener.row.Layout.Fields {
				if (at.ID == "1490" || at.ID == "8260") && opener.value(field) != "" {
					opener.setField(field, strconv.Itoa(i+1))
				}
			}
		}
		root.addUp()
		if s.Numbers {
			root.ownNumbers(s.Reference, m)
		}
	}
}

// addUp makes each amount of the message itself the sum of those with its qualifier in the units.
func (it item) addUp() {
	units := it.units()
	for _, total := range it.children() {
		if total.row.Kind != book.SegmentNode || total.tag() != "MOA" || units == nil {
			continue
		}
		sum := "0"
		for _, unit := range units {
			for _, amount := range unit.inside(qualified("MOA", total.get("5025"))) {
				sum = calculate(sum, "+", amount.get("5004"))
			}
		}
		total.SetValue(0, 1, sum)
	}
}

// ownNumbers gives the mth message and its Vorgänge their numbers, unless the user has.
func (it item) ownNumbers(reference string, m int) {
	document, n := reference+"M"+strconv.Itoa(m+1), 0
	for _, segment := range it.segments() {
		for _, element := range segment.row.Children {
			field := element.Fields[0]
			if value := segment.value(field); value != "" && segment.isOwnNumber(rowpath.ElementID(element)) && !it.given[mark{segment.row, field, value}] {
				number := document
				if segment.tag() != "BGM" {
					n++
					number += "V" + strconv.Itoa(n)
				}
				segment.setField(field, number)
			}
		}
	}
}

// judge checks the whole file. It returns the first error that no part had.
func (e *Example) judge(parts []*Example, language lang.Lang) (fresh *check.Finding) {
	o := e.root.options()
	o.Language = language
	report, err := e.root.checker.Check(e.Text, o)
	if err != nil {
		e.Faults = []check.Finding{{Severity: check.Error, Text: err.Error()}}
		return &e.Faults[0]
	}
	known := map[string]bool{}
	for _, part := range parts {
		for _, f := range part.Faults {
			known[f.Rule] = true
		}
	}
	e.Report = report
	for _, f := range report.Findings {
		if f.Severity == check.Error || f.Severity == check.Warning {
			e.Faults = append(e.Faults, f)
		}
		if f.Severity == check.Error && !known[f.Rule] && fresh == nil {
			fresh = &f
		}
	}
	return fresh
}
