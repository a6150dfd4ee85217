// Package expr owns the status cells of an AHB table, such as "Muss [2] ∧ [337] Kann": it parses and
// prints them, and evaluates them to true, false or unknown. It does not know what a condition says.
//
// [Parse] gives a [Cell]: a list of clauses, each a [Status] with an optional [Expr] of conditions. The books join
// conditions of different sorts with the same operators: some say whether the row applies, some constrain its
// value, and hints decide nothing. So [Compile] first gives each condition its [Role]. The resulting [Rule] answers
// a [Question], such as whether an absent row is demanded, with a [Truth], and can name the conditions that are to
// blame. The caller supplies each condition's value.
package expr
