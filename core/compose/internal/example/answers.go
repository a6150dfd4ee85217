package example

import (
	"cmp"
	"slices"

	"ahbcheck/core/book"
	"ahbcheck/core/book/ebd"
)

// answerCodes lists one code of each cluster of the decision tree that is named after an element, if that
// tree is at hand.
func (it item) answerCodes(element *book.Node) (codes []string) {
	tree := it.treeAfter(element)
	if tree == nil {
		return nil
	}
	if tree.IsList() { // it has no clusters, and a condition can ask for any of its codes
		for _, listed := range tree.Listed {
			codes = append(codes, listed.Code)
		}
		return codes
	}
	var clusters []string
	for _, code := range tree.Codes() {
		if cluster := tree.Ends(code)[0].Cluster; code != ebd.AnyCode && !slices.Contains(clusters, cluster) {
			codes, clusters = append(codes, code), append(clusters, cluster)
		}
	}
	return codes
}

// treeAfter returns the decision tree or list that the segment names after an element, or nil.
func (it item) treeAfter(element *book.Node) *ebd.Tree {
	next := it.freeField(element) + 1
	if next == len(it.row.Layout.Fields) {
		return nil
	}
	tree, err := it.trees.Tree(it.row.Book.Edition, it.value(next))
	it.err = cmp.Or(it.err, err)
	return tree
}
