package german

import (
	"slices"
	"strings"

	"ahbcheck/core/book"
	"ahbcheck/core/book/rowpath"
	"ahbcheck/core/cond/formula"
)

// step turns a mention of a segment into a step of a path. Values stay where they are written if the
// tables have them there. Sentences often have too few "+", so otherwise they move to the one
// position at which the tables list them.
func (c *context) step(p *place) (formula.Step, error) {
	step := formula.Step{Group: max(p.group, 0), Tag: p.tag}
	candidates := filter(c.segments[p.tag], func(n *book.Node) bool { return rowpath.Matches(n, step) })
	for _, v := range p.values {
		step.Values = append(step.Values, v.Match)
	}
	mismatch := &MismatchError{p.pattern(step)}
	if len(p.values) > 0 && p.values[0].unplaced || !allCodesFit(step, candidates) {
		placings := placings(step.Values, candidates)
		if len(placings) != 1 {
			return step, mismatch
		}
		if step.Values = placings[0]; !allCodesFit(step, candidates) {
			return step, mismatch
		}
	} else if skipsPooled(p.values, filter(candidates, func(n *book.Node) bool { return rowpath.Matches(n, step) })) {
		return step, ErrUnread
	}
	return withOBIS(step, candidates[0])
}

func (p *place) pattern(step formula.Step) string {
	if len(p.values) > 0 && p.values[0].unplaced {
		step.Values = nil
		return step.Pattern() + " " + strings.Join(p.values[0].Codes, "|")
	}
	return step.Pattern()
}

// allCodesFit reports whether the step selects a segment, and each of its codes has a share in that.
func allCodesFit(step formula.Step, segments []*book.Node) bool {
	segments = filter(segments, func(n *book.Node) bool { return rowpath.Matches(n, step) })
	for _, m := range step.Values {
		for _, code := range m.Codes {
			if !fits(segments, m, code) {
				return false
			}
		}
	}
	return len(segments) > 0
}

// fits reports whether one of the segments may hold the code at a position. An element without
// listed codes takes any, except one that is listed elsewhere in the segments: that has slipped.
func fits(segments []*book.Node, at formula.Match, code string) bool {
	open, slipped := false, false
	for _, segment := range segments {
		element := elementAt(segment, at)
		if element != nil && lists(element, code) {
			return true
		}
		open = open || element != nil && len(element.Children) == 0
		slipped = slipped || slices.ContainsFunc(segment.Children, func(other *book.Node) bool { return lists(other, code) })
	}
	return open && !slipped
}

func elementAt(segment *book.Node, at formula.Match) *book.Node {
	for _, element := range segment.Children {
		for _, i := range element.Fields {
			if f := segment.Layout.Fields[i]; f.Element == at.Element && f.Component == at.Component {
				return element
			}
		}
	}
	return nil
}

// placings returns each way to put the values, in their order, on elements that list them.
func placings(values []formula.Match, segments []*book.Node) [][]formula.Match {
	var all [][]formula.Match
	var place func(segment *book.Node, placed []formula.Match, from int)
	place = func(segment *book.Node, placed []formula.Match, from int) {
		if len(placed) == len(values) {
			if !slices.ContainsFunc(all, func(other []formula.Match) bool { return slices.EqualFunc(other, placed, samePosition) }) {
				all = append(all, slices.Clone(placed))
			}
			return
		}
		codes := values[len(placed)].Codes
		for _, element := range segment.Children {
			for _, i := range element.Fields {
				if i >= from && slices.ContainsFunc(codes, func(code string) bool { return lists(element, code) }) {
					f := segment.Layout.Fields[i]
					place(segment, append(placed, formula.Match{Element: f.Element, Component: f.Component, Codes: codes}), i+1)
					if f.ID == "7110" {
						break // a CAV's second 7110 is used only after its first
					}
				}
			}
		}
	}
	for _, segment := range segments {
		place(segment, nil, 0)
	}
	return all
}

func samePosition(a, b formula.Match) bool {
	return a.Element == b.Element && a.Component == b.Component
}

// skipsPooled reports a pattern such as "STS+7+++Z33" where the tables pool the codes of a repeated
// element: it may have one "+" too many, and they cannot tell.
func skipsPooled(values []written, segments []*book.Node) bool {
	for _, v := range values {
		before := formula.Match{Element: v.Element - 1, Component: v.Component}
		for _, segment := range segments {
			if element := elementAt(segment, v.Match); v.skips && element != nil && element == elementAt(segment, before) {
				return true
			}
		}
	}
	return false
}

// withOBIS turns OBIS codes into a filter, since their letters stand for any number.
func withOBIS(step formula.Step, segment *book.Node) (formula.Step, error) {
	for i, m := range step.Values {
		if !strings.Contains(m.Codes[0], ":") {
			continue
		}
		fields := segment.Layout.Find("7140")
		if fields == nil || step.Filter != nil || segment.Layout.Fields[fields[0]].Element != m.Element || m.Component != 0 {
			return step, ErrUnread
		}
		step.Filter = &formula.Node{Op: formula.MatchesOBIS, Codes: m.Codes, Args: []*formula.Node{{Op: formula.Element, Text: "7140"}}}
		step.Values = slices.Delete(slices.Clone(step.Values), i, i+1)
	}
	return step, nil
}

// selected returns the segments that a path may select. With strict, each step but the last must open a group.
func (t *Tables) selected(path []formula.Step, strict bool) []*book.Node {
	if len(path) == 0 {
		return nil
	}
	ends := map[*book.Node]bool{}
	for _, first := range t.segments[path[0].Tag] {
		for _, way := range rowpath.Select(first, path) {
			if !strict || descends(way) {
				ends[way[len(way)-1]] = true
			}
		}
	}
	return filter(t.segments[path[len(path)-1].Tag], func(n *book.Node) bool { return ends[n] })
}

// descends reports whether each segment of a way opens the group in which the next one lies.
func descends(way []*book.Node) bool {
	for i, segment := range way[:len(way)-1] {
		if !rowpath.Opens(segment) || way[i+1] == segment {
			return false
		}
	}
	return true
}

// Check returns a *MismatchError if a formula has a path, or a code in one, that no table has.
func (t *Tables) Check(root *formula.Node) error {
	var err error
	root.Walk(func(n *formula.Node) {
		if n.Path == nil || err != nil {
			return
		}
		found := t.selected(n.Path, false)
		ok := len(found) > 0 && (n.Op != formula.Element || len(elements(found, n.Text)) > 0)
		for _, step := range n.Path {
			ok = ok && allCodesFit(step, t.segments[step.Tag])
		}
		if !ok {
			err = &MismatchError{n.String()}
		}
	})
	return err
}

// elements returns the rows of a data element ("7140") in the segments.
func elements(segments []*book.Node, id string) []*book.Node {
	var found []*book.Node
	for _, segment := range segments {
		found = append(found, filter(segment.Children, func(n *book.Node) bool { return rowpath.ElementID(n) == id })...)
	}
	return found
}
