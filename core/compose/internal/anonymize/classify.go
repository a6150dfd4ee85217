package anonymize

import (
	"slices"
	"strings"

	"ahbcheck/core/book"
	"ahbcheck/core/edifact/directory"
)

// class says what becomes of a value.
type class uint8

const (
	harmless   class = iota // stays
	reference               // the number of a document: stays, but for IDs that it quotes
	identifier              // of a location, a meter, an account, or whatever else we do not know
	words                   // a name, an address or free text
	bankCode
	birthday
	renewed // a reference that a Renewer replaces
)

// placeKey names a field of a row, or of a segment that met none.
type placeKey struct {
	row                *book.Node
	layout             *directory.Segment
	element, component int
}

// place is what the UN directory and the book say of a field.
type place struct {
	id       string          // of the data element; empty if the segment has none there
	codes    map[string]bool // those that the book lists
	shapes   []shape         // a value of one of these is what belongs here, and harmless
	document bool            // it holds the number of a document
	personal bool            // it lies in a segment of names and texts, or in an unknown one
}

// classify keeps a value only if both its place and its shape are harmless. So what a stray separator has
// shifted into a harmless place is replaced too.
func (a *anonymizer) classify(s *segment, f field) class {
	value := strings.TrimSpace(f.value)
	if f.element < 0 {
		if isTag(value) {
			return harmless
		}
		return words
	}
	p := a.placeOf(s, f)
	switch {
	case p.codes[value]:
		return harmless
	case p.id == "2380" && s.qualifier == dateOfBirth:
		return birthday
	case slices.ContainsFunc(p.shapes, func(fits shape) bool { return fits(value) }), !p.personal && isPublic(value):
		return harmless
	case p.document, namesDocument(s, p.id):
		return reference
	case p.id == "3433":
		return bankCode
	case p.id == "3194", s.tag == "GIN", !p.personal && !strings.Contains(value, " "):
		return identifier
	}
	return words
}

// isRenewed tells the references by which a receiver knows a file again from addresses, counters and the use case.
func (a *anonymizer) isRenewed(s *segment, f field) bool {
	return slices.Contains(renewedElements, a.placeOf(s, f).id) && (s.tag != "RFF" || s.qualifier != "Z13")
}

func (a *anonymizer) placeOf(s *segment, f field) *place {
	key := placeKey{row: s.row, element: f.element, component: f.component}
	if s.row != nil {
		key.layout = s.row.Layout
	} else {
		key.layout = directory.Layout(s.release, s.tag)
	}
	p := a.places[key]
	if p == nil {
		p = newPlace(key)
		a.places[key] = p
	}
	return p
}

func newPlace(key placeKey) *place {
	p := &place{personal: key.layout == nil || slices.Contains(personalSegments, key.layout.Tag)}
	if key.layout == nil {
		if key.element == 0 && key.component == 0 {
			p.shapes = []shape{isCode}
		}
		return p
	}
	index := slices.IndexFunc(key.layout.Fields, func(f directory.Field) bool { return f.Element == key.element && f.Component == key.component })
	if index < 0 {
		return p
	}
	p.readDirectory(key.layout.Fields[index])
	if key.row != nil {
		for _, element := range key.row.Children {
			if slices.Contains(element.Fields, index) {
				p.readRow(element)
			}
		}
	}
	return p
}

func (p *place) readDirectory(f directory.Field) {
	p.id, p.document = f.ID, !p.personal && slices.Contains(documentElements, f.ID)
	if f.Format.Max <= codeLength {
		p.shapes = append(p.shapes, isCode)
	}
	for _, kind := range harmlessElements {
		if slices.Contains(strings.Fields(kind.keys), f.ID) {
			p.shapes = append(p.shapes, kind.shape)
		}
	}
}

// readRow goes by the name of the data element and by that of its segment, since a MIG often gives the
// element only the directory's name: "Referenz, Identifikation".
func (p *place) readRow(element *book.Node) {
	for _, code := range element.Children {
		if p.codes == nil {
			p.codes = map[string]bool{}
		}
		p.codes[code.Row.Code] = true
	}
	if p.personal {
		return
	}
	name := strings.ToLower(element.Row.Name + " " + element.Parent.Row.Name)
	mentions := func(keys string) bool {
		return slices.ContainsFunc(strings.Fields(keys), func(key string) bool { return strings.Contains(name, key) })
	}
	p.document = p.document || p.id == "1154" && mentions(documentNames)
	for _, kind := range harmlessNames {
		if mentions(kind.keys) {
			p.shapes = append(p.shapes, kind.shape)
		}
	}
}

// namesDocument reports whether a qualifier, which means the same in all books, makes a field part of a
// document's address. The sender's and the receiver's IDs stay even if they are malformed, as they do in UNB.
func namesDocument(s *segment, id string) bool {
	return id == "1154" && slices.Contains(documentQualifiers, s.qualifier) || id == "3039" && (s.qualifier == "MS" || s.qualifier == "MR")
}
