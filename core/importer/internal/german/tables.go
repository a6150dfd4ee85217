package german

import (
	"regexp"
	"slices"
	"strings"

	"ahbcheck/core/book"
	"ahbcheck/core/expr"
)

// Tables are the books of one folder, indexed for reading their conditions.
type Tables struct {
	segments map[string][]*book.Node // by tag
	uses     map[string][]*book.Node // by the number of a condition
}

// NewTables indexes the nested books of a folder. The conditions tell what its packages depend on.
func NewTables(trees []*book.Node, conds []book.Condition) *Tables {
	t := &Tables{segments: map[string][]*book.Node{}, uses: map[string][]*book.Node{}}
	for _, tree := range trees {
		tree.Walk(func(n *book.Node) {
			if n.Kind == book.SegmentNode {
				t.segments[n.Row.Segment] = append(t.segments[n.Row.Segment], n)
			}
			for _, name := range conditionsOf(n) {
				t.uses[name] = append(t.uses[name], n)
			}
		})
	}
	for _, c := range conds {
		if e, err := expr.ParseExpr(c.Formula); strings.HasSuffix(c.Number, "P") && err == nil && e != nil {
			for _, name := range e.Names() {
				t.uses[name] = append(t.uses[name], t.uses[c.Number]...)
			}
		}
	}
	return t
}

var bracketedNumber = regexp.MustCompile(`\[(\d+)\]`)

// conditionsOf also looks into a status that the source has broken: the row still shows what a sentence is about.
func conditionsOf(n *book.Node) []string {
	if !n.Undecided {
		return n.Cell.Names()
	}
	var numbers []string
	for _, found := range bracketedNumber.FindAllStringSubmatch(n.Row.Status, -1) {
		numbers = append(numbers, found[1])
	}
	return numbers
}

// Uses returns the rows whose status names a condition, itself or through a package.
func (t *Tables) Uses(number string) []*book.Node { return t.uses[number] }

// groupOf returns the innermost group that n is or lies in; nil if there is none.
func groupOf(n *book.Node) *book.Node {
	for n != nil && n.Kind != book.GroupNode {
		n = n.Parent
	}
	return n
}

// elementOf returns the data element that a row is or belongs to; nil for groups and segments.
func elementOf(n *book.Node) *book.Node {
	if n.Kind == book.CodeNode {
		return n.Parent
	}
	if n.Kind == book.ElementNode {
		return n
	}
	return nil
}

func lists(element *book.Node, code string) bool {
	return slices.ContainsFunc(element.Children, func(n *book.Node) bool { return n.Row.Code == code })
}

func every[T any](list []T, ok func(T) bool) bool {
	return !slices.ContainsFunc(list, func(item T) bool { return !ok(item) })
}

func filter[T any](list []T, keep func(T) bool) []T {
	return slices.DeleteFunc(slices.Clone(list), func(item T) bool { return !keep(item) })
}
