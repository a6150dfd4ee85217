package rejection

import (
	"cmp"
	"slices"
	"strings"

	"ahbcheck/core/book"
	"ahbcheck/core/book/rowpath"
	"ahbcheck/core/edifact/directory"
)

// naming is the first text of an Ortsangabe. It should be the segment's name in the MIG, but partners also
// write "NAD+Z09" or "SG12 NAD Korrespondenzanschrift".
type naming struct {
	name  string // all of it, as letters gives it
	start string // if it is the start of a segment
	// If it has a tag among its words, these are the group, the tag, and the other words as letters gives them.
	group, tag, rest string
	element          string // the number of a data element among its words: "9013"
}

func readNaming(text string) (n naming) {
	n.name = letters(text)
	for word := range strings.FieldsSeq(text) {
		tag, _, qualified := strings.Cut(word, "+")
		switch {
		case n.tag == "" && len(tag) == len("TAG") && directory.SegmentName(tag).DE != "":
			if n.tag = tag; qualified {
				n.start = shortened(quotable(word))
			}
		case strings.HasPrefix(word, "SG") && number(word[2:]) > 0:
			n.group = word
		case strings.Trim(word, "CDE0123456789#") != "":
			n.rest += letters(word)
		default: // the number of a data element or a composite names no segment
			if id, _, _ := strings.Cut(strings.TrimPrefix(word, "DE"), "#"); len(id) == len("9013") && number(id) > 0 {
				n.element = id
			}
		}
	}
	return n
}

// calls reports whether the text is one of a row's names.
func (n naming) calls(names []string) bool { return n.name != "" && slices.Contains(names, n.name) }

// holds reports whether a name is part of the text.
func (n naming) holds(name string) bool { return name != "" && strings.Contains(n.name, name) }

// describes reports whether the text gives a segment's tag, and nothing that its row contradicts.
func (n naming) describes(row *book.Node, tag string, names []string) bool {
	switch {
	case n.tag == "" || n.tag != tag || row != nil && n.group != "" && n.group != row.Row.Group:
		return false
	case n.start != "":
		return begins(row, n.start)
	}
	return slices.ContainsFunc(names, func(name string) bool { return strings.Contains(name, n.rest) })
}

// begins reports whether a segment of a row could begin with a text, or the text with such a segment.
func begins(row *book.Node, text string) bool {
	if row == nil {
		return false
	}
	label := row.Label() // "DTM+92", or "LOC+Z16/Z21" where there is a choice
	cut := strings.LastIndexAny(label, "+:") + 1
	for code := range strings.SplitSeq(label[cut:], "/") {
		if rest, found := strings.CutPrefix(text, label[:cut]+code); found && (rest == "" || rest[0] == '+' || rest[0] == ':') {
			return true
		}
	}
	return text == row.Row.Segment
}

type namesKey struct {
	row *book.Node
	tag string
}

// namesOf lists what a segment is called, as letters gives it: by its row, by the group that it opens, and by
// both in the MIG. The row may be nil.
func (x *explaining) namesOf(m *digest, row *book.Node, tag string) []string {
	names, known := x.names[namesKey{row, tag}]
	if known {
		return names
	}
	names = []string{letters(rowName(row, tag))}
	if row != nil {
		g, err := x.guideFor(&x.Original.Report.Messages[m.index], row)
		x.err = cmp.Or(x.err, err)
		for _, r := range []*book.Node{row, g.rows[row]} {
			if r == nil {
				continue
			}
			if names = append(names, letters(r.Row.Name)); rowpath.Opens(r) {
				names = append(names, letters(r.Parent.Row.Name))
			}
		}
	}
	x.names[namesKey{row, tag}] = names
	return names
}

type rowKey struct {
	root *book.Node
	name naming
}

// rowNamed finds the row of a segment in the table of a scope, or nil.
func (x *explaining) rowNamed(name naming, s *scope) *book.Node {
	key := rowKey{rootOf(x.Original.row(s.first)), name}
	named, known := x.rows[key]
	if known || key.root == nil {
		return named
	}
	key.root.Walk(func(row *book.Node) {
		if named == nil && row.Kind == book.SegmentNode {
			if names := x.namesOf(s.message, row, row.Row.Segment); name.calls(names) || name.describes(row, row.Row.Segment, names) {
				named = row
			}
		}
	})
	x.rows[key] = named
	return named
}
