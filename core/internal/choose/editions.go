package choose

import (
	"slices"
	"strings"
	"time"

	"ahbcheck/core/book"
	"ahbcheck/core/book/library"
)

// index lists the books of one message type.
type index struct {
	calendar []library.Edition
	newest   library.Edition // of those at hand, whatever their types
	keys     []book.Key
	byPID    map[string][]book.Key // the MIGs under ""
	named    []string              // the tables of APERAK and CONTRL, which have no Prüfidentifikator
	versions map[string]bool       // those that have tables
	// successors has, for each version that a later edition has replaced, a book of that edition.
	successors map[string]book.Key
}

func (b *Books) index(typ string) (*index, error) {
	return b.indexes.Get(typ, func() (*index, error) {
		calendar, err := b.Calendar()
		if err != nil {
			return nil, err
		}
		editions, err := b.Editions()
		if err != nil {
			return nil, err
		}
		keys, err := b.KeysOf(typ)
		x := &index{calendar: calendar, keys: keys, byPID: map[string][]book.Key{}, versions: map[string]bool{}}
		if len(editions) > 0 {
			x.newest = editions[len(editions)-1]
		}
		for _, key := range keys {
			if key.PID != "" && key.PID[0] > '9' && x.byPID[key.PID] == nil {
				x.named = append(x.named, key.PID)
			}
			x.byPID[key.PID] = append(x.byPID[key.PID], key)
			x.versions[key.Version] = x.versions[key.Version] || key.PID != ""
		}
		x.findSuccessors()
		return x, err
	})
}

// distance is how far a day lies outside the time in which an edition is in force.
func (x *index) distance(edition string, day time.Time) time.Duration {
	i := slices.IndexFunc(x.calendar, func(e library.Edition) bool { return e.Name == edition })
	switch {
	case day.Before(x.calendar[i].Start):
		return x.calendar[i].Start.Sub(day)
	case i+1 < len(x.calendar) && !day.Before(x.calendar[i+1].Start):
		return max(day.Sub(x.calendar[i+1].Start), 1)
	}
	return 0
}

// nearest returns the book that fits and is in force on a day, or else the nearest in time; of two that
// are equally near, the later. It also returns how many fit.
func (x *index) nearest(pid string, day time.Time, fits func(book.Key) bool) (best book.Key, fitting int) {
	for _, key := range x.byPID[pid] {
		if !fits(key) {
			continue
		}
		if fitting++; fitting == 1 || x.distance(key.Edition, day) <= x.distance(best.Edition, day) {
			best = key
		}
	}
	return best, fitting
}

// start returns the day on which an edition comes into force.
func (x *index) start(edition string) time.Time {
	return x.calendar[slices.IndexFunc(x.calendar, func(e library.Edition) bool { return e.Name == edition })].Start
}

// migFor returns the MIG of a table's version, or else the nearest of its Sparte, or else the zero Key.
func (x *index) migFor(table book.Key) book.Key {
	day := x.start(table.Edition)
	if mig, n := x.nearest("", day, func(k book.Key) bool { return k.Version == table.Version }); n > 0 {
		return mig
	}
	mig, _ := x.nearest("", day, func(k book.Key) bool { return SparteOf(k.Version) == SparteOf(table.Version) })
	return mig
}

// SparteOf returns the letter with which the versions of UTILMD begin since Strom and Gas have their own.
func SparteOf(version string) string {
	return strings.ToUpper(version[:max(strings.IndexAny(version, "0123456789"), 0)])
}
