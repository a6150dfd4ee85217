package apply

import (
	"cmp"
	"math/bits"

	"ahbcheck/core/book/ebd"
	"ahbcheck/core/codes"
	"ahbcheck/core/cond/formula"
	"ahbcheck/core/expr"
	"ahbcheck/core/internal/compile"
	"ahbcheck/core/internal/finding"
)

func (w *world) Cluster(tree, code string) (string, bool) {
	a := w.answer(tree, code)
	return a.Cluster(), a.Certain()
}

// answer looks a code up in the decision tree of the book's edition.
func (s *scene) answer(tree, code string) ebd.Answer {
	a, err := s.Tables.Answer(s.reading.Plan.Book.Edition, tree, code)
	s.err = cmp.Or(s.err, err)
	return a
}

// listedAnswer decides `value in list "G_0009"` where the list is one of answer codes.
func (s *scene) listedAnswer(list string, code []byte) expr.Truth {
	if !ebd.IsName(list) {
		return expr.Unknown
	}
	a := s.answer(list, s.tree.Text(code))
	if a.Ends == nil && !a.Lacking {
		return expr.Unknown
	}
	return expr.Of(a.Ends != nil)
}

// namesCluster reports whether a condition says from which cluster of its tree the row's code must be.
func namesCluster(leaf compile.Leaf) bool {
	return leaf.Role == expr.Constraint && leaf.Root != nil && leaf.Root.Has(formula.Cluster)
}

// clusterConditions lists the numbers of the conditions that name the cluster of an element's code.
func clusterConditions(e *compile.Element) (numbers []string) {
	if e.Status == nil {
		return nil
	}
	for _, leaf := range e.Status.Leaves {
		if namesCluster(leaf) {
			numbers = append(numbers, leaf.Number)
		}
	}
	return numbers
}

// answerCodes reports a code that the tree or list named after it lacks. That is an error where the row demands a
// cluster, since the code then is in none, and the tree is that of the document's date. Otherwise no row forbids it.
func (s *segment) answerCodes() {
	if s.reading.OtherVersion { // the message is of another edition than the book and its trees
		return
	}
	sound := s.fields.Present &^ (s.faulty | s.unwanted)
	for pairs := sound & (sound >> 1); pairs != 0; pairs &= pairs - 1 {
		field := bits.TrailingZeros64(pairs)
		if !ebd.IsName(s.raw(field + 1)) {
			continue
		}
		a := s.answer(string(s.raw(field+1)), s.tree.Text(s.raw(field)))
		e := s.variant.ElementAt(field)
		if !a.Lacking || e == nil {
			continue
		}
		broken := finding.Fault{Code: codes.AnswerUnknown, Severity: finding.Warning, Layer: compile.AHB, Row: e.Node, At: finding.AtField(s.node, field)}
		conditions := clusterConditions(e)
		if conditions != nil && s.reading.InForce {
			broken.Severity = finding.Error
		}
		if f := s.report(broken); f != nil {
			f.Doc, f.Conditions = a.Doc(), conditions
			words := textTreeLacks
			if a.Tree.IsList() {
				words = textListLacks
			}
			f.Say(words, s.label(s.node), a.Tree.Name, a.Tree.Edition, s.valueOf(field))
			if known := a.Tree.Codes(); known != nil {
				f.Say(textAllowed, some(known))
			}
		}
	}
}
