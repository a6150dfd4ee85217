package example

import (
	"cmp"
	"slices"
	"strings"
	"unicode"

	"ahbcheck/core/book"
	"ahbcheck/core/book/rowpath"
	"ahbcheck/core/cond/formula"
	"ahbcheck/core/message"
)

// item is the message, a group or a segment of a draft: a node of core/message, with the job that it serves.
// Items of one node are equal. The zero item stands for none.
type item struct {
	*job
	*message.Node
	row *book.Node // the node's; in a draft, each has one
}

func (j *job) itemOf(n *message.Node) item {
	if n == nil {
		return item{}
	}
	return item{j, n, n.Row()}
}

func (j *job) itemsOf(nodes []*message.Node) (items []item) {
	for _, n := range nodes {
		items = append(items, j.itemOf(n))
	}
	return items
}

func (it item) exists() bool { return it.Node != nil }

func (it item) parent() item { return it.itemOf(it.Parent()) }

func (it item) children() []item { return it.itemsOf(it.Children()) }

// draft returns a message with what the table demands in any case.
func (j *job) draft() item {
	root := j.itemOf(message.NewOf(j.table))
	root.addRequired()
	// Whatever the table's conditions say, a message names its book and its partners.
	for _, path := range [][]formula.Step{qualified("RFF", "Z13"), qualified("NAD", "MS"), qualified("NAD", "MR")} {
		if ways := rowpath.Select(j.table, path); ways != nil && root.inside(path) == nil {
			row := rowpath.Whole(ways[0][0])
			root.reach(row.Parent).add(row).establish(path, ways[0], 0)
		}
	}
	return root
}

func qualified(tag, code string) []formula.Step {
	return []formula.Step{{Tag: tag, Values: []formula.Match{{Codes: []string{code}}}}}
}

func (it item) addRequired() {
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
func (it item) add(row *book.Node) item {
	child, siblings := it.itemOf(message.NewOf(row)), it.Children()
	at := len(siblings)
	for at > 0 && compareRows(siblings[at-1].Row(), row) > 0 {
		at--
	}
	it.Insert(at, child.Node)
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
func (it item) whole() item {
	if rowpath.Whole(it.row) != it.row {
		return it.parent()
	}
	return it
}

func (it item) remove() { it.whole().Remove() }

// instances returns the children that have this row.
func (it item) instances(row *book.Node) (found []item) {
	for _, child := range it.Children() {
		if child.Row() == row {
			found = append(found, it.itemOf(child))
		}
	}
	return found
}

// ordinal counts the instances of the same row before it.
func (it item) ordinal() int {
	it = it.whole()
	return slices.Index(it.parent().instances(it.row), it)
}

func (it item) root() item {
	for it.parent().exists() {
		it = it.parent()
	}
	return it
}

// clone copies the whole draft and returns the copy of it.
func (it item) clone() item {
	parent := it.parent()
	if !parent.exists() {
		return it.itemOf(it.Clone())
	}
	return it.itemOf(parent.clone().Children()[slices.Index(parent.Children(), it.Node)])
}

// segments returns the segments in it, in the order of the message.
func (it item) segments() (all []item) {
	for segment := range it.Segments() {
		all = append(all, it.itemOf(segment))
	}
	return all
}

// value returns the value of a segment at an index of its layout.
func (it item) value(field int) string {
	at := &it.row.Layout.Fields[field]
	return it.Value(at.Element, at.Component)
}

// setField sets the value at an index of the layout. A damaged book may have a code that cannot be written;
// with a dot in its place, the check names that row.
func (it item) setField(field int, value string) {
	at := &it.row.Layout.Fields[field]
	it.SetValue(at.Element, at.Component, strings.Map(func(r rune) rune {
		if r > unicode.MaxLatin1 || unicode.IsControl(r) {
			return '.'
		}
		return r
	}, value))
}

func (it item) tag() string { return it.row.Row.Segment }

// get returns the first value of a data element.
func (it item) get(id string) string {
	for i, field := range it.row.Layout.Fields {
		if field.ID == id && it.value(i) != "" {
			return it.value(i)
		}
	}
	return ""
}

// element returns the first row of the segment for which match holds, or nil.
func (it item) element(match func(element *book.Node) bool) *book.Node {
	if i := slices.IndexFunc(it.row.Children, match); i >= 0 {
		return it.row.Children[i]
	}
	return nil
}

// field returns the index of a place in the segment's layout, or -1.
func (it item) field(element, component int) int {
	for i, field := range it.row.Layout.Fields {
		if field.Element == element && field.Component == component {
			return i
		}
	}
	return -1
}

// covering returns the row that covers a field, or nil.
func (it item) covering(field int) *book.Node {
	return it.element(func(element *book.Node) bool { return slices.Contains(element.Fields, field) })
}

// inside returns the segments in it that a path selects, whatever its filters say.
func (it item) inside(path []formula.Step) []item { return it.itemsOf(it.Select(path)) }

// near returns what a path selects in the innermost group around it where it selects anything.
func (it item) near(path []formula.Step) []item {
	for ; it.exists(); it = it.parent() {
		if found := it.inside(path); found != nil && it.row.Kind != book.SegmentNode {
			return found
		}
	}
	return nil
}

// reach returns the instance of a row that is nearest to it, and adds what is lacking on the way.
func (it item) reach(row *book.Node) item {
	for around := it; around.exists(); around = around.parent() {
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
