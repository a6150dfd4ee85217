package example

import (
	"slices"

	"ahbcheck/core/book"
	"ahbcheck/core/book/rowpath"
	"ahbcheck/core/check"
	"ahbcheck/core/cond"
	"ahbcheck/core/cond/formula"
	"ahbcheck/core/edifact/directory"
)

// move is a change to try. It is given the copy of at in a copy of the draft.
type move struct {
	at     item
	change func(at item)
}

// fewest bounds how many rows, segments or codes are tried for one path.
const fewest = 6

func few[T any](all []T) []T { return all[:min(len(all), fewest)] }

// movesFor lists what might remove a finding: first a change at its place, then one to what its
// conditions look at, and last the removal of what holds it.
func (s *state) movesFor(f *check.Finding) (moves []move) {
	at := s.locate(f)
	if !at.in.exists() {
		return nil
	}
	from, rows := at.in, []*book.Node(nil)
	switch {
	case at.row == nil:
	case at.row.Kind == book.ElementNode:
		moves = settings(at.in, at.row, slices.Concat(at.in.candidates(at.row), fitting(f.Node)))
		rows = append([]*book.Node{at.row}, at.row.Children...)
		if f.Kind == "package" {
			moves = append(moves, move{at.in, item.remove})
		}
	default:
		moves, rows = repeats(at), []*book.Node{at.row, at.row.Segment()}
		if segment := s.segment(f); segment.exists() && segment.row == at.row.Segment() && !f.Absent {
			from = segment
			for _, element := range segment.row.Children {
				moves = append(moves, settings(segment, element, few(segment.candidates(element)))...)
			}
		}
	}
	for _, row := range rows {
		for _, c := range from.conditions.of(row) {
			moves = append(moves, from.flips(c)...)
		}
	}
	if at.row == nil || at.row.Kind != book.ElementNode || at.row == at.row.Qualifier() {
		return append(moves, from.retreats()...)
	}
	omit := []move{{at.in, func(segment item) { segment.set(at.row, "") }}}
	if essential(at.row) {
		return slices.Concat(moves, from.retreats(), omit)
	}
	return slices.Concat(moves, omit, from.retreats())
}

func settings(segment item, element *book.Node, values []string) (moves []move) {
	for _, value := range values {
		if value != "" || !essential(element) {
			moves = append(moves, move{segment, func(at item) { at.set(element, value) }})
		}
	}
	return moves
}

// essential reports whether a segment says nothing without the element. Leaving that out may escape a
// rule, but makes a message that hardly anybody sends, so it comes last.
func essential(element *book.Node) bool {
	return element == element.Qualifier() || slices.Contains([]string{"3225", "2380", "5004", "5118", "6060"}, rowpath.ElementID(element))
}

// fitting returns values for a row of the MIG, which may be stricter than the table.
func fitting(row *book.Node) (values []string) {
	if row == nil {
		return nil
	}
	if format, err := directory.ParseFormat(row.Row.Format); err == nil {
		values = append(values, string(slices.Repeat([]byte{'1'}, max(format.Min, 1))))
	}
	for _, code := range few(row.Children) {
		values = append(values, code.Row.Code)
	}
	return values
}

// repeats lists one instance more or less of a row, and for a repetition "by" a term, other values of it.
func repeats(at place) []move {
	moves := []move{{at.in, func(in item) { in.add(at.row) }}}
	for _, element := range at.row.Segment().Children {
		for _, code := range few(element.Children) {
			moves = append(moves, move{at.in, func(in item) { in.add(at.row).segments()[0].set(element, code.Row.Code) }})
		}
	}
	have := few(at.in.instances(at.row))
	for _, it := range slices.Backward(have) {
		moves = append(moves, move{it, item.remove})
	}
	for _, c := range at.in.conditions.of(at.row) {
		c.root.Walk(func(n *formula.Node) {
			if n.Op != formula.Times || len(n.Args) < 2 {
				return
			}
			for _, value := range few(distinct(at.in.terms(n.Args[0]))) {
				moves = append(moves, move{at.in, func(in item) { in.add(at.row).setTerm(n.Args[1], value) }})
				for _, it := range have {
					moves = append(moves, move{it, func(it item) { it.setTerm(n.Args[1], value) }})
				}
			}
		})
	}
	return moves
}

// setTerm gives a value to the element that a term reads inside it.
func (it item) setTerm(term *formula.Node, value string) {
	term = term.Unscoped()
	segment := it.segments()[0]
	if ways := rowpath.Select(it.row, term.Path); len(term.Path) > 0 && ways != nil {
		segment = it.establish(term.Path, ways[0], 0)
	}
	if element := segment.element(func(e *book.Node) bool { return rowpath.ElementID(e) == term.Text }); element != nil {
		segment.set(element, value)
	}
}

// establish makes a path select something along the rows of way, with the nth of alternative codes.
// It returns the last segment.
func (it item) establish(path []formula.Step, way []*book.Node, n int) item {
	for i, row := range way {
		it = it.reach(row)
		for _, match := range path[i].Values {
			element := it.covering(it.field(match.Element, match.Component))
			codes := it.candidates(element)[:1]
			if match.Codes != nil {
				codes = slices.DeleteFunc(slices.Clone(match.Codes), func(code string) bool {
					return len(element.Children) > 0 && !slices.Contains(it.codes(element), code)
				})
			}
			if field := it.field(match.Element, match.Component); len(codes) > 0 && field == it.freeField(element) {
				it.set(element, codes[min(n, len(codes)-1)])
			} else if len(codes) > 0 {
				it.setField(field, codes[min(n, len(codes)-1)])
			}
		}
	}
	return it
}

// flips lists changes that might turn a condition, seen from it, the other way.
func (it item) flips(c condition) (moves []move) {
	if it.row.Kind == book.SegmentNode {
		moves = it.rewrites(c, nil)
	}
	for _, pattern := range c.patterns {
		for _, segment := range few(it.near(pattern)) {
			moves = append(moves, segment.rewrites(c, pattern[len(pattern)-1].Values)...)
			if it.conditions.need(segment.whole().row) < required || segment.ordinal() > 0 {
				moves = append(moves, move{segment, item.remove})
			}
			moves = append(moves, move{segment.whole(), func(at item) { at.parent().add(at.row) }})
		}
		moves = append(moves, it.establishments(pattern)...)
	}
	return moves
}

func (it item) establishments(pattern cond.Pattern) (moves []move) {
	for _, way := range few(rowpath.Select(it.table, pattern)) {
		if slices.ContainsFunc(way, generated) {
			continue
		}
		for n := range 3 {
			moves = append(moves, move{it, func(at item) { at.establish(pattern, way, n) }})
		}
	}
	return moves
}

// rewrites lists other values for the elements of a segment that a condition reads.
func (it item) rewrites(c condition, matches []formula.Match) (moves []move) {
	for _, element := range it.row.Children {
		id, read := rowpath.ElementID(element), false
		c.root.Walk(func(n *formula.Node) {
			read = read || n.Op == formula.Element && n.Text == id || n.Op == formula.Time && id == "2380" || n.Op == formula.Sparte && id == "3039"
		})
		for _, match := range matches {
			read = read || slices.Contains(element.Fields, it.field(match.Element, match.Component))
		}
		if read {
			p := proposer{at: it, element: id, plain: it.get(id)}
			p.read(c.root)
			values := slices.Concat(few(p.firm), few(p.loose), it.candidates(element), []string{""})
			moves = append(moves, settings(it, element, distinct(values))...)
		}
	}
	return moves
}

// retreats lists ways around a fault: doing without what holds it, or without the reason for that.
func (it item) retreats() (moves []move) {
	for around := it; around.parent().exists(); around = around.parent() {
		if around.whole() != around || it.conditions.need(around.row) == required && around.ordinal() == 0 {
			continue
		}
		moves = append(moves, move{around, item.remove})
		for _, c := range it.conditions.of(around.row) {
			moves = append(moves, around.flips(c)...)
		}
	}
	return moves
}
