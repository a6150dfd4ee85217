package main

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"ahbcheck/core/book"
	"ahbcheck/core/importer/internal/catalogue"
	"ahbcheck/core/lang"
)

// lister collects conditions, one item for each wording of a number however many editions have it.
type lister struct {
	all   bool
	only  string
	rows  int
	items []*item
}

type item struct {
	messageType, number, fingerprint, wording string
	folders                                   []string
	outcomes                                  []string // the formulas, or why there is none
	unread                                    bool
	uses                                      []*book.Node
}

func (l *lister) add(f *catalogue.Folder, notices []catalogue.Notice) {
	for _, c := range f.Conditions.List {
		if l.only == "" && (c.Kind == book.Package || c.Kind == book.Hint) {
			continue
		}
		it := l.item(f.Conditions.Type, c)
		it.folders = append(it.folders, f.Conditions.Edition+"/"+f.Conditions.Version)
		it.uses = append(it.uses, f.Uses(c.Number)...)
		it.unread = it.unread || c.Kind == book.Unread
		outcome := strings.TrimSpace(string(c.Kind) + " " + c.Formula)
		for _, n := range notices {
			if n.Number == c.Number && n.Reason != catalogue.Unread {
				outcome += " (" + n.Text.In(lang.English) + ")"
			}
		}
		if !slices.Contains(it.outcomes, outcome) {
			it.outcomes = append(it.outcomes, outcome)
		}
	}
}

func (l *lister) item(messageType string, c book.Condition) *item {
	fingerprint := catalogue.Fingerprint(c.Text)
	for _, it := range l.items {
		if it.number == c.Number && it.fingerprint == fingerprint && it.messageType == messageType {
			return it
		}
	}
	it := &item{messageType: messageType, number: c.Number, fingerprint: fingerprint, wording: c.Text}
	l.items = append(l.items, it)
	return it
}

func (l *lister) String() string {
	slices.SortStableFunc(l.items, func(a, b *item) int {
		return cmp.Or(cmp.Compare(a.messageType, b.messageType), len(a.number)-len(b.number), cmp.Compare(a.number, b.number))
	})
	var out strings.Builder
	for _, it := range l.items {
		wanted := l.all || it.unread
		if l.only != "" {
			wanted = slices.Contains(strings.Split(l.only, ","), it.number)
		}
		if !wanted {
			continue
		}
		fmt.Fprintf(&out, "%s | %s | %s | %s\n  %s\n", it.messageType, it.number, it.fingerprint, strings.Join(it.folders, " "), it.wording)
		for _, outcome := range it.outcomes {
			fmt.Fprintf(&out, "  => %s\n", outcome)
		}
		rows := describe(it.uses)
		for _, row := range rows[:max(0, min(l.rows, len(rows)))] {
			fmt.Fprintf(&out, "  @ %s\n", row)
		}
		if len(rows) > l.rows && l.rows > 0 {
			fmt.Fprintf(&out, "  @ and %d more\n", len(rows)-l.rows)
		}
	}
	return out.String()
}

// describe names each different row once, with the first PID that has it.
func describe(uses []*book.Node) []string {
	var rows []string
	seen := map[string]bool{}
	for _, n := range uses {
		row := n.Label()
		for outer := n.Parent; outer != nil; outer = outer.Parent {
			if outer.Kind == book.GroupNode {
				row = outer.Label() + " > " + row
			}
		}
		if row += ": " + n.Row.Status; !seen[row] {
			seen[row] = true
			rows = append(rows, n.Book.Base()+" "+row)
		}
	}
	return rows
}
