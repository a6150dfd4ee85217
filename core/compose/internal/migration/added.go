package migration

import (
	"strings"

	"ahbcheck/core/book"
	"ahbcheck/core/check"
	"ahbcheck/core/codes"
	"ahbcheck/core/lang"
)

// fault is equal for a finding of the first check and the same one in the second.
type fault struct {
	severity                  check.Severity
	code, tag, element, about string
	message, unit, segment    int
}

func faultOf(f *check.Finding) fault {
	id := fault{severity: f.Severity, code: f.Code}
	row := ""
	if f.Node != nil {
		row = f.Node.Label()
	}
	switch {
	case f.Ask != nil: // listed once for the whole file; the subject may start with the version
		id.about = f.Ask.Kind + " " + f.Ask.Subject[strings.LastIndex(f.Ask.Subject, ":")+1:]
	case f.Severity == check.Note || f.Severity == check.Question: // listed once for each row
		id.about = row
	case f.Absent: // its number depends on the order of the rows
		id.message, id.unit, id.tag, id.about = f.Message, f.Unit, f.Tag, row
	default:
		id.segment, id.tag, id.element = f.Segment, f.Tag, f.Element
	}
	return id
}

// added returns the findings of the second check that the first did not have.
func (r *run) added() (added []check.Finding, err error) {
	old := r.oldFaults()
	rows := map[book.Key]map[string]*book.Node{}
	for _, f := range r.after.Findings {
		// That a book is lacking must be said, however long it has been so.
		if id := faultOf(&f); old[id] > 0 && f.Verdict() != check.Unchecked {
			old[id]--
			continue
		}
		words, err := r.rowChange(&f, rows)
		if err != nil {
			return nil, err
		}
		f.Text += words.In(r.lang)
		added = append(added, f)
	}
	return added, nil
}

// oldFaults counts the findings of the first check. Where the old version has no book, another one stood in,
// perhaps the new edition's. What that found says nothing about the old rules.
func (r *run) oldFaults() map[fault]int {
	bookless := map[int]bool{}
	for i := range r.before.Findings {
		if f := &r.before.Findings[i]; f.Verdict() == check.Unchecked {
			bookless[f.Message] = true
		}
	}
	for i, m := range r.before.Messages {
		bookless[i] = bookless[i] || len(m.Books) > 0 && m.Books[0].Version != m.Version
	}
	old := map[fault]int{}
	for i := range r.before.Findings {
		if f := &r.before.Findings[i]; !bookless[f.Message] || f.Layer == "syntax" {
			old[faultOf(f)]++
		}
	}
	return old
}

// rowChange says how a finding's row differs from that of the old book. It is empty where the row reads the
// same, and so a condition, a code or another row is the cause. The rows of old books are kept by their anchors.
func (r *run) rowChange(f *check.Finding, rows map[book.Key]map[string]*book.Node) (lang.T, error) {
	if f.Code == codes.SegmentSurplus.Name && f.Segment >= 1 && f.Segment <= min(len(r.before.Outline), len(r.after.Outline)) {
		was, is := r.before.Outline[f.Segment-1].Node, r.after.Outline[f.Segment-1].Node
		if was != nil && was.Book.PID != "" && (is == nil || is.Book.PID == "") {
			return textRowGone.With(was.Book.Edition), nil
		}
	}
	if f.Node == nil || f.Node.Kind == book.MessageNode {
		return lang.T{}, nil
	}
	key, found := r.predecessor(f.Message, f.Node.Book.Key)
	if !found {
		return lang.T{}, nil
	}
	if rows[key] == nil {
		tree, err := r.books.Tree(key)
		if err != nil {
			return lang.T{}, err
		}
		rows[key] = map[string]*book.Node{}
		tree.Walk(func(n *book.Node) { rows[key][n.Anchor] = n })
	}
	switch was := rows[key][f.Node.Anchor]; {
	case was == nil && f.Absent:
		return textRowNew.With(f.Node.Book.Edition), nil
	case was != nil && was.Row.Status != "" && was.Row.Status != f.Node.Row.Status:
		return textRowChanged.With(key.Edition, was.Row.Status), nil
	}
	return lang.T{}, nil
}

var (
	textRowNew     = lang.T{DE: " Die Zeile ist neu in %s.", EN: " The row is new in %s."}
	textRowGone    = lang.T{DE: " In %s gab es die Zeile noch.", EN: " %s still had the row."}
	textRowChanged = lang.T{DE: " In %s galt: %s.", EN: " In %s the row said: %s."}
)
