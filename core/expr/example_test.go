package expr_test

import (
	"fmt"

	"ahbcheck/core/expr"
)

func ExampleParse() {
	cell, _ := expr.Parse("Muss [1] O [2] U [3] Kann")
	fmt.Println(cell, cell.Names(), cell[1].Status.Binding())
	// Output: Muss [1] ∨ ([2] ∧ [3]) Kann [1 2 3] false
}

func ExampleRule_Eval() {
	e, _ := expr.ParseExpr("[939] [321] ∨ [940] [322]")
	rule := expr.Compile(e, byNumber)
	values := truths{322: expr.True, 940: expr.False}
	fmt.Println(rule.Eval(expr.Allows, values), rule.Eval(expr.Holds, values))
	rule.Blame(expr.Holds, expr.False, values, func(r *expr.Rule) { fmt.Println(r.Expr) })
	// Output:
	// true false
	// [940]
}

func ExampleTruth() {
	fmt.Println(expr.Unknown.And(expr.False), expr.Unknown.Or(expr.False), expr.Of(false).Not())
	// Output: false unknown true
}
