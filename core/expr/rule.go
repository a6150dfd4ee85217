package expr

// Role is the part that a condition plays in an expression.
type Role uint8

// The roles.
const (
	Guard      Role = 1 << iota // says whether the row applies: a prerequisite, repetition or package
	Constraint                  // speaks of the row's own value: a format, for one
	Hint                        // decides nothing
)

// Question is what is asked of an expression.
type Question uint8

// The three questions.
const (
	Demands Question = iota // must the row, which is absent, be there?
	Allows                  // may the row, which is there, be there?
	Holds                   // may it be there, with this value?
)

// Values gives the truth of the conditions of a Rule.
type Values interface {
	Value(leaf int) Truth
}

// Rule is an expression in which the role of each condition is known.
type Rule struct {
	Expr  *Expr
	Leaf  int // what classify returned for a condition
	Parts []Rule
	roles Role // of all conditions in it
}

// Compile prepares e for evaluation. For each condition, classify gives its role and the number under
// which Values will be asked for it.
func Compile(e *Expr, classify func(*Expr) (Role, int)) Rule {
	r := Rule{Expr: e}
	if len(e.Args) == 0 {
		r.roles, r.Leaf = classify(e)
	}
	for _, arg := range e.Args {
		part := Compile(arg, classify)
		r.roles |= part.roles
		r.Parts = append(r.Parts, part)
	}
	return r
}

// Has reports whether some condition in r plays the role.
func (r *Rule) Has(role Role) bool { return r.roles&role != 0 }

// Eval answers q for a whole expression.
func (r *Rule) Eval(q Question, v Values) Truth {
	if q != Demands && r.conditional() {
		return r.implication(q, v)
	}
	return r.eval(q, v, outsideBranches)
}

// Branch evaluates r as a branch of ∨ or ⊻, which a false prerequisite turns off as a whole: in
// "([910] ∧ [906] [62]) ∨ …", [62] is what picks the branch, and does not belong to [906] alone.
func (r *Rule) Branch(q Question, v Values) Truth { return r.eval(q, v, inBranch) }

// position says whether a part of an expression has a ∨ or ⊻ above it.
type position bool

const (
	outsideBranches position = false
	inBranch        position = true
)

// decides reports whether any condition in r bears on q.
func (r *Rule) decides(q Question) bool { return r.Has(Guard) || q == Holds && r.Has(Constraint) }

// conditional reports whether r has the form "[939] [321]": a constraint beside its prerequisite.
func (r *Rule) conditional() bool {
	if r.Expr.Op != Then || !r.Has(Constraint) {
		return false
	}
	for i := range r.Parts {
		if r.Parts[i].prerequisite() {
			return true
		}
	}
	return false
}

func (r *Rule) prerequisite() bool { return r.Has(Guard) && !r.Has(Constraint) }

// implication reads a conditional outside ∨ and ⊻: the constraint applies if the prerequisite holds.
func (r *Rule) implication(q Question, v Values) Truth {
	if q != Holds {
		return True
	}
	premise, conclusion := True, True
	for i := range r.Parts {
		if part := &r.Parts[i]; part.prerequisite() {
			premise = premise.And(part.Eval(q, v))
		} else {
			conclusion = conclusion.And(part.Eval(q, v))
		}
	}
	return premise.Not().Or(conclusion)
}

func (r *Rule) eval(q Question, v Values, at position) Truth {
	switch {
	case !r.decides(q):
		return True
	case len(r.Parts) == 0:
		return v.Value(r.Leaf)
	case r.Expr.Op >= Xor:
		return r.alternatives(q, v)
	}
	t := True
	for i := 0; i < len(r.Parts) && t != False; i++ {
		t = t.And(r.evalPart(i, q, v, at))
	}
	return t
}

// evalPart evaluates one operand of r. Outside of branches and beside something unconditional, a conditional only
// adds a format to a value that is there. Whether an absent one is demanded hangs on its prerequisite too,
// as in "M [914] ∧ [937] [32]".
func (r *Rule) evalPart(i int, q Question, v Values, at position) Truth {
	part := &r.Parts[i]
	if at == outsideBranches && q != Demands && r.Expr.Op == And && part.conditional() && r.anchored() {
		return part.implication(q, v)
	}
	return part.eval(q, v, at)
}

// anchored reports whether a part of r is neither a hint nor a conditional.
func (r *Rule) anchored() bool {
	for i := range r.Parts {
		if part := &r.Parts[i]; part.Has(Guard|Constraint) && !part.conditional() {
			return true
		}
	}
	return false
}

// alternatives evaluates ∨ and ⊻. For something that is there, one true branch suffices. Something
// absent is demanded neither by a branch of hints alone, nor by several true branches of a ⊻ between
// prerequisites. A ⊻ between constraints picks among values, and any of them needs a value to be there.
func (r *Rule) alternatives(q Question, v Values) Truth {
	exclusive := q == Demands && r.Expr.Op == Xor && !r.Has(Constraint)
	trues, unknowns := 0, 0
	for i := range r.Parts {
		part := &r.Parts[i]
		if q == Demands && !part.Has(Guard|Constraint) {
			continue
		}
		switch part.Branch(q, v) {
		case True:
			if !exclusive {
				return True
			}
			trues++
		case Unknown:
			unknowns++
		case False:
		}
	}
	// An unknown branch beside a true one is not taken for a second true one: the tables mean
	// their branches to exclude each other.
	if trues == 0 && unknowns > 0 {
		return Unknown
	}
	return Of(trues == 1)
}

// Blame calls each for the conditions that make the answer to q come out as t.
func (r *Rule) Blame(q Question, t Truth, v Values, each func(*Rule)) {
	r.blame(q, t, v, outsideBranches, each)
}

func (r *Rule) blame(q Question, t Truth, v Values, at position, each func(*Rule)) {
	if !r.decides(q) {
		return
	}
	if len(r.Parts) == 0 {
		each(r)
		return
	}
	if r.Expr.Op >= Xor {
		at = inBranch
	}
	// Where some branch applies, a wrong value is blamed on that branch and not on the others.
	applicable := q == Holds && t == False && r.Expr.Op >= Xor && r.Branch(Allows, v) != False
	for i := range r.Parts {
		part := &r.Parts[i]
		if applicable && part.Branch(Allows, v) == False {
			continue
		}
		// A conditional that is true only because its prerequisite is false has no part in the result.
		if part.eval(q, v, at) == t && r.evalPart(i, q, v, at) == t {
			part.blame(q, t, v, at, each)
		}
	}
}
