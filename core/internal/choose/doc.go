// Package choose picks the books by which a message is checked (docs/checking.md, Which book).
//
// [Books] is a library in compiled form. It loads and compiles a book when a message first needs it, so a
// message costs the same however many books are at hand.
//
// [Books.Choose] sorts a message's units by their Prüfidentifikator. Each Prüfidentifikator gives one [Reading]:
// the message's header and those units, with the plan that they are read against. The plan is the best at
// hand: the table of the message's version, a MIG alone, a book of another version, or only the UN
// directory. A reading carries remarks that tell the user where it is less than the first.
package choose
