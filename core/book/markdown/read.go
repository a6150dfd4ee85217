package markdown

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"ahbcheck/core/book"
	"ahbcheck/core/book/mdtable"
	"ahbcheck/core/lang"
)

// ReadBook reads an AHB table or a MIG. Errors name the file and the line.
func ReadBook(file string, src []byte) (*book.Book, error) {
	d, meta, err := readWith(file, src, "Gruppe", "Segment", "DE", "Code", "Name", "Status")
	if err != nil {
		return nil, err
	}
	if meta.Directory == "" {
		return nil, d.Fault(1, "the head lacks the key \"directory\"")
	}
	b := &book.Book{Meta: meta, Intro: d.Intro, Rows: make([]book.Row, len(d.Rows))}
	group, segment, element, code := d.Column("Gruppe"), d.Column("Segment"), d.Column("DE"), d.Column("Code")
	name, status, most, format := d.Column("Name"), d.Column("Status"), d.Column("Max"), d.Column("Format")
	rule, note, defect := d.Column("Regel"), d.Column("Hinweis"), d.Column("Mangel")
	for i, r := range d.Rows {
		b.Rows[i] = book.Row{
			Group: group(r), Segment: segment(r), Element: element(r), Code: code(r), Name: name(r),
			Status: status(r), Format: format(r), Rule: rule(r), Note: note(r), Defect: defect(r), Line: r.Line,
		}
		if most(r) != "" {
			if b.Rows[i].Max, err = strconv.Atoi(most(r)); err != nil || b.Rows[i].Max < 1 {
				return nil, d.Fault(r.Line, "Max must be a positive number, not %q", most(r))
			}
		}
	}
	if err := checkEnd(d, b); err != nil {
		return nil, err
	}
	return b, nil
}

// restOutside, in the column Rest, says that what is not checked lies outside the message.
const restOutside = "outside"

// scrap, in the column Mangel, says that Text is not the condition's whole sentence.
const scrap = "scrap"

// ReadConditions reads a conditions.md. Errors name the file and the line.
func ReadConditions(file string, src []byte) (*book.Conditions, error) {
	d, meta, err := readWith(file, src, "Nr", "Art", "Formel")
	if err != nil {
		return nil, err
	}
	c := &book.Conditions{Meta: meta, Intro: d.Intro, List: make([]book.Condition, 0, len(d.Rows))}
	number, kind, formula := d.Column("Nr"), d.Column("Art"), d.Column("Formel")
	german, english, pids, defect := d.Column("Text"), d.Column("English"), d.Column("PID"), d.Column("Mangel")
	rest, gapGerman, gapEnglish := d.Column("Rest"), d.Column("Ungeprüft"), d.Column("Unchecked")
	for _, r := range d.Rows {
		entry := book.Condition{
			Number: number(r), Kind: book.ConditionKind(kind(r)), Formula: formula(r),
			Text: german(r), English: english(r), Line: r.Line, Scrap: defect(r) == scrap,
			Gap: book.Gap{Words: lang.T{DE: cmp.Or(gapGerman(r), gapEnglish(r)), EN: gapEnglish(r)}, Outside: rest(r) == restOutside},
		}
		if rest(r) != "" && rest(r) != restOutside {
			return nil, d.Fault(r.Line, "Rest must be %s or empty, not %q", restOutside, rest(r))
		}
		switch entry.Kind {
		case book.Formula, book.Question, book.Hint, book.Unread, book.Package:
		default:
			return nil, d.Fault(r.Line, "Art must be formula, question, hint, unread or package, not %q", kind(r))
		}
		if pids(r) == "" {
			c.List = append(c.List, entry)
			continue
		}
		if c.Find(entry.Number) == nil {
			return nil, d.Fault(r.Line, "a row with a PID follows the row of [%s] without one", entry.Number)
		}
		c.Exceptions = append(c.Exceptions, book.Exception{Condition: entry, PIDs: strings.Fields(strings.ReplaceAll(pids(r), ",", " "))})
	}
	if err := d.CheckEnd(len(d.Rows), func(i int) string { return number(d.Rows[i]) }); err != nil {
		return nil, err
	}
	return c, nil
}

func readWith(file string, src []byte, columns ...string) (*mdtable.Document, book.Meta, error) {
	d, err := mdtable.Read(file, src)
	if err != nil {
		return nil, book.Meta{}, err
	}
	for _, key := range []string{"edition", "type", "version"} {
		if d.Head[key] == "" {
			return nil, book.Meta{}, d.Fault(1, "the head lacks the key %q", key)
		}
	}
	if d.Columns == nil && d.NamesEnd() {
		return nil, book.Meta{}, d.CutOff("it has no table")
	}
	for _, column := range columns {
		if !slices.Contains(d.Columns, column) {
			return nil, book.Meta{}, d.Fault(1, "there is no table with the column %q", column)
		}
	}
	var meta book.Meta
	for _, key := range headKeys(&meta) {
		if value := d.Head[key.name]; key.one != nil {
			*key.one = value
		} else if value != "" {
			for item := range strings.SplitSeq(value, ",") {
				*key.many = append(*key.many, strings.TrimSpace(item))
			}
		}
	}
	return d, meta, nil
}

type headKey struct {
	name string
	one  *string
	many *[]string
}

func headKeys(m *book.Meta) []headKey {
	return []headKey{
		{"edition", &m.Edition, nil}, {"type", &m.Type, nil}, {"version", &m.Version, nil},
		{"directory", &m.Directory, nil}, {"pid", &m.PID, nil}, {"name", &m.Name, nil},
		{"from", nil, &m.From}, {"to", nil, &m.To}, {"direction", &m.Direction, nil},
		{"sparte", &m.Sparte, nil}, {"process", &m.Process, nil}, {"source", &m.Source, nil},
		{"published", &m.Published, nil}, {"answers", nil, &m.Answers}, {"origin", &m.Origin, nil},
		{"erases", &m.Erases, nil},
	}
}
