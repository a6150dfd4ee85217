// Package check checks messages against the UN directory, a MIG and an AHB table, and says what is wrong,
// where and why. It knows no file system, no page and no Prüfidentifikator; docs/checking.md states what
// it takes the rules to mean.
//
// Make one [Checker] for a library of books and keep it: it compiles each book once. [Checker.Check] and
// [Checker.CheckContext] turn an input into a [Report], which has a [Verdict] and a [Finding] for each fault,
// doubt or remark.
//
// The package itself only wires the passes under core/internal together, each of which can be read and
// tested alone. A message is read (edifact), nested into groups (nest) and surveyed (survey). Its books are
// chosen (choose) and compiled (compile). Each segment is given its row (match), the rows are applied (apply,
// evaluate), and the rules that stand in no row are checked (general). All report to one log (finding).
//
// The passes see one excerpt at a time (excerpt.go), and leave a piece of the result (piece.go). An excerpt is a whole
// message, or a batch of a long message's Vorgänge (batches.go, ties.go). Pieces are made on all cores, and a [Memory]
// keeps them for the check after an edit.
package check
