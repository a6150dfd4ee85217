package inbox

import (
	"slices"
	"strings"

	"ahbcheck/core/edifact"
)

// values is what a search looks through: lines of a segment's tag, a tab and its values. Search never meets the
// tags, since folded has only the values.
type values struct {
	lines  string
	folded string
}

// gatherer collects values. It takes each line once, since a time series repeats few of them very often.
type gatherer struct {
	lines, plain strings.Builder
	seen         map[string]bool
}

func (g *gatherer) add(tag, text string) {
	if text == "" || g.seen[text] {
		return
	}
	if g.seen == nil {
		g.seen = map[string]bool{}
	}
	g.seen[text] = true
	g.lines.WriteString(tag + "\t" + text + "\n")
	g.plain.WriteString(text + "\n")
}

func (g *gatherer) values() values {
	return values{strings.Clone(g.lines.String()), fold(g.plain.String())}
}

// fold makes Müller, MÜLLER and Mueller the same, since many systems write names without umlauts.
func fold(text string) string { return spelledOut.Replace(strings.ToLower(text)) }

var spelledOut = strings.NewReplacer("ä", "ae", "ö", "oe", "ü", "ue", "ß", "ss")

// index gives each row the values of its segments, and those that its message has outside all rows.
// The rows are in the order of the input.
func index(input []byte, rows []*Row) {
	var (
		m      edifact.Message
		fields []edifact.Field
	)
	// Dates and quantities are neither IDs nor names, and are most of a large file.
	skipped := []edifact.Tag{edifact.MakeTag("DTM"), edifact.MakeTag("QTY"), edifact.MakeTag("UNT")}
	for reader := edifact.NewReader(input); reader.Next(&m); {
		var head, own gatherer
		shared := &values{}
		for i, segment := range m.Segments {
			number, into := m.Number(i), &head
			for len(rows) > 0 && rows[0].last < number {
				rows = rows[1:]
			}
			inRow := len(rows) > 0 && rows[0].Segment <= number
			if inRow {
				into = &own
			}
			if !slices.Contains(skipped, segment.Tag) {
				fields = m.Split(i, fields)
				into.add(segment.Tag.String(), joined(&m, fields))
			}
			if inRow && (number == rows[0].last || i == len(m.Segments)-1) {
				rows[0].own, rows[0].shared, own = own.values(), shared, gatherer{}
			}
		}
		*shared = head.values()
	}
}

func joined(m *edifact.Message, fields []edifact.Field) string {
	texts := make([]string, len(fields))
	for i, field := range fields {
		texts[i] = m.Text(m.Data[field.Start:field.End])
	}
	return strings.Join(strings.Fields(strings.Join(texts, " ")), " ")
}

// words takes a search apart. A row must have each word, in any place and any case.
func words(search string) []string { return strings.Fields(fold(search)) }

func (r *Row) has(word string) bool {
	return strings.Contains(r.caption, word) || strings.Contains(r.own.folded, word) ||
		r.shared != nil && strings.Contains(r.shared.folded, word)
}

// Hit is a segment in which a search has found a word.
type Hit struct{ Tag, Values string }

// Hit returns where a search has found the first word that the row's columns do not show.
func (r *Row) Hit(search string) (hit Hit, found bool) {
	for _, word := range words(search) {
		if strings.Contains(r.caption, word) {
			continue
		}
		for _, v := range []*values{&r.own, r.shared} {
			if v == nil {
				continue
			}
			if before, _, found := strings.Cut(v.folded, word); found {
				line := strings.Split(v.lines, "\n")[strings.Count(before, "\n")]
				hit.Tag, hit.Values, _ = strings.Cut(line, "\t")
				return hit, true
			}
		}
	}
	return hit, false
}
