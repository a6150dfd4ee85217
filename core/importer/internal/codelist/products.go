package codelist

import (
	"regexp"
	"slices"
	"strings"

	"ahbcheck/core/importer/internal/source"
)

// This file reads the products of an Anmeldung and of billing data, with their properties and the bounds of their values.

var (
	propertyColumn = contains("produkteigenschaft")
	detailsColumn  = startsWith("wertedetails")
	productKinds   = []term{{"Anmeldung", "anmeldung"}, {"Abrechnungsdaten", "abrechnungsdaten"}}

	conditionNumber = regexp.MustCompile(`\[(\d{1,4})\]`)
	hintInName      = regexp.MustCompile(` ?\(Hinweis.*`)
	wholeNumber     = regexp.MustCompile(`^\d{1,4}$`)
)

// bounds are the wordings of a format, and the column that takes the number in each. "keine" has none, and means 0.
var bounds = []struct {
	wording *regexp.Regexp
	column  string
}{
	{regexp.MustCompile(`^Format: ?an\.\.(\d+)$`), "Länge"},
	{regexp.MustCompile(`^Format: ?max\. ?(\d+) Nachkommastellen?$`), "Nachkommastellen"},
	{regexp.MustCompile(`^Format: ?keine Nachkommastellen?()$`), "Nachkommastellen"},
	{regexp.MustCompile(`^Format: ?Möglicher? Werte?: ?(\d+) bis n$`), "Mindestens"},
	{regexp.MustCompile(`^Format: ?Möglicher? Werte?: ?(?:≥|>=) ?(\d+)$`), "Mindestens"},
	{regexp.MustCompile(`^Format: ?Möglicher? Werte?: ?> ?(\d+)$`), "Größer als"},
	{regexp.MustCompile(`^Format: ?Möglicher? Werte?: ?< ?(\d+)$`), "Kleiner als"},
}

type products struct {
	*reader
	products, properties *source.CodeTable
	formats              map[string]string // the wordings of the conditions, by number
}

func (r *reader) newProducts() *products {
	p := &products{reader: r, formats: map[string]string{}}
	p.products = r.table("Produkte", "Produkte der Anmeldung und der Abrechnungsdaten", "Art", "PID", "Maximum", "Eigenschaft",
		"Wertedetails", "Nur bei", "Länge", "Nachkommastellen", "Mindestens", "Größer als", "Kleiner als")
	p.properties = r.table("Produkteigenschaften", "Eigenschaften der Produkte", "Produkt")
	for _, g := range r.grids {
		for _, rec := range g.records {
			for _, condition := range piecesAfter(conditionNumber, rec.text(startsWith("erläuterung"))) {
				if strings.HasPrefix(condition.text, "Format") {
					p.formats[condition.start] = strings.TrimSuffix(joined(condition.text), ".")
				}
			}
		}
	}
	return p
}

// piece is a code or a condition's number, and the text up to the next.
type piece struct{ start, text string }

func piecesAfter(start *regexp.Regexp, text string) (pieces []piece) {
	places := start.FindAllStringIndex(text, -1)
	for i, at := range places {
		end := len(text)
		if i+1 < len(places) {
			end = places[i+1][0]
		}
		pieces = append(pieces, piece{text[at[0]:at[1]], strings.Trim(text[at[1]:end], " :")})
	}
	return pieces
}

func (p *products) read(g *grid, code test) {
	if !g.has(detailsColumn) {
		p.unread(g.place, listNoColumn.With("Wertedetails"))
	}
	g.records = withFurtherRows(g.records, code)
	for _, rec := range p.rowsOf(g, code) {
		cell := rec.text(propertyColumn)
		choices := piecesAfter(longCode, cell)
		if choices == nil && !isBlank(cell) {
			p.unread(rec.place, listNoCode.With(excerpt(cell)))
		}
		row := properties{
			"Art": one(g.chapter(productKinds...)), "PID": pidShape.FindAllString(rec.text(pidColumn), -1),
			"Eigenschaft": mark(choices != nil),
		}
		slices.Sort(row["PID"])
		if most := rec.text(contains("wiederholbarkeit")); wholeNumber.MatchString(most) {
			row["Maximum"] = one(most)
		} else if !isBlank(most) {
			p.unread(rec.place, listNoProperty.With("Maximum", rec.code))
		}
		p.readDetails(rec, row)
		p.need(rec, row, "Art", "PID")
		p.add(p.products, rec.code, joined(rec.text(nameColumn)), row)
		p.addChoices(rec, choices)
	}
}

func (p *products) addChoices(rec record, choices []piece) {
	for _, choice := range choices {
		// A code that has lost or gained a digit is left in the text of its neighbour.
		if digitRun.MatchString(choice.text) {
			p.unread(rec.place, listNoCode.With(excerpt(choice.text)))
		}
		name := joined(hintInName.ReplaceAllString(choice.text, ""))
		p.add(p.properties, withoutBlanks(choice.start), name, properties{"Produkt": one(rec.code)})
	}
}

var digitRun = regexp.MustCompile(`\b999\d? ?\d`)

// withFurtherRows adds each row without a code of its own to the product above, whose properties it goes on with.
func withFurtherRows(records []record, code test) (whole []record) {
	for _, rec := range records {
		own := rec.field(code)
		if len(whole) == 0 || own.Text != "" && !own.Merged || len(rec.fields) != len(whole[len(whole)-1].fields) {
			whole = append(whole, rec)
			continue
		}
		for i, f := range rec.fields {
			if into := &whole[len(whole)-1].fields[i]; !f.Merged {
				into.Text = strings.TrimSpace(into.Text + " " + f.Text)
			}
		}
	}
	return whole
}

// readDetails reads whether a product has a value of its own, with which of its properties, and within which bounds.
func (p *products) readDetails(rec record, row properties) {
	cell := rec.text(detailsColumn)
	if isBlank(cell) {
		return
	}
	row["Wertedetails"], row["Nur bei"] = mark(true), slices.Compact(p.codesIn(cell))
	if strings.ContainsAny(cell, "∨⊻") { // a column holds a bound that always applies
		p.unread(rec.place, listTermsUnknown.With(excerpt(cell)))
		return
	}
	for _, number := range conditionNumber.FindAllString(cell, -1) {
		if column, value := boundOf(p.formats[number]); column != "" {
			row[column] = one(value)
		} else {
			p.unread(rec.place, listTermsUnknown.With(excerpt(number+" "+p.formats[number])))
		}
	}
}

func boundOf(format string) (column, value string) {
	for _, b := range bounds {
		if m := b.wording.FindStringSubmatch(format); m != nil && m[1] == "" {
			return b.column, "0"
		} else if m != nil {
			return b.column, m[1]
		}
	}
	return "", ""
}
