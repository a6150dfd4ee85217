// Package inbox is the model of the page's inbox: a row for each Geschäftsvorfall of many files, with its verdict
// from package check and its case from package trace. It has no view; docs/inbox.md describes what the user sees.
//
//	file.go     [Read] makes the rows of one file, once for each check of it
//	verdict.go  which of a file's findings count for which row
//	search.go   the values that a search looks through
//	inbox.go    [New] puts files together, and joins their cases
//	case.go     a case as the table sums it up
//	table.go    [Inbox.Select] sorts and filters; it is all that a key costs
//	choices.go  the values that the filters offer
//	causes.go   the findings of all files, by cause
package inbox
