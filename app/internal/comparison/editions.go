package comparison

import (
	"slices"

	"ahbcheck/app/internal/crossref"
)

// Changes is what became of a folder's books and conditions since their last older version.
type Changes struct {
	Before, After   *crossref.Folder // Before is nil if there is no older one
	Changed         []ChangedBook
	Unclear         []ChangedBook         // they differ only where a source is damaged
	NewConditions   []*crossref.Condition // of After: Before has neither their number nor their meaning
	Same, New, Gone []*crossref.Book
	Redefined       []*crossref.Condition // of After: their number meant something else in Before
}

// ChangedBook holds the pairs that count, and are changes of a rule or unclear.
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
			continue
		}
		switch pairs := differences(older, b); {
		case len(pairs) == 0:
			c.Same = append(c.Same, b)
		case slices.ContainsFunc(pairs, func(p Pair) bool { return p.State.IsChange() }):
			c.Changed = append(c.Changed, ChangedBook{older, b, pairs})
		default:
			c.Unclear = append(c.Unclear, ChangedBook{older, b, pairs})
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
	c.compareConditions()
	return c
}

// compareConditions goes by meaning, so that a condition with a new number is not a new one.
func (c *Changes) compareConditions() {
	known := map[string]bool{}
	for _, before := range c.Before.Conditions {
		known[Meaning(before)] = true
	}
	for _, after := range c.After.Conditions {
		switch before := c.Before.Condition(after.Number); {
		case before == nil && !known[Meaning(after)]:
			c.NewConditions = append(c.NewConditions, after)
		case before != nil && Meaning(before) != Meaning(after) && !before.WordingLost() && !after.WordingLost():
			c.Redefined = append(c.Redefined, after)
		}
	}
}

func differences(before, after *crossref.Book) []Pair {
	return slices.DeleteFunc(Compare(Of(before), Of(after)), func(p Pair) bool { return !p.Counts || p.State == Same || p.State == Renamed })
}
