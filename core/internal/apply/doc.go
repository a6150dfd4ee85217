// Package apply applies the rows of a book to a message whose segments have been matched to them, and reports
// what breaks a row. docs/checking.md states what it takes the rules to mean.
//
// There are two ways through a message. A [Walker] goes through all of a reading, and tells a sink what it
// finds. A [Scorer] goes through one segment or group as if it had some row, and returns a number, by which
// the matching decides between rows. Each has its own state, so neither disturbs the other.
//
// Both are made of the same parts, each of which owns one question:
//
//	presence     Is something missing, or there against a condition?      presence.go, missing.go, culprits.go
//	repetitions  Does it occur too often or too rarely?                   repeat.go, each.go, bounds.go, duplicates.go
//	segment      Are its data elements, codes and values right?           segment.go, codes.go, values.go
//
// The walker has five more, since they need the whole unit or a user:
//
//	packages     Does each code occur as often as its package says?       packages.go
//	questions    What would decide a rule that the message leaves open?   ask.go
//	riders       Is a hint broken, or a condition checked only in part?   riders.go
//	references   Does the Vorgang have what a segment refers to?          references.go
//	rowless      What is a segment for which the book has no row?         rowless.go
//
// The parts share a scene: the message, the reading, and the place at hand. The scene judges a rule at that
// place (judge.go), explains the outcome (why.go), and knows the world outside the message (world.go).
//
// Nothing here allocates for a segment that is right.
package apply
