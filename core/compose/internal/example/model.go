package example

import (
	"slices"

	"ahbcheck/core/book"
	"ahbcheck/core/book/rowpath"
	"ahbcheck/core/market/legaltime"
	"ahbcheck/core/message"
)

// Model gives for a segment's row the segments of another message that say the same, such as the request's for
// a reply. They have the row's tag.
type Model func(row *book.Node) []*message.Node

// follow gives each segment of a draft the values of its model, as far as its row has a place for them.
func (j *job) follow(root item) {
	seen := map[*book.Node]int{}
	for _, segment := range root.segments() {
		n := seen[segment.row]
		seen[segment.row]++
		if models := j.model(segment.row); n < len(models) {
			segment.takeFrom(models[n])
		}
	}
}

func (it item) takeFrom(model *message.Node) {
	valueAt := func(field int) string {
		at := it.row.Layout.Fields[field]
		return model.Value(at.Element, at.Component)
	}
	for _, element := range it.row.Children {
		switch id, first := rowpath.ElementID(element), valueAt(it.freeField(element)); {
		case it.freed[element], it.isOurs(element):
		case id == "2380":
			it.takeTime(element.Fields[0], model)
		case !slices.ContainsFunc(element.Fields, func(field int) bool { return valueAt(field) != "" }):
			if it.conditions.need(element) < required {
				it.set(element, "")
			}
		case len(element.Children) == 0:
			for _, field := range element.Fields {
				it.give(field, it.spelled(field, valueAt(field)))
			}
			it.nameIssuer(element.Fields[0])
		case slices.Contains(it.codes(element), first):
			it.give(it.freeField(element), first)
		}
	}
}

// takeTime copies the time of a DTM, in its own format if the row allows that.
func (it item) takeTime(field int, model *message.Node) {
	value, code := model.Value(0, 1), model.Value(0, 2)
	format := it.element(func(element *book.Node) bool { return rowpath.ElementID(element) == "2379" })
	if format != nil && slices.Contains(it.codes(format), code) {
		it.setField(format.Fields[0], code)
	} else if t, ok := legaltime.Parse([]byte(value), code); ok {
		value = it.formatTime(t)
	}
	if value != "" {
		it.give(field, value)
	}
}

// free lets the elements at which a draft's faults stand leave their model. It reports whether there are new ones.
func (j *job) free(s *state) bool {
	before := len(j.freed)
	for i := range s.faults {
		switch at := s.locate(&s.faults[i]); {
		case at.row == nil:
		case at.row.Kind == book.ElementNode:
			j.freed[at.row] = true
		default:
			for _, element := range at.row.Segment().Children {
				j.freed[element] = true
			}
		}
	}
	return len(j.freed) > before
}
