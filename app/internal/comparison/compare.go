package comparison

// State is what became of a row.
type State string

// The states. A row that is Renamed has the same rule as before.
const (
	Same    State = "same"
	Renamed State = "renamed"
	Changed State = "changed"
	Added   State = "added"
	Removed State = "removed"
)

// Pair is a row in two books. Old is nil if it was added, and New if it was removed.
type Pair struct {
	Old, New *Row
	State    State
}

// Compare pairs the rows of two books, in the order of the second. A removed row follows the one that
// it followed before.
func Compare(before, after *Outline) []Pair { return appendPairs(nil, before.Rows, after.Rows) }

func appendPairs(pairs []Pair, before, after []*Row) []Pair {
	partner := pair(before, after)
	removedFrom := func(start int) {
		for i := start; i < len(before) && partner[before[i]] == nil; i++ {
			if !before[i].Loose {
				pairs = appendPairs(append(pairs, Pair{before[i], nil, Removed}), before[i].Rows, nil)
			}
		}
	}
	position := make(map[*Row]int, len(before))
	for i, row := range before {
		position[row] = i
	}
	removedFrom(0)
	for _, row := range after {
		if old := partner[row]; old != nil {
			pairs = appendPairs(append(pairs, Pair{old, row, state(old, row)}), old.Rows, row.Rows)
			removedFrom(position[old] + 1)
		} else if !row.Loose {
			pairs = appendPairs(append(pairs, Pair{nil, row, Added}), nil, row.Rows)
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
	case before.Meaning != after.Meaning || differ(before.Position, after.Position):
		return Changed
	case differ(before.Wording, after.Wording):
		return Renamed
	}
	return Same
}

// differ is false where one of the sources is silent.
func differ(a, b string) bool { return a != "" && b != "" && a != b }
