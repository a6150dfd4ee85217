package message

import (
	_ "embed"
	"strconv"
	"strings"

	"ahbcheck/core/edifact"
	"ahbcheck/core/edifact/directory"
)

// jsonFormat is the version of the JSON form that this release writes. docs/convert.md describes it.
const jsonFormat = 1

// SchemaPage is where the site publishes Schema.
const SchemaPage = "schema/message-1.json"

//go:embed schema.json
var schema string

// Schema returns the JSON Schema of what WriteJSON writes and ReadJSON reads.
func Schema() string { return schema }

// elementKeys names the places of segments in the JSON form. The writer and the reader both follow the UNH
// segments with it, so the keys depend on the UN directory alone, and never on the books at hand.
type elementKeys struct {
	release string // that the last UNH named
	names   map[*directory.Segment][]string
}

func (k *elementKeys) follow(c *content) {
	if c.tag == "UNH" {
		k.release = directoryIn(c.values)
	}
}

// of returns the layout of a tag, which may be nil, and the key of each of its fields: "DE3225", "DE3036#2".
func (k *elementKeys) of(tag string) (*directory.Segment, []string) {
	layout := directory.Layout(k.release, tag)
	if layout == nil || k.names[layout] != nil {
		return layout, k.names[layout]
	}
	if k.names == nil {
		k.names = map[*directory.Segment][]string{}
	}
	for i := range layout.Fields {
		k.names[layout] = append(k.names[layout], "DE"+strings.TrimSuffix(layout.Name(i), "#1"))
	}
	return layout, k.names[layout]
}

// key names a place by its data element, or where the directory has none by its position from 1: "2:4".
func (k *elementKeys) key(tag string, v edifact.Value) string {
	layout, names := k.of(tag)
	if i := fieldIndex(layout, v.Element, v.Component); i >= 0 {
		return names[i]
	}
	return strconv.Itoa(v.Element+1) + ":" + strconv.Itoa(v.Component+1)
}

// place undoes key. It also takes "DE3036#1" for "DE3036".
func (k *elementKeys) place(tag, key string) (v edifact.Value, ok bool) {
	layout, names := k.of(tag)
	for i, name := range names {
		if name == strings.TrimSuffix(key, "#1") {
			return edifact.Value{Element: layout.Fields[i].Element, Component: layout.Fields[i].Component}, true
		}
	}
	before, after, _ := strings.Cut(key, ":")
	element, badElement := strconv.ParseUint(before, 10, 16)
	component, badComponent := strconv.ParseUint(after, 10, 16)
	return edifact.Value{Element: int(element) - 1, Component: int(component) - 1},
		badElement == nil && badComponent == nil && element > 0 && component > 0
}

// declaredBy returns the service characters that the reader takes from a UNA; without one, the standard's.
func declaredBy(advice string) edifact.Syntax {
	syntax := edifact.StandardSyntax()
	if advice != "" {
		r := edifact.NewReader(Latin1.encode(nil, advice+"UNB+"))
		r.OnAdvice = func(edifact.Span) { syntax = r.Syntax() }
		r.Next(new(edifact.Message))
	}
	syntax.UTF8 = false
	return syntax
}

// separatorsOf lists service characters in the order of a UNA, but without its blank.
func separatorsOf(s edifact.Syntax) string {
	return Latin1.decode([]byte{s.Component, s.Element, s.Decimal, s.Release, s.Terminator})
}
