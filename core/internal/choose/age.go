package choose

import (
	"ahbcheck/core/codes"
	"ahbcheck/core/internal/finding"
)

// remarkOnAge notes a message that is dated more than a year after the newest edition at hand began. Editions
// follow each other about twice a year, so its rules have very likely changed since.
func (c *chooser) remarkOnAge(g *Reading) {
	newest := c.index.newest
	if c.Message.Dated && !newest.Start.IsZero() && c.Message.Day.After(newest.Start.AddDate(1, 0, 0)) {
		words := textBooksOld.With(newest.Name, newest.Start.Format("02.01.2006"))
		g.remarks = append(g.remarks, remark{codes.BooksOutdated, finding.Note, words, false})
	}
}
