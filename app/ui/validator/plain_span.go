//go:build !lean

package validator

import (
	"slices"
	"sort"

	"ahbcheck/core/trace"
)

// The plain view (docs/plain.md) shows a message to someone who reads no EDIFACT. Only the full engine has it.
//
//	plain_span.go   finds the messages and groups, and the page of them that is shown
//	plain_line.go   words one segment
//	plain_item.go   arranges the segments as parties, cards and rows
//	view_plain*.go  draw that
//
// It works on the report's outline, and reads only the segments on the page. The tree of core/message
// would cost the time and the memory of the whole file after each key.

// span is a message, a group or a segment, by the numbers of its first and last segment.
type span struct {
	first, last int
	depth       int // that of the segments directly in it; -1 for a single segment
}

func (s span) isSegment() bool { return s.depth < 0 }

func (s span) size() int { return s.last - s.first + 1 }

func (s span) holds(segment int) bool { return s.first <= segment && segment <= s.last }

// plainState is what the plain view keeps of a document.
type plainState struct {
	children map[span][]span      // of large spans
	pages    map[int]int          // by the first segment of a list, the index of its first entry in view
	listed   map[int]bool         // by their first segment, the measured values that are shown one by one
	traced   []*trace.Transaction // see transactions
	followed int                  // the caret's segment when the view was last drawn
}

func (d *document) plainState() *plainState {
	if d.plain == nil {
		d.plain = &plainState{children: map[span][]span{}, pages: map[int]int{}, listed: map[int]bool{}}
	}
	return d.plain
}

// messageSpans cuts the file before each message. The envelope goes with the message that it stands beside.
func (d *document) messageSpans() []span {
	outline := d.report.Outline
	if len(outline) == 0 {
		return nil
	}
	spans := []span{{first: 1, last: len(outline)}}
	for _, m := range d.report.Messages[min(1, len(d.report.Messages)):] {
		before, first := &spans[len(spans)-1], m.Segment
		if first <= before.first || first > len(outline) {
			continue
		}
		if first-1 > before.first && d.startsWith(first-1, "UNB") {
			first--
		}
		before.last = first - 1
		spans = append(spans, span{first: first, last: len(outline)})
	}
	return spans
}

// startsWith is a test for a tag that makes no node, for loops over a whole file.
func (d *document) startsWith(segment int, tag string) bool {
	line := d.report.Outline[segment-1]
	for c := range d.text.Each(int(line.Offset), min(int(line.Length), 2*len(tag))) {
		if c.Rune != rune(tag[0]) {
			return false
		}
		if tag = tag[1:]; tag == "" {
			return true
		}
	}
	return false
}

// childrenOf returns the segments and groups directly in a message or a group.
func (d *document) childrenOf(outer span) []span {
	if children, known := d.plainState().children[outer]; known {
		return children
	}
	var children []span
	open := -1 // the index of the group that may go on
	for n := outer.first; n <= outer.last; n++ {
		switch line := d.report.Outline[n-1]; {
		case int(line.Depth) <= outer.depth:
			if children = append(children, span{n, n, -1}); line.Node != nil {
				open = -1 // only a segment without a row may have strayed into the group
			}
		case open < 0 || line.Opens && int(line.Depth) == outer.depth+1:
			open, children = len(children), append(children, span{n, n, outer.depth + 1})
		default:
			children = children[:open+1]
			children[open].last = n
		}
	}
	if outer.size() > plainPage {
		d.plain.children[outer] = children
	}
	return children
}

// How many segments the entries on one page of a list have together, unless the page has only one entry.
const (
	plainPage    = 600
	plainPrinted = 20_000
)

// window is the part of a list that is shown.
type window struct {
	list            int // its first segment; 0 for the list of messages
	from, to, total int
	previous        int // where the page before starts
}

// windowOf returns the page that has the entry with an index.
func windowOf(list []span, index, budget int) window {
	w, used := window{total: len(list)}, 0
	for i, entry := range list {
		if used += entry.size(); used > budget && i > w.from {
			if i > index {
				break
			}
			w.previous, w.from, used = w.from, i, entry.size()
		}
		w.to = i + 1
	}
	return w
}

// window returns the page that the user has turned to, or the one that the caret has since moved into.
func (s *plainState) window(list []span, key, caret, budget int) window {
	if caret != s.followed && caret >= list[0].first && caret <= list[len(list)-1].last {
		s.pages[key] = sort.Search(len(list), func(i int) bool { return list[i].last >= caret })
	}
	w := windowOf(list, s.pages[key], budget)
	w.list = key
	return w
}

// recordTags open the groups that a message is a list of: Vorgänge, positions, documents, errors.
var recordTags = []string{"IDE", "CNI", "EQD", "LIN", "DOC", "DLI", "PGI", "ERC", "UCM"}

func (d *document) isRecord(s span) bool {
	return !s.isSegment() && slices.ContainsFunc(recordTags, func(tag string) bool { return d.startsWith(s.first, tag) })
}

// aroundRecords splits children into what comes before the records, these, and what follows. So each page of
// an invoice's positions has its parties and its sums.
func (d *document) aroundRecords(children []span) [3][]span {
	from, to := slices.IndexFunc(children[:min(len(children), plainPage)], d.isRecord), len(children)
	if from < 0 {
		return [3][]span{children}
	}
	for !d.isRecord(children[to-1]) && len(children)-to < plainPage {
		to--
	}
	return [3][]span{children[:from], children[from:to], children[to:]}
}
