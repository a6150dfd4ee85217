package comparison

import (
	"cmp"
	"slices"

	"ahbcheck/app/internal/crossref"
)

// Changes is what became of a folder's books and conditions since their last older version.
type Changes struct {
	Before, After   *crossref.Folder // Before is nil if there is no older one
	Changed         []ChangedBook
	Same, New, Gone []*crossref.Book
	Redefined       []*crossref.Condition // of After: their number meant something else in Before
}

// ChangedBook holds the changes of rules, without the rows inside one that was added or removed.
type ChangedBook struct {
	Before, After *crossref.Book
	Pairs         []Pair
}

// Since finds the changes in a folder.
func Since(s *crossref.Graph, f *crossref.Folder) *Changes {
	c := &Changes{After: f}
	for _, b := range f.Books {
		older := b.Older()
		if older == nil {
			c.New = append(c.New, b)
		} else if pairs := ruleChanges(Compare(Of(older), Of(b))); pairs != nil {
			c.Changed = append(c.Changed, ChangedBook{older, b, pairs})
		} else {
			c.Same = append(c.Same, b)
		}
	}
	i := slices.IndexFunc(s.Folders, func(other *crossref.Folder) bool {
		return other.Line() == f.Line() && slices.Index(s.Editions, other.Edition) > slices.Index(s.Editions, f.Edition)
	})
	if i < 0 {
		return c
	}
	c.Before = s.Folders[i]
	c.Gone = slices.DeleteFunc(slices.Clone(c.Before.Books), func(b *crossref.Book) bool { return b.PID == "" || b.In(f.Edition) != nil })
	for _, after := range f.Conditions {
		if before := c.Before.Condition(after.Number); before != nil && Meaning(before) != Meaning(after) {
			c.Redefined = append(c.Redefined, after)
		}
	}
	return c
}

func ruleChanges(pairs []Pair) (changes []Pair) {
	inside := map[*Row]bool{} // a row that came or went with the one around it
	for _, p := range pairs {
		row := cmp.Or(p.New, p.Old)
		for _, child := range row.Rows {
			inside[child] = inside[row] || !row.bare() && (p.State == Added || p.State == Removed)
		}
		version := row.Node.Row.Segment == "UNH" && row.Node.Row.Element == "0057"
		if !inside[row] && !version && (p.State == Changed || !row.bare() && (p.State == Added || p.State == Removed)) {
			changes = append(changes, p)
		}
	}
	return changes
}
