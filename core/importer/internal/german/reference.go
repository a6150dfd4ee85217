package german

import (
	"slices"
	"strings"

	"ahbcheck/core/book"
	"ahbcheck/core/book/rowpath"
	"ahbcheck/core/cond/formula"
	"ahbcheck/core/internal/reference"
	"ahbcheck/core/lang"
)

// This file gives "für jede X" its "by". The sentence never says how a group names its X, so the rows must:
// the repeated group and the X are matched by each sort of thing that both of them name.

// by returns " by …" for a repetition over some segments, or over one element of them. It is empty if the rows
// that use the condition carry no such reference.
func (c *context) by(counted []*book.Node, element string) string {
	// Which devices are meant, and by which number, depends on how they are wired. That is for the catalogue.
	kinds := filter(reference.Of(c.uses[0].Book.Type), func(k reference.Kind) bool { return len(k.Target.Path) == 1 })
	var own, theirs []string
	for _, what := range sorts(kinds) {
		ours, its := carried(kinds, what, c.uses), identifying(kinds, what, counted)
		isCounted := element == "" || len(own) > 0 || slices.Contains(its, element)
		if ours != nil && its != nil && isCounted && !slices.Contains(own, either(ours)) && !slices.Contains(theirs, either(its)) {
			own, theirs = append(own, either(ours)), append(theirs, either(its))
		}
	}
	if len(own) == 0 {
		return ""
	}
	if len(own) == 1 && theirs[0] == element {
		return " by " + own[0]
	}
	for i := range own {
		own[i] += " = outer(" + theirs[i] + ")"
	}
	return " by " + strings.Join(own, " and ")
}

func sorts(kinds []reference.Kind) (all []lang.T) {
	for _, k := range kinds {
		all = appendNew(all, k.What)
	}
	return all
}

// identifying returns the terms that tell, at some segments, which thing of a sort they are or belong to.
func identifying(kinds []reference.Kind, what lang.T, segments []*book.Node) (terms []string) {
	for _, k := range kinds {
		if k.What == what && slices.ContainsFunc(segments, func(n *book.Node) bool { return k.TargetIn(n) != nil }) {
			return []string{k.Target.ElementName()}
		}
	}
	return carried(kinds, what, segments)
}

// carried returns the terms by which some rows refer to a sort of thing: in their own segment, or in a
// segment that their group always has.
func carried(kinds []reference.Kind, what lang.T, rows []*book.Node) (terms []string) {
	for _, row := range rows {
		for _, k := range filter(kinds, func(k reference.Kind) bool { return k.What == what }) {
			if k.ElementIn(row.Segment()) != nil {
				terms = appendNew(terms, k.From.ElementName())
				break
			}
			if inner := referring(&k, row); inner != nil {
				terms = appendNew(terms, pathTo(inner, k.From))
				break
			}
		}
	}
	return terms
}

// referring finds the segment that makes a reference for the group that a row is or opens.
func referring(k *reference.Kind, row *book.Node) *book.Node {
	if row.Kind != book.GroupNode && !rowpath.Opens(row) {
		return nil
	}
	for _, child := range groupOf(row).Children[1:] {
		if segment := child.Segment(); k.ElementIn(segment) != nil && len(child.Cell) > 0 && child.Cell[0].Status.Binding() {
			return segment
		}
	}
	return nil
}

// pathTo names all qualifiers of the referring row, since a group that refers to something else by another
// of them must not be taken for one without a reference.
func pathTo(segment *book.Node, from *formula.Node) string {
	step := formula.Step{Tag: from.Path[0].Tag, Values: slices.Clone(from.Path[0].Values)}
	if q := segment.Qualifier(); q != nil && len(step.Values) == 1 {
		step.Values[0].Codes = nil
		for _, code := range q.Children {
			step.Values[0].Codes = append(step.Values[0].Codes, code.Row.Code)
		}
	}
	return step.Pattern() + " " + from.ElementName()
}

func either(terms []string) string {
	if len(terms) == 1 {
		return terms[0]
	}
	return "either(" + strings.Join(terms, ", ") + ")"
}

func appendNew[T comparable](list []T, item T) []T {
	if slices.Contains(list, item) {
		return list
	}
	return append(list, item)
}
