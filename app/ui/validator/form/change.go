package form

import (
	"sort"
	"strconv"
	"strings"

	"ahbcheck/core/edifact"
	"ahbcheck/core/message"
)

// Change is what to do to the file, as one step.
type Change struct {
	Edits []Edit // in the order of the file; none if nothing changes
	// Segment is the number, in the changed file, of the segment that was set or added, or that stands
	// before one that was removed.
	Segment int
	Value   string // that Set gives its field
	Guesses []Guess
}

// Edit puts text in place of some bytes.
type Edit struct {
	Offset, Length int
	With           string
}

// Guess is a code that was chosen for the user, so that a new segment can be told from others.
type Guess struct {
	Tag                string
	Element, Component int
	Value              string
}

// Set writes what the user has typed or chosen into a field, with all that follows from it. The error says
// to the user why the text cannot be written.
func (f *Form) Set(field *Field, text string) (Change, error) {
	old := field.Item.Segment()
	change := Change{Segment: old.Number(), Value: field.Value}
	if text == field.Text() {
		return change, nil
	}
	var err error
	if change.Value, err = f.valueOf(field, text); err != nil || change.Value == field.Value {
		return change, err
	}
	var unb *message.Node
	if f.unb != nil {
		unb = f.unb.Clone()
	}
	segment := field.with(change.Value)
	field.followUp(change.Value, segment, unb)
	if unb != nil && unb.String() != f.unb.Clone().String() {
		err = f.replace(&change, f.unb, unb)
	}
	if err == nil {
		err = f.replace(&change, old, segment)
	}
	return change, err
}

// with returns a copy of the field's segment that has another value there.
func (field *Field) with(value string) *message.Node {
	segment := field.Item.Segment().Clone()
	segment.SetValue(field.Element, field.Component, value)
	if date := field.Item.field("2380"); field.DE == "2379" && date != nil {
		if again, ok := date.redated(value); ok {
			segment.SetValue(date.Element, date.Component, again)
		}
	}
	return segment
}

// Remove takes an item out, with all that it holds.
func (f *Form) Remove(it *Item) (Change, error) {
	first, last := it.Node.Number(), lastSegment(it.Node).Number()
	from, to := f.endOf(first-1), f.endOf(last)
	change := Change{Edits: []Edit{{from, to - from, ""}}, Segment: first - 1}
	return change, f.recount(&change, first-last-1)
}

// Add puts in what an offer or a gap stands for, with what that must hold now. Its values are empty, but
// for codes and running numbers.
func (f *Form) Add(offer *Item) (Change, error) {
	d, _ := f.draftOf(offer)
	f.complete(d)
	change := Change{Segment: d.after + 1, Guesses: d.guesses}
	var text strings.Builder
	added := 0
	for segment := range d.node.Segments() {
		written, err := f.write(segment)
		if err != nil {
			return change, err
		}
		text.WriteString(f.Text.LineBreak() + written)
		added++
	}
	change.Edits = []Edit{{f.endOf(d.after), 0, text.String()}}
	return change, f.recount(&change, added)
}

// recount gives UNT its count, once the message has so many segments more.
func (f *Form) recount(change *Change, more int) error {
	unt := lastSegment(f.Message.Node)
	if unt.Tag() != "UNT" {
		return nil
	}
	right := unt.Clone()
	right.SetValue(0, 0, strconv.Itoa(unt.Number()-f.Message.Node.Number()+1+more))
	return f.replace(change, unt, right)
}

func (f *Form) replace(change *Change, old, with *message.Node) error {
	written, err := f.write(with)
	offset, length := old.Place()
	change.Edits = append(change.Edits, Edit{offset, length, written})
	sort.SliceStable(change.Edits, func(i, j int) bool { return change.Edits[i].Offset < change.Edits[j].Offset })
	return err
}

func (f *Form) endOf(segment int) int {
	offset, length := f.Text.Segment(segment).Place()
	return offset + length
}

// syntax returns the service characters of the message, for writing text.
func (f *Form) syntax() edifact.Syntax {
	offset, _ := f.Message.Node.Place()
	syntax := f.Text.SyntaxAt(offset)
	syntax.UTF8 = true
	return syntax
}

// write spells a segment as the file does, with its terminator.
func (f *Form) write(segment *message.Node) (string, error) {
	var values []edifact.Value
	for _, v := range segment.Fields()[1:] {
		if v.Value != "" {
			values = append(values, edifact.Value{Element: v.Element, Component: v.Component, Text: v.Value})
		}
	}
	syntax := f.syntax()
	written, err := syntax.AppendSegment(nil, segment.Tag(), values)
	return string(written) + string(rune(syntax.Terminator)), err
}
