package comparison

// State is what became of a row.
type State string

// The states. A row that is Renamed has the same rule as before. One that is Unclear differs where a source is
// damaged, so nobody can tell whether its rule does.
const (
	Same    State = "same"
	Renamed State = "renamed"
	Changed State = "changed"
	Added   State = "added"
	Removed State = "removed"
	Unclear State = "unclear"
)

// IsChange reports whether a rule is known to differ.
func (s State) IsChange() bool { return s == Changed || s == Added || s == Removed }

// Pair is a row in two books. Old is nil if it was added, and New if it was removed.
type Pair struct {
	Old, New *Row
	State    State
	// Counts is false for what is no difference of its own: a row that came or went with the one around it, and an
	// element that is only its codes. Every page that counts differences goes by it.
	Counts bool
}

// Compare pairs the rows of two books, in the order of the second. A removed row follows the one that
// it followed before.
func Compare(before, after *Outline) []Pair {
	return appendPairs(nil, before.Rows, after.Rows, around{})
}

// around is what the enclosing rows mean for a row that only one book has.
type around struct {
	counted bool // one of them came or went, and counts for all inside it
	unclear bool // one of them is damaged in a way that may have cost the other book this row
}

func appendPairs(pairs []Pair, before, after []*Row, outer around) []Pair {
	partner := pair(before, after)
	alone := func(p Pair, row *Row, before, after []*Row) {
		if row.Loose {
			return
		}
		inner := around{outer.counted || !row.bare(), outer.unclear || row.Stray}
		if p.Counts = !outer.counted && !row.bare(); inner.unclear {
			p.State = Unclear
		}
		pairs = appendPairs(append(pairs, p), before, after, inner)
	}
	removedFrom := func(start int) {
		for i := start; i < len(before) && partner[before[i]] == nil; i++ {
			alone(Pair{Old: before[i], State: Removed}, before[i], before[i].Rows, nil)
		}
	}
	position := make(map[*Row]int, len(before))
	for i, row := range before {
		position[row] = i
	}
	removedFrom(0)
	for _, row := range after {
		if old := partner[row]; old != nil {
			p := Pair{old, row, state(old, row), !old.bare() || !row.bare()}
			pairs = appendPairs(append(pairs, p), old.Rows, row.Rows, around{unclear: old.hollow() || row.hollow()})
			removedFrom(position[old] + 1)
		} else {
			alone(Pair{New: row, State: Added}, row, nil, row.Rows)
		}
	}
	return pairs
}

// pair maps each row that has a partner to it, in both directions.
func pair(before, after []*Row) map[*Row]*Row {
	partner := map[*Row]*Row{}
	for level := 0; len(after) > 0 && level < len(after[0].Keys); level++ {
		for _, row := range after {
			for _, old := range before {
				if key := row.Keys[level]; key != "" && key == old.Keys[level] && partner[row] == nil && partner[old] == nil {
					partner[row], partner[old] = old, row
				}
			}
		}
	}
	return partner
}

func state(before, after *Row) State {
	switch {
	case before.Meaning != after.Meaning && (before.Damaged || after.Damaged):
		return Unclear
	case before.Meaning != after.Meaning || differ(before.Position, after.Position):
		return Changed
	case differ(before.Wording, after.Wording):
		return Renamed
	}
	return Same
}

// differ is false where one of the sources is silent.
func differ(a, b string) bool { return a != "" && b != "" && a != b }
