package match

import (
	"ahbcheck/core/internal/compile"
	"ahbcheck/core/internal/nest"
)

// Reason says why a segment whose qualifier no row has was meant for a row all the same. Without one the
// segment is surplus, which is only a warning; with one its code is an error. So each must be sure.
type Reason uint8

// The reasons.
const (
	// NoReason leaves the segment without a row.
	NoReason Reason = iota

	// SameInMIG: the MIG has the qualifier, and in the very row that the table's row narrows.
	SameInMIG

	// Where the table has one row at the place:

	// PlaceHoldsOne: the directory allows one segment here, so it cannot be a further one.
	PlaceHoldsOne
	// NoQualifier: the segment has none, so it is no segment of another meaning.
	NoQualifier
	// NoOtherInMIG: the MIG of this version lacks the qualifier, and has no other row that could be meant.
	NoOtherInMIG
	// ListOfCodes: the row lists several codes, and the MIG has no second row here: the code is a value.
	ListOfCodes
	// CountedCodes: the row lists several codes and bounds how often each occurs: it speaks of all segments here.
	CountedCodes
	// RequiredRowEmpty: the row must be there, and nothing else has filled it.
	RequiredRowEmpty
	// DemandedListEmpty: a condition may demand the row, which lists several codes, and nothing has filled it.
	DemandedListEmpty

	// Where it has several:

	// WrongAndRowEmpty: the qualifier is surely wrong, and a row that must be there is empty.
	WrongAndRowEmpty
	// LastEmptyList: no MIG tells, but only one required row is empty, and this empty one lists several codes.
	LastEmptyList
)

// evidence is what is known about a segment without a row, and about one row that it may have meant.
type evidence struct {
	// The segment.
	noQualifier bool
	migLacksIt  bool // the MIG of the message's own version is at hand, and has no such qualifier

	// The place.
	holdsOne      bool // by the directory
	rows, migRows int
	oneRequired   bool // of the rows that are still empty

	// The row.
	empty             bool // no segment has it
	required, binding bool // as in compile.Variant
	severalCodes      bool // in its qualifier
	counted           bool // as in compile.Variant
}

func (e evidence) reason() Reason {
	if e.rows > 1 {
		return e.reasonAmongSeveral()
	}
	switch {
	case e.holdsOne:
		return PlaceHoldsOne
	case e.noQualifier:
		return NoQualifier
	case e.migLacksIt && e.migRows <= 1:
		return NoOtherInMIG
	case e.severalCodes && e.migRows == 1:
		return ListOfCodes
	case e.severalCodes && e.counted:
		return CountedCodes
	case e.empty && e.required:
		return RequiredRowEmpty
	case e.empty && e.binding && e.severalCodes:
		return DemandedListEmpty
	}
	return NoReason
}

func (e evidence) reasonAmongSeveral() Reason {
	surelyWrong := e.noQualifier || e.migLacksIt
	switch {
	case !e.empty:
		return NoReason
	case e.required && surelyWrong:
		return WrongAndRowEmpty
	case e.binding && e.severalCodes && e.migRows == 0 && e.oneRequired:
		return LastEmptyList
	}
	return NoReason
}

// matchMisqualified looks again at the segments of a group instance whose qualifier no variant has.
func (m *Matcher) matchMisqualified(in instance) {
	nodes := m.tree.Nodes
	for c := in.node + 1; c < nodes[in.node].Next && !m.Stop.Due(); c = nodes[c].Next {
		if nodes[c].Row != 0 || nodes[c].Flags&nest.Stray != 0 || m.tree.Place(c).Vorgang && !m.covers(c) {
			continue
		}
		w, reason := m.meant(c, in)
		if reason == NoReason {
			if in.variant.Layer == compile.AHB {
				nodes[c].Flags |= nest.Hidden
				m.rowless = true
			}
			continue
		}
		*m.count(in, w)++
		m.matchAs(c, w)
		// Another qualifier may stand for other content, which this row then cannot judge.
		if len(w.Qualifier.Keys) == 1 && m.tree.Qualifier(c) != 0 {
			nodes[c].Flags |= nest.Misqualified
		}
	}
}

// meant returns the variant that a segment without a row was meant for, if exactly one has a reason.
func (m *Matcher) meant(node int32, in instance) (*compile.Variant, Reason) {
	place, v := m.tree.Place(node), in.variant
	choices := v.Choices[place.Sibling]
	var guides []*compile.Variant // what the MIG has here
	if v.Guide != nil {
		guides = v.Guide.Choices[place.Sibling]
	}
	for _, guide := range guides {
		if guide.Qualifier != nil && HasQualifier(m.tree, node, guide) {
			return sole(choices, func(w *compile.Variant) Reason {
				if w.Guide == guide {
					return SameInMIG
				}
				return NoReason
			})
		}
	}
	required := 0
	for _, w := range choices {
		if w.Required && *m.count(in, w) == 0 {
			required++
		}
	}
	e := evidence{
		noQualifier: m.tree.Qualifier(node) == 0, migLacksIt: v.Layer == compile.MIG || v.Lower.Layer == compile.MIG,
		holdsOne: place.Entry.Max == 1, rows: len(choices), migRows: len(guides), oneRequired: required == 1,
	}
	return sole(choices, func(w *compile.Variant) Reason {
		e.empty, e.required, e.binding = *m.count(in, w) == 0, w.Required, w.Binding
		e.severalCodes, e.counted = len(w.Qualifier.Keys) > 1, w.Counted
		return e.reason()
	})
}

// sole returns the one choice that has a reason. Where two have, neither is sure.
func sole(choices []*compile.Variant, reasonFor func(*compile.Variant) Reason) (found *compile.Variant, why Reason) {
	for _, w := range choices {
		if reason := reasonFor(w); reason != NoReason && found != nil {
			return nil, NoReason
		} else if reason != NoReason {
			found, why = w, reason
		}
	}
	return found, why
}
