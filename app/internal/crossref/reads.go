package crossref

import (
	"cmp"
	"slices"

	"ahbcheck/core/book"
	"ahbcheck/core/book/rowpath"
	"ahbcheck/core/cond/formula"
)

// reads lists the rows that a formula looks at from a row, by the scopes of docs/formulas.md.
func reads(f *formula.Node, row, root *book.Node) []*book.Node {
	if f == nil {
		return nil
	}
	r := reading{row: row, root: root}
	r.walk(f, viewpoint{segment: row.Segment()})
	return r.found
}

type reading struct {
	row, root *book.Node
	found     []*book.Node
}

// viewpoint is where a part of a formula looks from.
type viewpoint struct {
	segment *book.Node // what DE… reads
	scope   *book.Node // where paths look; nil for the default
	outer   *viewpoint // of the enclosing brackets
}

func (r *reading) walk(f *formula.Node, at viewpoint) {
	switch {
	case f.Op == formula.In:
		at.scope = r.enclosing(f.Scope, at.segment)
	case f.Op == formula.This:
		at = viewpoint{segment: r.row.Segment()}
	case f.Op == formula.Outer && at.outer != nil:
		at = *at.outer
	case f.Op == formula.All && f.Args[0].Unscoped().Path != nil:
		r.walk(f.Args[0], at)
		for _, segment := range r.selected(f.Args[0].Unscoped().Path, at) {
			r.walk(f.Args[1], viewpoint{segment, segment.Parent, &at})
		}
		return
	case f.Path != nil:
		r.selected(f.Path, at)
	case f.Op == formula.Element:
		r.element(f.Text, at.segment)
	}
	for _, arg := range f.Args {
		r.walk(arg, at)
	}
}

func (r *reading) element(id string, segment *book.Node) {
	for _, element := range segment.Children {
		if segment.Layout.Fields[element.Fields[0]].ID == id {
			r.found = appendNew(r.found, element)
		}
	}
}

// enclosing is the node that a scope names, seen from a segment.
func (r *reading) enclosing(scope formula.Scope, segment *book.Node) *book.Node {
	if scope == formula.InSegment {
		return segment
	}
	return cmp.Or(rowpath.Enclosing(segment, int(scope)), r.root)
}

// selected notes the segments on a path and returns those at its end.
func (r *reading) selected(path []formula.Step, at viewpoint) []*book.Node {
	return r.follow(path, cmp.Or(at.scope, rowpath.OwnGroup(r.row, path[0]), r.root), at)
}

// follow passes over a segment from which the rest of the path leads nowhere.
func (r *reading) follow(path []formula.Step, scope *book.Node, at viewpoint) (ends []*book.Node) {
	for _, n := range candidates(path[0], scope) {
		reached, before := []*book.Node{n}, len(r.found)
		if len(path) > 1 {
			if reached = r.follow(path[1:], n.Parent, at); reached == nil {
				continue
			}
		}
		if !slices.Contains(r.found, n) {
			r.found = slices.Insert(r.found, before, n)
		}
		if path[0].Filter != nil {
			r.walk(path[0].Filter, viewpoint{n, n.Parent, &at})
		}
		ends = append(ends, reached...)
	}
	return ends
}

// candidates lists the segments that a step selects. Where some list its codes, those that merely have
// room for any value are not meant.
func candidates(step formula.Step, scope *book.Node) (best []*book.Node) {
	most := 0
	for _, way := range rowpath.Select(scope, []formula.Step{step}) {
		n, listed := way[0], 0
		n.Walk(func(row *book.Node) {
			if slices.ContainsFunc(step.Values, func(m formula.Match) bool { return slices.Contains(m.Codes, row.Row.Code) }) {
				listed++
			}
		})
		if listed = min(listed, len(step.Values)); listed > most {
			best, most = nil, listed
		}
		if listed == most {
			best = append(best, n)
		}
	}
	return best
}
