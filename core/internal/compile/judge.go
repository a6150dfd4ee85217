package compile

import (
	"slices"

	"ahbcheck/core/book"
	"ahbcheck/core/expr"
)

// Case is the situation in which a rule is applied.
type Case uint8

// The cases.
const (
	Absent  Case = iota // the row's group, segment, element or code is not there
	Present             // its group or segment is there
	Valued              // its element has a value
	Coded               // its code is there
)

// Question is what the case asks of an expression.
func (c Case) Question() expr.Question {
	return [...]expr.Question{expr.Demands, expr.Allows, expr.Holds, expr.Holds}[c]
}

// Outcome is what a rule says about a case.
type Outcome uint8

// The outcomes.
const (
	Fine     Outcome = iota
	Unwanted         // it is there, and the table does not ask for it
	Broken           // it is missing, or its value is wrong
	Doubtful         // something unknown decides whether it is an error
)

// Truths are the values of a rule's leaves, by index.
type Truths struct {
	Rule *Rule
	Of   []expr.Truth
}

// Value implements expr.Values.
func (t *Truths) Value(leaf int) expr.Truth {
	if prerequisite := t.Rule.Leaves[leaf].Prerequisite; prerequisite != nil {
		return prerequisite.Eval(expr.Allows, t)
	}
	return t.Of[leaf]
}

// Answer answers q for one clause.
func (t *Truths) Answer(clause Clause, q expr.Question) expr.Truth {
	switch {
	case q == expr.Demands && !clause.Status.Binding():
		return expr.False
	case clause.Rule == nil:
		return expr.True
	}
	return clause.Rule.Eval(q, t)
}

// Any answers q for the cell: one clause suffices.
func (t *Truths) Any(q expr.Question) expr.Truth {
	truth := expr.False
	for _, clause := range t.Rule.Clauses {
		truth = truth.Or(t.Answer(clause, q))
	}
	return truth
}

// Judge applies the rule to a case.
func (t *Truths) Judge(c Case) Outcome {
	switch {
	case t.Rule.Undecided && t.Rule.Always && c == Absent: // the MIG demands it
		return Broken
	case t.Rule.Undecided:
		return Doubtful
	case c == Absent:
		return [...]Outcome{expr.False: Fine, expr.True: Broken, expr.Unknown: Doubtful}[t.Any(expr.Demands)]
	case t.Any(expr.Allows) == expr.False:
		return Unwanted
	case c == Present:
		if t.unread(func(l *Leaf) bool { return l.Repeats() }) {
			return Doubtful
		}
		return Fine
	}
	switch holds := t.Any(expr.Holds); {
	case holds == expr.True:
		return Fine
	case holds == expr.False:
		return Broken
	// An unread prerequisite on a data element may well speak of its value.
	case c == Coded && t.Rule.binds() || t.unread(func(*Leaf) bool { return true }) || t.canBreak(0, new(int)):
		return Doubtful
	}
	return Fine
}

func (r *Rule) binds() bool {
	return slices.ContainsFunc(r.Clauses, func(c Clause) bool { return c.Status.Binding() })
}

func (t *Truths) unread(counts func(*Leaf) bool) bool {
	for i := range t.Rule.Leaves {
		if leaf := &t.Rule.Leaves[i]; t.Of[i] == expr.Unknown && leaf.Kind == book.Unread && counts(leaf) {
			return true
		}
	}
	return false
}

// canBreak tries the answers to the unknown leaves, for one that makes the value an error and not merely
// surplus. Past a number of tries it assumes that there is one.
func (t *Truths) canBreak(from int, tries *int) bool {
	const most = 512
	i := slices.Index(t.Of[from:], expr.Unknown)
	if i < 0 {
		*tries++
		return *tries > most || t.Any(expr.Allows) == expr.True && t.Any(expr.Holds) == expr.False
	}
	i += from
	defer func() { t.Of[i] = expr.Unknown }()
	for _, t.Of[i] = range [...]expr.Truth{expr.False, expr.True} {
		if t.canBreak(i+1, tries) {
			return true
		}
	}
	return false
}

// Blamed lists the leaves that make the answer to q come out as it does, in the order written. A package
// is followed by those of its prerequisite.
func (t *Truths) Blamed(q expr.Question) []int {
	var leaves []int
	var note func(*expr.Rule)
	note = func(part *expr.Rule) {
		if slices.Contains(leaves, part.Leaf) {
			return
		}
		leaves = append(leaves, part.Leaf)
		if prerequisite := t.Rule.Leaves[part.Leaf].Prerequisite; prerequisite != nil {
			prerequisite.Blame(expr.Allows, t.Value(part.Leaf), t, note)
		}
	}
	truth := t.Any(q)
	// A wrong value is blamed on the clauses that apply.
	applicable := q == expr.Holds && t.Any(expr.Allows) != expr.False
	for _, clause := range t.Rule.Clauses {
		if clause.Rule != nil && t.Answer(clause, q) == truth && (!applicable || t.Answer(clause, expr.Allows) != expr.False) {
			clause.Rule.Blame(q, truth, t, note)
		}
	}
	return leaves
}

// Unknown lists the leaves that leave a case doubtful.
func (t *Truths) Unknown(c Case) (leaves []int) {
	if c != Present {
		leaves = slices.DeleteFunc(t.Blamed(c.Question()), func(leaf int) bool { return t.Of[leaf] != expr.Unknown })
	}
	if c == Valued && !t.canBreak(0, new(int)) {
		leaves = slices.DeleteFunc(leaves, func(leaf int) bool { return t.Rule.Leaves[leaf].Kind != book.Unread })
	}
	if len(leaves) > 0 {
		return leaves
	}
	for i := range t.Rule.Leaves {
		if t.Of[i] == expr.Unknown && (c != Present || t.Rule.Leaves[i].Repeats()) {
			leaves = append(leaves, i)
		}
	}
	return leaves
}
