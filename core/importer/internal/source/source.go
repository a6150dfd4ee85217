package source

import (
	"errors"
	"regexp"

	"ahbcheck/core/book"
	"ahbcheck/core/book/ebd"
	"ahbcheck/core/book/lists"
	"ahbcheck/core/lang"
)

// ErrForeign is wrapped by a reader whose file is sound, but neither an AHB nor a MIG.
var ErrForeign = errors.New("neither an AHB nor a MIG")

// The values of book.Meta.Origin.
const (
	Flat = "flat"
	JSON = "json" // a MIG
	Word = "word"
	XML  = "xml"
)

// OpenEnd is the last day of a document that has no end yet.
const OpenEnd = "9999-12-31"

// VersionShape matches the version of a MIG, as in UNH 0057.
var VersionShape = regexp.MustCompile(`^[A-Z]?\d{1,3}(\.\d{1,3}){0,2}[A-Za-z]?$`)

// File is all that one source file holds.
type File struct {
	Tables []*Table
	// List is the content of a user's code list, as it is to be written.
	List []byte
	// CodeTables are the tables of one of BDEW's code lists, still without their editions.
	CodeTables []*CodeTable
	// Trees are decision trees and lists of answer codes, still without their edition.
	Trees []*ebd.Tree
	// Companion says that the file belongs to a source, but adds nothing to it.
	Companion bool
	// ValidFrom is the first day on which the document applies ("2024-04-03"), if it or its file name
	// says so. Without it the importer goes by the path and by Published.
	ValidFrom string
	// ValidUntil is the last such day or OpenEnd, if the document says so.
	ValidUntil string
	// Uncorrected says that the tables' date of publication is not that of a correction, whichever day it is.
	Uncorrected bool
	// FirstPublished is the day on which this version first appeared, if the document tells it apart from
	// the day of its latest correction.
	FirstPublished string
	// Unofficial says that a file in an official format was not published by BDEW.
	Unofficial bool
	Notices    []Notice
}

// Table is one AHB table, or a MIG if its PID is empty.
//
// Of the head, a reader fills Type, PID, Name, Origin and, where the source tells, Source, Published
// (2006-01-02), Process, Sparte, Edition, and Direction in the source's words ("LF an NB"). Version
// and Directory may stay empty if the rows of UNH give them.
//
// Rows follow docs/books.md, but hold the statuses as the source writes them. Element is the bare
// number unless the reader knows the position ("9013#2"). Each occurrence of a repeated element
// starts with a row without a code, where the source shows where it starts. In a MIG, list the unused
// elements too (status N), so that positions can be counted.
type Table struct {
	book.Book
	// Conditions are the wordings by number ("2", "UB1"), and Packages the prerequisites by package
	// ("4P"; empty if it has none). They hold for the table's type and version, so tables may share a map.
	Conditions map[string]string
	Packages   map[string]string
	// Partial says why the table could not be read whole; it is empty if it could.
	Partial string
}

// CodeTable is a table of a code list as one document has it.
type CodeTable struct {
	lists.Table
	// Stand is the day of the document's latest correction, else of its publication.
	Stand string
	// Unmarked are codes that the document allows in some use case without giving its Prüfidentifikator.
	Unmarked []string
	// PoorNames says that the document has no name for a code, so that the reader pieced one together.
	PoorNames bool
}

// Kind says what became of a flaw in a source.
type Kind uint8

// The kinds of notices.
const (
	Mended     Kind = iota // the meaning was unambiguous
	Unreadable             // something is lost or undecided
	Remark                 // neither, but worth knowing
)

// Notice reports a flaw in a source.
type Notice struct {
	Kind  Kind
	PID   string // empty if it concerns the whole file
	Place string // "SG4 DTM 2380", "table 12, row 3"
	Text  string // in English
	// German is Text in German, where the reader has it.
	German string
}

// NewNotice makes a notice in both languages.
func NewNotice(kind Kind, pid, place string, words lang.T) Notice {
	return Notice{kind, pid, place, words.EN, words.DE}
}

// Say adds a notice.
func (f *File) Say(kind Kind, pid, place string, words lang.T) {
	f.Notices = append(f.Notices, NewNotice(kind, pid, place, words))
}
