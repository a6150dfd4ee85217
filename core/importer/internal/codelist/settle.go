package codelist

import (
	"cmp"
	"maps"
	"slices"
	"strings"

	"ahbcheck/core/book/lists"
	"ahbcheck/core/importer/internal/source"
	"ahbcheck/core/lang"
)

// Origin says where a reading of a table comes from. Of two whole ones of the same Stand, the lower wins.
type Origin int

// The built-in table comes first: it has short names, and has been read twice.
const (
	BuiltIn Origin = iota
	Word
	Stored // by an earlier import
)

// Reading is one version of a table as one source has it.
type Reading struct {
	source.CodeTable
	Origin Origin
	Path   string
}

// Held makes a reading of a table's file, whose source ends with its Stand.
func Held(t *lists.Table, origin Origin, path string) Reading {
	days := dayShape.FindAllString(t.Source, -1)
	r := Reading{source.CodeTable{Table: *t}, origin, path}
	if days != nil {
		r.Stand = source.Date(days[len(days)-1])
	}
	return r
}

// Examine holds a table that was read from Word against the built-in lists. It takes from them what the document
// leaves unsaid, and calls the table incomplete if it differs from them more than a new version would.
func (r *Reading) Examine(builtIn *lists.Shelf) (notices []source.Notice, err error) {
	all, err := builtIn.Tables()
	if err != nil {
		return nil, err
	}
	var newest []lists.Row
	if i := slices.IndexFunc(all, func(t *lists.Table) bool { return t.Name == r.Name }); i >= 0 {
		newest = all[i].Rows
	}
	doubt := func(why lang.T) {
		r.Complete, notices = false, append(notices, source.NewNotice(source.Unreadable, "", r.Name, listIncomplete.With(why)))
	}
	if unknown := r.takeUses(newest); unknown != nil {
		doubt(listNoUse.With(some(unknown)))
	}
	if r.PoorNames {
		takeNames(r.Rows, newest)
	}
	losses, err := builtIn.Losses(&r.Table)
	if losses != nil {
		doubt(listLosses.With(some(losses)))
	}
	if r.Stand != "" {
		r.Source += ", Stand " + germanDay(r.Stand)
	}
	return notices, err
}

// takeUses gives the unmarked codes the use cases that the built-in table has for them, and returns those that it lacks.
func (r *Reading) takeUses(builtIn []lists.Row) (unknown []string) {
	r.Rows = slices.Clone(r.Rows)
	for _, code := range r.Unmarked {
		var stated []string
		for _, row := range rowsWith(r.Rows, code) {
			stated = append(stated, row.Properties["PID"]...)
		}
		rows := rowsWith(builtIn, code)
		if rows == nil {
			unknown = append(unknown, code)
		}
		for _, row := range rows {
			row.Properties = maps.Clone(row.Properties)
			row.Properties["PID"] = slices.DeleteFunc(slices.Clone(row.Properties["PID"]), func(pid string) bool { return slices.Contains(stated, pid) })
			if len(row.Properties["PID"]) > 0 {
				r.Rows = append(r.Rows, row)
			}
		}
	}
	return unknown
}

func rowsWith(rows []lists.Row, code string) (own []lists.Row) {
	for _, row := range rows {
		if row.Code == code {
			own = append(own, row)
		}
	}
	return own
}

// Settle makes one table of the readings of one version, and returns the reading that it rests on.
//
// That is the whole one with the latest Stand. Codes that only a reading of that or a later Stand has are added, so no
// code is rejected that the latest document at hand lists. A later correction that was not read whole makes the table
// incomplete, unless it rests on the built-in one: that keeps binding where it did, and nowhere else.
func Settle(readings []Reading) (*lists.Table, Reading) {
	slices.SortStableFunc(readings, func(a, b Reading) int {
		incomplete := map[bool]int{false: 1}
		return cmp.Or(incomplete[a.Complete]-incomplete[b.Complete], strings.Compare(b.Stand, a.Stand), int(a.Origin-b.Origin))
	})
	best := readings[0]
	t := best.Table
	t.Rows, t.Editions = slices.Clone(t.Rows), nil
	outdated := false
	for _, other := range readings {
		t.Editions = append(t.Editions, other.Editions...)
		outdated = outdated || other.Stand > best.Stand
		if other.Stand >= best.Stand || !t.Complete {
			t.Rows = append(t.Rows, onlyIn(other.Rows, t.Rows)...)
			t.Placeholders = cmp.Or(t.Placeholders, other.Placeholders)
		}
		if other.Origin == BuiltIn && best.Origin != BuiltIn {
			takeNames(t.Rows, other.Rows) // a correction gives no code another meaning
		}
	}
	switch {
	case outdated && best.Origin == BuiltIn && best.Complete:
		t.Editions = slices.Clone(best.Editions)
	case outdated:
		t.Complete = false
	}
	slices.Sort(t.Editions)
	t.Editions = slices.Compact(t.Editions)
	return &t, best
}

// onlyIn returns the rows whose codes the others lack.
func onlyIn(rows, others []lists.Row) []lists.Row {
	known := map[string]bool{}
	for _, row := range others {
		known[row.Code] = true
	}
	return slices.DeleteFunc(slices.Clone(rows), func(row lists.Row) bool { return known[row.Code] })
}

// takeNames gives rows the short names of the built-in table, where it has their codes.
func takeNames(rows, builtIn []lists.Row) {
	names := map[string]string{}
	for _, row := range slices.Backward(builtIn) {
		names[row.Code] = row.Name
	}
	for i := range rows {
		rows[i].Name = cmp.Or(names[rows[i].Code], rows[i].Name)
	}
}
