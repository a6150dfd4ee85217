package expr_test

import (
	"strconv"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"ahbcheck/core/expr"
	"ahbcheck/testdata/testenv"
)

// truths gives the conditions by number; those that it lacks are false.
type truths map[int]expr.Truth

func (v truths) Value(leaf int) expr.Truth { return v[leaf] }

func byNumber(e *expr.Expr) (expr.Role, int) {
	switch n, _ := strconv.Atoi(e.Name); {
	case n > 900:
		return expr.Constraint, n
	case n >= 500:
		return expr.Hint, n
	default:
		return expr.Guard, n
	}
}

const yes, no, open = expr.True, expr.False, expr.Unknown

func TestEval(t *testing.T) {
	for _, c := range []struct {
		src                    string
		values                 truths
		demands, allows, holds expr.Truth
		blamed                 string // for Holds
	}{
		{"[501]", nil, yes, yes, yes, ""},
		{"[1] ∧ [501]", truths{1: yes}, yes, yes, yes, "1"},
		{"[1] ∧ [2]", truths{1: open}, no, no, no, "2"},
		{"[1] ∧ [2]", truths{1: open, 2: yes}, open, open, open, "1"},
		{"[1] ∨ [2]", truths{1: open, 2: yes}, yes, yes, yes, "2"},
		{"[901]", nil, yes, yes, no, "901"},
		// A format beside its prerequisite applies only if that holds.
		{"[939] [321]", nil, no, yes, yes, ""},
		{"[939] [321]", truths{321: yes}, yes, yes, no, "939"},
		{"[939] [321]", truths{321: open}, open, yes, open, ""},
		{"[931] ∧ [939] [321]", truths{931: yes}, no, yes, yes, "931"},
		// A branch whose prerequisite is false satisfies nothing, and is not blamed.
		{"[939] [321] ∨ [940] [322]", truths{939: yes, 322: yes}, yes, yes, no, "940"},
		{"[939] [321] ⊻ [940] [322]", truths{939: yes}, no, no, no, "321 940 322"},
		// That holds for the whole branch, wherever the prerequisite stands in it.
		{"([902] ∧ [906] [46]) ∨ ([910] ∧ [906] [62])", truths{906: yes, 910: yes, 46: yes}, yes, yes, no, "902"},
		{"([902] ∧ [906] [46]) ∨ ([910] ∧ [906] [62])", truths{906: yes, 910: yes, 62: yes}, yes, yes, yes, "910 906 62"},
		{"([902] ∧ [906] [46]) ∨ ([910] ∧ [906] [62])", truths{906: yes, 910: yes, 46: yes, 62: open}, yes, yes, open, "62"},
		{"([902] ∧ [906]) ∨ ([902] ∧ [907] [48])", truths{902: yes, 907: yes}, yes, yes, no, "906"},
		{"([914] ∧ [930] [140]) ⊻ ([926] ∧ [937] [172])", truths{914: yes, 926: yes}, no, no, no, ""},
		{"[901] ∧ (([902] ∧ [903] [1]) ∨ [904] [2])", truths{901: yes, 902: yes, 2: yes}, yes, yes, no, "904"},
		// Under ⊻ of constraints, what is absent is demanded as soon as the prerequisites of one branch hold.
		{"([901] ∧ [1]) ⊻ ([902] ∧ [2]) ⊻ [903]", truths{2: yes}, yes, yes, no, "902 903"},
		{"([950] ∧ [6]) ⊻ ([951] ∧ [6])", truths{6: yes}, yes, yes, no, "950 951"},
		{"([950] ∧ [6]) ⊻ ([951] ∧ [7])", truths{7: open}, open, open, no, "951"},
		{"([950] ∧ [32]) ∨ ([922] [554])", nil, yes, yes, no, "922"},
		// Several true branches of ⊻ do no harm to what is there, and do not demand what is absent.
		{"[1] ⊻ [2] ⊻ [3]", truths{1: yes, 2: yes}, no, yes, yes, "1 2"},
		{"[1] ⊻ [2] ⊻ [3]", truths{3: yes}, yes, yes, yes, "3"},
		{"[1] ⊻ [2]", truths{2: open}, open, open, open, "2"},
		// So with a branch of hints alone.
		{"[1] ⊻ [501]", nil, no, yes, yes, ""},
		{"[901] ∨ [501]", nil, yes, yes, yes, ""},
		{"[950] [521] ⊻ [951] [522]", nil, yes, yes, no, "950 951"},
	} {
		e, err := expr.ParseExpr(c.src)
		if err != nil {
			t.Fatal(err)
		}
		rule := expr.Compile(e, byNumber)
		for q, want := range []expr.Truth{c.demands, c.allows, c.holds} {
			if got := rule.Eval(expr.Question(q), c.values); got != want {
				t.Errorf("%s with %v: question %d gives %v, want %v", c.src, c.values, q, got, want)
			}
		}
		var blamed []string
		rule.Blame(expr.Holds, c.holds, c.values, func(r *expr.Rule) { blamed = append(blamed, r.Expr.Name) })
		if got := strings.Join(blamed, " "); c.blamed != "" && got != c.blamed {
			t.Errorf("%s with %v blames %q, want %q", c.src, c.values, got, c.blamed)
		}
	}
}

func TestAnAnswerDoesNotOverturnWhatWasDecidedWithoutIt(t *testing.T) {
	testenv.Property(t, 3000, func(t *rapid.T) {
		rule := expr.Compile(drawExpr(t, 3), byNumber)
		before, after := truths{}, truths{}
		for _, n := range []int{1, 2, 3, 901, 902} {
			after[n] = expr.Of(rapid.Bool().Draw(t, "value"))
			before[n] = rapid.SampledFrom([]expr.Truth{after[n], open}).Draw(t, "known")
		}
		for _, q := range []expr.Question{expr.Allows, expr.Holds} {
			if early := rule.Eval(q, before); early != open && early != rule.Eval(q, after) || rule.Eval(q, after) == open {
				t.Fatalf("%s: question %d gives %v with %v and %v with %v", rule.Expr, q, early, before, rule.Eval(q, after), after)
			}
		}
		if rule.Eval(expr.Holds, after) == no {
			blamed := 0
			if rule.Blame(expr.Holds, no, after, func(*expr.Rule) { blamed++ }); blamed == 0 {
				t.Fatalf("%s is false with %v, and nothing is blamed", rule.Expr, after)
			}
		}
	})
}
