package form

import (
	"cmp"
	"slices"
	"strconv"

	"ahbcheck/core/book"
	"ahbcheck/core/book/ebd"
	"ahbcheck/core/book/lists"
	"ahbcheck/core/check"
	"ahbcheck/core/edifact/directory"
	"ahbcheck/core/lang"
	"ahbcheck/core/message"
)

// Source is a checked file, and what a form needs to look things up.
type Source struct {
	Text     *message.File // tied to its rows
	Findings []*check.Finding
	Lang     lang.Lang
	// Caret is the number of a segment. Of a run that holds it, that part is shown.
	Caret int
	// Turned has the part of each run that is shown otherwise, by Run.ID. New keeps it up to date.
	Turned map[string]int
	// Check checks a trial as the file was checked. It returns nil if it cannot.
	Check  func(input []byte) *check.Report
	Trees  *ebd.Forest
	Listed func(segment *message.Node, f message.Field) []lists.Entry // the codes of the lists that a place draws on
}

// Form is one message of a file, or as much of it as is in view.
type Form struct {
	Source
	Message *Item // nil if the file has none
	// Envelope has what the user must say of UNB, and the findings that belong to no item. It is nil if Message is.
	Envelope *Item

	unb    *message.Node // or nil
	items  map[string]*Item
	fields map[string]*Field
	shown  []*message.Node // the segments of Message that are in view, in order
	owners map[int]*Item   // by the number of a segment
	trial  *trial          // nil until it is needed
}

// Item is a message, a group or a segment; or the place for one that is not there.
type Item struct {
	ID       string        // stays the same while other items come and go
	Node     *message.Node // nil if it is not there
	Row      *book.Node    // nil if no book has one
	Name     string
	Parent   *Item
	Fields   []*Field // of a segment, or of the one that opens a group
	Items    []*Item  // what it holds besides, and what a finding misses there
	Findings []*check.Finding
	Run      *Run // nil unless it stands for many
}

// Run is a series of like items, of which one is shown at a time.
type Run struct {
	ID    string
	Index int
	Nodes []*message.Node
}

// Runs of more items than these are shown one at a time, as are all runs of Vorgänge and of messages.
const (
	mostOfOneRow   = 8
	mostOfOnePlace = 80
)

// New lays out the message that holds the caret.
func New(s Source) *Form {
	f := &Form{Source: s, items: map[string]*Item{}, fields: map[string]*Field{}, owners: map[int]*Item{}}
	messages := s.Text.Messages()
	if len(messages) == 0 {
		return f
	}
	run := f.turn("m", messages)
	f.Message = f.item(nil, "m"+strconv.Itoa(run.Index), messages[run.Index])
	if len(messages) > 1 {
		f.Message.Run = run
	}
	f.addEnvelope()
	for _, finding := range s.Findings {
		if finding.Severity != check.Note {
			f.place(finding)
		}
	}
	return f
}

// Item returns the item in view that has this ID, or nil.
func (f *Form) Item(id string) *Item { return f.items[id] }

// Field returns the field in view that has this ID, or nil.
func (f *Form) Field(id string) *Field { return f.fields[id] }

// Owner returns the item in view that has the fields of a segment, or nil.
func (f *Form) Owner(segment int) *Item { return f.owners[segment] }

func (f *Form) turn(id string, nodes []*message.Node) *Run {
	index := min(f.Turned[id], len(nodes)-1)
	if nodes[0].Number() <= f.Caret && f.Caret <= lastSegment(nodes[len(nodes)-1]).Number() {
		index, _ = slices.BinarySearchFunc(nodes, f.Caret, func(n *message.Node, caret int) int { return lastSegment(n).Number() - caret })
	}
	f.Turned[id] = index
	return &Run{id, index, nodes}
}

func (f *Form) item(parent *Item, id string, n *message.Node) *Item {
	it := &Item{ID: id, Node: n, Row: n.Row(), Parent: parent, Name: n.Name().In(f.Lang)}
	f.items[id] = it
	rest := n.Children()
	if own := it.Segment(); own != nil {
		f.shown, f.owners[own.Number()] = append(f.shown, own), it
		it.Name = cmp.Or(it.Name, own.Tag())
		f.addFields(it, own)
		rest = rest[min(len(rest), 1):]
	}
	seen := map[string]int{}
	for _, place := range runsOf(rest, placeOf) {
		if IsVorgang(place[0]) && len(place) > 1 || len(place) > mostOfOnePlace {
			f.addRun(it, placeOf(place[0]), place, seen)
			continue
		}
		for _, like := range runsOf(place, keyOf) {
			if len(like) > mostOfOneRow {
				f.addRun(it, keyOf(like[0]), like, seen)
				continue
			}
			for _, child := range like {
				key := keyOf(child)
				it.Items = append(it.Items, f.item(it, childID(it, key, seen[key]), child))
				seen[key]++
			}
		}
	}
	return it
}

func (f *Form) addRun(parent *Item, key string, nodes []*message.Node, seen map[string]int) {
	run := f.turn(childID(parent, key, seen[key]), nodes)
	shown := f.item(parent, childID(parent, key, seen[key]+run.Index), nodes[run.Index])
	shown.Run = run
	parent.Items = append(parent.Items, shown)
	seen[key] += len(nodes)
}

func childID(parent *Item, key string, ordinal int) string {
	return parent.ID + "." + key + "_" + strconv.Itoa(ordinal)
}

// placeOf names the place of a group or a segment in the UN directory.
func placeOf(n *message.Node) string {
	if n.Kind() == message.Group {
		return "g" + strconv.Itoa(n.Group())
	}
	if tag := n.Tag(); directory.SegmentName(tag).DE != "" {
		return tag
	}
	return "unknown"
}

// keyOf names the row of a group or a segment. A Vorgang keeps its key whatever table it has.
func keyOf(n *message.Node) string {
	if n.Row() == nil || IsVorgang(n) {
		return placeOf(n)
	}
	return rowKey(n.Row())
}

func rowKey(row *book.Node) string { return "r" + strconv.Itoa(slices.Index(row.Parent.Children, row)) }

// runsOf cuts a list wherever the key changes.
func runsOf(nodes []*message.Node, key func(*message.Node) string) (runs [][]*message.Node) {
	from, last := 0, ""
	for i, n := range nodes {
		if next := key(n); i > 0 && next != last {
			runs, from, last = append(runs, nodes[from:i]), i, next
		} else {
			last = next
		}
	}
	if from < len(nodes) {
		runs = append(runs, nodes[from:])
	}
	return runs
}

// IsVorgang reports whether a node is a group that is a Geschäftsvorfall of its own.
func IsVorgang(n *message.Node) bool {
	if n.Kind() != message.Group || n.Parent() == nil || n.Parent().Kind() != message.Message {
		return false
	}
	return directory.OpensVorgang(n.Parent().Children()[0].Value(1, 0), n.Children()[0].Tag())
}

func lastSegment(n *message.Node) *message.Node {
	for len(n.Children()) > 0 {
		n = n.Children()[len(n.Children())-1]
	}
	return n
}

// Segment returns the segment that an item is, or that opens it; or nil.
func (it *Item) Segment() *message.Node {
	n := it.Node
	if n != nil && n.Kind() == message.Group && len(n.Children()) > 0 {
		n = n.Children()[0]
	}
	if n == nil || n.Kind() != message.Segment {
		return nil
	}
	return n
}

// Walk visits an item and all that it holds, in order.
func (it *Item) Walk(visit func(*Item)) {
	visit(it)
	for _, inner := range it.Items {
		inner.Walk(visit)
	}
}

// Ours reports whether an item is a segment that frames the message, which the user need not care for.
func (it *Item) Ours() bool { return it.Row != nil && framing(it.Row) }

func framing(row *book.Node) bool {
	return row.Kind == book.SegmentNode && slices.Contains([]string{"UNB", "UNH", "UNS", "UNT", "UNZ"}, row.Row.Segment)
}

// Removable reports whether an item can go: unless the table demands it in any case, and it is the only one.
func (it *Item) Removable() bool {
	if it.Node == nil || it.Parent == nil || it.Ours() {
		return false
	}
	return it.Row == nil || it.Run != nil || !demanded(it.Row) || len(instances(it.Parent.Node, it.Row)) > 1
}

func instances(parent *message.Node, row *book.Node) (found []*message.Node) {
	for _, child := range parent.Children() {
		if child.Row() == row {
			found = append(found, child)
		}
	}
	return found
}

// demanded reports whether a group, a segment or a code must be there whatever else the message holds.
func demanded(row *book.Node) bool {
	if row.Kind == book.GroupNode && row.Row.Status == "" {
		row = row.Segment()
	}
	if row.Book.PID == "" {
		status := cmp.Or(row.Row.Status, row.Parent.Row.Status)
		return status == "M" || status == "R"
	}
	return len(row.Cell) > 0 && row.Cell[0].Status.Binding() && row.Cell[0].Expr == nil
}

// rowName names a group or a segment that is not there.
func (f *Form) rowName(row *book.Node) string {
	segment := row.Segment()
	return cmp.Or(row.Row.Name, segment.Row.Name, directory.SegmentName(segment.Row.Segment).In(f.Lang), row.Label())
}

// follows reports whether a node comes after a row among the children of a group: by their places in the
// UN directory, and at one place by the order of the table.
func follows(n *message.Node, row *book.Node) bool {
	other := n.Row()
	if other == nil {
		return n.Tag() == "UNT"
	}
	places, rows := row.Parent.Entry.Children, row.Parent.Children
	order := slices.Index(places, other.Entry) - slices.Index(places, row.Entry)
	return order > 0 || order == 0 && !IsVorgang(n) && slices.Index(rows, other) > slices.Index(rows, row)
}
