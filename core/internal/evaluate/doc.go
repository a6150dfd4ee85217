// Package evaluate gives formulas their value in a message. A formula is first bound to a row, which settles
// where each of its paths looks; what does not change from row to row is then computed once per group
// instance. The package knows nothing of statuses or findings.
package evaluate
