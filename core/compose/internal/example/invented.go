package example

import (
	"cmp"
	"iter"
	"slices"
	"strings"

	"ahbcheck/core/book"
	"ahbcheck/core/book/rowpath"
	"ahbcheck/core/check"
	"ahbcheck/core/edifact/directory"
	"ahbcheck/core/message"
)

// Invented is a value that nobody gave and no rule decides.
type Invented struct {
	Segment, Position, Component int // as in a finding
	Path                         string
	Name, Text                   string
	Choice                       bool // it is one of several codes
}

// isOurs reports whether an element says nothing about the business, so that whoever writes the file fills it in.
func (it item) isOurs(element *book.Node) bool {
	switch id := rowpath.ElementID(element); {
	case strings.HasPrefix(it.tag(), "UN"), it.isOwnNumber(id), it.get("1153") == "Z13":
		return true
	case it.row.Parent == it.table && (it.get("2005") == "137" || it.tag() == "MOA" && it.root().units() != nil): // the date, a sum
		return true
	default:
		counters := []string{"1082", "1490", "1496", "8260", "1050"}
		return slices.Contains(counters, id) || id == "2379" || id == "3055" && it.tag() == "NAD"
	}
}

// isOwnNumber reports whether a data element holds the number of the document or of a Vorgang.
func (it item) isOwnNumber(id string) bool {
	return it.tag() == "BGM" && id == "1004" ||
		(id == "7402" || id == "1004") && directory.OpensVorgang(it.table.Book.Type, it.tag())
}

// unknown yields the fields in it that were not given, are not ours, and have more than one possible value.
func (it item) unknown() iter.Seq2[item, int] {
	return func(yield func(item, int) bool) {
		for _, segment := range it.segments() {
			for field := range segment.row.Layout.Fields {
				value := segment.value(field)
				if value == "" || it.given[mark{segment.row, field, value}] {
					continue
				}
				if element := segment.covering(field); element != nil && len(element.Children) != 1 && !segment.isOurs(element) && !yield(segment, field) {
					return
				}
			}
		}
	}
}

func (it item) unknowns() (n int) {
	for range it.unknown() {
		n++
	}
	return n
}

// inventions marks the unknown values of a draft, but for those that the rules leave no choice for. Whole is the
// draft with its series complete.
func (j *job) inventions(s *state, whole item) map[mark]bool {
	made, decided := map[mark]bool{}, map[mark]bool{}
	for segment, field := range s.root.unknown() {
		decided[mark{segment.row, field, segment.value(field)}] = s.cost == 0 && j.isDecided(segment, field)
	}
	for segment, field := range whole.unknown() {
		if m := (mark{segment.row, field, segment.value(field)}); !decided[m] {
			made[m] = true
		}
	}
	return made
}

// isDecided reports whether no other code, or no other amount, would be as right.
func (j *job) isDecided(segment item, field int) bool {
	element, value := segment.covering(field), segment.value(field)
	var others []string
	switch {
	case len(element.Children) > 0:
		others = segment.codes(element)
	case segment.treeAfter(element) != nil:
		others = segment.treeAfter(element).Codes()
	case rowpath.ElementID(element) == "5004":
		// An amount that a sum takes in is not decided by that, so only its own row counts.
		other := segment.clone()
		other.setField(field, calculate(value, "+", "1"))
		s := j.judge(other.root())
		return slices.ContainsFunc(s.faults, func(f check.Finding) bool { return s.locate(&f).row == element })
	default:
		return false
	}
	for _, code := range others {
		if code == value {
			continue
		}
		other := segment.clone()
		other.setField(field, code)
		// A code that only needs other rows beside it is a choice all the same.
		s := j.judge(other.root())
		if !slices.ContainsFunc(s.faults, func(f check.Finding) bool { return s.locate(&f).row == element }) {
			return false
		}
	}
	return true
}

// Invented lists the values that are made up, in the order of the text.
func (e *Example) Invented() (all []Invented) {
	paths, number := map[mark]string{}, 1 // UNB
	for _, root := range e.messages() {
		for _, segment := range root.segments() {
			number++
			for field, at := range segment.row.Layout.Fields {
				if !e.made[mark{segment.row, field, segment.value(field)}] {
					continue
				}
				place, element := mark{segment.row, field, segment.label()}, segment.covering(field)
				if paths[place] == "" {
					paths[place] = segment.pathTo(field)
				}
				all = append(all, Invented{
					Segment: number, Position: at.Element + 1, Component: at.Component + 1, Path: paths[place],
					Name: segment.nameOf(element), Text: segment.value(field), Choice: len(element.Children) > 0,
				})
			}
		}
		number++ // UNT
	}
	return all
}

func (e *Example) messages() []item {
	return append([]item{e.root}, e.root.itemsOf(e.further)...)
}

func (it item) nameOf(element *book.Node) string {
	name := cmp.Or(it.row.Row.Name, it.codeName(), it.tag())
	if element.Row.Name == "" || element.Row.Name == name {
		return name
	}
	return name + ": " + element.Row.Name
}

// label is the step that selects a segment by its qualifiers. Where they are a choice and tell no segments apart, it is the tag.
func (it item) label() string {
	qualifier := it.row.Qualifier()
	if qualifier == nil || len(qualifier.Children) > 1 && !it.hasTwin() || it.value(qualifier.Fields[0]) == "" {
		return it.tag()
	}
	at, codes := it.row.Layout.Fields[qualifier.Fields[0]], []string{it.value(qualifier.Fields[0])}
	if len(qualifier.Children) > 1 && len(it.whole().parent().instances(it.whole().row)) == 1 { // a wish may change the qualifier itself
		codes = distinct(append(codes, it.codes(qualifier)...))
	}
	return it.tag() + strings.Repeat("+", at.Element+1) + strings.Repeat(":", at.Component) + strings.Join(codes, "|")
}

// hasTwin reports whether the group has another segment with this tag.
func (it item) hasTwin() bool {
	whole := it.whole()
	return slices.ContainsFunc(whole.parent().children(), func(other item) bool { return other != whole && other.segments()[0].tag() == it.tag() })
}

// pathTo returns a short path to a field, that selects no segment of another row if that can be had.
func (it item) pathTo(field int) string {
	steps := it.label()
	selectsOthers := func(path string) bool {
		found, _ := it.root().Find(path) // what cannot be read selects nothing
		return slices.ContainsFunc(found, func(n *message.Node) bool { return n.Row() != it.row })
	}
	for group := it.whole().parent(); group.parent().exists() && selectsOthers(steps); group = group.parent() {
		steps = group.segments()[0].label() + " / " + steps
	}
	const plainRow = 3 // qualifier, value, format
	if w, err := it.readWish(Wish{Path: steps}); err == nil && w.field(it.row) == field && len(it.row.Children) <= plainRow &&
		it.covering(field) != it.row.Qualifier() {
		return steps
	}
	return steps + " DE" + it.row.Layout.Name(field)
}
