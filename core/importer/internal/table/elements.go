package table

import (
	"regexp"
	"slices"
	"strings"
	"unicode/utf8"

	"ahbcheck/core/book"
	"ahbcheck/core/edifact/directory"
	"ahbcheck/core/importer/internal/source"
	"ahbcheck/core/lang"
)

// mendElements loosens the rows of a segment that, as they stand, would reject right values.
func (t *Table) mendElements(s *segment) {
	for i, e := range s.elements {
		c := cell{&e.row, s, e}
		field := s.layout.Fields[s.layout.Find(e.row.Element)[0]]
		mangled := slices.IndexFunc(e.codes, func(code book.Row) bool {
			return utf8.RuneCountInString(code.Code) > field.Format.Max || strings.Contains(code.Code, " ")
		})
		switch {
		case mangled >= 0:
			t.open(c, importMangledCode.With(e.codes[mangled].Code))
		case !t.IsMIG() && admitsTreeCodes(e, s.elements[i+1:]):
			t.open(c, importTreeCodes)
			if i+1 == len(s.elements) && e.row.Element == "9013" {
				// An export that merges the two kinds of codes loses the row that names the tree.
				list := &element{row: book.Row{Element: "1131", Name: directory.ElementName("1131").DE, Status: "K"}, field: -1}
				s.elements = append(s.elements, list)
				t.mark(source.Unreadable, cell{&list.row, s, list}, importTreeLost)
			}
		case t.IsMIG() && len(e.codes) > 0 && strings.HasPrefix(e.row.Note, "Code des Prüfschritts"):
			// A MIG lists only the codes that no decision tree or code list has.
			t.open(c, importTreeCodes)
		case !t.IsMIG() && t.Origin == source.Flat && i > 0 && strayList(s, s.elements[i-1], e):
			for j := range e.codes {
				e.codes[j].Status = "K"
			}
			t.mark(source.Unreadable, c, importStrayList)
		case !t.IsMIG() && t.Origin == source.Flat && (s.layout.Tag == "UCM" || s.layout.Tag == "UCS") && e.row.Status == "" && len(e.codes) > 0 && !field.Required:
			// Only one level of a CONTRL gives the code. The row that says which stands above the codes, and is lost.
			c.Status = "K"
			t.mark(source.Unreadable, c, importLevelLost)
		}
	}
}

// open moves an element's codes into its remark, so that any value is accepted.
func (t *Table) open(c cell, reason lang.T) {
	var codes []string
	required := false
	for _, code := range c.element.codes {
		codes = append(codes, source.OneLine(code.Code+" "+code.Name+" "+code.Status))
		required = required || code.Status == "X"
	}
	if c.Status != "" && !t.IsMIG() {
		codes = slices.Insert(codes, 0, c.Status)
	}
	c.Note, c.element.codes = strings.TrimSpace(c.Note+" "+strings.Join(codes, "; ")), nil
	switch {
	case t.IsMIG():
	case required && c.Status == "":
		c.Status = "X"
	case c.Status != "X":
		c.Status = "K"
	}
	t.mark(source.Unreadable, c, reason)
}

var decisionTree = regexp.MustCompile(`^E_\d{4}$`)

// admitsTreeCodes reports whether an element takes the codes of a decision tree in some cases and its listed
// codes in the others. A book can say only one of the two.
func admitsTreeCodes(e *element, following []*element) bool {
	plain := func(row book.Row) bool { return !strings.Contains(row.Status, "[") }
	if len(e.codes) == 0 || slices.ContainsFunc(e.codes, plain) {
		return false
	}
	if strings.Contains(e.row.Name, "Prüfschritt") && !plain(e.row) {
		return true
	}
	return len(following) > 0 && slices.ContainsFunc(following[0].codes, func(code book.Row) bool {
		return decisionTree.MatchString(code.Code) && !strings.HasPrefix(code.Status, "X")
	})
}

// strayList reports whether e names a code list (1131) for a value whose kind the coded component before
// it has named already. The export has then lost the value that the list is for.
func strayList(s *segment, before, e *element) bool {
	first := s.layout.Fields[s.layout.Find(before.row.Element)[0]]
	return e.row.Element == "1131" && len(e.codes) > 0 && len(before.codes) > 0 && first.Component > 0 && first.ID != "1131"
}
