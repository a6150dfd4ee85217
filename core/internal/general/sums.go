package general

import (
	"slices"

	"ahbcheck/core/codes"
	"ahbcheck/core/edifact"
	"ahbcheck/core/internal/nest"
	"ahbcheck/core/lang"
	"ahbcheck/core/market/decimal"
)

var (
	tagALC = edifact.MakeTag("ALC")
	tagDOC = edifact.MakeTag("DOC")
	tagMOA = edifact.MakeTag("MOA")
	tagPRI = edifact.MakeTag("PRI")
	tagTAX = edifact.MakeTag("TAX")
)

// sum is the total of the segments of one kind.
type sum struct {
	decimal.Number
	count int
	last  int32
}

func (s sum) plus(other sum) sum {
	return sum{s.Add(other.Number), s.count + other.count, max(s.last, other.last)}
}

// reckonable reports whether all amounts of the message are there and can be relied on.
func (m *Message) reckonable() bool {
	needed := []edifact.Tag{tagALC, tagDOC, tagLIN, tagMOA, tagPRI, tagQTY, tagTAX}
	if m.Cut || len(m.Faults) > 0 || len(m.Damaged) > 0 || slices.ContainsFunc(m.lacking, func(t edifact.Tag) bool { return slices.Contains(needed, t) }) {
		return false
	}
	for n := nest.Root + 1; int(n) < len(m.Nodes); n++ {
		tag := m.Nodes[n].Tag
		if slices.Contains(needed, tag) && !m.counts(n) {
			return false
		}
		if tag == tagMOA || tag == tagPRI || tag == tagQTY {
			if _, ok := decimal.Parse(m.Raw(n, 0, 1), m.Decimal); !ok || !m.intact(n) {
				return false
			}
		}
	}
	return true
}

// own adds up the segments with a tag and a qualifier that stand directly in a group.
func (m *Message) own(group int32, tag edifact.Tag, qualifier string) (s sum) {
	key := nest.KeyOf(qualifier)
	for n := group + 1; n < m.Nodes[group].Next; n = m.Nodes[n].Next {
		if m.Nodes[n].Tag == tag && m.Key(n, 0, 0) == key {
			value, _ := decimal.Parse(m.Raw(n, 0, 1), m.Decimal)
			s = s.plus(sum{value, 1, n})
		}
	}
	return s
}

// each adds up the amounts with a qualifier in all of the message's groups that open with a tag.
func (m *Message) each(opener edifact.Tag, qualifier string) (s sum) {
	for n := nest.Root + 1; int(n) < len(m.Nodes); n = m.Nodes[n].Next {
		if m.Nodes[n].Tag == opener {
			s = s.plus(m.own(n, tagMOA, qualifier))
		}
	}
	return s
}

func differ(a, b decimal.Number) bool {
	order, sure := a.Compare(b)
	return order != 0 && sure
}

// within reports whether an amount lies between two others, given in any order, or at most slack beyond them.
func within(amount, a, b, slack decimal.Number) bool {
	exceeds := func(x, y decimal.Number) bool {
		order, sure := x.Compare(y.Add(slack))
		return order > 0 && sure
	}
	above, below := exceeds(amount, a) && exceeds(amount, b), exceeds(a, amount) && exceeds(b, amount)
	return !above && !below
}

var hundredth = decimal.Number{Units: 1, Exp: -2}

// halfCents is the most that rounding so many amounts changes their sum by.
func halfCents(n int) decimal.Number { return decimal.Number{Units: 5 * int64(n), Exp: -3} }

// answer reports whether a rule of the invoices holds for the message, and words the code with which its
// receiver rejects a breach, if one is known. The decision trees are those of Strom.
func (m *Message) answer(rule string) (words lang.T, holds bool) {
	for _, f := range facts()[rule] {
		switch {
		case !f.holds(m):
		case len(f.values) == 0:
			return words, true
		case m.sparte != "Gas":
			return acrossAnswer.With(f.values[1], f.values[0]), true
		}
	}
	return words, false
}

// agrees reports a stated amount that is not the one reckoned. The words take both, then any more, then the answer.
func (m *Message) agrees(rule string, stated sum, reckoned decimal.Number, words lang.T, more ...any) bool {
	if stated.count == 0 || !differ(stated.Number, reckoned) {
		return true
	}
	answer, holds := m.answer(rule)
	if holds {
		args := slices.Concat([]any{stated.Format(m.Decimal), reckoned.Format(m.Decimal)}, more, []any{answer})
		m.warn(codes.SumMismatch, Spot{stated.last, 0, 1}, words, args...)
	}
	return !holds
}

// remittance checks that the amount transferred is the sum of those for each invoice (INVOIC/REMADV AHB).
func (m *Message) remittance() {
	if parts := m.each(tagDOC, "12"); parts.count > 0 && m.reckonable() {
		m.agrees(ruleTransfer, m.own(nest.Root, tagMOA, "12"), parts.Number, acrossTransfer)
	}
}
