package xml

import (
	"bytes"
	"encoding/xml"
	"errors"
	"io"

	"ahbcheck/core/importer/internal/source"
)

// maxDepth is far above the dozen levels of a real file.
const maxDepth = 64

type node struct {
	name     string
	attrs    []xml.Attr
	text     []byte
	children []*node
}

func (n *node) attr(name string) string {
	for _, a := range n.attrs {
		if a.Name.Local == name {
			return a.Value
		}
	}
	return ""
}

// find lists the outermost nodes that match, n included.
func (n *node) find(match func(name string) bool) []*node {
	if match(n.name) {
		return []*node{n}
	}
	var found []*node
	for _, child := range n.children {
		found = append(found, child.find(match)...)
	}
	return found
}

// parse returns the root element. It stops at a root that accept refuses.
func parse(data []byte, accept func(root string) bool) (*node, error) {
	decoder := xml.NewDecoder(bytes.NewReader(source.UTF8(data)))
	decoder.CharsetReader = func(_ string, decoded io.Reader) (io.Reader, error) { return decoded, nil }
	open := []*node{{}}
	for {
		token, err := decoder.Token()
		line, _ := decoder.InputPos()
		if syntax, ok := errors.AsType[*xml.SyntaxError](err); ok {
			return nil, importBadXML.Err(line, syntax.Msg)
		} else if err != nil {
			return nil, importBadXML.Err(line, err.Error())
		}
		top := open[len(open)-1]
		switch token := token.(type) {
		case xml.StartElement:
			if len(open) == 1 && !accept(token.Name.Local) {
				return nil, source.ErrForeign
			}
			if len(open) > maxDepth {
				return nil, importTooDeep.Err(line, maxDepth)
			}
			child := &node{name: token.Name.Local, attrs: token.Attr}
			top.children = append(top.children, child)
			open = append(open, child)
		case xml.EndElement:
			if open = open[:len(open)-1]; len(open) == 1 {
				return top, nil
			}
		case xml.CharData:
			top.text = append(top.text, token...)
		}
	}
}
