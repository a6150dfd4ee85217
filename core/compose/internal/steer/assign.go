package steer

import (
	"fmt"
	"slices"
	"strings"

	"ahbcheck/core/cond/formula"
)

// assign tries each of some values for a term, by working back to the fields that it reads.
func (s *search) assign(v view, n *formula.Node, candidates []value, then next) bool {
	if len(candidates) == 0 {
		return false
	}
	switch v, n = v.shift(n); n.Op {
	case formula.Value, formula.Element, formula.Segments:
		return s.assignFields(v.slotsOf(n), candidates, then)
	case formula.Count, formula.Distinct:
		return slices.ContainsFunc(candidates, func(a value) bool { return s.recount(v, n, a.integer(), then) })
	case formula.Index:
		group := v.numbered(n)
		return group != nil && s.precede(group, then)
	case formula.Either:
		i := slices.IndexFunc(n.Args, func(term *formula.Node) bool { return v.terms(term) != nil })
		return i >= 0 && s.assign(v, n.Args[i], candidates, then)
	case formula.Arithmetic:
		return s.assignOperand(v, n, candidates, then)
	case formula.Length, formula.Decimals, formula.Part:
		var texts []value
		for _, now := range v.terms(n.Args[0]) {
			for _, a := range candidates {
				texts = append(texts, reshaped(now.text, n, a)...)
			}
		}
		return s.assign(v, n.Args[0], texts, then)
	default:
		return len(n.Args) > 0 && s.assign(v, n.Args[0], candidates, then)
	}
}

// assignFields gives a value to one of the fields that are filled, the last first; or else to all of them.
func (s *search) assignFields(fields []slot, candidates []value, then next) bool {
	fields = slices.DeleteFunc(fields, func(at slot) bool { return at.text() == "" })
	slices.Reverse(fields)
	tried := map[string]bool{}
	for _, a := range candidates {
		set := func(at slot, then next) bool { return s.set(at, s.written(at, a), then) }
		if len(fields) == 0 || tried[s.written(fields[0], a)] {
			continue
		}
		tried[s.written(fields[0], a)] = true
		if slices.ContainsFunc(fields, func(at slot) bool { return set(at, then) }) || len(fields) > 1 && each(fields, set, then) {
			return true
		}
	}
	return false
}

// written is a value as a field has it.
func (d *Draft) written(at slot, a value) string {
	if a.text != "" || a.instant.IsZero() {
		return a.text
	}
	return d.Time(at.segment, a.instant)
}

// assignOperand solves a sum or a difference for its left side.
func (s *search) assignOperand(v view, n *formula.Node, candidates []value, then next) bool {
	back := map[string]string{"+": "-", "-": "+", "*": "div", "div": "*"}[n.Text]
	var left []value
	for _, a := range candidates {
		if n.Args[1].Op == formula.Duration {
			left = append(left, later(a, back, n.Args[1]))
			continue
		}
		for _, b := range v.terms(n.Args[1]) {
			if result, ok := calculate(a, back, b); ok {
				left = append(left, result)
			}
		}
	}
	return s.assign(v, n.Args[0], left, then)
}

// reshaped lists texts like this one whose length, number of decimals or part is a.
func reshaped(text string, n *formula.Node, a value) (texts []value) {
	const longest = 600
	size := a.integer()
	switch {
	case n.Op == formula.Part:
		before, part, after := cutPart(text, n)
		if size > 0 || a.text == "0" {
			texts = append(texts, value{text: before + fmt.Sprintf("%0*d", len(part), size) + after})
		}
		if a.text == "" && !a.instant.IsZero() {
			a.text = a.instant.Format("20060102150405")[:min(len(part), 14)]
		}
		return append(texts, value{text: before + a.text + after})
	case size < 0 || size > longest:
		return nil
	case n.Op == formula.Length:
		texts = []value{{text: (text + strings.Repeat("1", size))[:size]}}
		return append(slices.DeleteFunc(identifiers(), func(id value) bool { return len(id.text) != size }), texts...)
	}
	whole, _, _ := strings.Cut(text, ".")
	for _, digits := range []string{whole, "0", "1"} {
		texts = append(texts, value{text: strings.TrimSuffix(digits+"."+strings.Repeat("1", size), ".")})
	}
	return texts
}

// mostCounted bounds how many segments are added to reach a count.
const mostCounted = 12

// recount adds or removes segments until count(…) or distinct(…) gives a number.
func (s *search) recount(v view, n *formula.Node, want int, then next) bool {
	count := func() int { return v.terms(n)[0].integer() }
	have := count()
	w, counts := v.shift(n.Args[0])
	switch {
	case have == want:
		return then()
	case want < 0 || want > mostCounted:
		return false
	case have > want && n.Op == formula.Distinct:
		return want == 1 && s.assign(w, counts, w.terms(counts)[:1], then)
	case have > want:
		return s.thin(w, counts.Path, want, then)
	}
	goOn := func() bool { return count() > have && s.recount(v, n, want, then) }
	return have == 0 && s.supply(w, counts, false, goOn) || s.supply(w, counts, true, func() bool {
		return goOn() || n.Op == formula.Distinct && s.vary(w, counts, goOn)
	})
}

// vary gives other values to those fields of a term that repeat an earlier one.
func (s *search) vary(v view, term *formula.Node, then next) bool {
	values := v.terms(term)
	taken := func(text string) bool {
		return slices.ContainsFunc(values, func(a value) bool { return a.text == text })
	}
	for i, a := range values {
		if a.from.segment != nil && len(different(values[:i+1])) <= i {
			others := slices.DeleteFunc(s.others(a.from), taken)
			return s.setAny(a.from, others[:min(len(others), few)], func() bool { return s.vary(v, term, then) })
		}
	}
	return then()
}
