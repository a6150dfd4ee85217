//go:build !lean

package validator

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"ahbcheck/core/check"
	"ahbcheck/core/edifact/directory"
	"ahbcheck/core/message"
)

// entry draws a line with its findings. One that has only technical values is left out, unless it heads others.
func (v plainView) entry(l *plainLine, heads bool) g.Node {
	if !heads && !v.plain.technical && !l.shows() {
		return nil
	}
	return g.Group{v.leading(l, "entry", v.label(l), v.values(l)), v.findings(l.marks)}
}

// leading makes content lead to a segment.
func (v plainView) leading(l *plainLine, class string, content ...g.Node) g.Node {
	if v.printed {
		return h.Span(h.Class(class), g.Group(content))
	}
	return button(h.Class(class), does("segment", l.segment), g.If(l.segment == v.caret, h.Aria("current", "true")), g.Group(content))
}

func (v plainView) label(l *plainLine) g.Node {
	var parts g.Group
	for part := range strings.SplitAfterSeq(cmp.Or(when(v.brief, l.standard), l.label), "/") { // a line may break after a slash
		parts = append(parts, g.If(parts != nil, h.Wbr()), plainText(part))
	}
	return g.Group{h.Span(h.Class("label"), parts), g.Text(" ")}
}

// values draws what a line says. On demand, a second line has what the first leaves out or puts in other words.
func (v plainView) values(l *plainLine) g.Node {
	var said, raw g.Group
	for _, value := range l.values {
		hidden := value.technical && rank(value.severity) > rank(check.Warning)
		if v.plain.technical && (hidden || value.text != value.Value) {
			raw = append(raw, g.If(raw != nil, g.Text(" · ")), plainText(cmp.Or(v.say(directory.ElementName(value.id)), value.id)+" "), h.Code(plainText(value.Value)))
		}
		if hidden {
			continue
		}
		said = append(said, g.If(said != nil, g.Text(value.joint)),
			g.If(value.caption != "", h.Small(plainText(value.caption+" "))),
			h.Span(g.If(value.severity != "", classes("mark", string(value.severity))), plainText(value.text)),
			g.If(value.aside != "", g.Group{g.Text(" "), h.Small(plainText(value.aside))}))
	}
	return h.Span(h.Class("said"), said, g.If(l.omitted > 0, h.Small(g.Text(" "+v.say(pageMore, v.count(l.omitted))))),
		g.If(raw != nil, h.Small(h.Class("raw"), raw)))
}

// plainText writes a user's or a book's text as the editor does: nothing in it is invisible or reorders the rest.
func plainText(text string) g.Node {
	var chars []message.Char
	for _, r := range text {
		if len(chars) == coloured {
			return g.Text(shown(chars) + " …")
		}
		chars = append(chars, message.Char{Rune: r})
	}
	return g.Text(shown(chars))
}

// plainColumn is a kind of line that a table has a column for.
type plainColumn struct{ tag, qualifier, head string }

func (c plainColumn) takes(it *plainItem) bool {
	return it.kind == plainEntry && it.tag() == c.tag && it.line.qualifier == c.qualifier && len(it.children) == 0
}

// columnTags are the segments that get a column, in the order of an invoice. Of the dates, only a document's own does.
var columnTags = []string{"DTM", "QTY", "PRI", "TAX", "MOA"}

const mostColumns = 6

// columnsOf returns the columns for records that have amounts or prices, and else nil.
func (v plainView) columnsOf(records []*plainItem) (columns []plainColumn) {
	if records[0].kind != plainRecord {
		return nil
	}
	for _, record := range records {
		for _, it := range record.children {
			if !slices.Contains(columnTags, it.tag()) || it.tag() == "DTM" && it.line.qualifier != "137" || len(columns) == mostColumns {
				continue
			}
			c := plainColumn{it.tag(), it.line.qualifier, cmp.Or(it.line.standard, it.line.label)}
			if c.takes(it) && !slices.ContainsFunc(columns, func(other plainColumn) bool { return other.takes(it) }) {
				columns = append(columns, c)
			}
		}
	}
	if !slices.ContainsFunc(columns, func(c plainColumn) bool { return c.tag == "MOA" || c.tag == "PRI" }) {
		return nil
	}
	slices.SortStableFunc(columns, func(x, y plainColumn) int { return slices.Index(columnTags, x.tag) - slices.Index(columnTags, y.tag) })
	return columns
}

// table draws each record as a row with its figures, and below that whatever else it holds.
func (v plainView) table(records []*plainItem, columns []plainColumn) g.Node {
	head := func(text string) g.Node { return h.Th(g.Attr("scope", "col"), plainText(text)) }
	first := v.say(directory.SegmentName(records[0].tag()))
	v.brief = true
	return h.Table(
		h.THead(h.Tr(head(first), g.Map(columns, func(c plainColumn) g.Node { return head(c.head) }))),
		g.Map(records, func(record *plainItem) g.Node {
			rest, marks := slices.Clone(record.children), slices.Clone(record.line.marks)
			var cells g.Group
			for _, c := range columns {
				i := slices.IndexFunc(rest, c.takes)
				if i < 0 {
					cells = append(cells, h.Td())
					continue
				}
				l := rest[i].line
				cells = append(cells, h.Td(h.Data("head", c.head), v.leading(l, "figure", v.values(l))))
				rest, marks = slices.Delete(rest, i, i+1), append(marks, l.marks...)
			}
			return h.TBody(
				h.Tr(h.Th(g.Attr("scope", "row"), v.leading(record.line, "figure", g.If(record.tag() == "DOC", v.label(record.line)), v.values(record.line))), cells),
				g.If(len(rest)+len(marks) > 0, h.Tr(h.Td(h.Class("rest"), h.ColSpan(strconv.Itoa(len(columns)+1)), v.findings(marks), v.items(rest)))))
		}))
}
