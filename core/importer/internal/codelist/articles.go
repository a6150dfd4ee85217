package codelist

import (
	"regexp"
	"slices"
	"strings"

	"ahbcheck/core/importer/internal/source"
)

// This file reads the Codeliste der Artikelnummern und Artikel-ID.

var (
	// An article number, an ID such as 1-01-1-001 or 1-08-2-AGS-KG, or one that is built from a product's code.
	articleCode = regexp.MustCompile(`\b999(?: ?\d){10}(?:-\d\d\b)?|\b\d-\d\d-\d(?:-\d{3}|(?:- ?[A-Z]{1,3})+)?\b|` +
		`\b(?:Messp|Konfigurationsp|P)rodukt- ?Code- ?(?:\d\d|PD)\b`)
	productInID = regexp.MustCompile(`^\w+-Code`)
	// The heads name each Prüfidentifikator by a letter, which a legend explains: "B: Prüfidentifikator 31002".
	letterHead   = regexp.MustCompile(`^[A-Z](?: ?, ?[A-Z])*$`)
	letterLegend = regexp.MustCompile(`\b([A-Z]): ?Prüfidentifikator`)
	// Older versions have the unit at the end of the name.
	unitInName  = regexp.MustCompile(` ?\((?:Einheit: ?)?(€(?:[^()]|\([^()]*\))*)\)`)
	legendInRow = regexp.MustCompile(` (?:AGS|KG|Z|\w*[pP]rodukt-Code) ?: .*`)
	zoneRange   = regexp.MustCompile(`(\d) ?≤ ?Z ?≤ ?(\d{1,3})\b`)
	twoDigits   = regexp.MustCompile(`^\d\d$`)
	capitals    = regexp.MustCompile(`\b[A-Z]+\b`)
)

func spellArticle(code string) string {
	return productInID.ReplaceAllString(withoutBlanks(code), "Produkt")
}

func readArticles(r *reader) {
	numbers := r.table("Artikelnummern", "Artikelnummern", "PID", "MaBiS", "Einheit", "Zeitanteilig", "Auslaufend")
	ids := r.table("Artikel-ID", "Artikel-ID und Gruppenartikel-ID",
		"Art", "Bereich", "Einheit", "UTILMD", "PRICAT", "INVOIC", "Preis", "Gebildet aus", "Empfänger")
	legend, number, id := legendOf(r.prose()), is("bdewartikelnummer"), is("id", "artikelid")
	for _, g := range r.grids {
		switch {
		case g.has(number):
			if !slices.ContainsFunc(slices.Concat(g.heads...), func(c Cell) bool { return letterHead.MatchString(c.Text) }) {
				r.unread(g.place, listNoColumn.With("Prüfidentifikator"))
			}
			for _, rec := range r.rowsOf(g, number) {
				r.addArticleNumber(numbers, rec, legend)
			}
		case g.has(id, nameColumn):
			area := r.areaOf(g)
			for _, rec := range r.rowsOf(g, id) {
				r.addArticleID(ids, rec, area, g.chapter(term{"LF", "msbanlf"}, term{"NB", "msbannb"}))
			}
		}
	}
	r.defineArticleParts(ids)
}

// legendOf returns the Prüfidentifikatoren of each letter.
func legendOf(prose string) map[string][]string {
	legend := map[string][]string{}
	for line := range strings.Lines(prose) {
		entries := letterLegend.FindAllStringSubmatchIndex(line, -1)
		for i, at := range entries {
			end := len(line)
			if i+1 < len(entries) {
				end = entries[i+1][0]
			}
			legend[line[at[2]:at[3]]] = pidShape.FindAllString(line[at[1]:end], -1)
		}
	}
	return legend
}

func (r *reader) addArticleNumber(t *source.CodeTable, rec record, legend map[string][]string) {
	var pids []string
	for _, f := range rec.fields {
		i := slices.IndexFunc(f.heads, letterHead.MatchString)
		if i < 0 || !r.marked(rec, f.Text) {
			continue
		}
		for letter := range strings.SplitSeq(withoutBlanks(f.heads[i]), ",") {
			if pids = append(pids, legend[letter]...); legend[letter] == nil {
				r.unread(rec.place, listNoLegend.With(letter))
			}
		}
	}
	slices.Sort(pids)
	const notUsed = "n"
	unit, period := rec.text(contains("energetisch")), rec.text(contains("zeitlich"))
	if unit == notUsed {
		unit = ""
	}
	p := properties{
		"PID": slices.Compact(pids), "MaBiS": mark(r.marked(rec, rec.text(is("mabis")))), "Einheit": one(unit),
		"Zeitanteilig": mark(period != notUsed && !isBlank(period)), "Auslaufend": mark(r.marked(rec, rec.text(is("auslaufend")))),
	}
	if len(pids) == 0 && p["MaBiS"] == nil {
		r.unread(rec.place, listNoUse.With(rec.code))
	}
	r.add(t, rec.code, joined(rec.text(is("artikel"))), p)
}

var (
	messageTypes = []string{"UTILMD", "PRICAT", "INVOIC"}
	useColumn    = contains("codeverwendung")
	priceColumn  = contains("preisangabe")
	// The first that any heading above a table names counts: the metering of a kME is a part of the Netznutzung.
	areas = []term{
		{"Netznutzung", "netznutzung"}, {"Einzelleistung", "einzelleistung"}, {"Blindarbeit", "sonstigerleistung"},
		{"Bestellung", "bestellter"}, {"Bestellung", "bestellprozess"}, {"Messstellenbetrieb", "messstellenbetrieb"},
	}
)

// areaOf tells what the IDs of a table are for. Without marks for the message types, only that selects them.
func (r *reader) areaOf(g *grid) string {
	area := termIn(g.chapterText(), areas)
	byArea := area == "Bestellung" || area == "Messstellenbetrieb"
	if !byArea && !g.has(is("invoic"), is("pricat"), useColumn, priceColumn) {
		r.unread(g.place, listNoColumn.With("PRICAT, INVOIC: Codeverwendung, Preisangabe"))
	}
	return area
}

func (r *reader) addArticleID(t *source.CodeTable, rec record, area, receiver string) {
	name, unit := legendInRow.ReplaceAllString(rec.text(nameColumn), ""), rec.text(is("einheit"))
	if m := unitInName.FindStringSubmatch(name); m != nil && unit == "" {
		name, unit = strings.Replace(name, m[0], "", 1), m[1]
	}
	p := properties{"Art": one("Artikel"), "Bereich": one(area), "Einheit": one(unit), "Empfänger": one(receiver)}
	if strings.Count(rec.code, "-") == 2 || letters(name) == "gruppenartikelid" {
		p["Art"] = one("Gruppe")
	}
	for _, messageType := range messageTypes {
		own := is(letters(messageType))
		if rec.field(own).heads != nil && (rec.field(own, useColumn).heads == nil || rec.field(own, priceColumn).heads == nil) {
			r.unread(rec.place, listNoColumn.With(messageType+": Codeverwendung, Preisangabe"))
		}
		if use := rec.text(own, useColumn); use == "SOR" { // only in a Sonderrechnung
			p[messageType] = one(use)
		} else {
			p[messageType] = mark(r.marked(rec, use))
		}
		if r.marked(rec, rec.text(own, priceColumn)) {
			p["Preis"] = append(p["Preis"], messageType)
		}
	}
	switch {
	case strings.Contains(rec.code, "AGS"):
		p["Gebildet aus"] = one("Gemeindeschlüssel")
	case strings.HasPrefix(rec.code, "Produkt"):
		p["Gebildet aus"] = one("Produkt-Code")
	}
	r.add(t, rec.code, joined(name), p)
}

// defineArticleParts says what the letters in IDs stand for. The document lists the groups of customers and bounds
// the zones; the other parts are as long as the keys that they hold.
func (r *reader) defineArticleParts(t *source.CodeTable) {
	parts := placeholders{"AGS": one("n8"), "Produkt": one("n13"), "PD": one("01..99")}
	for _, g := range r.grids {
		for _, rec := range g.records {
			if code := rec.text(is("code")); twoDigits.MatchString(code) && g.has(is("kundengruppe")) {
				parts["KG"] = append(parts["KG"], code)
			}
			if m := zoneRange.FindStringSubmatch(rec.String()); m != nil {
				parts.addRange("Z", m[1], m[2])
			}
		}
	}
	r.define(t, parts, func(code string) []string {
		if strings.HasPrefix(code, "Produkt") {
			return append(capitals.FindAllString(code, -1), "Produkt")
		}
		return capitals.FindAllString(code, -1)
	})
}
