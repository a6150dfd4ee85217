package library

import (
	"fmt"

	"ahbcheck/core/book"
	"ahbcheck/core/cond"
	"ahbcheck/core/expr"
)

// Verify reads every book and returns its faults, each with file and line.
func (l *Library) Verify() []error {
	if _, err := l.Calendar(); err != nil {
		return []error{err}
	}
	keys, err := l.Keys()
	if err != nil {
		return []error{err}
	}
	var faults []error
	folders := map[string]map[string]bool{}
	for _, key := range keys {
		defined, seen := folders[key.Folder()]
		if !seen {
			var more []error
			defined, more = l.verifyConditions(key)
			folders[key.Folder()] = defined
			faults = append(faults, more...)
		}
		faults = append(faults, l.verifyBook(key, defined)...)
	}
	return faults
}

func (l *Library) verifyBook(key book.Key, defined map[string]bool) (faults []error) {
	b, err := l.Book(key)
	if err != nil {
		return []error{err}
	}
	tree, err := book.Build(b)
	if err != nil {
		return []error{err}
	}
	tree.Walk(func(n *book.Node) {
		for _, name := range n.Cell.Names() {
			if defined != nil && !defined[name] && n.Row.Defect == "" && !n.Implied {
				faults = append(faults, fmt.Errorf("%s:%d: [%s] is not in conditions.md", key.File(), n.Row.Line, name))
			}
		}
	})
	return faults
}

// verifyConditions also returns the numbers that key's folder defines, or nil if it cannot tell.
func (l *Library) verifyConditions(key book.Key) (defined map[string]bool, faults []error) {
	conditions, err := l.Conditions(key)
	if err != nil {
		return nil, []error{err}
	}
	defined = map[string]bool{}
	note := func(entry book.Condition, err error) {
		if err != nil {
			faults = append(faults, fmt.Errorf("%s:%d: [%s]: %w", conditionsFile(key), entry.Line, entry.Number, err))
		}
	}
	for _, e := range conditions.Exceptions {
		note(e.Condition, verifyCondition(e.Condition, conditions))
	}
	for _, entry := range conditions.List {
		err := verifyCondition(entry, conditions)
		if defined[entry.Number] {
			err = fmt.Errorf("it is defined twice")
		}
		defined[entry.Number] = true
		note(entry, err)
	}
	return defined, faults
}

func verifyCondition(entry book.Condition, all *book.Conditions) error {
	if ref, err := expr.ParseExpr("[" + entry.Number + "]"); err != nil || ref.Name != entry.Number {
		return fmt.Errorf("expected a number such as 12, UB1, 4P or R1")
	}
	switch {
	case entry.Kind == book.Package && entry.Formula != "":
		prerequisite, err := expr.ParseExpr(entry.Formula)
		for _, name := range prerequisite.Names() {
			if all.Find(name) == nil {
				return fmt.Errorf("its prerequisite [%s] is not defined", name)
			}
		}
		return err
	case entry.HasFormula():
		formula, err := cond.Parse(entry.Formula)
		if err == nil && formula.Outside() && entry.Kind == book.Formula {
			return fmt.Errorf("it needs an outside fact, so its Art is question")
		}
		if err == nil && !formula.Outside() && entry.Kind == book.Question {
			return fmt.Errorf("the message decides it, so its Art is formula")
		}
		return err
	}
	return nil
}
