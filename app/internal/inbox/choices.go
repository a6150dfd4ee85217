package inbox

import (
	"cmp"
	"maps"
	"slices"
	"strings"
)

// Choices has, for each value that a filter can take, how many rows have it.
type Choices struct {
	Processes, Partners, Verdicts, States []Choice
}

// Choice is a value of a filter.
type Choice struct {
	Value string
	Rows  int
}

// Choices lists names in their alphabet, and verdicts and states with the gravest first.
func (in *Inbox) Choices() *Choices {
	if in.choices != nil {
		return in.choices
	}
	processes, partners, verdicts, states := map[string]int{}, map[string]int{}, map[string]int{}, map[string]int{}
	var verdictOrder, stateOrder []string
	for _, verdict := range Verdicts {
		verdictOrder = append(verdictOrder, cmp.Or(string(verdict), NoVerdict))
	}
	for _, state := range append([]State{Faulty}, States...) {
		stateOrder = append(stateOrder, string(state))
	}
	for _, r := range in.Rows {
		processes[r.Process]++
		verdicts[cmp.Or(string(r.Verdict), NoVerdict)]++
		if partners[r.From]++; r.To != r.From {
			partners[r.To]++
		}
		for _, state := range stateOrder {
			if r.Case != nil && r.Case.Is(State(state)) {
				states[state]++
			}
		}
	}
	byName := func(a, b string) int { return cmp.Or(strings.Compare(sortKey(a), sortKey(b)), strings.Compare(a, b)) }
	in.choices = &Choices{
		counted(slices.SortedFunc(maps.Keys(processes), byName), processes), counted(slices.Sorted(maps.Keys(partners)), partners),
		counted(verdictOrder, verdicts), counted(stateOrder, states),
	}
	return in.choices
}

func counted(order []string, counts map[string]int) (choices []Choice) {
	for _, value := range order {
		if value != "" && counts[value] > 0 {
			choices = append(choices, Choice{value, counts[value]})
		}
	}
	return choices
}
