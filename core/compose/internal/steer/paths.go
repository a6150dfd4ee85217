package steer

import (
	"slices"

	"ahbcheck/core/book"
	"ahbcheck/core/book/rowpath"
	"ahbcheck/core/cond/formula"
	"ahbcheck/core/expr"
	"ahbcheck/core/message"
)

// view is where a part of a formula is read.
type view struct {
	*Draft
	Place
	scope formula.Scope
	focus *message.Node // inside brackets, their candidate
	outer *view         // inside brackets, the view around them
	wide  bool          // inside a count, which looks past the row's own group
}

func (d *Draft) viewAt(p Place) view { return view{Draft: d, Place: p} }

// into returns the view inside brackets.
func (v view) into(candidate *message.Node) view {
	return view{Draft: v.Draft, Place: v.Place, focus: candidate, outer: &v}
}

// shift passes over what only says where a part is read, and returns that part with its view.
func (v view) shift(n *formula.Node) (view, *formula.Node) {
	for ; ; n = n.Args[0] {
		switch n.Op {
		case formula.In:
			v.scope = n.Scope
		case formula.This:
			v = v.viewAt(v.Place)
		case formula.Outer:
			v = *v.outer
		case formula.Count, formula.Distinct, formula.Sum, formula.Least, formula.Greatest, formula.Unique, formula.Times:
			v.wide = true
			return v, n
		default:
			return v, n
		}
	}
}

// segment is the one that "DE…" reads, or nil.
func (v view) segment() *message.Node {
	if v.focus != nil {
		return v.focus
	}
	return v.Segment
}

// group is the innermost group instance around what is being read.
func (v view) group() *message.Node {
	if s := v.segment(); s != nil {
		return s.Parent()
	}
	return v.In
}

func enclosing(n *message.Node, group int) *message.Node {
	for n != nil && (n.Kind() != message.Group || n.Group() != group) {
		n = n.Parent()
	}
	return n
}

// isVorgang reports whether a row is that of a Geschäftsvorfall inside a message (docs/checking.md, Scope).
func isVorgang(row *book.Node) bool {
	if row.Kind != book.GroupNode || row.Parent.Kind != book.MessageNode {
		return false
	}
	tag := row.Entry.Tag
	return tag == "IDE" || tag == "EQD" || tag == "CNI" || tag == "DOC" && row.Book.Type == "INSRPT"
}

// vorgang returns the Vorgang in which a node lies, or nil.
func vorgang(n *message.Node) *message.Node {
	for n != nil && !isVorgang(n.Row()) {
		n = n.Parent()
	}
	return n
}

// start returns the node in which a path looks (docs/formulas.md, Scope), or nil. For the message, it also
// returns the Vorgang that hides the others, if one does.
func (v view) start(first formula.Step) (from, unit *message.Node) {
	switch {
	case v.scope == formula.InSegment:
		return v.segment(), nil
	case v.scope == formula.InMessage:
		return v.Root, nil
	case v.scope > 0 && v.focus != nil:
		return enclosing(v.focus, int(v.scope)), nil
	case v.scope > 0:
		if row := rowpath.Enclosing(v.Row, int(v.scope)); row != nil && (rowpath.Holds(row, first) || !v.inHeader(first)) {
			return enclosing(v.group(), int(v.scope)), nil
		}
	case v.scope == formula.InUnit:
	case v.focus != nil:
		return v.focus.Parent(), nil
	case !v.wide && rowpath.OwnGroup(v.Row, first) != nil:
		return enclosing(v.group(), first.Group), nil
	}
	return v.Root, vorgang(v.group())
}

// inHeader reports whether a step names a partner, or a segment that lies directly in the message.
func (v view) inHeader(step formula.Step) bool {
	return slices.ContainsFunc(v.Table().Children, func(row *book.Node) bool {
		return (row.Kind == book.SegmentNode || row.Entry.Tag == "NAD") && rowpath.Matches(row.Segment(), step)
	})
}

// tree describes the draft to a path, without the Vorgänge other than unit and a list's head.
func (v view) tree(unit *message.Node) formula.Tree[*message.Node] {
	hidden := func(n *message.Node) bool {
		return n != unit && isVorgang(n.Row()) && opener(n).Value(0, 0) != "Z01"
	}
	return formula.Tree[*message.Node]{
		Parent: (*message.Node).Parent,
		Children: func(n *message.Node) []*message.Node {
			if unit != nil && n == v.Root && slices.ContainsFunc(n.Children(), hidden) {
				return slices.DeleteFunc(slices.Clone(n.Children()), hidden)
			}
			return n.Children()
		},
		Takes: func(n *message.Node, step formula.Step) bool {
			return n.Kind() == message.Segment && n.Parent() != nil && step.Accepts(n.Row().Row.Segment, n.Parent().Group(), n.Value) &&
				(step.Filter == nil || v.into(n).truth(step.Filter) == expr.True)
		},
	}
}

// selected lists the segments at the end of a path.
func (v view) selected(path []formula.Step) []*message.Node {
	from, unit := v.start(path[0])
	if from == nil {
		return nil
	}
	return v.tree(unit).Select(from, path)
}

// ways lists the segments of all steps, for each way in which a path can be followed.
func (v view) ways(path []formula.Step) [][]*message.Node {
	from, unit := v.start(path[0])
	if from == nil {
		return nil
	}
	return v.tree(unit).Ways(from, path)
}

// read lists the segments that a path or an element's term reads.
func (v view) read(n *formula.Node) []*message.Node {
	v, n = v.shift(n)
	switch {
	case n.Path != nil:
		return v.selected(n.Path)
	case v.segment() != nil:
		return []*message.Node{v.segment()}
	}
	return nil
}

// alike lists the instances that are numbered together with a group: those of its row, or all positions or Vorgänge.
func alike(group *message.Node) []*message.Node {
	if group.Parent() == nil {
		return []*message.Node{group}
	}
	row := group.Row()
	together := isVorgang(row) || row.Entry.Tag == "LIN" || row.Entry.Tag == "GID"
	return slices.DeleteFunc(slices.Clone(group.Parent().Children()), func(other *message.Node) bool {
		return other.Row() != row && (!together || other.Row().Entry != row.Entry)
	})
}

// numbered returns the group instance whose running number "index" gives, or nil.
func (v view) numbered(index *formula.Node) *message.Node {
	if index.Scope > 0 {
		return enclosing(v.group(), int(index.Scope))
	}
	return v.group()
}
