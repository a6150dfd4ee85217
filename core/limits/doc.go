// Package limits holds the bounds on input. Each lies far above what the market sends; past one, the
// input is refused and the bound is named. docs/command.md lists them.
//
// The constants are the bounds, and the functions word the refusals.
package limits
