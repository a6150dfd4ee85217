package expr_test

import (
	"reflect"
	"strconv"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"ahbcheck/core/expr"
	"ahbcheck/testdata/testenv"
)

var grammar = map[string]string{
	"Muss":                                 "Muss",
	"Muss[1]Soll[2]\nKann":                 "Muss [1] Soll [2] Kann",
	"X [1] ∨ [2] ⊻ [3] ∧ [4][5]":           "X [1] ∨ ([2] ⊻ ([3] ∧ [4] [5]))",
	"X ([1] ∨ [2]) [3]":                    "X ([1] ∨ [2]) [3]",
	"X (([950] [521]) ⊻ ([951] [522]))":    "X [950] [521] ⊻ [951] [522]",
	"X [1] ⊻ [2] ⊻ [3]":                    "X [1] ⊻ [2] ⊻ [3]",
	"Muss [1] O [2] X [3] U [4]":           "Muss [1] ∨ ([2] ⊻ ([3] ∧ [4]))",
	"O [1] X":                              "O [1] X",
	"U ([1]U[2])":                          "U [1] ∧ [2]",
	"M [1] S [2] K":                        "M [1] S [2] K",
	"X [4P0..1] ∨ [5P1..n] ∨ [6P] ∨ [UB1]": "X [4P0..1] ∨ [5P1..n] ∨ [6P0..n] ∨ [UB1]",
	"X [R1]":                               "X [R1]",
}

func TestGrammar(t *testing.T) {
	for src, want := range grammar {
		if cell, err := expr.Parse(src); err != nil || cell.String() != want {
			t.Errorf("%q: got %q, %v; want %q", src, cell, err, want)
		}
	}
}

func TestFaultsNameTheirPlace(t *testing.T) {
	for src, at := range map[string]int{
		"": 1, "[1]": 1, "muss": 1, "X [914] ∧": 10, "X ([1]": 7, "X [1])": 6, "X [1] V [2]": 7, "X [1": 3, "X []": 3,
		"X [1P2..1]": 3, "X [1P01]": 3, "X [-1]": 3, "X ()": 4, "X\u00a0[1]": 2, "X " + strings.Repeat("(", 60): 53,
	} {
		if _, err := expr.Parse(src); err == nil || !strings.Contains(err.Error(), "character "+strconv.Itoa(at)+" ") {
			t.Errorf("%q: got %v, want a fault at %d", src, err, at)
		}
	}
	if _, err := expr.ParseExpr("[1] Kann"); err == nil {
		t.Error("ParseExpr takes a status")
	}
}

func drawExpr(t *rapid.T, depth int) *expr.Expr {
	if depth == 0 || rapid.Bool().Draw(t, "leaf") {
		return &expr.Expr{Name: rapid.SampledFrom([]string{"1", "2", "3", "501", "901", "902"}).Draw(t, "name")}
	}
	e := &expr.Expr{Op: expr.Op(rapid.IntRange(int(expr.Then), int(expr.Or)).Draw(t, "op"))}
	for range rapid.IntRange(2, 3).Draw(t, "args") {
		e.Args = append(e.Args, drawExpr(t, depth-1))
	}
	return e
}

func TestPrintingAndParsingGiveTheSameTree(t *testing.T) {
	testenv.Property(t, 1000, func(t *rapid.T) {
		e := drawExpr(t, 4)
		old := strings.NewReplacer("∧", "U", "∨", "O", "⊻", "X").Replace(e.String())
		for _, src := range []string{e.String(), old} {
			if again, err := expr.ParseExpr(src); err != nil || !reflect.DeepEqual(e, again) {
				t.Fatalf("%s became %v, %v", src, again, err)
			}
		}
	})
}

func FuzzParse(f *testing.F) {
	for src := range grammar {
		f.Add(src)
	}
	f.Fuzz(func(t *testing.T, src string) {
		cell, err := expr.Parse(src)
		if err != nil {
			return
		}
		if again, err := expr.Parse(cell.String()); err != nil || again.String() != cell.String() {
			t.Errorf("%q prints as %q, which reads as %q, %v", src, cell, again, err)
		}
	})
}
