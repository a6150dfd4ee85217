package inbox

import (
	"cmp"
	"slices"

	"ahbcheck/core/book/process"
	"ahbcheck/core/check"
	"ahbcheck/core/trace"
)

// The codes of the findings that the inbox knows by name.
const (
	codeContradiction = "case-contradiction"
	codeOverdue       = "case-overdue"
	codeRequestAbsent = "case-request-absent"
)

// State is a trace.State, or one of these.
type State string

// The states that the inbox adds.
const (
	Overdue   State = "overdue"   // it is waiting, and past its deadline
	Cancelled State = "cancelled" // it is done, because the request was withdrawn
	Unknown   State = "unknown"   // no process knows its use case, so nothing tells whether it is done
	Faulty    State = "faulty"    // only for filters: it has an error or a warning, whatever its state
)

// States has the most urgent first.
var States = []State{
	State(trace.Contradictory), Overdue, State(trace.Waiting), State(trace.Rejected), Unknown, Cancelled, State(trace.Accepted), State(trace.Done),
}

// Case is a case as the table sums it up.
type Case struct {
	*trace.Case
	Shown   State
	Gravest *trace.Finding // nil if it has none

	place int // among all cases
}

var severities = []check.Severity{check.Error, check.Warning, check.Note}

func newCase(joined *trace.Case) *Case {
	c := &Case{Case: joined, Shown: State(joined.State)}
	for i := range c.Findings {
		f := &c.Findings[i]
		if f.Code.Name == codeOverdue && c.State == trace.Waiting {
			c.Shown = Overdue
		}
		if slices.Index(severities, f.Severity) < c.gravity() {
			c.Gravest = f
		}
	}
	if c.Cancelled && c.State == trace.Done {
		c.Shown = Cancelled
	} else if c.State == trace.Done && slices.ContainsFunc(c.Steps, func(s trace.Step) bool { return s.Unchecked }) {
		c.Shown = Unknown
	}
	return c
}

// gravity is the place of its gravest finding among the severities, or lies after them.
func (c *Case) gravity() int {
	if c.Gravest == nil {
		return len(severities)
	}
	return slices.Index(severities, c.Gravest.Severity)
}

// StateSays reports whether the state has already said what a finding does.
func (c *Case) StateSays(f *trace.Finding) bool {
	return f.Code.Name == codeOverdue && c.Shown == Overdue || f.Code.Name == codeContradiction && c.State == trace.Contradictory
}

// Is reports whether a filter by a state lets it through. What is overdue is waiting too.
func (c *Case) Is(state State) bool {
	return state == c.Shown || c.Shown == Overdue && state == State(trace.Waiting) ||
		state == Faulty && c.Gravest != nil && c.Gravest.Severity != check.Note
}

// compare puts the more urgent first: by state, then by findings, then by the deadline. No two
// cases are equal, so that the rows of one stay together.
func (c *Case) compare(other *Case) int {
	due := c.Due.Compare(other.Due)
	if c.Due.IsZero() != other.Due.IsZero() {
		due = -due // no deadline is the latest
	}
	return cmp.Or(slices.Index(States, c.Shown)-slices.Index(States, other.Shown), c.gravity()-other.gravity(), due, c.place-other.place)
}

// Processes returns the sequence diagrams that have the case's first Prüfidentifikator; only the one of its
// name, if that is among them.
func (c *Case) Processes() (found []*process.Process) {
	first := slices.IndexFunc(c.Steps, func(s trace.Step) bool { return s.PID != "" })
	pid := c.Steps[0].Type // the steps name a receipt by its type
	if first >= 0 {
		pid = c.Steps[first].PID
	}
	for _, p := range process.All() {
		if !slices.ContainsFunc(p.Steps, func(s *process.Step) bool { return slices.Contains(s.PIDs, pid) }) {
			continue
		}
		if found = append(found, p); p.Title.DE == c.Process {
			return []*process.Process{p}
		}
	}
	return found
}
