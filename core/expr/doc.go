// Package expr owns the status cells of an AHB table, such as "Muss [2] ∧ [337] Kann": it parses and
// prints them, and evaluates them to true, false or unknown. It does not know what a condition says.
package expr
