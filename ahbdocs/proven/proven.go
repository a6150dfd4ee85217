// Package proven is the record of which conditions were shown to hold and to fire (docs/conditions.md, The proof).
// The test of core/compose/internal/proof writes it and keeps it true, and the site's coverage page shows it.
package proven

import (
	_ "embed"
	"fmt"
	"hash/crc32"
	"slices"
	"strings"
)

// Edition is the one whose conditions the record covers.
const Edition = "FV2610"

//go:embed record.tsv
var file string

// Outcome is how far the search for one message got. A greater one got further.
type Outcome uint8

// The outcomes.
const (
	NoScene     Outcome = iota // the rows' statuses leave the condition nothing to decide
	Unreached                  // no message was found that is as wanted
	Unnoticed                  // the check does not blame the condition for a message that breaks it
	Accompanied                // every message that was found has other faults
	Clean                      // the message has no fault but the one that it is meant to have
)

var outcomes = []string{"no-scene", "unreached", "unnoticed", "accompanied", "clean"}

func (o Outcome) String() string { return outcomes[o] }

// Side is what was found of a message that obeys a condition, or of one that breaks it.
type Side struct {
	Outcome Outcome
	// Referring says that it has two or more things for "each" or "the same"; a breaking one has a wrong reference.
	Referring bool
	PID       string // of its table
}

// Key names a condition with its formula, so that what was shown of one formula is never said of another.
type Key struct{ Folder, Number, Checksum string }

// KeyOf returns the key of a condition in a folder such as FV2610/UTILMD-S2.2.
func KeyOf(folder, number, formula string) Key {
	return Key{folder, number, fmt.Sprintf("%08x", crc32.ChecksumIEEE([]byte(formula)))}
}

// Entry is what is known of one condition.
type Entry struct {
	Key
	Kind              string // one of Kinds
	Refers            bool   // it speaks of "each" or "the same"
	Obeying, Breaking Side
	Remark            string // why it is not shown, or what else its breaking message breaks
}

// Shown reports whether the condition was shown to hold and to fire. Other faults may come with the firing, since of
// two rows that exclude each other, none can be broken alone.
func (e Entry) Shown() bool { return e.Obeying.Outcome == Clean && e.Breaking.Outcome >= Accompanied }

const (
	heading   = "folder\tnumber\tchecksum\tkind\trefers\tobeying\tin\tbreaking\tin\tremark"
	referring = " by reference"
	yes       = "yes"
)

// Record returns the entries by their keys.
func Record() (map[Key]Entry, error) { return parse(file) }

func parse(text string) (map[Key]Entry, error) {
	entries := map[Key]Entry{}
	for i, line := range strings.Split(strings.TrimRight(text, "\r\n"), "\n")[1:] {
		// An editor may have trimmed the empty last cell.
		cells := strings.Split(strings.TrimSuffix(line, "\r")+"\t", "\t")
		if len(cells) <= strings.Count(heading, "\t") {
			return nil, fmt.Errorf("record.tsv:%d: the line has too few cells", i+2)
		}
		obeying, okObeying := parseSide(cells[5], cells[6])
		breaking, okBreaking := parseSide(cells[7], cells[8])
		if !okObeying || !okBreaking {
			return nil, fmt.Errorf("record.tsv:%d: an outcome is none of %s", i+2, strings.Join(outcomes, ", "))
		}
		key := Key{cells[0], cells[1], cells[2]}
		entries[key] = Entry{key, cells[3], cells[4] == yes, obeying, breaking, cells[9]}
	}
	return entries, nil
}

func parseSide(outcome, pid string) (Side, bool) {
	outcome, isReferring := strings.CutSuffix(outcome, referring)
	i := slices.Index(outcomes, outcome)
	return Side{Outcome(max(i, 0)), isReferring, pid}, i >= 0
}

func (s Side) cells() string {
	if s.Referring {
		return s.Outcome.String() + referring + "\t" + s.PID
	}
	return s.Outcome.String() + "\t" + s.PID
}

// Format returns the text of record.tsv for some entries.
func Format(entries []Entry) string {
	lines := []string{heading}
	for _, e := range entries {
		refers := ""
		if e.Refers {
			refers = yes
		}
		cells := []string{e.Folder, e.Number, e.Checksum, e.Kind, refers, e.Obeying.cells(), e.Breaking.cells(), e.Remark}
		lines = append(lines, strings.TrimSuffix(strings.Join(cells, "\t"), "\t"))
	}
	return strings.Join(lines, "\n") + "\n"
}

// Kinds lists what is counted apart, as on the coverage page: whole formulas, those that check only a part of their
// wording, packages, and hints that have a formula.
func Kinds() []string { return []string{"formula", "partial", "package", "hint"} }

// KindOf returns the one of Kinds for a condition of a book.
func KindOf(inBook string, partial bool) string {
	if partial && inBook == "formula" {
		return "partial"
	}
	return inBook
}

// Tally counts entries.
type Tally struct {
	All, Shown int
	Alone      int // of those shown: the breaking message has no other fault
	// Refers counts those that speak of "each" or "the same", and ByReference those of them shown by a wrong reference.
	Refers, ByReference int
}

// Add counts one more.
func (t *Tally) Add(e Entry) {
	count := func(n *int, is bool) {
		if is {
			*n++
		}
	}
	t.All++
	count(&t.Shown, e.Shown())
	count(&t.Alone, e.Shown() && e.Breaking.Outcome == Clean)
	count(&t.Refers, e.Refers)
	count(&t.ByReference, e.Shown() && e.Obeying.Referring && e.Breaking.Referring)
}

// Percent is the share of those shown. It is rounded down, so that 100 means all.
func (t Tally) Percent() float64 { return float64(1000*t.Shown/max(t.All, 1)) / 10 }
