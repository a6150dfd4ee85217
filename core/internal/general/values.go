package general

import (
	"slices"
	"strings"
	"sync"

	tables "ahbcheck/ahbdocs/general"
	"ahbcheck/core/codes"
	"ahbcheck/core/internal/nest"
	"ahbcheck/core/lang"
	"ahbcheck/core/market/ident"
)

// valueRule is a row of ahbdocs/general/values.de.md, bound to a place of one message type.
type valueRule struct {
	kind, name         string
	element, component int
	tests              []codeTest
}

// codeTest asks for some codes in a data element, or for none of them.
type codeTest struct {
	inOpener, negated  bool
	element, component int
	codes              []nest.Key
}

// valueRules holds the rules of each grammar, by the ID of their place. So a segment that has none costs one look.
var valueRules sync.Map

func valueRulesOf(g *nest.Grammar) [][]valueRule {
	const kind, types, segment, element, own, group, name = 0, 1, 2, 3, 4, 5, 6
	if known, ok := valueRules.Load(g); ok {
		return known.([][]valueRule)
	}
	byPlace := make([][]valueRule, len(g.Places))
	for _, c := range valueRows() {
		for _, place := range g.Places[1:] {
			if place.Tag.String() != c[segment] || !listed(strings.Fields(c[types]), g.Type) {
				continue
			}
			f, ok := fieldOf(place.Layout, c[element], 0)
			rule := valueRule{kind: c[kind], name: c[name], element: f.Element, component: f.Component}
			opener, ofOpener, _ := strings.Cut(c[group], " ")
			if ok && rule.bind(c[own], place, false) && (opener == "" || place.Outer.Tag.String() == opener && rule.bind(ofOpener, place.Outer, true)) {
				byPlace[place.ID] = append(byPlace[place.ID], rule)
			}
		}
	}
	valueRules.Store(g, byPlace)
	return byPlace
}

var valueRows = sync.OnceValue(func() [][]string { return tables.Rows("values") })

// bind adds the tests of a cell such as "3035≠MS/MR 3055=9". It fails if the place lacks one of the elements.
func (r *valueRule) bind(cell string, place *nest.Place, inOpener bool) bool {
	for _, word := range strings.Fields(cell) {
		id, list, negated := strings.Cut(word, "≠")
		if !negated {
			id, list, _ = strings.Cut(word, "=")
		}
		f, ok := fieldOf(place.Layout, id, 0)
		if !ok {
			return false
		}
		test := codeTest{inOpener: inOpener, negated: negated, element: f.Element, component: f.Component}
		for code := range strings.SplitSeq(list, "/") {
			test.codes = append(test.codes, nest.KeyOf(code))
		}
		r.tests = append(r.tests, test)
	}
	return true
}

// checkValues checks the values of which the tables say nothing, though the MIG or practice does.
func (m *Message) checkValues() {
	rules := valueRulesOf(m.Grammar)
	for n, end := nest.Root+1, m.end(); n < end; {
		if !m.counts(n) || m.marks[n]&settled != 0 {
			n = m.Nodes[n].Next
			continue
		}
		for i := range rules[m.Nodes[n].Place] {
			if rule := &rules[m.Nodes[n].Place][i]; m.applies(rule, n) {
				m.checkValue(rule, Spot{n, rule.element, rule.component})
			}
		}
		n++
	}
}

func (m *Message) applies(rule *valueRule, node int32) bool {
	for _, test := range rule.tests {
		at := node
		if test.inOpener {
			at = m.Nodes[node].Parent
		}
		if slices.Contains(test.codes, m.Key(at, test.element, test.component)) == test.negated {
			return false
		}
	}
	return m.intact(node) && m.marks[node]&warned == 0
}

func (m *Message) checkValue(rule *valueRule, at Spot) {
	value := m.Plain(m.Raw(at.Node, at.Element, at.Component))
	if len(value) == 0 || string(value) == m.Erases {
		return
	}
	demand := func(right bool, words lang.T) {
		if !right {
			m.warn(codes.ValueImplausible, at, valueIsNo, rule.name, string(value), words)
		}
	}
	switch kind, list, _ := strings.Cut(rule.kind, ":"); kind {
	case "country":
		demand(ident.Country(value), valueCountry)
	case "mp-id":
		if !ident.MPID(value).Valid(value) {
			m.checkID(naming{id: string(value), idAt: at})
		}
	case "eic", "balancing-group":
		switch eic := ident.EIC(value); {
		case kind == "balancing-group" && m.sparte != "Strom" && !eic.Shaped:
			demand(ident.BalancingGroup(value), valueBalancingGroup)
		case !eic.Shaped:
			demand(false, valueEIC)
		case !eic.Valid(value) && (kind == "eic" || m.sparte != "Gas"):
			m.warn(codes.EICCheck, at, valueEICCheck, rule.name, string(value))
		}
	case "iban":
		demand(ident.IBAN(value), valueIBAN)
	case "bic":
		demand(ident.BIC(value), valueBIC)
	case "list":
		if m.Unlisted(list, value) {
			demand(false, valueListed.With(list))
		}
	}
}
