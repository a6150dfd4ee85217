package choose

import (
	"strings"

	"ahbcheck/core/book"
	"ahbcheck/core/codes"
	"ahbcheck/core/internal/finding"
)

// remarkOnAge notes a message that is dated more than a year after the newest edition at hand began.
func (c *chooser) remarkOnAge(g *Reading) {
	newest := c.index.newest
	if c.Message.Dated && newest.Stale(c.Message.Day) {
		words := textBooksOld.With(newest.Name, newest.Start.Format("02.01.2006"))
		g.remarks = append(g.remarks, remark{codes.BooksOutdated, finding.Note, words, false})
	}
}

// remarkOnVersion reports a version that is empty, or has long been replaced.
func (c *chooser) remarkOnVersion(g *Reading) {
	m := c.Message
	if strings.TrimSpace(m.Version) == "" && !m.Tree.CutOff(m.UNH()) {
		g.remarks = append(g.remarks, remark{codes.ElementMissing, finding.Error, textNoVersion, false})
	} else if next, expired := c.successor(); expired {
		words := textExpired.With(c.what(), c.index.start(next.Edition).Format("02.01.2006"), next.Version, next.Edition, m.Day.Format("02.01.2006"))
		g.remarks = append(g.remarks, remark{codes.VersionOutdated, finding.Error, words, false})
	}
}

// graceDays is how long after a change of edition a message of the old version may still be on its way.
const graceDays = 7

// successor returns a book of the first edition at hand that has replaced the message's version, and whether that
// began more than graceDays before the document's date. Nothing has expired for a user who names an edition.
func (c *chooser) successor() (next book.Key, expired bool) {
	m, x := c.Message, c.index
	if c.Edition != "" || !m.Dated {
		return next, false
	}
	next, replaced := x.successors[m.Version]
	return next, replaced && m.Day.After(x.start(next.Edition).AddDate(0, 0, graceDays))
}

// findSuccessors notes for each version a book of the first edition that has another of its Sparte in its place.
func (x *index) findSuccessors() {
	lastEdition, folders := map[string]string{}, map[book.Key]bool{}
	var books []book.Key // one of each edition and version
	for _, key := range x.keys {
		if key.PID = ""; !folders[key] {
			folders[key], books = true, append(books, key)
		}
		if last, ok := lastEdition[key.Version]; !ok || x.start(key.Edition).After(x.start(last)) {
			lastEdition[key.Version] = key.Edition
		}
	}
	x.successors = map[string]book.Key{}
	for version, last := range lastEdition {
		for _, key := range books {
			start, sparte := x.start(key.Edition), SparteOf(version)
			if !start.After(x.start(last)) || sparte != "" && sparte != SparteOf(key.Version) {
				continue
			}
			if known, ok := x.successors[version]; !ok || start.Before(x.start(known.Edition)) {
				x.successors[version] = key
			}
		}
	}
}
