package ebd

import (
	"slices"
	"strconv"
	"strings"

	"ahbcheck/core/book/mdtable"
)

// importedSource starts the source of each tree that was imported, and not written by hand.
const importedSource = "Entscheidungsbaum-Diagramme und Codelisten"

// rowNames names each row of the tree's table by its step, answer and code, for the key "ends" of its head.
func (t *Tree) rowNames() (rows int, name func(int) string) {
	var names []string
	for _, o := range t.Listed {
		names = append(names, o.Code)
	}
	for _, step := range t.Steps {
		for _, o := range step.Outcomes {
			names = append(names, step.Number+" "+o.Answer+" "+o.Code)
		}
	}
	return len(names), func(i int) string { return names[i] }
}

// checkEnd returns a fault for a tree that is cut off, in which right codes would be unknown.
func (t *Tree) checkEnd(d *mdtable.Document) error {
	// The first release did not name the last row, so the steps must tell.
	if d.NamesEnd() || t.IsList() || !strings.HasPrefix(t.Source, importedSource) {
		return d.CheckEnd(t.rowNames())
	}
	if t.Steps == nil {
		if d.Columns != nil {
			return d.CutOff("its table has no rows")
		}
		return nil
	}
	last := t.Steps[len(t.Steps)-1]
	if len(last.Outcomes) == 1 && last.Outcomes[0].Answer != "" {
		return d.CutOff("its last question has only one answer")
	}
	lastNumber, _ := strconv.Atoi(last.Number)
	for _, step := range t.Steps {
		for _, o := range step.Outcomes {
			next, _ := strconv.Atoi(o.Next)
			if next > lastNumber && !slices.ContainsFunc(t.Steps, func(s Step) bool { return s.Number == o.Next }) {
				return d.CutOff("it ends before step " + o.Next + ", to which step " + step.Number + " leads")
			}
		}
	}
	return nil
}
