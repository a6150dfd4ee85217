package importer

import (
	"cmp"
	"slices"
	"strings"

	"ahbcheck/core/importer/internal/source"
	"ahbcheck/core/lang"
)

// Report says what an import wrote and what it met on the way.
type Report struct {
	Folders []Folder // sorted by path
	Lists   []string // the names of the code lists
	Trees   int      // decision trees
	Notices []Notice // sorted by kind, file and book
}

// Folder counts what was written for one type and version of one edition.
type Folder struct {
	Path       string // "FV2610/UTILMD-S2.2"
	Tables     int    // AHB tables
	MIG        bool
	Rows       int
	Defects    int // rows that are marked as ambiguous or broken
	Conditions int
	Unread     int // conditions that have no formula
}

// Kind says what a notice is about.
type Kind string

// The kinds of notices.
const (
	Failed     Kind = "failed"     // a file or table was not imported
	Unreadable Kind = "unreadable" // something in a table is lost or undecided
	Superseded Kind = "superseded" // another source has the same book and won
	Mended     Kind = "mended"     // a flaw had only one reading
	Condition  Kind = "condition"  // a condition's wording was not understood, or has changed
	Remark     Kind = "remark"
)

var kindOrder = []Kind{Failed, Unreadable, Superseded, Mended, Condition, Remark}

// Notice is one finding of an import.
type Notice struct {
	Kind  Kind
	File  string // the source; empty if the notice concerns a folder of books
	Book  string // a PID, "MIG" or a folder; empty if it concerns the whole file
	Place string // the row or the condition
	Text  string
}

// Count is the number of notices of a kind.
func (r *Report) Count(kind Kind) int {
	n := 0
	for _, notice := range r.Notices {
		if notice.Kind == kind {
			n++
		}
	}
	return n
}

func (r *run) say(kind Kind, file, book, place string, words lang.T) {
	r.mu.Lock()
	defer r.mu.Unlock()
	language, _ := lang.Parse(r.Lang)
	r.report.Notices = append(r.report.Notices, Notice{kind, file, book, place, words.In(language)})
}

// pass reports the notices of a reader or a table.
func (r *run) pass(file, book string, notices []source.Notice) {
	kinds := map[source.Kind]Kind{source.Mended: Mended, source.Unreadable: Unreadable, source.Remark: Remark}
	for _, n := range notices {
		r.say(kinds[n.Kind], file, cmp.Or(book, n.PID), n.Place, lang.T{DE: cmp.Or(n.German, n.Text), EN: n.Text})
	}
}

// finish puts the report in an order that does not depend on which core was faster.
func (r *run) finish() *Report {
	slices.SortFunc(r.report.Folders, func(a, b Folder) int { return strings.Compare(a.Path, b.Path) })
	slices.Sort(r.report.Lists)
	slices.SortFunc(r.report.Notices, func(a, b Notice) int {
		return cmp.Or(slices.Index(kindOrder, a.Kind)-slices.Index(kindOrder, b.Kind), strings.Compare(a.File, b.File),
			strings.Compare(a.Book, b.Book), strings.Compare(a.Place, b.Place), strings.Compare(a.Text, b.Text))
	})
	r.report.Notices = slices.Compact(r.report.Notices)
	return &r.report
}
