// Package evaluate gives formulas their value in a message: true, false or unknown. docs/formulas.md defines
// the language. The package knows nothing of statuses or findings.
//
// A [Binder] binds a formula to a row, once for each book. That settles where each of its paths looks
// (scope.go), and which parts have one value in a whole group instance. The result is an [Expr].
//
// An [Env] is a place in a message: the open group instances, the row's segment and its value. [Env.Truth]
// evaluates a statement there (truth.go, terms.go, search.go), and [Env.Bound] a repetition. What no message
// holds, such as a partner's role, it asks of a [World]. An Env belongs to one goroutine.
//
// It is to take time in proportion to the message, whatever its groups ask of each other:
//
//   - What searches is kept for each group instance, until [Env.Forget]. In a large range it is also kept by the
//     values that it reads at the row's place, so that groups with equal values search once (memo.go).
//   - Groups with different values look their candidates up in an index, made once for a range (index.go).
//   - Running numbers, and paths that select by them, go on from what has been counted (siblings.go, earlier.go).
//   - The few forms that a time series asks about for every value have shortcuts (quick.go).
//
// growth_test.go holds every table of the edition in force to that, by [Env.Steps].
//
// With a [Trace] it also notes the segments that decided and the facts that are lacking; that is done only for
// findings that are listed.
//
// Inside brackets, "DE…" reads the candidate and not the row's segment. The code calls the segment that is
// read a focus: 0 is the row's own, and each pair of brackets has a further one.
package evaluate
