package docs

import (
	"slices"
	"strconv"
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"ahbcheck/app/internal/crossref"
	"ahbcheck/app/ui/frame"
	"ahbcheck/core/book"
	"ahbcheck/core/book/lists"
	"ahbcheck/core/cond/formula"
	"ahbcheck/core/edifact/directory"
	"ahbcheck/core/expr"
	"ahbcheck/core/lang"
)

// table draws a book's rows. Each group, segment and data element is a tbody with its depth, which is all
// that docs-table.js needs to fold and filter; an element's codes are rows of its tbody.
type table struct {
	page
	*crossref.Book
	samples map[*book.Node]string // of a MIG's segments
	bodies  g.Group
}

func (p page) table(b *crossref.Book, samples map[*book.Node]string) g.Node {
	t := table{page: p, Book: b, samples: samples}
	t.add(b.Root, 0)
	class, last := "tree ahb", docsConditions
	if b.PID == "" {
		class, last = "tree mig", docsLayout
	}
	button := func(name string, label lang.T) g.Node {
		return h.Button(h.Type("button"), h.Name(name), frame.T(label))
	}
	return h.Div(h.Class("sheet"), filteredNotice(),
		h.Div(h.Class("toolbar needs-js"), h.ID("tools"), filterInput(),
			checkbox("required", docsRequiredOnly, false),
			g.If(b.PID != "", checkbox("sentences", docsSentences, true)),
			button("fold", docsFoldAll), button("unfold", docsUnfoldAll),
			h.Span(h.ID("whereabouts"), h.Aria("hidden", "true"))),
		h.Table(h.Class(class), frame.Attr("aria-label", docsTable),
			columns(docsSegment, docsCode, docsName, docsStatus, last), t.bodies),
		noRows())
}

func (t *table) add(parent *book.Node, depth int) {
	for _, n := range parent.Children {
		class := [...]string{book.GroupNode: "g", book.SegmentNode: "s", book.ElementNode: "e"}[n.Kind]
		if t.optional(n) {
			class += " opt"
		}
		body := g.Group{h.Class(class), h.Data("d", strconv.Itoa(depth))}
		if n.Kind == book.ElementNode {
			t.bodies = append(t.bodies, h.TBody(body, t.element(n)))
			continue
		}
		if n.Kind == book.SegmentNode {
			// The search finds a segment by each of its qualifiers, which its label need not show.
			if keys := segmentKeys(n); len(keys) > 1 {
				body = append(body, h.Data("keys", strings.Join(keys, " ")))
			}
		}
		t.bodies = append(t.bodies, h.TBody(body, t.row(n, h.Td(h.ColSpan("2"), permalink(n, shortLabel(n))))))
		t.add(n, depth+1)
	}
}

// element gives an element that has no row of its own no line either: its anchor marks all its codes.
func (t *table) element(n *book.Node) g.Node {
	label := permalink(n, n.Row.Element)
	rows := g.Group{h.ID(n.Anchor)}
	if !n.Implied {
		rows, label = g.Group{t.row(n, h.Td(label), h.Td())}, nil
	}
	for _, code := range n.Children {
		rows = append(rows, t.row(code, g.If(t.optional(code), h.Class("opt")), h.Td(label), h.Td(permalink(code, code.Row.Code))))
		label = nil
	}
	return rows
}

func (t *table) row(n *book.Node, first ...g.Node) g.Node {
	status, last := t.status(n), t.sentences(n)
	if t.PID == "" {
		status, last = migStatus(n), layout(n)
	}
	return h.Tr(h.ID(n.Anchor), g.Group(first), h.Td(t.name(n)), h.Td(status), h.Td(last))
}

func permalink(n *book.Node, label string) g.Node { return h.A(h.Href("#"+n.Anchor), g.Text(label)) }

func shortLabel(n *book.Node) string {
	if n.Kind == book.GroupNode {
		return n.Row.Group
	}
	return n.Label()
}

// optional reports whether the row's absence can never be an error.
func (t *table) optional(n *book.Node) bool {
	if t.PID == "" {
		return n.Row.Status != "" && strings.Contains("OCN", n.Row.Status)
	}
	if len(n.Cell) == 0 {
		return len(n.Children) > 0 && !slices.ContainsFunc(n.Children, func(child *book.Node) bool { return !t.optional(child) })
	}
	return !slices.ContainsFunc(n.Cell, func(c expr.Clause) bool { return c.Status.Binding() })
}

func (t *table) name(n *book.Node) g.Node {
	name := frame.T(rowName(n))
	if t.site.codeLink != nil && n.Kind == book.CodeNode {
		if target := t.site.codeLink(n); target != "" {
			name = t.link(target, name)
		}
	}
	nodes := g.Group{name}
	if segment := t.InMIG[n]; segment != nil {
		nodes = append(nodes, g.Text(" "), t.link(segment.Doc(), h.Class("to-mig"), g.Text("MIG")))
	}
	for _, list := range t.site.listsAt[n] {
		nodes = append(nodes, g.Text(" "), t.link(lists.Page(list), h.Class("to-list"), frame.Attr("title", listsLabel), g.Text(list)))
	}
	if readers := t.readers(n); readers != nil {
		nodes = append(nodes, g.Text(" "), h.Span(h.Class("readers"), frame.T(docsReadBy), g.Text(" "), joined(readers, " ", localRef)))
	}
	if n.Row.Rule != "" {
		nodes = append(nodes, h.P(h.Class("note"), t.status(n)))
	}
	if n.Row.Note != "" {
		nodes = append(nodes, h.P(h.Class("note"), g.Text(n.Row.Note)))
	}
	if n.Row.Defect != "" {
		nodes = append(nodes, h.P(h.Class("defect"), h.Strong(frame.T(docsDefect)), g.Text(" "+n.Row.Defect)))
	}
	if t.PID == "" && n.Kind == book.SegmentNode {
		nodes = append(nodes, t.migSegment(n))
	}
	return nodes
}

// readers puts those of an implied element on its first code, which has the element's line.
func (t *table) readers(n *book.Node) []*crossref.Condition {
	if n.Kind == book.CodeNode && n.Parent.Implied && n.Parent.Children[0] == n {
		n = n.Parent
	}
	return t.Readers[n]
}

// rowName falls back on the UN directory where the source names nothing.
func rowName(n *book.Node) lang.T {
	switch {
	case n.Row.Name != "" || n.Kind == book.CodeNode:
		return plain(n.Row.Name)
	case n.Kind == book.GroupNode:
		return rowName(n.Segment())
	case n.Kind == book.SegmentNode:
		return directory.SegmentName(n.Row.Segment)
	}
	return directory.ElementName(n.Row.Element)
}

func (t *table) status(n *book.Node) g.Node {
	if n.Undecided {
		return g.Group{badge("warning", docsUndecided), g.Text(" " + n.Row.Status)}
	}
	return joined(n.Cell, " ", func(c expr.Clause) g.Node {
		class := strings.ToLower(string(c.Status[:1]))
		if t.guarded(c.Expr) {
			class += " if"
		}
		word := h.B(h.Class(class), g.Text(string(c.Status)))
		if c.Expr == nil {
			return word
		}
		return g.Group{word, g.Text(" "), expression(c.Expr, t.Folder, func(c *crossref.Condition) g.Node {
			return g.Group{h.Href("#" + book.ConditionAnchor(c.Number)), anchorList(t.Reads(c.In(t.Book), n))}
		})}
	})
}

// guarded reports whether more than hints and fixed numbers of repetitions follow a status.
func (t *table) guarded(e *expr.Expr) bool {
	return slices.ContainsFunc(e.Names(), func(name string) bool {
		c := t.Folder.Condition(name)
		if c != nil {
			c = c.In(t.Book)
		}
		if c != nil && c.Tree != nil {
			return c.Tree.Op != formula.Times || len(c.Tree.Args) > 0
		}
		return c == nil || c.Kind != book.Hint
	})
}

func anchorList(rows []*book.Node) g.Node {
	anchors := make([]string, len(rows))
	for i, n := range rows {
		anchors[i] = n.Anchor
	}
	return g.If(len(rows) > 0, h.Data("reads", strings.Join(anchors, " ")))
}

// expression writes e as the books do, with each known condition as a link that has these attributes.
func expression(e *expr.Expr, f *crossref.Folder, attributes func(*crossref.Condition) g.Node) g.Node {
	var nodes g.Group
	for rest := e.String(); rest != ""; {
		open, end := strings.IndexByte(rest, '['), strings.IndexByte(rest, ']')+1
		if open < 0 {
			return append(nodes, g.Text(rest))
		}
		ref := g.Text(rest[open:end])
		if leaf, err := expr.ParseExpr(rest[open:end]); err == nil && f.Condition(leaf.Name) != nil {
			c := f.Condition(leaf.Name)
			ref = h.A(refClass(c), attributes(c), ref)
		}
		nodes, rest = append(nodes, g.Text(rest[:open]), ref), rest[end:]
	}
	return nodes
}

func (t *table) sentences(n *book.Node) g.Node {
	var lines g.Group
	for _, c := range t.Of(n) {
		if c.Kind != book.Package || c.Prerequisite != nil {
			lines = append(lines, h.P(h.I(g.Text("["+c.Number+"] ")), frame.T(c.Gist())))
		}
	}
	return lines
}
