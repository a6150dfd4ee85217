// Package bookage says how old the books of a library are, in the same words on the site and in the command.
package bookage

import (
	"slices"
	"strings"
	"time"

	"ahbcheck/core/book/library"
	"ahbcheck/core/lang"
	"ahbcheck/core/market/legaltime"
)

// Age is that of a library's newest edition.
type Age struct {
	newest    library.Edition // zero if the library has none of a known start
	published string          // the latest date of its documents, if they have one
	lacking   string          // the edition in force, if the library has no book of it
	now       time.Time
}

// Of reads the books of the newest edition. A broken one has no date; naming it is left to Library.Verify.
func Of(books *library.Library, now time.Time) (Age, error) {
	age := Age{now: now}
	editions, err := books.Editions()
	if err != nil || len(editions) == 0 {
		return age, err
	}
	calendar, err := books.Calendar()
	if err != nil {
		return age, err
	}
	current := library.InForce(calendar, now)
	if !slices.ContainsFunc(editions, func(e library.Edition) bool { return e.Name == current }) {
		age.lacking = current
	}
	age.newest = editions[len(editions)-1]
	keys, err := books.Keys()
	for _, key := range keys {
		if key.Edition != age.newest.Name {
			continue
		}
		if b, err := books.Book(key); err == nil {
			age.published = max(age.published, b.Published)
		}
	}
	return age, err
}

// Words name the newest edition and its dates, and say if it was out of date at the time given to [Of].
func (a Age) Words() lang.T {
	if a.newest.Start.IsZero() {
		return lang.T{}
	}
	words := newestEdition.With(a.newest.Name, Day(a.newest.Start))
	if published := Published(a.published); published.DE != "" {
		words = twoSentences.With(words, latestDocument.With(published))
	}
	switch {
	case a.lacking != "":
		return twoSentences.With(words, lacksCurrent.With(a.lacking))
	case a.Outdated():
		return twoSentences.With(words, overAYear)
	}
	return words
}

// OfSite adds the day on which a site was built: nothing in it is newer.
func (a Age) OfSite() lang.T {
	return twoSentences.With(a.Words(), builtOn.With(Day(legaltime.German(a.now))))
}

// Outdated reports whether the edition in force is lacking, or whether there must be one that we do not know yet.
func (a Age) Outdated() bool {
	return a.lacking != "" || a.newest.Stale(a.now)
}

// Day writes a date.
func Day(t time.Time) lang.T {
	return lang.T{DE: t.Format("02.01.2006"), EN: t.Format("2 January 2006")}
}

// Published writes the date in a book's head. It is empty if that is no date.
func Published(date string) lang.T {
	// Not by time.Parse, which the validator's first engine does without.
	start, ok := legaltime.Parse([]byte(strings.ReplaceAll(date, "-", "")), "102")
	day := legaltime.German(start)
	if !ok || day.Format(time.DateOnly) != date {
		return lang.T{}
	}
	return Day(day)
}
