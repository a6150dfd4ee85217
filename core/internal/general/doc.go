// Package general holds the checks that no single row of a table states: they compare segments of one
// message, or the messages of one interchange. docs/across.md lists them with their sources.
//
// A [Message] is first told what the rows have found, so that its checks leave those segments alone.
// [Message.Check] then checks the partners, the envelope, the parts of a list, intervals, series, invoices and single
// values, each in a file of its own. It returns a [Summary], which is all that [CheckFile] needs once the message's tree is gone.
//
// The checks know no book. For which types, Prüfidentifikatoren and document codes a rule holds stands in
// the tables of ahbdocs/general (facts.go). Only the series of MSCONS and the sums of INVOIC and REMADV are tied
// to their types here, since they follow those types' segments.
package general
