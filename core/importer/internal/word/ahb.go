package word

import (
	"slices"
	"strings"

	"ahbcheck/core/book"
	"ahbcheck/core/edifact/directory"
	"ahbcheck/core/lang"
)

// ahbTable is one table as the reader of the document sees it: from UNB or UNH to the end, over
// many pages and many of Word's tables.
type ahbTable struct {
	*header
	at      place
	process string
	entries []*entry
	section []string
	naming  bool // the row before was a name, which a page break may have cut
	ended   bool // it has reached UNT
	fresh   bool // no entry has followed its latest header
	stride  int  // in the nested layout, from one status cell to the next; 0 until a row shows it
	aligned alignment
	faults  []fault
	mended  []fault
	remarks []fault
}

// fault is something that could not be read.
type fault struct {
	at    place
	words lang.T
}

func (t *ahbTable) fail(at place, words lang.T) {
	t.faults = append(t.faults, fault{at, words})
}

type ahbReader struct {
	*document
	headings [10]string // by level
	open     *ahbTable
	tables   []*ahbTable
	packages []packageTable
	kept     map[book.Key]keptTable
	at       place
	lost     bool // the rows that follow belong to a header that was reported as unreadable
}

func readAHB(d *document, blocks []block) {
	r := &ahbReader{document: d, kept: map[book.Key]keptTable{}}
	for _, b := range blocks {
		switch {
		case b.rows != nil:
			r.at.table++
			r.readRows(b.rows)
		case b.heading > 0:
			r.headings[b.heading] = b.text
			clear(r.headings[b.heading+1:])
			r.open, r.lost = nil, false
		case r.open != nil && r.open.ended:
			r.open = nil
		}
	}
	r.finish()
}

func (r *ahbReader) readRows(rows []row) {
	if len(rows) == 0 {
		return
	}
	if isPackageHeader(rows[0]) || r.continuesPackages(rows) {
		r.readPackages(rows)
		return
	}
	if !slices.ContainsFunc(rows, func(x row) bool { return startsHeader(x) || looksLikeRule(x) }) && !r.continues(rows) {
		if r.open != nil && !r.open.ended {
			r.open.remarks = append(r.open.remarks, fault{place{r.at.table, 1}, wordForeignTable.With(excerpt(rows[0].text()))})
		}
		return
	}
	for i := 0; i < len(rows); {
		r.at.row = i + 1
		if startsHeader(rows[i]) {
			n := headerLength(rows[i:])
			r.readHeader(rows[i : i+n])
			i += n
			continue
		}
		page := rows[i:]
		if n := slices.IndexFunc(page, startsHeader); n >= 0 {
			page = page[:n]
		}
		r.readPage(page)
		i += len(page)
	}
}

// readPage reads rows that no header interrupts.
func (r *ahbReader) readPage(page []row) {
	if r.open != nil {
		r.open.align(page)
	}
	for _, x := range page {
		if r.open != nil {
			g := r.open.split(x)
			if r.open.startsOver(g) {
				r.startOver()
			}
			if r.open != nil {
				r.open.add(g, r.at)
			}
		}
		if r.open == nil && !r.lost && looksLikeRule(x) {
			r.lost = true
			r.unreadable("", r.at, wordNoHeader.With(excerpt(x.text())))
		}
		r.at.row++
	}
}

// continues reports whether a table without any rule, a name or the rest of a cell alone, is part
// of the open one. It is if it has a status, or the same cells.
func (r *ahbReader) continues(rows []row) bool {
	if r.open == nil {
		return false
	}
	hasStatus := slices.ContainsFunc(rows, func(x row) bool { return !x[0].isFilled() && slices.ContainsFunc(x, hasStatusPiece) })
	sameCells := len(rows[0]) == 3 && (rows[0][1:].text() == "" || !rows[0][0].isFilled())
	return !r.open.ended && (hasStatus || sameCells || abs(rows[0][0].right-r.open.keyEnd) < slack)
}

// looksLikeRule recognises a row of an AHB table without the help of its header.
func looksLikeRule(r row) bool {
	_, isKey := parseKey(r[0].text())
	return isKey && slices.ContainsFunc(r[1:], hasStatusPiece)
}

// hasStatusPiece takes no single letter but X for a status.
func hasStatusPiece(c cell) bool {
	return slices.ContainsFunc(c.lines, func(l line) bool {
		return slices.ContainsFunc(l, func(p piece) bool { return startsStatus(p.text) && len(p.text) > 1 || p.text == "X" })
	})
}

func (r *ahbReader) readHeader(rows []row) {
	h := readHeader(rows)
	switch {
	case h == nil:
		if r.open != nil && !r.open.ended {
			r.open.fail(r.at, wordNextHeader)
		}
		if !r.lost {
			r.unreadable("", r.at, wordNoColumns.With(excerpt(rows[0].text())))
		}
		r.open, r.lost = nil, true
	case r.open != nil && h.repeats(r.open.header):
		r.open.header, r.open.fresh = h, true
	default:
		r.open, r.lost = &ahbTable{header: h, at: r.at, process: r.process()}, false
		r.tables = append(r.tables, r.open)
	}
}

// process is the innermost heading that says more than "here is a table".
func (r *ahbReader) process() string {
	for _, heading := range slices.Backward(r.headings[:]) {
		heading = strings.TrimLeft(heading, digits+". ")
		for _, filler := range []string{"Anwendungsübersichten", "Anwendungsübersicht", "Tabellarische Darstellung"} {
			if rest, ok := strings.CutPrefix(heading, filler); ok {
				heading = strings.TrimLeft(rest, " :-–")
				for _, article := range []string{"der ", "des ", "zur ", "zum ", "für "} {
					heading = strings.TrimPrefix(heading, article)
				}
			}
		}
		if heading != "" {
			return heading
		}
	}
	return ""
}

func (t *ahbTable) add(g gridRow, at place) {
	head := g.headText()
	k, isKey := parseKey(head)
	if isKey && k.group == "" && !g.hasText() && directory.Layout("", k.segment) == nil {
		isKey = false // a name such as "SLP"
	}
	if len(g.stray) > 0 {
		t.fail(at, wordStray.With(excerpt(strings.Join(g.stray, " "))))
	}
	for _, text := range g.uncounted {
		t.fail(at, wordUncounted.With(excerpt(text), len(t.columns)))
	}
	if g.ignored != "" {
		t.remarks = append(t.remarks, fault{at, wordBesideName.With(excerpt(g.ignored))})
	}
	switch conditions := strings.Join(g.conditions, ""); {
	case isKey:
		t.reclaimStatus(k, &g, at)
		if !t.listsCodesOfLast(k, g) {
			t.entries = append(t.entries, &entry{key: k, at: at, section: t.section, celled: g.celled})
		}
		t.extendLast(g, at)
		t.naming, t.fresh, t.ended = false, false, t.ended || k.segment == "UNT"
	case head != "" && !g.hasText() && conditions == "":
		if !t.naming {
			t.section = nil
		}
		t.section, t.naming = append(t.section, g.head...), true
	case head != "":
		t.fail(at, wordBadKey.With(excerpt(head)))
	case !g.hasText() && conditions == "":
	case len(t.entries) == 0 || t.naming:
		t.fail(at, wordNoKey)
	default:
		t.extendLast(g, at)
	}
}

// listsCodesOfLast reports whether a nested row holds the codes of the data element above it, whose key it
// repeats. Where the segment has that element several times, an entry with a status is complete by itself.
func (t *ahbTable) listsCodesOfLast(k key, g gridRow) bool {
	if len(t.entries) == 0 || k.element == "" || len(g.lines) == 0 || !g.lines[0].counted || g.lines[0].code == "" {
		return false
	}
	last, layout := t.entries[len(t.entries)-1], directory.Layout("", k.segment)
	return last.key == k && layout != nil && (len(layout.Find(k.element)) == 1 || !slices.ContainsFunc(last.lines, gridLine.isRule))
}

// extendLast adds a row to the latest entry. A repeated data element (STS 9013) may have several occurrences
// in one nested table, so a name of an element below codes or a status starts another entry.
func (t *ahbTable) extendLast(g gridRow, at place) {
	last := t.entries[len(t.entries)-1]
	last.conditions = append(last.conditions, g.conditions...)
	for i, l := range g.lines {
		if l.opens && last.element != "" && slices.ContainsFunc(last.lines, gridLine.isRule) && slices.ContainsFunc(g.lines[i:], gridLine.isRule) {
			last = &entry{key: last.key, at: at, section: last.section}
			t.entries = append(t.entries, last)
		}
		last.lines = append(last.lines, l)
	}
}

// opens reports whether a segment is the first of its group.
func (t *ahbTable) opens(k key) bool {
	i := slices.IndexFunc(t.entries, func(e *entry) bool { return e.group == k.group && e.segment != "" })
	return i < 0 || t.entries[i].segment == k.segment
}

// reclaimStatus mends a slip at page breaks: the status of a segment that does not open its group
// stands on the bare "SG10" above it, and the segment has none.
func (t *ahbTable) reclaimStatus(k key, g *gridRow, at place) {
	if len(t.entries) == 0 || k.segment == "" || k.element != "" || g.hasStatus() {
		return
	}
	above := t.entries[len(t.entries)-1]
	if above.key == (key{group: k.group}) && !t.opens(k) {
		g.lines, above.lines = above.lines, nil
		t.mended = append(t.mended, fault{at, wordTooHigh.With(k)})
	}
}
