package compile_test

import (
	"slices"
	"testing"

	"ahbcheck/core/expr"
	"ahbcheck/core/internal/compile"
	"ahbcheck/core/internal/nest"
	"ahbcheck/core/internal/passtest"
)

func TestAStatusSaysWhetherARowBinds(t *testing.T) {
	for status, want := range map[string]struct{ binding, required, rule, repeats bool }{
		"Muss":          {true, true, false, false},
		"Kann":          {false, false, false, false},
		"Soll [1]":      {false, false, true, false},
		"Muss [1]":      {true, false, true, false},
		"Muss [501]":    {true, true, false, false},
		"Muss [2001]":   {true, false, true, true},
		"Muss [1] Kann": {true, false, true, false},
	} {
		books := "SG4 DTM+92 : " + status + ";[1] present(STS+7);[501] hint;[2001] times 1..1"
		v := passtest.Prepare(t, books, "").Variant(t, "DTM+92")
		if v.Binding != want.binding || v.Required != want.required || (v.Status != nil) != want.rule || v.Repeats != want.repeats {
			t.Errorf("%s: binding %t, required %t, %d rules, repeats %t", status, v.Binding, v.Required, len(v.Status), v.Repeats)
		}
	}
}

func TestATableTakesItsLimitsFromTheLayerBelow(t *testing.T) {
	const table = "SG4 DTM+92 : Muss"
	v := passtest.Prepare(t, table, "").Variant(t, "DTM+92")
	if v.Lower.Layer != compile.Directory || v.Guide != nil || v.Limit.Max != v.Place.Entry.Max || !v.Limit.Soft {
		t.Errorf("without a MIG: lower %s, limit %+v", v.Lower.Layer, v.Limit)
	}
	v = passtest.Prepare(t, table+";mig SG4 DTM+93 : D 5;mig SG4 DTM+92 : R 2", "").Variant(t, "DTM+92")
	if v.Lower != v.Guide || v.Guide.Label() != "DTM+92" || v.Lower.Lower.Layer != compile.Directory || v.Limit.Max != 2 || v.Limit.Soft {
		t.Errorf("with a MIG: guide %s, limit %+v", v.Guide.Label(), v.Limit)
	}
}

func TestOnlyAQualifierOfOneRowFindsIt(t *testing.T) {
	v := passtest.Prepare(t, "SG4 DTM+92 : Muss;SG4 DTM+93:*:102 : Kann;SG4 DTM+93:*:303 : Kann", "").Variant(t, "DTM+92")
	named, choices := v.Parent.Named[v.Place.Sibling], v.Parent.Choices[v.Place.Sibling]
	if len(choices) != 3 || !slices.Equal(named, []compile.Named{{Key: nest.KeyOf("92"), Variant: v}}) {
		t.Errorf("%d choices, of which these are named: %v", len(choices), named)
	}
}

func TestJudge(t *testing.T) {
	const conditions = ";[1] present(STS+7);[2] present(STS+E01);[902] value >= 0"
	truths := map[rune]expr.Truth{'t': expr.True, 'f': expr.False, '?': expr.Unknown}
	for _, c := range []struct {
		status, leaves string
		of             compile.Case
		want           compile.Outcome
	}{
		{"Muss [1]", "t", compile.Absent, compile.Broken},
		{"Muss [1]", "f", compile.Absent, compile.Fine},
		{"Muss [1]", "?", compile.Absent, compile.Doubtful},
		{"Muss [1]", "f", compile.Present, compile.Unwanted},
		{"Muss [1]", "?", compile.Present, compile.Fine},
		{"Soll [1]", "t", compile.Absent, compile.Fine},
		{"Muss [1] Kann", "f", compile.Present, compile.Fine},
		{"Muss [1] ∧ [2]", "f?", compile.Absent, compile.Fine},
		{"Muss [1] ∨ [2]", "t?", compile.Absent, compile.Broken},
		{"Muss [1] ∧ [902]", "tf", compile.Valued, compile.Broken},
		{"Muss [1] ∧ [902]", "?t", compile.Valued, compile.Fine},
	} {
		values := compile.Truths{Rule: passtest.Prepare(t, "SG4 DTM+92 : "+c.status+conditions, "").Variant(t, "DTM+92").Status[0]}
		for _, letter := range c.leaves {
			values.Of = append(values.Of, truths[letter])
		}
		if got := values.Judge(c.of); got != c.want {
			t.Errorf("%+v: got %d", c, got)
		}
	}
}

func TestPackagesBoundACode(t *testing.T) {
	books := "SG12 NAD : Kann;  3035 Z09 : X [1P1..1] ∨ [2P0..3];[1] present(STS+7);[1P] ;[2P] [1]"
	rule := passtest.Prepare(t, books, "").Variant(t, "SG12 NAD+Z09").Qualifier.Codes[0].Status
	for prerequisite, want := range map[expr.Truth][2]int{expr.False: {1, 1}, expr.True: {0, 3}} {
		values := compile.Truths{Rule: rule}
		for _, leaf := range rule.Leaves {
			values.Of = append(values.Of, expr.Of(leaf.Number != "1" || prerequisite == expr.True))
		}
		least, sure := values.Least()
		if most, _ := values.Most(); [2]int{least, most} != want || !sure {
			t.Errorf("where [1] is %v: %d..%d, sure %t", prerequisite, least, most, sure)
		}
	}
}
