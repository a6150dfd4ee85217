package word

import (
	"maps"
	"regexp"
	"slices"
	"strings"
	"unicode"

	"ahbcheck/core/book"
	"ahbcheck/core/edifact/directory"
	"ahbcheck/core/importer/internal/source"
)

var (
	citation   = regexp.MustCompile(`\[ ?(\d+|UB\d) ?\]`)
	definition = regexp.MustCompile(`^\[ ?(\d+|UB\d|\d+P) ?\]:? ?(.*)`)
	// In running text, only these words tell a definition from a citation.
	inlineDefinition = regexp.MustCompile(` (\[\d+\] (?:Wenn|Hinweis:|Format:))`)
	packageName      = regexp.MustCompile(`^\[? ?(\d+P) ?\]?$`)
)

// wordings collects, for one message type, every wording of every condition.
type wordings struct {
	byNumber map[string][]*wording
	strays   []fault
}

type wording struct {
	text  string
	count int
	at    place
}

func newWordings() *wordings { return &wordings{byNumber: map[string][]*wording{}} }

// cited returns the conditions that a row's statuses name.
func cited(items []*item) map[string]bool {
	numbers := map[string]bool{}
	for _, it := range items {
		for column := range it.statuses {
			for _, m := range citation.FindAllStringSubmatch(it.status(column), -1) {
				numbers[m[1]] = true
			}
		}
	}
	return numbers
}

// read splits a cell of the last column. A line that starts with a number starts a condition,
// unless a wording cites that number and happens to break before it.
func (w *wordings) read(words lexicon, cell []string, cited map[string]bool, at place) {
	if strings.Join(cell, "") == "" {
		return
	}
	var number string
	var lines []string
	defined := map[string]bool{}
	flush := func() {
		switch joined := words.join(lines); {
		case joined == "":
		case number == "":
			w.strays = append(w.strays, fault{at, wordUnnumbered.With(excerpt(joined))})
		default:
			w.add(number, joined, at)
		}
	}
	all := strings.Split(inlineDefinition.ReplaceAllString(strings.Join(cell, "\n"), "\n$1"), "\n")
	starts := map[string]int{} // how many of the remaining lines start with each number
	for _, l := range all {
		if m := definition.FindStringSubmatch(l); m != nil {
			starts[m[1]]++
		}
	}
	for _, l := range all {
		if m := definition.FindStringSubmatch(l); m != nil {
			starts[m[1]]--
			if expected := cited[m[1]] && !defined[m[1]] && starts[m[1]] == 0; number == "" || startsWording(m[2], expected) {
				flush()
				number, lines, l = m[1], nil, m[2]
				defined[number] = true
			}
		}
		lines = append(lines, l)
	}
	flush()
}

func startsWording(text string, expected bool) bool {
	if text != "" && strings.ContainsRune("∧∨⊻),.", firstRune(text)) {
		return false
	}
	word := firstWord(text)
	return expected || word == "wenn" || len(word) > 1 && unicode.IsUpper(firstRune(word))
}

func (w *wordings) add(number, text string, at place) {
	known := w.byNumber[number]
	if i := slices.IndexFunc(known, func(x *wording) bool { return x.text == text }); i >= 0 {
		known[i].count++
	} else if len(known) < maxColumns {
		w.byNumber[number] = append(known, &wording{text, 1, at})
	}
}

// settle picks the most frequent wording of each condition. One that another goes on from was cut off.
func (w *wordings) settle(file *source.File, typ string) map[string]string {
	for _, stray := range w.strays {
		file.Say(source.Remark, "", stray.at.String(), stray.words)
	}
	conditions := map[string]string{}
	for _, number := range slices.Sorted(maps.Keys(w.byNumber)) {
		all := w.byNumber[number]
		best := slices.MaxFunc(all, func(a, b *wording) int { return a.count - b.count })
		for _, other := range all {
			if a, b := bare(best.text), bare(other.text); len(b) > len(a) && strings.HasPrefix(b, a) {
				best = other
			}
		}
		for _, other := range all {
			if !strings.HasPrefix(bare(best.text), bare(other.text)) {
				file.Say(source.Remark, "", other.at.String(), wordTwoWordings.With(typ, number, best.at))
			}
		}
		if !strings.HasSuffix(number, "P") {
			conditions[number] = best.text
		}
	}
	return conditions
}

// bare drops what line breaks can change.
func bare(text string) string {
	return strings.Map(func(r rune) rune {
		if r == ' ' || r == '-' || r == '.' {
			return -1
		}
		return unicode.ToLower(r)
	}, text)
}

// packageTable is an "Übersicht der Pakete".
type packageTable struct {
	types []string // those that its heading names
	rows  []row
	table int
}

func isPackageHeader(r row) bool {
	return len(r) >= 2 && r[0].text() == "Paket" && strings.HasPrefix(r[1].text(), "Paketvor")
}

// continuesPackages recognises the rest of the packages in a further table without their header.
func (r *ahbReader) continuesPackages(rows []row) bool {
	return len(r.packages) > 0 && r.packages[len(r.packages)-1].table == r.at.table-1 && packageName.MatchString(rows[0][0].text())
}

func (r *ahbReader) readPackages(rows []row) {
	p := packageTable{rows: rows, table: r.at.table}
	for _, heading := range slices.Backward(r.headings[:]) {
		if p.types == nil {
			for _, typ := range directory.Types() {
				if strings.Contains(heading, typ) {
					p.types = append(p.types, typ)
				}
			}
		}
	}
	r.packages = append(r.packages, p)
}

// packagesOf returns a type's packages, and adds the wordings that stand beside them.
func (r *ahbReader) packagesOf(typ string, w *wordings) map[string]string {
	packages := map[string]string{}
	for _, p := range r.packages {
		if p.types != nil && !slices.Contains(p.types, typ) {
			continue
		}
		// In a list for several types, another type's package cites that type's numbers.
		shared := len(p.types) != 1 && slices.ContainsFunc(r.file.Tables, func(t *source.Table) bool { return t.Type != typ })
		for i, x := range p.rows {
			at := place{p.table, i + 1}
			m := packageName.FindStringSubmatch(x[0].text())
			switch {
			case isPackageHeader(x) || x.text() == "":
			case m != nil && shared && !r.uses(typ, m[1]):
			case m == nil || len(x) < 2:
				r.unreadable("", at, wordNoPackage.With(excerpt(x.text())))
			default:
				prerequisite := strings.Trim(x[1].text(), "-–— ")
				packages[m[1]] = prerequisite
				if prerequisite != "" && len(x) > 2 {
					w.read(r.words, x[2].texts(), cited([]*item{{statuses: [][]string{{prerequisite}}}}), at)
				}
			}
		}
	}
	return packages
}

func (r *ahbReader) uses(typ, name string) bool {
	return slices.ContainsFunc(r.file.Tables, func(t *source.Table) bool {
		return t.Type == typ && slices.ContainsFunc(t.Rows, func(row book.Row) bool { return strings.Contains(row.Status, "["+name) })
	})
}
