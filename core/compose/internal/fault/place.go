package fault

import (
	"bytes"
	"slices"

	"ahbcheck/core/edifact"
	"ahbcheck/core/edifact/directory"
	"ahbcheck/core/message"
)

// place is a segment that may be damaged. Its methods return a changed copy of the whole input.
type place struct {
	*message.Node
	file   *message.File
	syntax edifact.Syntax
}

func start(n *message.Node) int {
	offset, _ := n.Place()
	return offset
}

func (p place) text(n *message.Node) string {
	offset, length := n.Place()
	return string(p.file.Input[offset : offset+length])
}

func (p place) splice(offset, length int, with string) []byte {
	return slices.Concat(p.file.Input[:offset], []byte(with), p.file.Input[offset+length:])
}

// replace puts other text where a node stands.
func (p place) replace(n *message.Node, with string) []byte {
	offset, length := n.Place()
	if lineBreak := p.file.LineBreak(); with == "" && bytes.HasPrefix(p.file.Input[offset+length:], []byte(lineBreak)) {
		length += len(lineBreak)
	}
	return p.splice(offset, length, with)
}

// follow puts text on a line after a node.
func (p place) follow(n *message.Node, text string) []byte {
	return p.replace(n, p.text(n)+p.file.LineBreak()+text)
}

// whole is the group that the segment opens, or else the segment.
func (p place) whole() *message.Node {
	if parent := p.Parent(); parent.Kind() == message.Group && parent.Children()[0] == p.Node {
		return parent
	}
	return p.Node
}

// with returns the segment's text with some values changed.
func (p place) with(values ...edifact.Value) string {
	changed := p.Clone()
	for _, v := range values {
		changed.SetValue(v.Element, v.Component, v.Text)
	}
	var all []edifact.Value
	for _, f := range changed.Fields()[1:] {
		if f.Value != "" {
			all = append(all, edifact.Value{Element: f.Element, Component: f.Component, Text: f.Value})
		}
	}
	return p.write(p.Tag(), all...)
}

// write gives the segment as it is if a value cannot be written, and so no fault.
func (p place) write(tag string, values ...edifact.Value) string {
	written, err := p.syntax.AppendSegment(nil, tag, values)
	if err != nil {
		return p.text(p.Node)
	}
	return string(append(written, p.syntax.Terminator))
}

func (p place) set(element, component int, value string) []byte {
	return p.replace(p.Node, p.with(edifact.Value{Element: element, Component: component, Text: value}))
}

// field is a place for a value in a segment.
type field struct {
	directory.Field
	value string
	codes []string // that its row lists
}

func (p place) fields() (all []field) {
	layout := p.Layout()
	if layout == nil {
		return nil
	}
	for _, f := range layout.Fields {
		one := field{Field: f, value: p.Value(f.Element, f.Component)}
		if row := p.Describe(message.Field{Element: f.Element, Component: f.Component}).Row; row != nil {
			for _, code := range row.Children {
				one.codes = append(one.codes, code.Row.Code)
			}
		}
		all = append(all, one)
	}
	return all
}

// recounted sets the counts in UNT and UNZ right, which would be a second fault.
func recounted(text []byte) []byte {
	mended, err := message.Read(text).Bytes()
	if err != nil {
		return nil
	}
	return mended
}
