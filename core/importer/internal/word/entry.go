package word

import (
	"slices"
	"strings"
	"unicode"
)

// entry is a group, segment or data element of an AHB table, with all that continues it on later pages.
type entry struct {
	key
	at         place
	section    []string // the lines of the name above it
	lines      []gridLine
	conditions []string
	celled     bool
}

// item is what becomes one row of a book: an entry itself, or one of its codes.
type item struct {
	code     string
	name     []string
	statuses [][]string // the lines of each column
}

// fullCode is the fewest characters that fill the column of codes.
const fullCode = 4

// items returns the entry itself, then its codes.
func (e *entry) items(columns int) []*item {
	items := []*item{{statuses: make([][]string, columns)}}
	above := "" // the code, or part of one, on the line before
	for _, l := range e.lines {
		last := items[len(items)-1]
		if l.code == "" && len(items) > 1 && !l.counted && !l.indented && len(above) >= fullCode && l.name == strings.ToUpper(l.name) && !strings.Contains(l.name, " ") {
			l.code, l.name = l.name, ""
		}
		switch {
		case l.code == "":
		case last.continuedBy(l, above):
			last.code += l.code
		default:
			last = &item{code: l.code, statuses: make([][]string, columns)}
			items = append(items, last)
		}
		above = l.code
		last.name = append(last.name, l.name)
		for i, status := range l.statuses {
			if status != "" {
				last.statuses[i] = append(last.statuses[i], status)
			}
		}
	}
	return items
}

// continuedBy tells the rest of a code that was too wide ("MSCON", "S") from the next code. A new
// code brings a status of its own; beside a rest, a status can only go on.
func (it *item) continuedBy(l gridLine, above string) bool {
	if l.counted || len(above) < fullCode {
		return false
	}
	for i, status := range l.statuses {
		if status == "" {
			continue
		}
		before := it.statuses[i]
		if len(before) == 0 || startsStatus(status) && (status[0] == before[0][0] || len(l.code) >= fullCode-1) {
			return false
		}
	}
	return true
}

// hasStatus reports whether any use case has the item.
func (it *item) hasStatus() bool {
	return slices.ContainsFunc(it.statuses, func(lines []string) bool { return len(lines) > 0 })
}

func (it *item) used(column int) bool { return len(it.statuses[column]) > 0 }

// status joins the lines of a column. A line may end anywhere in a bracket: "[4P0.", ".1]".
func (it *item) status(column int) string {
	var text strings.Builder
	open := false
	for i, l := range it.statuses[column] {
		if i > 0 && (!open || l[0] == '[') && lastRune(it.statuses[column][i-1]) != '(' && l[0] != ')' && !unicode.IsLower(firstRune(l)) {
			text.WriteByte(' ')
		}
		text.WriteString(l)
		if j := strings.LastIndexAny(l, "[]"); j >= 0 {
			open = l[j] == '['
		}
	}
	return text.String()
}

// aligned reports whether every status of a code starts on the code's own line. Where each column
// is a cell, Word wraps each on its own, and nothing else ties a status to its code.
func aligned(items []*item) bool {
	if len(items) <= 2 {
		return true
	}
	return !slices.ContainsFunc(items, func(it *item) bool {
		used := false
		for _, lines := range it.statuses {
			used = used || len(lines) > 0
			if len(lines) > 0 && (!startsStatus(lines[0]) || slices.ContainsFunc(lines[1:], func(l string) bool { return startsStatus(l) && l[0] == lines[0][0] })) {
				return true
			}
		}
		return used == (it.code == "")
	})
}
