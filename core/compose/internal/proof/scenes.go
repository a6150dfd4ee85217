package proof

import (
	"slices"

	"ahbcheck/core/book"
	"ahbcheck/core/check"
	"ahbcheck/core/compose/internal/steer"
	"ahbcheck/core/cond/formula"
	"ahbcheck/core/expr"
)

// scene is what a message must be like at a row.
type scene struct {
	goal steer.Goal
	aim  steer.Goal // to which a draft is steered, and which mending keeps; it includes the goal
	// For a scene that breaks the row: the value that the condition has in it, and whether the fault is one of these
	// kinds. Without kinds, any will do.
	truth bool
	kinds []check.Kind
	// referring says that it has several things to tell apart.
	referring bool
}

// use is a condition on a row.
type use struct {
	*steer.Condition
	row    *book.Node
	status steer.Status
	// conditions looks up the others of its table.
	conditions func(number string) *steer.Condition
}

func (u use) is(truth bool) steer.Is { return steer.Is{Condition: u.Condition, Want: truth} }

// through lists goals in which g is met through the condition with this value. The condition is steered last, and
// then first, since values for it and for its neighbours are each derived from what is there.
func (u use) through(there steer.Goal, g steer.Goal, truth, alone bool, more ...steer.Goal) (goals []steer.Goal) {
	for _, branch := range steer.Branches(g, u.is(truth), alone) {
		if steer.Impossible(branch) || steer.Impossible(steer.All(more)) {
			continue
		}
		goals = append(goals, steer.All{there, u.is(truth), branch, steer.All(more)})
		if u.Constrains() {
			goals = append(goals, steer.All{there, branch, steer.All(more), u.is(truth)})
		}
	}
	return goals
}

// deciding lists goals in which g is met, and would not be if the condition alone had the other value.
func (u use) deciding(there steer.Goal, g steer.Goal, truth bool, more ...steer.Goal) []steer.Goal {
	otherwise := steer.Not(steer.Given(g, u.Condition, !truth))
	return u.through(there, g, truth, true, append([]steer.Goal{otherwise}, more...)...)
}

// taking lists goals in which the row is there and right by the condition's branch; if possible, by no other.
func (u use) taking(more ...steer.Goal) []steer.Goal {
	if u.IsCase() { // it is true where it does not apply, which shows nothing
		guard := *u.Root.Unscoped().Args[0]
		more = append([]steer.Goal{steer.Holds{Statement: rescoped(u.Root, &guard)}}, more...)
	}
	there, takes := steer.There(true), u.status.Takes
	if u.IsCase() {
		takes = u.status.Holds
	}
	return slices.Concat(u.through(there, takes, true, true, more...), u.through(there, takes, true, false, more...))
}

// rescoped returns a statement under the scopes that stand in front of a formula.
func rescoped(root, statement *formula.Node) *formula.Node {
	if root.Op != formula.In {
		return statement
	}
	return &formula.Node{Op: formula.In, Scope: root.Scope, Args: []*formula.Node{rescoped(root.Args[0], statement)}}
}

func scenesOf(goals []steer.Goal, like scene) (scenes []scene) {
	for _, like.goal = range goals {
		scenes = append(scenes, like)
	}
	return scenes
}

// soundFirst puts before the scenes of each kind the same ones in a message that is less likely to have other faults.
func soundFirst(scenes []scene) (all []scene) {
	for _, referring := range []bool{true, false} {
		plain := slices.DeleteFunc(slices.Clone(scenes), func(s scene) bool { return s.referring != referring })
		for _, s := range plain {
			s.aim = steer.All{steer.Admitted{}, s.goal, steer.Answered{}}
			all = append(all, s)
		}
		for _, s := range plain {
			s.aim = s.goal
			all = append(all, s)
		}
	}
	return all
}

// obeying lists the scenes that obey the condition, the most telling first.
func (u use) obeying() (scenes []scene) {
	if repetition := u.repetition(); repetition != nil {
		if forEach(repetition) {
			scenes = scenesOf(u.taking(steer.Counted{Repetition: repetition, Things: 2}), scene{referring: true})
		}
		return append(scenes, scenesOf(u.taking(steer.Counted{Repetition: repetition}), scene{})...)
	}
	if decoy := u.decoy(); decoy != nil {
		scenes = scenesOf(u.taking(decoy), scene{referring: true})
	}
	return append(scenes, scenesOf(u.taking(), scene{})...)
}

// breaking lists the scenes that break the condition and nothing else, the most telling first.
func (u use) breaking() (scenes []scene) {
	if u.Kind == book.Hint {
		return u.disregarding()
	}
	if repetition := u.repetition(); repetition != nil {
		scenes = u.miscounting(repetition)
		if !bounds(repetition) && u.Kind != book.Package && u.Root.Unscoped().Op == formula.Times && !forEach(repetition) {
			return nil // its row may be missing, but not because of it
		}
	}
	if decoy := u.decoy(); decoy != nil {
		for _, s := range u.misplacing(decoy) {
			s.referring = true
			scenes = append(scenes, s)
		}
	}
	return append(scenes, u.misplacing()...)
}

// disregarding lists the scenes in which the row is right by the branch of a hint, and the hint is false.
func (u use) disregarding() (scenes []scene) {
	for _, alone := range []bool{true, false} {
		for _, branch := range steer.Branches(u.status.Takes, u.is(true), alone) {
			scenes = append(scenes, scene{goal: steer.All{steer.There(true), branch, u.is(false)}})
		}
	}
	return scenes
}

// misplacing lists the scenes in which the condition makes the row's value wrong, the row missing, or the row unwanted.
func (u use) misplacing(more ...steer.Goal) (scenes []scene) {
	there, absent, s := steer.There(true), steer.Goal(steer.There(false)), u.status
	for _, truth := range []bool{false, true} {
		goals := u.deciding(there, steer.Not(s.Holds), truth, append([]steer.Goal{s.Allows}, more...)...)
		scenes = append(scenes, scenesOf(goals, scene{truth: truth})...)
	}
	// A value may be unable to break one constraint without another, as no code of a list has a wrong shape.
	for _, number := range u.row.Cell.Names() {
		if other := u.conditions(number); u.Constrains() && other.Constrains() && other != u.Condition {
			goals := u.deciding(there, steer.Not(steer.Given(s.Holds, other, true)), false, append([]steer.Goal{s.Allows}, more...)...)
			scenes = append(scenes, scenesOf(goals, scene{})...)
		}
	}
	missing := scene{truth: true, kinds: []check.Kind{check.KindMissing, check.KindRepetition, check.KindPackage}}
	switch demands := u.deciding; {
	case u.row.Kind != book.CodeNode:
		scenes = append(scenes, scenesOf(demands(absent, s.Demands, true, more...), missing)...)
	case slices.ContainsFunc(u.packages(), func(e *expr.Expr) bool { return e.Min > 0 }):
		scenes = append(scenes, scenesOf(demands(steer.Lacking{}, s.Demands, true, more...), missing)...)
	}
	if u.Kind == book.Package && u.Prerequisite != nil {
		return append(scenes, scene{goal: steer.All{there, steer.Not(s.Allows)}})
	}
	return append(scenes, scenesOf(u.deciding(there, steer.Not(s.Allows), false, more...), scene{})...)
}

// miscounting lists the scenes in which the row occurs too often or too rarely.
func (u use) miscounting(repetition *formula.Node) (scenes []scene) {
	add := func(count steer.Count, things int) {
		like := scene{truth: true, kinds: []check.Kind{check.KindRepetition, check.KindPackage}, referring: count == steer.Misreferenced}
		scenes = append(scenes, scenesOf(u.taking(steer.Counted{Repetition: repetition, Count: count, Things: things}), like)...)
	}
	some := func(is func(times *formula.Node) bool) (found bool) {
		repetition.Walk(func(n *formula.Node) { found = found || n.Op == formula.Times && is(n) })
		return found
	}
	if some(func(n *formula.Node) bool { return len(n.Args) == 2 }) {
		add(steer.Misreferenced, 2)
	}
	if some(func(n *formula.Node) bool { return n.Max >= 0 }) {
		add(steer.TooMany, 1)
	}
	if some(func(n *formula.Node) bool { return n.Min > 1 || n.Min > 0 && len(n.Args) > 0 }) {
		add(steer.TooFew, 2)
	}
	return scenes
}

// repetition returns the formula that bounds how often the row occurs, or nil.
func (u use) repetition() *formula.Node {
	for _, e := range u.packages() {
		if e.Name == u.Number {
			return steer.PackageCount(e)
		}
	}
	if u.Repeats() {
		return u.Root
	}
	return nil
}

// packages lists those in the row's status.
func (u use) packages() (found []*expr.Expr) {
	var visit func(e *expr.Expr)
	visit = func(e *expr.Expr) {
		if e.Op == expr.Package {
			found = append(found, e)
		}
		for _, arg := range e.Args {
			visit(arg)
		}
	}
	for _, clause := range u.row.Cell {
		if clause.Expr != nil {
			visit(clause.Expr)
		}
	}
	return found
}

func forEach(repetition *formula.Node) (found bool) {
	repetition.Walk(func(n *formula.Node) { found = found || n.Op == formula.Times && len(n.Args) > 0 })
	return found
}

// bounds reports whether a repetition sets any bound.
func bounds(repetition *formula.Node) (found bool) {
	repetition.Walk(func(n *formula.Node) { found = found || n.Op == formula.Times && (n.Min > 0 || n.Max >= 0) })
	return found
}

// refers reports whether the condition speaks of "each" or "the same".
func (u use) refers() bool {
	return u.Root != nil && u.Kind != book.Hint && (forEach(u.Root) || u.decoy() != nil)
}

// decoy returns, for a formula that looks for "the same" of something, the goal that the message also has a segment
// that it would take but for a wrong reference. For other formulas it returns nil.
func (u use) decoy() steer.Goal {
	if u.Root == nil || u.Repeats() || u.Kind == book.Hint {
		return nil
	}
	var decoys steer.Any
	u.Root.Walk(func(n *formula.Node) {
		for i, step := range n.Path {
			if step.Filter == nil || !step.Filter.Has(formula.This) {
				continue
			}
			path := slices.Clone(n.Path)
			path[i].Filter = missed(step.Filter)
			present := &formula.Node{Op: formula.Present, Args: []*formula.Node{{Op: formula.Segments, Path: path}}}
			if !present.Has(formula.Outer) {
				decoys = append(decoys, steer.Holds{Statement: rescoped(u.Root, present)})
			}
		}
	})
	if decoys == nil {
		return nil
	}
	return decoys
}

// missed returns a filter for the segments that meet all of another but what that compares with the row's own place.
func missed(filter *formula.Node) *formula.Node {
	parts := []*formula.Node{filter}
	if filter.Op == formula.And {
		parts = filter.Args
	}
	others, references := &formula.Node{Op: formula.And}, &formula.Node{Op: formula.And}
	for _, part := range parts {
		if part.Has(formula.This) {
			references.Args = append(references.Args, part)
		} else {
			others.Args = append(others.Args, part)
		}
	}
	others.Args = append(others.Args, &formula.Node{Op: formula.Not, Args: []*formula.Node{references}})
	return others
}
