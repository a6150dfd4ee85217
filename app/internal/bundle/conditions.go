package bundle

import (
	"slices"

	"ahbcheck/core/book"
	"ahbcheck/core/book/library"
	"ahbcheck/core/book/markdown"
	"ahbcheck/core/expr"
)

// conditionsFollow parts a book from its conditions. No text in UTF-8 holds the byte 0xFF.
const conditionsFollow = "\n\xffconditions\xff\n"

// Conditions returns what follows a book in its file: the conditions that its rows name, as they hold for its
// PID, and the prerequisites of its packages.
func Conditions(books *library.Library, key book.Key) ([]byte, error) {
	tree, err := books.Tree(key)
	if err != nil {
		return nil, err
	}
	all, err := books.Conditions(key)
	if err != nil {
		return nil, err
	}
	all = all.For(key.PID)
	named := map[string]bool{}
	var name func(numbers []string)
	name = func(numbers []string) {
		for _, number := range numbers {
			if named[number] {
				continue
			}
			named[number] = true
			if c := all.Find(number); c != nil && c.Kind == book.Package {
				prerequisite, _ := expr.ParseExpr(c.Formula) // the check takes a broken one for unread
				name(prerequisite.Names())
			}
		}
	}
	tree.Walk(func(n *book.Node) { name(n.Cell.Names()) })
	list := slices.DeleteFunc(slices.Clone(all.List), func(c book.Condition) bool { return !named[c.Number] })
	if len(list) == 0 {
		return nil, nil
	}
	return append([]byte(conditionsFollow), markdown.WriteConditions(&book.Conditions{Meta: all.Meta, List: list})...), nil
}
