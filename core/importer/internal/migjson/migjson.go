package migjson

import (
	"bytes"
	"cmp"
	"regexp"
	"slices"

	"ahbcheck/core/book"
	"ahbcheck/core/importer/internal/source"
)

// schema is the one shape that is known. The collection has changed it before, under the same paths.
const schema = 2

type file struct {
	Schema     int    `json:"schema_version"`
	Type       string `json:"message_type"`
	Version    string `json:"release"`
	Published  string `json:"publikationsdatum"`
	ValidFrom  string `json:"valid_from"`
	ValidUntil string `json:"valid_until"`
	Source     struct{ File string }
	Envelope   []entry
	Structure  []entry
}

// entry is a group with its children, or a segment with its data elements.
type entry struct {
	Group, Tag   string
	Name, Status string
	Max          int
	Children     []entry
	Elements     []element
}

// element is a composite with its components, or a simple data element.
type element struct {
	ID, Name, Status, Format, Note string
	Components                     []element
	Codes                          []struct{ Code, Name string }
}

// correction finds the Stand in the name of the PDF file. Nothing else in the JSON tells it.
var correction = regexp.MustCompile(`Stand\D{0,2}(\d\d?\.\d\d?\.\d{4})`)

// companions lie beside the MIGs in the collection.
var companions = []string{"ahb.json", "sources.json"}

// Read reads one MIG.
func Read(name string, data []byte) (*source.File, error) {
	data = source.UTF8(data)
	has := func(key string) bool { return bytes.Contains(data, []byte(`"`+key+`"`)) }
	switch {
	case slices.Contains(companions, name) && has("release") && !has("structure"):
		return source.PassedOver(), nil
	case !has("message_type") || !has("structure"):
		return nil, source.ErrForeign
	}
	var f file
	err := source.DecodeJSON(data, &f)
	switch {
	case f.Schema != schema && (f.Schema != 0 || err == nil):
		return nil, otherSchema.Err(f.Schema, schema)
	case err != nil:
		return nil, err
	}
	t := &source.Table{}
	t.Origin, t.Type, t.Version = source.JSON, source.OneLine(f.Type), source.OneLine(f.Version)
	t.Name, t.Source = t.Type+" MIG", t.Type+" MIG "+t.Version
	if m := correction.FindStringSubmatch(f.Source.File); m != nil {
		t.Published = source.Date(m[1])
	}
	// The date of publication is that of the AHB which goes with the MIG, so it dates no correction.
	uncorrected := t.Published == ""
	t.Published = cmp.Or(t.Published, source.Date(f.Published))
	if err := addEntries(t, "", f.inOrder()); err != nil {
		return nil, err
	}
	read := &source.File{Tables: []*source.Table{t}, Uncorrected: uncorrected, ValidFrom: source.Date(f.ValidFrom)}
	if read.ValidFrom != "" {
		read.ValidUntil = cmp.Or(source.Date(f.ValidUntil), source.OpenEnd)
	}
	return read, nil
}

// inOrder puts the envelope around the message.
func (f *file) inOrder() []entry {
	end := slices.IndexFunc(f.Envelope, func(e entry) bool { return e.Tag == "UNZ" })
	if end < 0 {
		end = len(f.Envelope)
	}
	return slices.Concat(f.Envelope[:end], f.Structure, f.Envelope[end:])
}

func addEntries(t *source.Table, group string, entries []entry) error {
	for _, e := range entries {
		row := book.Row{Group: group, Segment: e.Tag, Name: e.Name, Status: e.Status, Max: e.Max}
		var err error
		switch {
		case e.Tag != "":
			t.Rows = append(t.Rows, row)
			err = addElements(t, row, "", e.Elements)
		case e.Group != "":
			row.Group = e.Group
			t.Rows = append(t.Rows, row)
			err = addEntries(t, e.Group, e.Children)
		default:
			err = unknownPart.Err(source.OneLine(group + " " + e.Name))
		}
		if err != nil {
			return err
		}
	}
	return nil
}

// addElements adds the data elements of a segment, or those of a composite with this status.
func addElements(t *source.Table, segment book.Row, composite string, elements []element) error {
	for _, e := range elements {
		if e.ID == "" {
			return unknownPart.Err(source.OneLine(segment.Group + " " + segment.Segment + " " + e.Name))
		}
		// The name of a composite starts with a letter: C506, S009.
		if isComposite := e.ID[0] >= 'A'; isComposite {
			if err := addElements(t, segment, e.Status, e.Components); err != nil {
				return err
			}
			continue
		}
		at := book.Row{Group: segment.Group, Segment: segment.Segment, Element: e.ID}
		row := at
		row.Name, row.Status, row.Format = e.Name, source.Within(composite, e.Status), e.Format
		if row.Status != "N" {
			row.Note = source.OneLine(e.Note)
		}
		t.Rows = append(t.Rows, row)
		for _, code := range e.Codes {
			if at.Code, at.Name = source.OneLine(code.Code), code.Name; at.Code != "" {
				t.Rows = append(t.Rows, at)
			}
		}
	}
	return nil
}
