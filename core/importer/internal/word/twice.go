package word

import (
	"slices"

	"ahbcheck/core/book"
	"ahbcheck/core/importer/internal/source"
)

// A file can hold a table twice. The second one's header then looks like that of a further page.

// startsOver reports whether a row begins a message in a table that is already past that point.
func (t *ahbTable) startsOver(g gridRow) bool {
	k, _ := parseKey(g.headText())
	if k != (key{segment: "UNB"}) && k != (key{segment: "UNH"}) {
		return false
	}
	return slices.ContainsFunc(t.entries, func(e *entry) bool { return e.segment != "UNB" && e.segment != "UNH" && e.segment != "UNA" })
}

// startOver opens another table under the latest header. If rows have come since, that is the header of the
// table before, and nothing says whose the new one is.
func (r *ahbReader) startOver() {
	before := r.open
	if r.open = nil; before.fresh {
		r.open = &ahbTable{header: before.header, at: r.at, process: r.process(), stride: before.stride, aligned: before.aligned}
		if before.naming {
			r.open.section = before.section
		}
		r.tables = append(r.tables, r.open)
	}
}

// keptTable is a use case among the file's tables.
type keptTable struct {
	index int
	at    place
}

// keep adds a use case to the file, once. Of two copies the whole one stays. If both are whole and differ, nobody
// knows which holds: the longer one stays, but counts as not read whole, so that any other source beats it.
func (r *ahbReader) keep(table *source.Table, at place) {
	id := book.Key{Type: table.Type, Version: table.Version, PID: table.PID}
	first, twice := r.kept[id]
	if !twice {
		r.kept[id] = keptTable{len(r.file.Tables), at}
		r.file.Tables = append(r.file.Tables, table)
		return
	}
	winner, loser, winnerAt, loserAt := r.file.Tables[first.index], table, first.at, at
	if isBetterCopy(loser, winner) {
		winner, loser, winnerAt, loserAt = loser, winner, loserAt, winnerAt
	}
	r.file.Tables[first.index], r.kept[id] = winner, keptTable{first.index, winnerAt}
	if loser.Partial == "" && !slices.EqualFunc(winner.Rows, loser.Rows, sameRule) {
		r.report(winner, []fault{{winnerAt, wordTwiceDifferent.With(loserAt)}})
	} else {
		r.file.Say(source.Remark, table.PID, loserAt.String(), wordTwice.With(winnerAt))
	}
}

func isBetterCopy(a, b *source.Table) bool {
	if whole := a.Partial == ""; whole != (b.Partial == "") {
		return whole
	}
	return len(a.Rows) > len(b.Rows)
}

// sameRule leaves out the names, which may be broken differently.
func sameRule(a, b book.Row) bool {
	a.Name, b.Name = "", ""
	return a == b
}
