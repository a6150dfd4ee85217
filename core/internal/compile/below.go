package compile

import (
	"math/bits"
	"slices"

	"ahbcheck/core/book"
	"ahbcheck/core/expr"
)

// Below is what the directory and the MIG say of a segment's fields. No row of a table lifts it: a receiver checks
// the syntax first.
type Below struct {
	// Needed are the fields that must have a value as soon as their composite has one, and Needs says so for each.
	Needed uint64
	Needs  []Need
	// Unused are the fields that have the status N in the MIG, and UnusedBy is the MIG's row of the segment.
	Unused   uint64
	UnusedBy *book.Node
	// Advised are the fields for which Advice has something.
	Advised uint64
	Advice  []Advice
}

// Need is a component without which its composite is incomplete.
type Need struct {
	Field int
	With  uint64     // the fields of the composite
	Node  *book.Node // the MIG's row; nil if the directory says so
}

// Advice is what a MIG says of a field whose row in the table is silent, and what is worth only a warning.
type Advice struct {
	Field  int
	Format *Format    // by a MIG of another version; or
	Codes  []*Element // the elements of the version's MIG that the field may be, all of which have codes
}

// need notes that a field must have a value if its composite has one.
func (v *Variant) need(field int, row *book.Node) {
	fields, with := v.Place.Layout.Fields, uint64(0)
	for i, other := range fields {
		if other.Element == fields[field].Element && i != field {
			with |= 1 << i
		}
	}
	if with != 0 && v.Needed&(1<<field) == 0 {
		v.Needed, v.Needs = v.Needed|1<<field, append(v.Needs, Need{field, with, row})
	}
}

// needByDirectory notes the components that the UN directory makes mandatory.
func (v *Variant) needByDirectory() {
	for i, field := range v.Place.Layout.Fields {
		if field.Required {
			v.need(i, nil)
		}
	}
}

// markUnused notes the fields of status N in a MIG's variant. A book may leave their rows out, but a MIG lists all
// fields up to the last that it uses, so a gap before that one is an N too. The exception is a further position of a
// data element that is used: sources often do not tell the positions apart.
func (v *Variant) markUnused() {
	fields, used := v.Place.Layout.Fields, []string{}
	for i, field := range fields {
		if v.Covered&(1<<i) != 0 {
			used = append(used, field.ID)
		}
	}
	intact := v.Segment.Row.Defect == ""
	for i := range bits.Len64(v.Covered) {
		if intact && !slices.Contains(used, fields[i].ID) {
			v.Unused |= 1 << i
		}
	}
	for _, row := range v.Segment.Children {
		for _, i := range row.Fields {
			if row.Row.Status == "N" {
				v.Unused |= 1 << i &^ v.Covered
			}
		}
	}
	v.UnusedBy = v.Segment
}

// inheritFields takes from the MIG's variants that v may be what all of them say of its fields.
func (c *compiler) inheritFields(v *Variant, candidates []*Variant) {
	for field := range v.Formats {
		e := v.ElementAt(field)
		if c.StandIn {
			v.adviseFormat(e, field, candidates)
			continue
		}
		unused := everyOne(candidates, func(m *Variant) bool { return m.Unused&(1<<field) != 0 })
		switch {
		case e == nil && unused:
			v.Unused, v.UnusedBy = v.Unused|1<<field, candidates[0].UnusedBy
		case e != nil && !v.Bare:
			v.inheritElement(e, field, candidates)
		}
	}
}

func (v *Variant) inheritElement(e *Element, field int, candidates []*Variant) {
	var rows []*Element
	for _, m := range candidates {
		row := m.ElementAt(field)
		if row == nil {
			return
		}
		rows = append(rows, row)
	}
	required := everyOne(rows, func(row *Element) bool { return row.Required && row.Fields == 1<<field })
	// The table's row is met by any of its repeats; the MIG may say that it is the first that counts.
	if required && e.First == field && e.Fields != 1<<field {
		v.need(field, rows[0].Node)
	}
	if required && e.Status != nil && e.Status.Undecided {
		e.Binding, e.Status.Always = true, true
	}
	if e.Codes == nil && everyOne(rows, func(row *Element) bool { return row.Codes != nil && !row.Open }) {
		v.advise(Advice{Field: field, Codes: rows})
	}
}

// adviseFormat takes a format from a MIG of another version, unless the table's row has codes or constraints.
func (v *Variant) adviseFormat(e *Element, field int, candidates []*Variant) {
	constrains := func(leaf Leaf) bool { return leaf.Role == expr.Constraint && leaf.IsFormat() }
	if e == nil || e.Codes != nil || e.Status != nil && slices.ContainsFunc(e.Status.Leaves, constrains) {
		return
	}
	format := &candidates[0].Formats[field]
	agreed := everyOne(candidates, func(m *Variant) bool { return m.Formats[field].Format == format.Format })
	if agreed && format.Node != nil && format.Format != v.Formats[field].Format {
		v.advise(Advice{Field: field, Format: format})
	}
}

func (v *Variant) advise(a Advice) { v.Advised, v.Advice = v.Advised|1<<a.Field, append(v.Advice, a) }

// inheritPresence lets the MIG demand a segment or group whose status the table's source has broken.
func inheritPresence(v *Variant, candidates []*Variant) {
	if len(candidates) != 1 || !candidates[0].Required || v.Bare {
		return
	}
	for _, rule := range v.Status {
		rule.Always = rule.Always || rule.Undecided
	}
}

func everyOne[T any](list []T, holds func(T) bool) bool {
	return !slices.ContainsFunc(list, func(item T) bool { return !holds(item) })
}
