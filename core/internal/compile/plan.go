package compile

import (
	"ahbcheck/core/book"
	"ahbcheck/core/edifact/directory"
	"ahbcheck/core/internal/nest"
)

// Layer is the kind of book that a plan was made from.
type Layer uint8

// The layers, each narrowing the last.
const (
	Directory Layer = iota
	MIG
	AHB
)

// String is the layer's name in a report.
func (l Layer) String() string { return [...]string{"syntax", "mig", "ahb"}[l] }

// Plan is one compiled book.
type Plan struct {
	Root       *Variant
	Grammar    *nest.Grammar
	Book       *book.Book // nil for the directory
	StandIn    *book.Book // the MIG of another version that lies below a table, or nil
	Conditions []*Condition
	TreeRows   []TreeRow
	// How many there are of each, for the state that a check keeps by ID.
	Variants, Rules, Codes, Memos int
}

// Variant is the message, a segment, or a group together with its first segment.
type Variant struct {
	ID      int
	Row     uint16 // its index in Parent.Children, from 1
	Layer   Layer
	Place   *nest.Place
	Parent  *Variant
	Node    *book.Node // nil in the directory
	Segment *book.Node

	Children []*Variant
	Choices  [][]*Variant // the children, by the Sibling of their place

	// Named finds a child by its qualifier alone, where that is the first value and no other child has it.
	Named [][]Named // by the Sibling of the place

	// Expected are the children that every instance has, and that only their qualifier tells from a sibling.
	Expected []*Variant

	Status   []*Rule // those of the group and of its first segment that have conditions
	Binding  bool    // its absence can be an error
	Required bool    // its absence is one, whatever else the message holds
	Repeats  bool    // Status bounds how often it occurs

	// Lower is the variant of the next layer below, which judges what this one has no row for.
	Lower *Variant
	// Guide is its variant in the MIG, or in a MIG of another version that stands in; nil if none is sure.
	Guide *Variant
	Limit Limit
	// References are those of its segment to other parts of the Vorgang.
	References []Reference

	Elements  []*Element // those with codes first
	Qualifier *Element   // what tells it from its siblings, or nil
	Covered   uint64     // the fields that have a row
	Formats   []Format   // by field
	Counted   bool       // the number of times that a code occurs is bounded

	Riders []*Rider
	// Excusable are the children whose absence may rest on a prerequisite that is checked only in part.
	Excusable []*Variant
	// Bare says that the source has lost the rows of the segment's data elements.
	Bare bool

	Below // what the layers below say of the fields, whatever rows the book has for them
}

// TreeRow is a data element of a table in which an answer names its decision tree or code list.
type TreeRow struct {
	Variant *Variant
	Element *Element
}

// Named is a qualifier with the one variant that has it.
type Named struct {
	Key     nest.Key
	Variant *Variant
}

// Limit is how often a variant may occur in one group instance, by the layers below the AHB.
type Limit struct {
	Max  int
	Node *book.Node // the MIG's row; nil if the directory says so
	Soft bool       // exceeding it is only a warning
}

// Format is the format of one field.
type Format struct {
	directory.Format
	Node *book.Node // the MIG's row; nil if the directory says so
	Soft bool       // a value of another kind is only a warning
}

// Element is the row of a data element, which may cover several fields.
type Element struct {
	Node   *book.Node
	Fields uint64
	First  int // the first of Fields
	Status *Rule
	// OfSegment is the status of its DTM, if that has constraints: they can only speak of the date.
	OfSegment *Rule

	Binding  bool   // its absence can be an error
	Required bool   // its absence is one
	With     uint64 // if not 0, it is required only beside one of these fields

	Keys  []nest.Key
	Codes []*Code
	Plain bool // it has codes, and no condition of its own
	Open  bool // it also takes values that are not among its codes
	// Names says that its code names the segment's meaning, so that another code makes another segment.
	Names bool
	Least []*Code // those that a package may demand
}

// Code is the row of a code.
type Code struct {
	ID      int
	Node    *book.Node
	Status  *Rule
	Binding bool
	Counted bool
	Alone   bool // old books: it excludes the other codes of a repeated segment
}

// Plain reports whether there is such a code, and it is right without more ado.
func (c *Code) Plain() bool { return c != nil && c.Status == nil && !c.Counted }

// Find returns the code with a key, or nil.
func (e *Element) Find(key nest.Key) *Code {
	for i, k := range e.Keys {
		if k == key {
			return e.Codes[i]
		}
	}
	return nil
}

// Label names the variant as a clerk would.
func (v *Variant) Label() string {
	if v.Node == nil {
		return v.Place.Entry.Tag
	}
	return v.Node.Label()
}

func (p *Plan) newVariant(parent *Variant, place *nest.Place, layer Layer) *Variant {
	v := &Variant{ID: p.Variants, Layer: layer, Place: place, Parent: parent, Choices: make([][]*Variant, len(place.Children))}
	v.Named = make([][]Named, len(place.Children))
	p.Variants++
	if parent == nil {
		return v
	}
	v.Limit = Limit{Max: place.Entry.Max, Soft: place.Entry.Max > 1}
	parent.Children = append(parent.Children, v)
	parent.Choices[place.Sibling] = append(parent.Choices[place.Sibling], v)
	v.Row = uint16(len(parent.Children))
	v.Formats = make([]Format, len(place.Layout.Fields))
	for i, field := range place.Layout.Fields {
		v.Formats[i].Format = field.Format
	}
	v.needByDirectory()
	return v
}

// ElementAt returns the element that covers a field, or nil.
func (v *Variant) ElementAt(field int) *Element {
	for _, e := range v.Elements {
		if e.Fields&(1<<field) != 0 {
			return e
		}
	}
	return nil
}
