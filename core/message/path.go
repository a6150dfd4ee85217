package message

import (
	"cmp"
	"slices"
	"strings"

	"ahbcheck/core/book"
	"ahbcheck/core/cond/formula"
	"ahbcheck/core/edifact/directory"
	"ahbcheck/core/lang"
)

// Find returns the segments in n that a path selects, in order: "DTM+92", "SG10 CAV+Z30",
// "SEQ+Z01 / CCI+++ZB4 / CAV". docs/formulas.md describes paths. One with a formula in brackets is refused,
// as only a check can decide that.
func (n *Node) Find(path string) ([]*Node, error) {
	p, err := parsePath(path)
	if err != nil {
		return nil, err
	}
	return n.Select(p.Path), nil
}

// Get returns a value of the first segment that a path selects, or "" if there is none. The path ends in a
// data element, "NAD+Z09 DE3036#2", which on a segment may stand alone. Without one, it means the segment's
// value: the one that is no code, as in "LOC+Z16" or "DTM+92".
func (n *Node) Get(path string) (string, error) {
	segments, fields, err := n.resolve(path)
	if err != nil || len(segments) == 0 {
		return "", err
	}
	return segments[0].Value(fields[0].Element, fields[0].Component), nil
}

// Set changes the value that Get would return, in every segment that the path selects. It is an error if
// there is none.
func (n *Node) Set(path, value string) error {
	segments, fields, err := n.resolve(path)
	if err == nil && len(segments) == 0 {
		return pathSelectsNothing.Err(path)
	}
	for i, segment := range segments {
		segment.SetValue(fields[i].Element, fields[i].Component, value)
	}
	return err
}

func parsePath(path string) (*formula.Node, error) {
	p, err := formula.ParsePath(path)
	if err != nil {
		return nil, pathUnreadable.Err(path, lang.OfError(err))
	}
	if slices.ContainsFunc(p.Path, func(step formula.Step) bool { return step.Filter != nil }) {
		return nil, pathFiltered.Err(path)
	}
	return p, nil
}

// Select is Find for a path that has been parsed. It does not look at formulas in brackets.
func (n *Node) Select(path []formula.Step) []*Node { return nodes.Select(n, path) }

// nodes is the tree as paths see it.
var nodes = formula.Tree[*Node]{
	Children: (*Node).Children,
	Parent:   func(n *Node) *Node { return cmp.Or(n.Parent(), n) },
	Takes: func(n *Node, step formula.Step) bool {
		group := 0
		if step.Group != 0 && n.Parent() != nil {
			group = n.parent.Group()
		}
		return n.kind == Segment && step.Accepts(n.Tag(), group, n.Value)
	},
}

// resolve returns the segments that a path selects, and for each the field that it means.
func (n *Node) resolve(path string) (segments []*Node, fields []directory.Field, err error) {
	if n.kind == Segment && len(path) > len("DE") && path[:2] == "DE" && path[2] <= '9' {
		path = n.Tag() + " " + path
	}
	p, err := parsePath(path)
	if err != nil {
		return nil, nil, err
	}
	segments = n.Select(p.Path)
	for _, segment := range segments {
		layout := cmp.Or(segment.Layout(), &directory.Segment{})
		var indexes []int
		if p.Op == formula.Element {
			indexes = layout.Find(p.Text)
			if indexes = indexes[min(max(p.Occurrence-1, 0), len(indexes)):]; len(indexes) == 0 {
				return nil, nil, pathNoSuchElement.Err(path, segment.Tag())
			}
		} else if indexes = segment.valueFields(layout, p.Path[len(p.Path)-1]); len(indexes) != 1 {
			return nil, nil, pathNeedsElement.Err(path, elementNames(layout, indexes))
		}
		fields = append(fields, layout.Fields[indexes[0]])
	}
	return segments, fields, nil
}

// valueFields returns the fields that a step without a data element may mean: those whose rows take any
// value, or else the one after the last that the step names.
func (n *Node) valueFields(layout *directory.Segment, step formula.Step) (indexes []int) {
	named := -1
	for _, m := range step.Values {
		named = max(named, fieldIndex(layout, m.Element, m.Component))
	}
	if n.row != nil {
		for _, row := range n.row.Children {
			if takesAnyValue(row) && row.Fields[0] != named {
				indexes = append(indexes, row.Fields[0])
			}
		}
	}
	if indexes == nil && named >= 0 && named+1 < len(layout.Fields) {
		return []int{named + 1}
	}
	return indexes
}

func takesAnyValue(element *book.Node) bool {
	const unused = "N" // the status in a MIG
	return len(element.Children) == 0 && len(element.Fields) > 0 && element.Row.Status != unused
}

// elementNames lists some fields of a layout as a path names them, or all if there are none.
func elementNames(layout *directory.Segment, indexes []int) string {
	var names []string
	for i := range layout.Fields {
		if indexes == nil || slices.Contains(indexes, i) {
			names = append(names, "DE"+layout.Name(i))
		}
	}
	return strings.Join(names, ", ")
}
