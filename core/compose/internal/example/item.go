package example

import (
	"cmp"
	"slices"

	"ahbcheck/core/book"
	"ahbcheck/core/book/rowpath"
	"ahbcheck/core/cond/formula"
)

// item is the message, a group or a segment of a draft.
type item struct {
	*job
	row      *book.Node
	parent   *item
	children []*item
	values   []string // of a segment, one for each field of its layout
}

// draft returns a message with what the table demands in any case.
func (j *job) draft() *item {
	root := &item{job: j, row: j.table}
	root.addRequired()
	// Whatever the table's conditions say, a message names its book and its partners.
	for _, path := range [][]formula.Step{qualified("RFF", "Z13"), qualified("NAD", "MS"), qualified("NAD", "MR")} {
		if ways := rowpath.Select(j.table, path); ways != nil && root.inside(path) == nil {
			row := wholeRow(ways[0][0])
			root.reach(row.Parent).add(row).establish(path, ways[0], 0)
		}
	}
	return root
}

func qualified(tag, code string) []formula.Step {
	return []formula.Step{{Tag: tag, Values: []formula.Match{{Codes: []string{code}}}}}
}

// wholeRow returns the group that a segment's row opens, or else the row itself.
func wholeRow(row *book.Node) *book.Node {
	if row.Kind == book.SegmentNode && rowpath.Opens(row) {
		return row.Parent
	}
	return row
}

func (it *item) addRequired() {
	for i, row := range it.row.Children {
		if opens := i == 0 && it.row.Kind == book.GroupNode; opens || !generated(row) && it.conditions.need(row) == required {
			it.add(row)
		}
	}
}

// generated reports whether the row is one of the envelope, which write derives from the rest.
func generated(row *book.Node) bool {
	return row.Row.Segment == "UNB" || row.Row.Segment == "UNT" || row.Row.Segment == "UNZ"
}

// add puts one more instance of a row into a group, with what that demands in any case.
func (it *item) add(row *book.Node) *item {
	child := &item{job: it.job, row: row, parent: it}
	at := len(it.children)
	for at > 0 && compareRows(it.children[at-1].row, row) > 0 {
		at--
	}
	it.children = slices.Insert(it.children, at, child)
	if row.Kind == book.GroupNode {
		child.addRequired()
	} else {
		child.fillAll()
	}
	return child
}

// compareRows orders siblings as the UN directory does, and variants as the table does.
func compareRows(a, b *book.Node) int {
	places, rows := a.Parent.Entry.Children, a.Parent.Children
	return cmp.Or(slices.Index(places, a.Entry)-slices.Index(places, b.Entry), slices.Index(rows, a)-slices.Index(rows, b))
}

// whole returns the group that a segment opens, or else the item itself.
func (it *item) whole() *item {
	if wholeRow(it.row) != it.row {
		return it.parent
	}
	return it
}

func (it *item) remove() {
	it = it.whole()
	it.parent.children = slices.DeleteFunc(it.parent.children, func(other *item) bool { return other == it })
}

// instances returns the children that have this row.
func (it *item) instances(row *book.Node) (found []*item) {
	for _, child := range it.children {
		if child.row == row {
			found = append(found, child)
		}
	}
	return found
}

// ordinal counts the instances of the same row before it.
func (it *item) ordinal() int {
	it = it.whole()
	return slices.Index(it.parent.instances(it.row), it)
}

func (it *item) root() *item {
	for it.parent != nil {
		it = it.parent
	}
	return it
}

// clone copies the whole draft and returns the copy of it.
func (it *item) clone() (same *item) {
	var copyOf func(old, parent *item) *item
	copyOf = func(old, parent *item) *item {
		c := &item{job: old.job, row: old.row, parent: parent, values: slices.Clone(old.values), children: make([]*item, len(old.children))}
		for i, child := range old.children {
			c.children[i] = copyOf(child, c)
		}
		if old == it {
			same = c
		}
		return c
	}
	copyOf(it.root(), nil)
	return same
}

// segments appends the segments in it, in the order of the message.
func (it *item) segments(to []*item) []*item {
	if it.row.Kind == book.SegmentNode {
		return append(to, it)
	}
	for _, child := range it.children {
		to = child.segments(to)
	}
	return to
}

func (it *item) tag() string { return it.row.Row.Segment }

// get returns the first value of a data element.
func (it *item) get(id string) string {
	for i, field := range it.row.Layout.Fields {
		if field.ID == id && it.values[i] != "" {
			return it.values[i]
		}
	}
	return ""
}

// element returns the first row of the segment for which match holds, or nil.
func (it *item) element(match func(element *book.Node) bool) *book.Node {
	if i := slices.IndexFunc(it.row.Children, match); i >= 0 {
		return it.row.Children[i]
	}
	return nil
}

// field returns the index of a place in the segment's layout, or -1.
func (it *item) field(element, component int) int {
	for i, field := range it.row.Layout.Fields {
		if field.Element == element && field.Component == component {
			return i
		}
	}
	return -1
}

// covering returns the row that covers a field, or nil.
func (it *item) covering(field int) *book.Node {
	return it.element(func(element *book.Node) bool { return slices.Contains(element.Fields, field) })
}

func (it *item) matches(step formula.Step) bool {
	value := func(element, component int) string { return it.values[it.field(element, component)] }
	return rowpath.Matches(it.row, step) && step.Accepts(it.tag(), it.row.Parent.Entry.Group, value)
}

// inside returns the segments in it that a path selects, whatever its filters say.
func (it *item) inside(path []formula.Step) []*item {
	return formula.Tree[*item]{
		Children: func(it *item) []*item { return it.children },
		Parent:   func(it *item) *item { return it.parent },
		Takes:    (*item).matches,
	}.Select(it, path)
}

// near returns what a path selects in the innermost group around it where it selects anything.
func (it *item) near(path []formula.Step) []*item {
	for ; it != nil; it = it.parent {
		if found := it.inside(path); found != nil && it.row.Kind != book.SegmentNode {
			return found
		}
	}
	return nil
}

// reach returns the instance of a row that is nearest to it, and adds what is lacking on the way.
func (it *item) reach(row *book.Node) *item {
	for around := it; around != nil; around = around.parent {
		if around.row == row {
			return around
		}
	}
	parent := it.reach(row.Parent)
	if have := parent.instances(row); have != nil {
		return have[0]
	}
	return parent.add(row)
}
