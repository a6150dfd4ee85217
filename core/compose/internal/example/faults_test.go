package example

import (
	"fmt"
	"slices"
	"strings"
	"sync/atomic"
	"testing"

	"ahbcheck/core/book"
	"ahbcheck/core/book/rowpath"
	"ahbcheck/core/check"
	"ahbcheck/core/cond/formula"
	"ahbcheck/core/expr"
)

type faultKind int

const (
	segmentRemoved faultKind = iota
	elementRemoved
	wrongCode
	tooLong
	brokenFormat
	oneTooMany
	faultKinds
)

func (k faultKind) String() string {
	return [...]string{"segment removed", "element removed", "wrong code", "too long", "broken format", "one too many"}[k]
}

// fault is one change to a segment that its book forbids.
type fault struct {
	kind    faultKind
	element *book.Node
	apply   func(segment item)
}

// tally counts the faults that were tried.
type tally [faultKinds]atomic.Int64

func (c *tally) expectEveryKind(t *testing.T) {
	t.Helper()
	for kind := range faultKinds {
		if t.Logf("%s: %d", kind, c[kind].Load()); c[kind].Load() == 0 {
			t.Errorf("no fault of the kind %q was tried", kind)
		}
	}
}

func (c *tally) expectFaultsFound(t *testing.T, key book.Key, e *Example) {
	t.Helper()
	segments, tried := e.root.segments(), map[*book.Node]bool{}
	for i, segment := range segments {
		// A month of quarter hours repeats its rows thousands of times, and each fault costs a check of them all.
		if len(segments) > mostSegments && tried[segment.row] {
			continue
		}
		tried[segment.row] = true
		for _, f := range faultsOf(segment) {
			c[f.kind].Add(1)
			at := segment.clone()
			root := at.root()
			f.apply(at)
			s := root.judge(root)
			if !slices.ContainsFunc(s.faults, func(found check.Finding) bool { return f.foundBy(found, segment, i+2) }) {
				t.Errorf("%s: %s at segment %d, %s, is not found there: %s", key.File(), f.kind, i+2, f.row(segment).Label(), brief(s.faults))
			}
		}
	}
}

func brief(findings []check.Finding) (s string) {
	for _, f := range few(findings) {
		s += fmt.Sprintf("[%s %s %d %s %s] ", f.Severity, f.Code, f.Segment, f.Tag, f.Element)
	}
	return s
}

func (f fault) row(segment item) *book.Node {
	if f.element != nil {
		return f.element
	}
	return segment.row
}

// foundBy says whether a finding is an error at the fault's place, the segment with that number.
func (f fault) foundBy(found check.Finding, segment item, number int) bool {
	// Guides may exceed a maximum of the UN directory, so that alone gives a warning.
	soft := f.kind == oneTooMany && mostOf(segment.whole()) == segment.whole().row.Entry.Max
	if found.Severity != check.Error && !soft || found.Tag != segment.tag() {
		return false
	}
	sameRow := found.Node != nil && found.Node.Segment().Label() == segment.row.Label()
	switch {
	case f.kind == segmentRemoved:
		return found.Kind == "missing" && sameRow
	case f.kind == oneTooMany:
		return (found.Kind == "repetition" || found.Kind == "package") && found.Segment > number
	case f.element == segment.row.Qualifier():
		// Without its qualifier the segment is another one, and the table's own is missing.
		return found.Segment == number || found.Kind == "missing" && sameRow
	}
	return found.Segment == number && strings.HasPrefix(found.Element, rowpath.ElementID(f.element))
}

func faultsOf(segment item) (faults []fault) {
	whole := segment.whole()
	namesBook := segment.tag() == "UNH" || segment.tag() == "RFF" && segment.get("1153") == "Z13"
	demanded := min(segment.conditions.need(whole.row), segment.conditions.need(segment.row)) == required && len(whole.parent().instances(whole.row)) == 1
	holdsPID := rowpath.Holds(whole.row, qualified("RFF", "Z13")[0])
	if (demanded || demandedByPresence(whole)) && !namesBook && !holdsPID {
		faults = append(faults, fault{kind: segmentRemoved, apply: item.remove})
	}
	if most := mostOf(whole); most > 0 && !namesBook {
		faults = append(faults, fault{kind: oneTooMany, apply: func(at item) { repeat(at.whole(), most) }})
	}
	for _, element := range segment.row.Children {
		// A message that names another book is unchecked, which the engine's own tests cover.
		if segment.value(segment.freeField(element)) != "" && (!namesBook || len(element.Children) == 0 && segment.tag() == "UNH") {
			faults = append(faults, faultsIn(segment, element, demanded)...)
		}
	}
	return faults
}

// demandedByPresence decides the commonest condition without the engine: "Muss [1]", where [1] asks for
// a segment that the message has exactly once, beside the item.
func demandedByPresence(it item) bool {
	cell := it.row.Cell
	if len(cell) != 1 || cell[0].Status != expr.Muss || cell[0].Expr == nil || len(it.parent().instances(it.row)) > 1 {
		return false
	}
	c := it.conditions[cell[0].Expr.Name]
	if c.root == nil || c.root.Op != formula.Present || c.root.Args[0].Op != formula.Segments {
		return false
	}
	path := c.root.Args[0].Path
	filtered := slices.ContainsFunc(path, func(step formula.Step) bool { return step.Filter != nil })
	return !filtered && len(it.parent().inside(path)) == 1 && it.inside(path) == nil
}

func faultsIn(segment item, element *book.Node, demanded bool) (faults []fault) {
	field := segment.freeField(element)
	add := func(kind faultKind, value string) {
		faults = append(faults, fault{kind, element, func(at item) { at.setField(field, value) }})
	}
	// The receiver ignores a segment whose qualifier the table lacks, so that is no error by itself.
	if element == segment.row.Qualifier() && !demanded {
		return nil
	}
	if segment.conditions.need(element) == required {
		faults = append(faults, fault{elementRemoved, element, func(at item) { at.set(element, "") }})
	}
	most := segment.row.Layout.Fields[field].Format.Max
	if len(element.Children) > 0 {
		add(wrongCode, "QQQ"[:min(most, 3)])
		return faults
	}
	add(tooLong, strings.Repeat("1", most+1))
	switch value := segment.value(field); {
	case rowpath.ElementID(element) == "2380" && segment.get("2379") == "303":
		add(brokenFormat, value[:4]+"13"+value[6:])
		if demandsFormat(segment, element, "daystart", "gasdaystart") {
			add(brokenFormat, value[:10]+"07"+value[12:])
		}
	case demandsFormat(segment, element, "malo", "zaehlpunkt", "nelo", "sr", "tr", "mpid", "obis", "email", "phone", "digits", "integer"):
		add(brokenFormat, "x")
	}
	return faults
}

// truths answers with its leaf number.
type truths struct{}

func (truths) Value(leaf int) expr.Truth { return expr.Truth(leaf) }

// demandsFormat says whether a value that has none of these formats is wrong, whatever else holds.
func demandsFormat(segment item, element *book.Node, formats ...string) bool {
	if len(element.Cell) != 1 || element.Cell[0].Expr == nil {
		return false
	}
	rule := expr.Compile(element.Cell[0].Expr, func(e *expr.Expr) (expr.Role, int) {
		switch c := segment.conditions[e.Name]; {
		case !c.harmless:
			return expr.Guard, int(expr.Unknown)
		case c.root == nil:
			return expr.Hint, 0
		case c.root.Op == formula.IsFormat && !c.root.Negated && slices.Contains(formats, c.root.Text):
			return expr.Constraint, int(expr.False)
		}
		return expr.Constraint, int(expr.Unknown)
	})
	return rule.Eval(expr.Allows, truths{}) == expr.True && rule.Eval(expr.Holds, truths{}) == expr.False
}

// mostOf returns how often the item may occur in its parent, and 0 if that is not known or is large.
func mostOf(it item) int {
	most := it.row.Entry.Max
	if it.row.Row.Max > 0 {
		most = it.row.Row.Max
	}
	if cell := it.row.Cell; len(cell) == 1 && cell[0].Expr != nil && !strings.ContainsAny(cell.String(), "∨⊻") {
		for _, c := range it.conditions.of(it.row) {
			if n := c.root; n.Op == formula.Times && len(n.Args) == 0 && n.Max > 0 {
				most = min(most, n.Max)
			}
		}
	}
	if most > 9 {
		return 0
	}
	return most
}

func repeat(it item, times int) {
	for range times {
		it.Parent().Insert(slices.Index(it.Parent().Children(), it.Node), it.Clone())
	}
}
