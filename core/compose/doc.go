// Package compose writes messages from the rule books. What it writes, the check has judged.
//
// A [Composer] works on the books of one library. [Composer.Example] gives a whole message for a book, whose key
// the library's Find tells, and [Composer.Segments] a sample of each of its segments. [Composer.Write] puts in the
// user's values, [Composer.Break] one fault. [Composer.Reply] answers requests and invoices, [Composer.Copier] makes test
// copies, and [Composer.Migrate] takes a file into another edition. The works of each are in a package under internal.
package compose
