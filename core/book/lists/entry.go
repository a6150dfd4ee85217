package lists

import (
	"slices"
	"strconv"
	"strings"
)

// Entry is a code of a list, in the table that has it. It is zero where there is none.
type Entry struct {
	Table *Table // nil for a code of a CSV file
	Row
	Sample string // a value that the code stands for: itself, unless it has placeholders
}

// Doc is the entry's path on the site, or "" if it has no table.
func (e Entry) Doc() string {
	if e.Table == nil {
		return ""
	}
	return Page(e.Table.Name) + "#code-" + slug(e.Code)
}

// Page is the path on the site of a table or a selection; for "", that of their overview.
func Page(name string) string {
	if name == "" {
		return folder
	}
	return folder + slug(name) + "/"
}

// slug makes a name safe for an address. Only case, and blanks against hyphens, tell no two names apart.
func slug(name string) string {
	var out strings.Builder
	for _, c := range strings.ToLower(name) {
		switch {
		case c >= 'a' && c <= 'z', c >= '0' && c <= '9':
			out.WriteRune(c)
		case strings.ContainsRune(" -:.", c):
			out.WriteByte('-')
		case strings.ContainsRune("äöüß", c):
			out.WriteString(map[rune]string{'ä': "ae", 'ö': "oe", 'ü': "ue", 'ß': "ss"}[c])
		default:
			out.WriteString("_" + strconv.FormatInt(int64(c), 16) + "_")
		}
	}
	return out.String()
}

// Entries lists each code once, in the order of the tables.
func (l *List) Entries() (entries []Entry) {
	seen := map[string]bool{}
	for i, row := range l.rows {
		if sample := l.samples[i]; !seen[row.Code] {
			seen[row.Code], entries = true, append(entries, Entry{l.tableOf(row), *row, sample})
		}
	}
	return entries
}

func (l *List) tableOf(row *Row) *Table {
	for _, t := range l.Tables {
		for i := range t.Rows {
			if &t.Rows[i] == row {
				return t
			}
		}
	}
	return nil
}

// Pattern returns a regular expression for the values that a code with placeholders stands for; else "".
func (t *Table) Pattern(code string) string {
	placeholders, _ := readPlaceholders(t.Placeholders) // Read has checked them
	p, pattern, found := partsOf([]byte(code)), "^", false
	for i := range p.n {
		switch holder := placeholders[string(p.at(i))]; {
		case holder == nil || p.n == 1:
			pattern += literal(string(p.at(i)))
		case holder.digits > 0:
			pattern, found = pattern+`\d{`+strconv.Itoa(holder.digits)+"}", true
		default:
			var values []string
			for value := range holder.values {
				values = append(values, literal(value))
			}
			slices.Sort(values)
			pattern, found = pattern+"("+strings.Join(values, "|")+")", true
		}
		if i < p.n-1 {
			pattern += literal(string(code[p.ends[i]]))
		}
	}
	if !found {
		return ""
	}
	return pattern + "$"
}

// literal is regexp.QuoteMeta, which the browser's engine must not import.
func literal(text string) string {
	var out strings.Builder
	for _, c := range text {
		if strings.ContainsRune(`\.+*?()|[]{}^$`, c) {
			out.WriteByte('\\')
		}
		out.WriteRune(c)
	}
	return out.String()
}
