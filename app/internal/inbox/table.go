package inbox

import (
	"cmp"
	"slices"
	"strings"
)

// Column is what the table can be sorted by.
type Column string

// The columns.
const (
	ByProcess  Column = "process"
	ByPartner  Column = "partner"
	ByLocation Column = "location"
	ByDate     Column = "date"
	ByAmount   Column = "amount"
	ByVerdict  Column = "verdict"
	ByState    Column = "state"
	ByFile     Column = "file"
)

// Order is a sorting. The zero value keeps the order in which the files were opened.
type Order struct {
	By         Column
	Descending bool
}

// Filter chooses rows. A field that is empty lets all through.
type Filter struct {
	Search  string
	Process string
	Partner string // sender or receiver
	Verdict string // a check.Verdict, or NoVerdict
	State   string // a State
	Cause   string // the Name of one
}

// NoVerdict is the value of Filter.Verdict for the files that could not be checked.
const NoVerdict = "none"

// selection is the last answer of Select, and the steps on the way to it.
type selection struct {
	order  Order
	sorted []*Row
	filter Filter
	rows   []*Row
}

// Select returns the rows that pass a filter, in an order. It sorts only if the order is another than
// the last time, and filters only if that or the filter is. The caller must not change the result.
func (in *Inbox) Select(filter Filter, order Order) []*Row {
	last := &in.last
	if last.sorted != nil && order == last.order && filter == last.filter {
		return last.rows
	}
	candidates, wanted := last.sorted, words(filter.Search)
	if last.sorted == nil || order != last.order {
		last.sorted = sorted(in.Rows, order)
		candidates = last.sorted
	} else if before := words(last.filter.Search); filter.Lists() == last.filter.Lists() && narrows(wanted, before) {
		// While the user types on, only the rows that are left need a look, and only for the word that has changed.
		candidates, wanted = last.rows, slices.DeleteFunc(wanted, func(word string) bool { return slices.Contains(before, word) })
	}
	last.order, last.filter, last.rows = order, filter, make([]*Row, 0, len(candidates))
	for _, r := range candidates {
		if filter.passes(r) && !slices.ContainsFunc(wanted, func(word string) bool { return !r.has(word) }) {
			last.rows = append(last.rows, r)
		}
	}
	return last.rows
}

// Lists returns the filter without its search.
func (f Filter) Lists() Filter {
	f.Search = ""
	return f
}

// narrows reports whether whatever has the wanted words has those before too.
func narrows(wanted, before []string) bool {
	return !slices.ContainsFunc(before, func(old string) bool {
		return !slices.ContainsFunc(wanted, func(word string) bool { return strings.Contains(word, old) })
	})
}

func (f Filter) passes(r *Row) bool {
	return (f.Process == "" || f.Process == r.Process) &&
		(f.Partner == "" || f.Partner == r.From || f.Partner == r.To) &&
		(f.Verdict == "" || f.Verdict == cmp.Or(string(r.Verdict), NoVerdict)) &&
		(f.State == "" || r.Case != nil && r.Case.Is(State(f.State))) &&
		(f.Cause == "" || r.hasCause(f.Cause))
}

// sorting compares the rows that have something in a column.
type sorting struct {
	empty   func(*Row) bool
	compare func(a, b *Row) int
}

func byText(text func(*Row) string) sorting {
	return sorting{func(r *Row) bool { return text(r) == "" }, func(a, b *Row) int { return strings.Compare(text(a), text(b)) }}
}

func sortingBy(column Column) (s sorting, known bool) {
	s, known = map[Column]sorting{
		ByLocation: byText(func(r *Row) string { return r.Location }),
		ByFile:     byText(func(r *Row) string { return r.File.Name }),
		ByProcess: {func(r *Row) bool { return r.Process == "" }, func(a, b *Row) int {
			return cmp.Or(strings.Compare(a.processKey, b.processKey), strings.Compare(a.PID, b.PID))
		}},
		ByPartner: {func(r *Row) bool { return r.From == "" }, func(a, b *Row) int {
			return cmp.Or(strings.Compare(a.From, b.From), strings.Compare(a.To, b.To))
		}},
		ByDate: {func(r *Row) bool { return r.Time.IsZero() }, func(a, b *Row) int { return a.Time.Compare(b.Time) }},
		ByAmount: {func(r *Row) bool { return r.Amount == nil }, func(a, b *Row) int {
			order, _ := a.Amount.Compare(*b.Amount) // amounts that agree in 18 digits may stand in any order
			return order
		}},
		ByVerdict: {func(r *Row) bool { return r.Verdict == "" }, func(a, b *Row) int {
			return cmp.Or(slices.Index(Verdicts, a.Verdict)-slices.Index(Verdicts, b.Verdict), b.Errors-a.Errors, b.Warnings-a.Warnings)
		}},
		ByState: {func(r *Row) bool { return r.Case == nil }, func(a, b *Row) int { return a.Case.compare(b.Case) }},
	}[column]
	return s, known
}

// sorted puts the rows with an empty cell last in either direction, and leaves equal ones as they came.
func sorted(rows []*Row, order Order) []*Row {
	s, known := sortingBy(order.By)
	if !known {
		return rows
	}
	filled, empty := make([]*Row, 0, len(rows)), []*Row(nil)
	for _, r := range rows {
		if s.empty(r) {
			empty = append(empty, r)
		} else {
			filled = append(filled, r)
		}
	}
	slices.SortFunc(filled, func(a, b *Row) int {
		if order.Descending {
			return cmp.Or(s.compare(b, a), a.place-b.place)
		}
		return cmp.Or(s.compare(a, b), a.place-b.place)
	})
	return append(filled, empty...)
}

// sortKey orders German words as a dictionary does.
func sortKey(text string) string { return withoutUmlauts.Replace(strings.ToLower(text)) }

var withoutUmlauts = strings.NewReplacer("ä", "a", "ö", "o", "ü", "u", "ß", "ss")
