package comparison

import (
	"slices"

	"ahbcheck/app/internal/crossref"
	"ahbcheck/core/book/ebd"
)

// TreeChanges is what became of the decision trees and lists of answer codes between two editions.
type TreeChanges struct {
	Changed         []ChangedTree
	Same, New, Gone []*ebd.Tree
	// Uncompared counts those of a kind, tree or list, of which the other edition has none: some sources have only trees.
	Uncompared int
}

// ChangedTree holds the steps that differ.
type ChangedTree struct {
	Before, After *ebd.Tree
	Steps         []StepPair
}

// StepPair is a step in two trees; Old or New may be nil. A code of a list is a step without number and question.
type StepPair struct {
	Old, New *ebd.Step
	State    State
}

// Trees compares the trees and lists of two editions.
func Trees(before, after []*ebd.Tree) *TreeChanges {
	c := &TreeChanges{}
	find := func(t *ebd.Tree, others []*ebd.Tree, lacking *[]*ebd.Tree) *ebd.Tree {
		if i := slices.IndexFunc(others, func(other *ebd.Tree) bool { return other.Name == t.Name }); i >= 0 {
			return others[i]
		} else if slices.ContainsFunc(others, func(other *ebd.Tree) bool { return other.IsList() == t.IsList() }) {
			*lacking = append(*lacking, t)
		} else {
			c.Uncompared++
		}
		return nil
	}
	for _, t := range before {
		find(t, after, &c.Gone)
	}
	for _, t := range after {
		if old := find(t, before, &c.New); old == nil {
			continue
		} else if steps := changedSteps(old, t); steps != nil {
			c.Changed = append(c.Changed, ChangedTree{old, t, steps})
		} else {
			c.Same = append(c.Same, t)
		}
	}
	return c
}

func changedSteps(before, after *ebd.Tree) (changes []StepPair) {
	oldRows, oldSteps := stepRows(before)
	newRows, newSteps := stepRows(after)
	partner := pair(oldRows, newRows)
	renumbered := map[string]string{}
	for _, old := range oldRows {
		if row := partner[old]; row != nil {
			renumbered[oldSteps[old].Number] = newSteps[row].Number
		}
	}
	same := map[string]string{}
	for _, step := range after.Steps {
		same[step.Number] = step.Number
	}
	note := func(p StepPair) {
		if before.Partial != "" || after.Partial != "" {
			p.State = Unclear
		}
		changes = append(changes, p)
	}
	for _, step := range before.Steps {
		if _, paired := renumbered[step.Number]; !paired {
			renumbered[step.Number] = "gone"
		}
	}
	for _, row := range newRows {
		if old := oldSteps[partner[row]]; old == nil {
			note(StepPair{nil, newSteps[row], Added})
		} else if stepMeaning(old, renumbered) != stepMeaning(newSteps[row], same) {
			note(StepPair{old, newSteps[row], Changed})
		}
	}
	for _, old := range oldRows {
		if partner[old] == nil {
			note(StepPair{oldSteps[old], nil, Removed})
		}
	}
	return changes
}

// stepRows gives each step a row by which it is paired: by number and question, by question, and at last by number.
func stepRows(t *ebd.Tree) (rows []*Row, steps map[*Row]*ebd.Step) {
	steps = map[*Row]*ebd.Step{}
	add := func(step *ebd.Step, number, words string) {
		row := &Row{Keys: []string{number + " " + crossref.Plain(words), crossref.Plain(words), number}}
		rows, steps[row] = append(rows, row), step
	}
	for i, step := range t.Steps {
		add(&t.Steps[i], step.Number, step.Question)
	}
	for _, o := range t.Listed {
		add(&ebd.Step{Outcomes: []ebd.Outcome{o}}, o.Code, "")
	}
	return rows, steps
}

// stepMeaning names the steps that follow by their numbers in the newer tree. Whatever is no step there is the end.
func stepMeaning(step *ebd.Step, numbers map[string]string) string {
	var outcomes []string
	for _, o := range step.Outcomes {
		outcomes = append(outcomes, digest(o.Answer, numbers[o.Next], o.Code, o.Usage, crossref.Plain(o.Cluster+o.Meaning+o.Hint+o.Condition)))
	}
	slices.Sort(outcomes)
	return digest(append(outcomes, crossref.Plain(step.Preface+step.Question))...)
}
