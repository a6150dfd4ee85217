package form

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"ahbcheck/core/book"
	"ahbcheck/core/book/ebd"
	"ahbcheck/core/check"
	"ahbcheck/core/edifact/directory"
	"ahbcheck/core/lang"
	"ahbcheck/core/message"
)

// Field is one value of a segment. It may be empty.
type Field struct {
	ID                 string
	Item               *Item
	Element, Component int    // from 0
	DE                 string // the data element; "" where the UN directory has none
	Label              string
	Value              string     // as the message has it, without release characters
	Row                *book.Node // nil if no book has one
	Choices            []Choice   // the codes that it takes, if they are known
	Open               bool       // it may take other values than Choices
	Findings           []*check.Finding

	wanted  bool // it is shown even while it is empty
	only    bool // its row has one code, which must be there
	numeric bool
}

// Choice is a code with its name.
type Choice struct {
	Code, Name string
	Pattern    bool // the code is one of many that have this name

	certain bool // no condition can forbid it
}

// Standing says where a form shows a field.
type Standing uint8

// The standings.
const (
	Shown  Standing = iota
	Folded          // optional and empty, or seldom changed: shown on request
	Hidden          // there is nothing to choose
)

// Standing says where the field is shown.
func (field *Field) Standing() Standing {
	onlyCode := field.Row != nil && len(field.Row.Children) > 0 && len(field.Choices) == 1 && field.Value == field.Choices[0].Code
	switch {
	case len(field.Findings) > 0:
		return Shown
	case field.ours(), onlyCode && field.only:
		return Hidden
	case onlyCode, field.Value == "" && !field.wanted:
		return Folded
	}
	return Shown
}

// Meaning returns the name of the field's code, or "".
func (field *Field) Meaning() string {
	if i := slices.IndexFunc(field.Choices, func(c Choice) bool { return c.Code == field.Value }); i >= 0 {
		return field.Choices[i].Name
	}
	return ""
}

func (field *Field) allows(code string) bool {
	return len(field.Choices) == 0 || slices.ContainsFunc(field.Choices, func(c Choice) bool { return c.Code == code })
}

// field returns the first field of a data element, or nil.
func (it *Item) field(de string) *Field {
	if i := slices.IndexFunc(it.Fields, func(field *Field) bool { return field.DE == de }); i >= 0 {
		return it.Fields[i]
	}
	return nil
}

func (f *Form) addField(it *Item, element, component int, field *Field) {
	field.ID = it.ID + "." + strconv.Itoa(element) + "-" + strconv.Itoa(component)
	field.Item, field.Element, field.Component = it, element, component
	field.Value = it.Segment().Value(element, component)
	it.Fields, f.fields[field.ID] = append(it.Fields, field), field
}

// mostStrays bounds the fields for values that the UN directory has no place for.
const mostStrays = 20

// addFields gives an item a field for each place that its row uses, and for each other that has a value.
func (f *Form) addFields(it *Item, segment *message.Node) {
	layout := cmp.Or(segment.Layout(), &directory.Segment{})
	for index, at := range layout.Fields {
		rows := covering(segment.Row(), index)
		if len(rows) == 0 && segment.Value(at.Element, at.Component) == "" {
			continue
		}
		field := &Field{DE: at.ID, Label: f.label(segment, index, rows), numeric: at.Format.Kind == 'n' || at.ID == "6060"}
		f.addField(it, at.Element, at.Component, field)
		if len(rows) > 0 {
			f.describe(field, segment, index, rows)
		}
	}
	strays := 0
	for _, v := range segment.Fields()[1:] {
		known := slices.ContainsFunc(it.Fields, func(field *Field) bool { return field.Element == v.Element && field.Component == v.Component })
		if v.Value != "" && !known && strays < mostStrays {
			f.addField(it, v.Element, v.Component, &Field{Label: wordStray.Format(f.Lang, v.Element+1, v.Component+1)})
			strays++
		}
	}
}

// covering returns the rows of a segment's data elements that use an index of its layout.
func covering(segment *book.Node, index int) (rows []*book.Node) {
	if segment == nil {
		return nil
	}
	for _, row := range segment.Children {
		if unused := row.Book.PID == "" && row.Row.Status == "N"; !unused && slices.Contains(row.Fields, index) {
			rows = append(rows, row)
		}
	}
	return rows
}

// describe tells a field what its rows say. Several rows may share the occurrences of a data element.
func (f *Form) describe(field *Field, segment *message.Node, index int, rows []*book.Node) {
	occurrence := slices.Index(rows[0].Fields, index)
	field.Row = rows[min(occurrence, len(rows)-1)]
	for _, row := range rows {
		for _, code := range row.Children {
			if len(field.Choices) == 0 || !field.allows(code.Row.Code) {
				field.Choices = append(field.Choices, Choice{Code: code.Row.Code, Name: code.Row.Name, certain: len(code.Cell.Names()) == 0})
			}
		}
	}
	field.wanted = occurrence < len(rows) && binding(field.Row) || usualPart(segment, field.DE, occurrence)
	field.only = occurrence == 0 && fixed(field.Row)
	if field.Choices != nil {
		return
	}
	if field.Choices = f.answerCodes(segment, index); field.Choices != nil {
		field.Open = true // a tree may be incomplete
		return
	}
	if occurrence > 0 && field.Value == "" {
		return
	}
	for _, entry := range f.Listed(segment, message.Field{Element: field.Element, Component: field.Component, Value: field.Value}) {
		field.Choices, field.Open = append(field.Choices, Choice{Code: entry.Sample, Name: entry.Name, Pattern: entry.Sample != entry.Code}), true
	}
}

// binding reports whether a data element is as a rule filled. Whether it must be now, the findings tell.
func binding(element *book.Node) bool {
	if element.Book.PID == "" {
		return demanded(element)
	}
	if len(element.Cell) > 0 {
		return element.Cell[0].Status.Binding()
	}
	return slices.ContainsFunc(element.Children, demanded)
}

// fixed reports whether a data element has one code, which each segment of its row has.
func fixed(element *book.Node) bool {
	return len(element.Children) == 1 && (demanded(element.Children[0]) || element == element.Parent.Qualifier())
}

// answerCodes lists the codes of the decision tree that the next value names, and of those that it hands over to.
func (f *Form) answerCodes(segment *message.Node, index int) (choices []Choice) {
	fields := segment.Layout().Fields
	if index+1 == len(fields) {
		return nil
	}
	first, edition := segment.Value(fields[index+1].Element, fields[index+1].Component), segment.Row().Book.Edition
	if !ebd.IsName(first) {
		return nil
	}
	for names, i := []string{first}, 0; i < len(names); i++ {
		tree, _ := f.Trees.Tree(edition, names[i]) // what cannot be loaded is not offered
		if tree == nil || slices.Contains(names[:i], names[i]) {
			continue
		}
		names = append(names, tree.Refers...)
		for _, code := range tree.Codes() {
			if code != ebd.AnyCode && !slices.ContainsFunc(choices, func(c Choice) bool { return c.Code == code }) {
				answer, _ := f.Trees.Find(edition, first, code)
				choices = append(choices, Choice{Code: code, Name: answer.Meaning()})
			}
		}
	}
	return choices
}

func (f *Form) label(segment *message.Node, index int, rows []*book.Node) string {
	layout := segment.Layout()
	de := layout.Fields[index].ID
	occurrence := slices.Index(layout.Find(de), index)
	if parts := partsOf(segment, de); occurrence < len(parts) && (len(rows) == 0 || len(rows[0].Fields) > 1 || rows[0].Book.PID == "") {
		return parts[occurrence].In(f.Lang)
	}
	general := cmp.Or(directory.ElementName(de).In(f.Lang), "DE"+de)
	if len(rows) == 0 {
		return general
	}
	repeat := slices.Index(rows[0].Fields, index)
	row := rows[min(repeat, len(rows)-1)]
	name := general
	if !row.Implied && row.Row.Name != "" && de != "2380" {
		name = row.Row.Name
	}
	// A segment that is called "A / B / C" names the occurrences of its data element.
	like := slices.DeleteFunc(slices.Clone(row.Parent.Children), func(other *book.Node) bool { return layout.Fields[other.Fields[0]].ID != de })
	if names := strings.Split(row.Parent.Row.Name, " / "); name == general && len(like) > 1 && len(names) == len(like) {
		return names[slices.Index(like, row)]
	}
	if repeat >= len(rows) || occurrence > 0 && len(like) > 1 && (name == general || name == like[0].Row.Name) {
		return name + " " + strconv.Itoa(occurrence+1)
	}
	return name
}

// partsOf names the occurrences of a name and of a street, as the Allgemeine Festlegungen lay them down.
func partsOf(segment *message.Node, de string) []lang.T {
	if de != "3042" && de != "3036" {
		return nil
	}
	switch structure, _ := segment.Get("DE3045"); {
	case de == "3042":
		return []lang.T{wordStreet, wordStreetMore, wordHouseNumber, wordDistrict}
	case de == "3036" && structure == "Z01":
		return []lang.T{wordSurname, wordForename, wordNameMore.With(1), wordNameMore.With(2), wordTitle}
	case de == "3036" && structure == "Z02":
		return []lang.T{wordCompany, wordCompanyMore, wordNameMore.With(1), wordNameMore.With(2)}
	}
	return nil
}

// usualPart reports whether most people have this part of a name or an address: a forename, a house number.
func usualPart(segment *message.Node, de string, occurrence int) bool {
	parts := partsOf(segment, de)
	return occurrence < len(parts) && (parts[occurrence] == wordForename || parts[occurrence] == wordHouseNumber)
}
