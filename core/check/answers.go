package check

import (
	"cmp"
	"math/bits"

	"ahbcheck/core/book/ebd"
	"ahbcheck/core/codes"
	"ahbcheck/core/expr"
	"ahbcheck/core/internal/compile"
)

// answer looks a code up in the decision tree of the book's edition.
func (r *run) answer(tree, code string) ebd.Answer {
	a, err := r.shelf.trees.Find(r.plan.Book.Edition, tree, code)
	r.err = cmp.Or(r.err, err)
	return a
}

func (w world) Cluster(tree, code string) (string, bool) {
	a := w.r.answer(tree, code)
	return a.Cluster(), a.Certain()
}

// listedAnswer decides `value in list "G_0009"` where the list is one of answer codes.
func (r *run) listedAnswer(list string, code []byte) expr.Truth {
	if !ebd.IsName(list) {
		return expr.Unknown
	}
	a := r.answer(list, r.tree.Text(code))
	if a.Ends == nil && !a.Lacking {
		return expr.Unknown
	}
	return expr.Of(a.Ends != nil)
}

// answerCodes warns of a code that the tree or list named after it lacks. That is no error: BDEW corrects the trees
// within an edition, and ours are scraped from one state of them.
func (r *run) answerCodes(s *segmentCheck) {
	if r.approximate { // the message is of another edition than the book and its trees
		return
	}
	sound := r.fields.Present &^ (s.faulty | s.unwanted)
	for pairs := sound & (sound >> 1); pairs != 0; pairs &= pairs - 1 {
		field := bits.TrailingZeros64(pairs)
		if !ebd.IsName(r.raw(field + 1)) {
			continue
		}
		a := r.answer(string(r.raw(field+1)), r.tree.Text(r.raw(field)))
		e := s.variant.ElementAt(field)
		if !a.Lacking || e == nil {
			continue
		}
		broken := fault{code: codes.AnswerUnknown, severity: Warning, layer: compile.AHB, row: e.Node, at: spot{node: s.node, field: field}}
		if f := r.report(broken); f != nil {
			f.Doc = a.Doc()
			words := treeLacks
			if a.Tree.IsList() {
				words = answerListLacks
			}
			r.say(f, words, r.label(s.node), a.Tree.Name, a.Tree.Edition, r.valueOf(field))
			if known := a.Tree.Codes(); known != nil {
				r.say(f, checkAllowed, some(known))
			}
		}
	}
}
