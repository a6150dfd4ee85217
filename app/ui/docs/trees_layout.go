package docs

import (
	"cmp"
	"slices"

	"ahbcheck/core/book/ebd"
)

// chart is a decision tree laid out from top to bottom, in the order of its steps. Each question and each answer
// has a line. An answer that leads to the following step comes last and goes straight down; one that leads to any
// other goes there by a lane on the left. Nothing depends on the height of a line, so the text can wrap freely.
type chart struct {
	lines []chartLine
	lanes []*lane
	width int // how many lanes run side by side at most
}

// chartLine is a question, or with an outcome one of its answers.
type chartLine struct {
	step    *ebd.Step
	outcome *ebd.Outcome
	next    *ebd.Step // where the answer leads, or nil if the tree ends there
	onward  bool      // the answer goes straight down
	last    bool      // no answer of this step follows
	lane    *lane     // that ends at this question, or that this answer joins
}

// lane gathers all jumps to one step.
type lane struct {
	first, last int // lines
	column      int // 0 is next to the questions
}

func layOut(t *ebd.Tree) chart {
	var c chart
	steps, lineOf := map[string]*ebd.Step{}, map[*ebd.Step]int{}
	for i := range slices.Backward(t.Steps) { // of two steps with one number, the first is meant
		steps[t.Steps[i].Number] = &t.Steps[i]
	}
	for i := range t.Steps {
		step, following := &t.Steps[i], (*ebd.Step)(nil)
		if i+1 < len(t.Steps) {
			following = &t.Steps[i+1]
		}
		lineOf[step] = len(c.lines)
		c.lines = append(append(c.lines, chartLine{step: step}), answerLines(step, following, steps)...)
		c.lines[len(c.lines)-1].last = true
	}
	for i := range c.lines {
		if line := &c.lines[i]; line.next != nil && !line.onward {
			target := lineOf[line.next]
			if c.lines[target].lane == nil {
				c.lines[target].lane = &lane{first: target, last: target}
				c.lanes = append(c.lanes, c.lines[target].lane)
			}
			line.lane = c.lines[target].lane
			line.lane.first, line.lane.last = min(line.lane.first, i), max(line.lane.last, i)
		}
	}
	c.placeLanes()
	return c
}

func answerLines(step, following *ebd.Step, steps map[string]*ebd.Step) []chartLine {
	var aside, onward []chartLine
	for i := range step.Outcomes {
		line := chartLine{step: step, outcome: &step.Outcomes[i], next: steps[step.Outcomes[i].Next]}
		if line.onward = line.next != nil && line.next == following; line.onward {
			onward = append(onward, line)
		} else {
			aside = append(aside, line)
		}
	}
	return append(aside, onward...)
}

// placeLanes puts short lanes innermost, where they cross the fewest others.
func (c *chart) placeLanes() {
	slices.SortStableFunc(c.lanes, func(a, b *lane) int { return cmp.Compare(a.last-a.first, b.last-b.first) })
	for i, l := range c.lanes {
		inTheWay := func(other *lane) bool {
			return other.column == l.column && other.first <= l.last && l.first <= other.last
		}
		for slices.ContainsFunc(c.lanes[:i], inTheWay) {
			l.column++
		}
		c.width = max(c.width, l.column+1)
	}
}
