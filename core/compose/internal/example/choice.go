package example

import (
	"cmp"
	"slices"

	"ahbcheck/core/book"
	"ahbcheck/core/book/ebd"
	"ahbcheck/core/check"
)

// Decision is the place at which a message gives its answer: a code, and the decision tree or list that it is from.
type Decision struct {
	CodePath, TreePath string   // for a [Wish]
	Tree               string   // the one that the message names
	Trees              []string // all that the table has there

	segment    item
	code, tree *book.Node
}

// Decision returns the first such place of an example, or nil.
func (e *Example) Decision() *Decision {
	for _, segment := range e.root.segments() {
		for i, tree := range segment.row.Children {
			names := slices.DeleteFunc(segment.codes(tree), func(code string) bool { return !ebd.IsName(code) })
			if len(names) == 0 || i == 0 {
				continue
			}
			code := segment.row.Children[i-1]
			return &Decision{
				CodePath: segment.pathTo(segment.freeField(code)), TreePath: segment.pathTo(segment.freeField(tree)),
				Tree: segment.value(segment.freeField(tree)), Trees: names, segment: segment, code: code, tree: tree,
			}
		}
	}
	return nil
}

// Answer is a code that a message may give.
type Answer struct{ Code, Tree, Meaning string }

// Answers lists the codes of a tree that the check accepts at this place, or only the one that is asked for. A code
// may demand further rows, such as a remark.
func (d *Decision) Answers(tree, only string) (answers []Answer) {
	j := new(job)
	*j = *d.segment.job
	j.filling = filling{} // or its wishes would put the old code back
	edition := j.table.Book.Edition
	for _, code := range j.codesOf(tree, map[string]bool{}) {
		if only != "" && code != only || code == ebd.AnyCode {
			continue
		}
		other := j.itemOf(d.segment.Node).clone()
		other.setField(other.freeField(d.code), code)
		other.setField(other.freeField(d.tree), tree)
		s := j.judge(other.root())
		if slices.ContainsFunc(s.faults, func(f check.Finding) bool { at := s.locate(&f); return at.row == d.code || at.row == d.tree }) {
			continue
		}
		found, err := j.trees.Find(edition, tree, code)
		j.err = cmp.Or(j.err, err)
		answers = append(answers, Answer{code, tree, found.Meaning()})
	}
	return answers
}

// codesOf lists the codes of a tree and of those that it hands over to.
func (j *job) codesOf(name string, seen map[string]bool) []string {
	tree, _ := j.trees.Tree(j.table.Book.Edition, name) // the check reports one that cannot be read
	if tree == nil || seen[name] {
		return nil
	}
	seen[name] = true
	codes := tree.Codes()
	for _, other := range tree.Refers {
		codes = append(codes, j.codesOf(other, seen)...)
	}
	return distinct(codes)
}
