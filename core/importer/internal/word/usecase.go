package word

import (
	"cmp"
	"fmt"
	"regexp"
	"slices"
	"strings"

	"ahbcheck/core/book"
	"ahbcheck/core/edifact/directory"
	"ahbcheck/core/importer/internal/source"
	"ahbcheck/core/lang"
)

// The narrow heads of columns are hyphenated by hand, also where the line then does not break.
var syllableBreak = regexp.MustCompile(`(\p{Ll}{2})-(\p{Ll}{2})`)

func (d *document) unreadable(pid string, at place, words lang.T) {
	d.file.Say(source.Unreadable, pid, at.String(), words)
}

// report gives notice of a table's faults, and marks it as not read whole.
func (d *document) report(table *source.Table, faults []fault) {
	for _, f := range faults {
		d.unreadable(table.PID, f.at, f.words)
		table.Partial = cmp.Or(table.Partial, f.at.String()+": "+f.words.EN)
	}
}

// finish makes a book of each column. Numbers of conditions hold for a message type.
func (r *ahbReader) finish() {
	wordings := map[string]*wordings{}
	var types []string
	for _, t := range r.tables {
		items := t.items()
		for _, f := range t.mended {
			r.file.Say(source.Mended, "", f.at.String(), f.words)
		}
		seen := map[string]bool{}
		for i := range t.columns {
			table := r.useCase(t, items, i)
			if table == nil {
				continue
			}
			r.keep(table, t.at)
			if wordings[table.Type] == nil {
				wordings[table.Type], types = newWordings(), append(types, table.Type)
			}
			if !seen[table.Type] {
				seen[table.Type] = true
				for j, e := range t.entries {
					wordings[table.Type].read(r.words, e.conditions, cited(items[j]), e.at)
				}
			}
		}
		for _, f := range t.remarks {
			r.file.Say(source.Remark, "", f.at.String(), f.words)
		}
	}
	for _, typ := range types {
		packages := r.packagesOf(typ, wordings[typ])
		conditions := wordings[typ].settle(r.file, typ)
		for _, table := range r.file.Tables {
			if table.Type == typ {
				table.Conditions, table.Packages = conditions, packages
			}
		}
	}
}

// items returns those of each entry, and records what is amiss with the table as a whole.
func (t *ahbTable) items() [][]*item {
	items := make([][]*item, len(t.entries))
	for i, e := range t.entries {
		items[i] = e.items(len(t.columns))
		if e.element == "" && len(items[i]) > 1 {
			t.fail(e.at, wordCodeAlone.With(e.key))
		}
		if e.celled && !aligned(items[i]) {
			t.fail(e.at, wordUnaligned.With(e.key))
		}
		for _, it := range items[i][1:] {
			if !it.hasStatus() {
				t.fail(e.at, wordCodeNoStatus.With(excerpt(it.code), e.key))
			}
		}
		switch {
		case len(items[i]) > 1 || items[i][0].hasStatus():
		case e.element != "":
			t.fail(e.at, wordElementNoStatus.With(e.key))
		case e.segment != "" || t.headsGroup(i):
			t.remarks = append(t.remarks, fault{e.at, wordNoStatus.With(e.key, excerpt(strings.Join(e.section, " ")))})
		}
	}
	if !t.ended {
		t.fail(t.at, wordNoEnd)
	}
	return items
}

// headsGroup tells the row of a group from the bare "SG4" that also precedes each later segment of it.
func (t *ahbTable) headsGroup(i int) bool {
	group := t.entries[i].key
	if group.segment != "" || i+1 == len(t.entries) || i > 0 && t.entries[i-1].key == group {
		return false
	}
	next := t.entries[i+1]
	return next.group == group.group && next.segment != "" && next.element == "" && t.opens(next.key)
}

// useCase returns nil, with a notice, if the column cannot be filed.
func (r *ahbReader) useCase(t *ahbTable, items [][]*item, i int) *source.Table {
	col := t.columns[i]
	table := r.newTable(r.rows(t, items, i))
	table.Name, table.Direction, table.Process = syllableBreak.ReplaceAllString(r.words.join(col.name), "$1$2"), r.direction(col.direction), t.process
	table.PID = col.pid
	if t.names {
		table.PID = table.Name
	}
	if table.Type == "" || table.PID == "" {
		r.unreadable(table.PID, t.at, wordNoType)
		return nil
	}
	if t.names && table.Type != "APERAK" && table.Type != "CONTRL" {
		r.unreadable("", t.at, wordNoPID.With(excerpt(table.Name)))
		return nil
	}
	r.report(table, t.faults)
	return table
}

// direction separates the pairs that the header sets on lines of their own: "NB an LF", "ÜNB an LF".
func (r *ahbReader) direction(lines []string) string {
	var parts []string
	from := 0
	for i := 1; i < len(lines) && i < maxColumns; i++ {
		before, rest := strings.Fields(strings.Join(lines[from:i], " ")), strings.Fields(strings.Join(lines[i:], " "))
		an := slices.Index(before, "an")
		if an > 0 && an < len(before)-1 && !strings.ContainsRune("/,", lastRune(lines[i-1])) && slices.Index(rest, "an") > 0 && startsPair(rest) {
			parts, from = append(parts, r.words.join(lines[from:i])), i
		}
	}
	return strings.Join(append(parts, r.words.join(lines[from:])), "; ")
}

// startsPair reports whether all that precedes "an" is one sender, or a list of senders.
func startsPair(words []string) bool {
	senders := words[:slices.Index(words, "an")]
	for i, word := range senders[1:] {
		if word[0] != '(' && word[0] != '[' && word != "/" && !strings.ContainsRune("/,", lastRune(senders[i])) {
			return false
		}
	}
	return senders[0][0] != '(' && senders[0][0] != '['
}

// rows picks the rows of one column. A group whose first segment the column has is a row even
// without a status, so that the importer sees the gap.
func (r *ahbReader) rows(t *ahbTable, items [][]*item, column int) (rows []book.Row) {
	for from := 0; from < len(t.entries); {
		first, to := t.entries[from], from+1
		for to < len(t.entries) && t.entries[to].element != "" && t.entries[to].segment == first.segment {
			to++
		}
		head := book.Row{Group: first.group, Segment: first.segment, Name: r.words.join(first.section)}
		if first.element == "" {
			head.Status = items[from][0].status(column)
			from++
		}
		elements := r.elementRows(head, t.entries[from:to], items[from:to], column)
		if head.Status != "" || len(elements) > 0 || t.headsGroup(to-1) && items[to][0].used(column) {
			rows = append(append(rows, head), elements...)
		}
		from = to
	}
	return rows
}

func (r *ahbReader) elementRows(segment book.Row, entries []*entry, items [][]*item, column int) (rows []book.Row) {
	used := func(i int) bool {
		return slices.ContainsFunc(items[i], func(it *item) bool { return it.used(column) })
	}
	names := elementNames(segment.Segment, entries, used)
	for i := range entries {
		if !used(i) {
			continue
		}
		for _, it := range items[i] {
			if it.code == "" || it.used(column) {
				rows = append(rows, book.Row{
					Group: segment.Group, Segment: segment.Segment, Element: names[i],
					Code: it.code, Name: r.words.join(it.name), Status: it.status(column),
				})
			}
		}
	}
	return rows
}

// elementNames gives a repeated element its position where only the other columns show it: the
// table lists an earlier occurrence that this column does not use.
func elementNames(tag string, entries []*entry, used func(int) bool) []string {
	names := make([]string, len(entries))
	skipped, numbered := map[string]bool{}, map[string]bool{}
	for i, e := range entries {
		names[i] = e.element
		numbered[e.element] = numbered[e.element] || used(i) && skipped[e.element]
		skipped[e.element] = skipped[e.element] || !used(i)
	}
	layout := directory.Layout("", tag)
	if layout == nil {
		return names
	}
	positioned := slices.Clone(names)
	walk := cursor{layout: layout}
	for i, e := range entries {
		name, ok := walk.element(e.element)
		if !ok {
			return names
		}
		if numbered[e.element] {
			positioned[i] = name
		}
	}
	return positioned
}

// cursor follows the rows of a segment through its layout.
type cursor struct {
	layout *directory.Segment
	next   int
}

// element moves past the next occurrence of a data element, and names it with its position if it has several.
func (c *cursor) element(id string) (name string, ok bool) {
	all := c.layout.Find(id)
	for n, field := range all {
		if field >= c.next {
			if c.next = field + 1; len(all) > 1 {
				return fmt.Sprintf("%s#%d", id, n+1), true
			}
			return id, true
		}
	}
	return id, false
}

// composite moves to the start of the next occurrence of a composite.
func (c *cursor) composite(id string) {
	for i := c.next; i < len(c.layout.Fields); i++ {
		if f := c.layout.Fields[i]; f.Composite == id && f.Component == 0 {
			c.next = i
			return
		}
	}
}
