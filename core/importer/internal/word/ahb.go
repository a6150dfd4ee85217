package word

import (
	"slices"
	"strings"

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
	faults  []fault
	mended  []fault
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
	at       place
	lost     bool // the rows that follow belong to a header that was reported as unreadable
}

func readAHB(d *document, blocks []block) {
	r := &ahbReader{document: d}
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
	if len(rows) > 0 && isPackageHeader(rows[0]) {
		r.readPackages(rows)
		return
	}
	if !slices.ContainsFunc(rows, func(x row) bool { return startsHeader(x) || looksLikeRule(x) }) && !r.continues(rows) {
		return
	}
	for i := 0; i < len(rows); i++ {
		r.at.row = i + 1
		switch {
		case startsHeader(rows[i]):
			n := headerLength(rows[i:])
			r.readHeader(rows[i : i+n])
			i += n - 1
		case r.open != nil:
			r.open.add(r.open.split(rows[i]), r.at)
		case !r.lost && looksLikeRule(rows[i]):
			r.lost = true
			r.unreadable("", r.at, wordNoHeader.With(excerpt(rows[i].text())))
		}
	}
}

// continues reports whether a table without any rule, a name or the rest of a cell alone, is part
// of the open one.
func (r *ahbReader) continues(rows []row) bool {
	return r.open != nil && !r.open.ended && len(rows) > 0 && max(rows[0][0].right-r.open.keyEnd, r.open.keyEnd-rows[0][0].right) < slack
}

// looksLikeRule recognises a row of an AHB table without the help of its header.
func looksLikeRule(r row) bool {
	if _, ok := parseKey(r[0].text()); !ok {
		return false
	}
	for _, c := range r[1:] {
		for _, l := range c.lines {
			if slices.ContainsFunc(l, func(p piece) bool { return startsStatus(p.text) && len(p.text) > 1 || p.text == "X" }) {
				return true
			}
		}
	}
	return false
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
		r.open.header = h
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
	head := tidy(strings.Join(g.head, " "))
	k, isKey := parseKey(head)
	if isKey && k.group == "" && !g.hasText() && directory.Layout("", k.segment) == nil {
		isKey = false // a name such as "SLP"
	}
	if len(g.stray) > 0 {
		t.fail(at, wordStray.With(excerpt(strings.Join(g.stray, " "))))
	}
	switch conditions := strings.Join(g.conditions, ""); {
	case isKey:
		t.reclaimStatus(k, &g, at)
		t.entries = append(t.entries, &entry{k, at, t.section, g.lines, g.conditions, g.celled})
		t.naming, t.ended = false, t.ended || k.segment == "UNT"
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
		last := t.entries[len(t.entries)-1]
		last.lines, last.conditions = append(last.lines, g.lines...), append(last.conditions, g.conditions...)
	}
}

// reclaimStatus mends a slip at page breaks: the status of a segment that does not open its group
// stands on the bare "SG10" above it, and the segment has none.
func (t *ahbTable) reclaimStatus(k key, g *gridRow, at place) {
	if len(t.entries) == 0 || k.segment == "" || k.element != "" || g.hasStatus() {
		return
	}
	above := t.entries[len(t.entries)-1]
	opener := slices.IndexFunc(t.entries, func(e *entry) bool { return e.group == k.group && e.segment != "" })
	if above.key == (key{group: k.group}) && opener >= 0 && t.entries[opener].segment != k.segment {
		g.lines, above.lines = above.lines, nil
		t.mended = append(t.mended, fault{at, wordTooHigh.With(k)})
	}
}
