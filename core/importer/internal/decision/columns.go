package decision

import (
	"slices"
	"strings"
	"unicode"
)

// columns are the heads of a table, in their plain form.
type columns []string

// The heads that BDEW's tables have, in their plain form.
const (
	numberColumn    = "nr"
	questionColumn  = "prüfschritt"
	resultColumn    = "prüfergebnis"
	codeColumn      = "code"
	hintColumn      = "hinweis"
	usageColumn     = "nutzung"
	nameColumn      = "name"
	conditionColumn = "bedingung"
)

// plain keeps only letters and digits, in lower case, since blanks and hyphens are typed at will.
func plain(s string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsLetter(r) || unicode.IsDigit(r) {
			return unicode.ToLower(r)
		}
		return -1
	}, s)
}

func columnsOf(cells []string) (c columns) {
	for _, cell := range cells {
		c = append(c, plain(cell))
	}
	return c
}

func (c columns) have(heads ...string) bool {
	return !slices.ContainsFunc(heads, func(head string) bool { return !slices.Contains(c, head) })
}

func (c columns) areOfTree() bool {
	return c.have(numberColumn, questionColumn, resultColumn, codeColumn)
}

func (c columns) areOfList() bool {
	return c.have(codeColumn, nameColumn) || c.have(codeColumn, usageColumn)
}

// fit reports whether a row has a cell for each column. Empty cells after those do no harm.
func (c columns) fit(cells []string) bool {
	return len(cells) >= len(c) && strings.Join(cells[len(c):], "") == ""
}

// cell returns the text under a head, of a row that fits.
func (c columns) cell(cells []string, head string) string {
	if i := slices.Index(c, head); i >= 0 {
		return cells[i]
	}
	return ""
}

// isHead reports whether a row starts a tree or a list.
func isHead(cells []string) bool {
	if len(cells) == 0 {
		return false
	}
	heads := columnsOf(cells)
	return roleLine.MatchString(cells[0]) || heads.areOfTree() || heads.areOfList()
}
