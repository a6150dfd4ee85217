// Package process knows how the market's messages hang together, from the built-in tables in ahbdocs/processes.
// docs/processes.md describes them.
//
// A [Link] says that one Prüfidentifikator answers, cancels or follows another, and by which reference.
// [Replies] and [Requests] find them. A [Process] has the steps of a sequence diagram with their deadlines,
// from which [AnswerDue] and [LeadTime] compute a time.
//
// The package reads no message and no book. It names segments by paths (docs/formulas.md), which a caller
// hands to Node.Get and Node.Find of package message.
package process
