package codelist

import (
	"maps"
	"slices"
	"strconv"
	"strings"

	"ahbcheck/core/importer/internal/source"
)

// placeholders are the values that each variable part of a code may have.
type placeholders map[string][]string

// addRange adds the numbers between two of at most three digits.
func (p placeholders) addRange(name, from, to string) {
	first, _ := strconv.Atoi(from) // the callers' patterns take only digits
	last, _ := strconv.Atoi(to)
	for n := first; n <= last; n++ {
		if value := strconv.Itoa(n); !slices.Contains(p[name], value) {
			p[name] = append(p[name], value)
		}
	}
}

// define writes the placeholders that the codes of a table have, and reports those that the document does not explain.
func (r *reader) define(t *source.CodeTable, known placeholders, partsOf func(code string) []string) {
	users := map[string]string{}
	for _, row := range slices.Backward(t.Rows) {
		for _, name := range partsOf(row.Code) {
			users[name] = row.Code
		}
	}
	var all []string
	for _, name := range slices.Sorted(maps.Keys(users)) {
		if known[name] == nil {
			r.unread(users[name], listNoPlaceholder.With(name))
		} else {
			all = append(all, name+" = "+asRange(known[name]))
		}
	}
	t.Placeholders = strings.Join(all, "; ")
}

// asRange writes numbers that follow each other as 0..65, and any other values one by one.
func asRange(values []string) string {
	values = slices.Clone(values)
	slices.SortFunc(values, func(a, b string) int {
		if len(a) != len(b) {
			return len(a) - len(b)
		}
		return strings.Compare(a, b)
	})
	values = slices.Compact(values)
	first, _ := strconv.Atoi(values[0]) // what is no number is no range
	last, _ := strconv.Atoi(values[len(values)-1])
	if len(values) > 1 && last-first+1 == len(values) {
		return values[0] + ".." + values[len(values)-1]
	}
	return strings.Join(values, ", ")
}
