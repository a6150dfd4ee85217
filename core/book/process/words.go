package process

import (
	"strconv"
	"strings"

	"ahbcheck/core/lang"
)

var (
	wordsStep   = lang.T{DE: "Nr. %s (%s)", EN: "step %s (%s)"}
	wordsLatest = lang.T{DE: "spätestens %s", EN: "by %s"}
	wordsClock  = lang.T{DE: "%s Uhr %s", EN: "%s on %s"}
	wordsAfter  = lang.T{DE: "%s nach %s", EN: "%s after %s"}
	wordsBefore = lang.T{DE: "%s vor %s", EN: "%s before %s"}

	wordsSameDay     = lang.T{DE: "dem Tag von %s", EN: "the day of %s"}
	wordsDay         = lang.T{DE: "dem Tag", EN: "the day"}
	wordsLastWorkday = lang.T{DE: "dem letzten Werktag", EN: "the last working day"}
	wordsWorkday     = lang.T{DE: "dem %s Werktag", EN: "the %s working day"}
	wordsMonth       = lang.T{DE: "einen Monat", EN: "one month"}
	wordsUnits       = map[string]lang.T{
		days: {DE: "%d Tage", EN: "%d days"}, months: {DE: "%d Monate", EN: "%d months"},
		hours: {DE: "%d Stunden", EN: "%d hours"}, minutes: {DE: "%d Minuten", EN: "%d minutes"},
	}
)

// word says a deadline from its last move to what it runs from: "am Tag vor dem letzten Werktag vor …".
func (d *Deadline) word(dates map[string]lang.T) lang.T {
	words := dates[d.date]
	if d.date == "" {
		words = wordsStep.With(d.from.Number, d.from.Title)
	}
	for _, m := range d.moves {
		switch {
		case m.count > 0:
			words = wordsAfter.With(m.span(), words)
		case m.count < 0:
			words = wordsBefore.With(m.span(), words)
		case d.date == "":
			words = wordsSameDay.With(words)
		}
	}
	if day, ok := strings.CutPrefix(words.DE, "dem "); ok {
		words.DE = "am " + day
	}
	if d.clock != "" {
		words = wordsClock.With(d.clock, words)
	}
	return wordsLatest.With(words)
}

func (m move) span() lang.T {
	switch n := max(m.count, -m.count); {
	case m.unit == workdays && m.count == -1:
		return wordsLastWorkday
	case m.unit == workdays:
		return wordsWorkday.With(ordinal(n))
	case m.unit == days && n == 1:
		return wordsDay
	case m.unit == months && n == 1:
		return wordsMonth
	default:
		return wordsUnits[m.unit].With(n)
	}
}

func ordinal(n int) lang.T {
	ending, last := "th", n%10
	if teen := n%100/10 == 1; !teen && 1 <= last && last <= 3 {
		ending = []string{"st", "nd", "rd"}[last-1]
	}
	return lang.T{DE: strconv.Itoa(n) + ".", EN: strconv.Itoa(n) + ending}
}
