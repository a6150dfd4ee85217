package codelist

import (
	"fmt"
	"regexp"
	"slices"
	"strings"
	"time"

	"ahbcheck/core/book/lists"
	"ahbcheck/core/importer/internal/source"
	"ahbcheck/core/lang"
)

// Document is a Word file, without its history of changes and the numbers of its footnotes.
type Document struct {
	Title, Version string
	Stand          string // as 2006-01-02
	Draft          bool
	Blocks         []Block
}

// Block is a heading, a paragraph or a table.
type Block struct {
	Text    string
	Level   int // of a heading, from 1
	IsTable bool
	Rows    [][]Cell
}

// Cell is a cell of a table. Left and Right are its edges, in any unit.
type Cell struct {
	Text        string
	Left, Right int
	Merged      bool // it is the lower part of the cell above
}

// kind is one of BDEW's documents.
type kind struct {
	title *regexp.Regexp
	// code finds codes in any cell. It tells rows from heads, and notices what a reader has passed over.
	code *regexp.Regexp
	// spell writes what code has found as the table has it.
	spell func(string) string
	read  func(*reader)
}

var kinds = []kind{
	{regexp.MustCompile(`Artikelnummern`), articleCode, spellArticle, readArticles},
	{regexp.MustCompile(`OBIS`), obisOrMedium, spellOBIS, readOBIS},
	{regexp.MustCompile(`Konfigurationen`), longCode, withoutBlanks, readConfigurations},
	{regexp.MustCompile(`Lokationsbündel`), longCode, withoutBlanks, readBundles},
	{regexp.MustCompile(`Temperatur`), providerCode, withoutBlanks, readProviders},
	{regexp.MustCompile(`Verwendungszweck`), purposeCode, withoutBlanks, readPurposes},
}

// reader is the state of reading one document.
type reader struct {
	kind
	doc     Document
	grids   []*grid
	tables  []*source.CodeTable
	seen    map[string]bool // the rows of all tables, so that none is added twice
	codes   map[string]bool
	notices []source.Notice
	blamed  map[string]bool // the places that are reported as not read
}

// ReadDocument returns the tables of one of BDEW's code lists. They are complete only if no notice is Unreadable.
func ReadDocument(doc Document) ([]*source.CodeTable, []source.Notice, error) {
	i := slices.IndexFunc(kinds, func(k kind) bool { return k.title.MatchString(doc.Title) })
	switch {
	case i < 0:
		return nil, nil, listUnknown.Err(excerpt(doc.Title))
	case !source.VersionShape.MatchString(doc.Version):
		return nil, nil, listNoVersion.Err()
	case isTooLarge(doc.Blocks):
		return nil, nil, listTooLarge.Err(mostRows, mostColumns, mostCellBytes)
	}
	r := &reader{kind: kinds[i], doc: doc, seen: map[string]bool{}, codes: map[string]bool{}, blamed: map[string]bool{}}
	r.grids = gridsOf(doc.Blocks, r.code)
	r.read(r)
	r.reportPassedOver()
	r.tables = slices.DeleteFunc(r.tables, func(t *source.CodeTable) bool { return len(t.Rows) == 0 })
	if len(r.tables) == 0 {
		return nil, nil, listNoRows.Err(excerpt(doc.Title))
	}
	for _, t := range r.tables {
		t.Complete = t.Complete && len(r.blamed) == 0
	}
	return r.tables, r.notices, nil
}

// table starts a table. Its columns are those of the built-in one, which the selections ask about.
func (r *reader) table(name, title string, columns ...string) *source.CodeTable {
	origin := "BDEW, " + source.OneLine(r.doc.Title) + " " + r.doc.Version
	t := &source.CodeTable{Stand: r.doc.Stand, Table: lists.Table{
		Name: name, Version: r.doc.Version, Title: title, Source: origin, Draft: r.doc.Draft, Complete: true,
		Note: "Aus der Word-Datei gelesen.", Columns: columns,
	}}
	r.tables = append(r.tables, t)
	return t
}

// properties are the values of a row by column. Empty ones are left out when it is added.
type properties map[string][]string

func one(value string) []string { return []string{value} }

// mark is the X of a column that says yes or no.
func mark(set bool) []string {
	if set {
		return one("X")
	}
	return nil
}

// add adds a row, unless the table has it already under any name.
func (r *reader) add(t *source.CodeTable, code, name string, p properties) {
	for column, values := range p {
		if p[column] = slices.DeleteFunc(values, func(v string) bool { return v == "" }); len(p[column]) == 0 {
			delete(p, column)
		}
	}
	if key := fmt.Sprint(t.Name, " ", code, p); !r.seen[key] {
		r.seen[key], r.codes[code] = true, true
		t.Rows = append(t.Rows, lists.Row{Code: code, Name: name, Properties: p})
	}
}

// unread reports what is lost or not understood.
func (r *reader) unread(place string, why lang.T) {
	r.blamed[place] = true
	r.notices = append(r.notices, source.NewNotice(source.Unreadable, "", place, listIncomplete.With(why)))
}

// reportPassedOver looks for codes that stand in a table of the document but in none of ours. So a table of a new
// shape is noticed, while one that only quotes codes may be left alone.
func (r *reader) reportPassedOver() {
	for _, g := range r.grids {
		var inTable []string
		for _, rec := range g.records {
			lost := slices.DeleteFunc(r.codesIn(rec.String()), func(code string) bool { return r.codes[code] })
			if inTable = append(inTable, lost...); g.read && len(lost) > 0 && !r.blamed[rec.place] {
				r.unread(rec.place, listCodesLost.With(some(lost)))
			}
		}
		if !g.read && len(inTable) > 0 && !r.blamed[g.place] {
			r.unread(g.place, listTableUnknown.With(excerpt(g.headText()), some(inTable)))
		}
	}
}

func (r *reader) codesIn(text string) []string {
	codes := r.code.FindAllString(text, -1)
	for i := range codes {
		codes[i] = r.spell(codes[i])
	}
	return codes
}

// rowsOf returns the rows of a table that is read, with the code of each. It reports those without one.
func (r *reader) rowsOf(g *grid, column test) (rows []record) {
	g.read = true
	for _, rec := range g.records {
		if rec.code = r.soleCode(rec.text(column)); rec.code != "" {
			rows = append(rows, rec)
		} else {
			r.unread(rec.place, listNoCode.With(excerpt(rec.String())))
		}
	}
	return rows
}

// soleCode returns the code that a cell consists of, or "".
func (r *reader) soleCode(cell string) string {
	cell = strings.TrimRight(cell, footnoteSigns)
	if at := r.code.FindStringIndex(cell); at != nil && at[0] == 0 {
		if code := r.spell(cell[:at[1]]); at[1] == len(cell) || isFootnoteAfter(code, cell[at[1]:]) {
			return code
		}
	}
	return ""
}

// marked reads a cell that has an X or not.
func (r *reader) marked(rec record, cell string) bool {
	set := strings.EqualFold(strings.TrimRight(cell, footnoteSigns), "X")
	if !set && !isBlank(cell) {
		r.unread(rec.place, listNoMark.With(excerpt(cell)))
	}
	return set
}

// prose is all text outside the tables.
func (r *reader) prose() string {
	var all strings.Builder
	for _, b := range r.doc.Blocks {
		all.WriteString(source.OneLine(b.Text) + "\n")
	}
	return all.String()
}

// germanDay writes 2006-01-02 as documents do.
func germanDay(day string) string {
	t, _ := time.Parse(time.DateOnly, day) // days are checked where they are read
	return t.Format("02.01.2006")
}
