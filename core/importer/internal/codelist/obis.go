package codelist

import (
	"cmp"
	"regexp"
	"slices"
	"strings"

	"ahbcheck/core/importer/internal/source"
)

// This file reads the Codeliste der OBIS-Kennzahlen und Medien.

// A colon for the first dot is a misprint that has lasted through several versions: 1-1:2:29.0.
const obisShape = `\b(\d) ?- ?(\d{1,3}|[a-z]{1,2}) ?: ?(\d{1,3})[.:](\d{1,3})\.(\d{1,3}|[a-z][a-z\d]?)\b`

var (
	obisCode     = regexp.MustCompile(obisShape)
	obisOrMedium = regexp.MustCompile(obisShape + `|\| [A-Z]{3} \| \d{5}`)
	mediumCode   = regexp.MustCompile(`\b[A-Z]{3}\b`)
	obisPart     = regexp.MustCompile(`[a-z][a-z\d]?`)
	// nearOBIS is what is left of a code that we cannot read.
	nearOBIS   = regexp.MustCompile(`\d ?[-–] ?\w+ ?:|\d\.\w+\.\w`)
	definition = regexp.MustCompile(`\b([a-z][a-z\d]?) ?= ?(\d{1,3})\b(?: ?(?:\.{2,3}|…|bis) ?(\d{1,3})\b)?`)
	// "13016 und wenn BGM …, DE1001 mit dem Code Z42 …" and "In 13025 nur für Zeiträume … bis einschließlich 01.01.2024 …"
	documentKind = regexp.MustCompile(`\bCode ([A-Z\d]{1,3})\b`)
	lastDay      = regexp.MustCompile(`bis einschließlich (\d\d)\.(\d\d)\.(\d{4}),? 00:00`)
	// These chapters name no Prüfidentifikator, although their codes are sent in use cases of their own.
	unmarkedUse = regexp.MustCompile(`\bESA\b|Korrekturenergie`)

	obisColumn = startsWith("obiskennzahl")
	pidColumn  = contains("prüfidentifikator")
)

// The first digit of a code, and the placeholder of its channel. The document has b for both, with different ranges.
var (
	sparten  = map[string]string{"1": "Strom", "7": "Gas"}
	channels = map[string]string{"1": "b", "7": "g"}
)

func spellOBIS(text string) string {
	m := obisCode.FindStringSubmatch(text)
	if m == nil {
		return mediumCode.FindString(text)
	}
	if strings.HasPrefix(m[2], "b") { // bx is any other channel than b
		m[2] = cmp.Or(channels[m[1]], m[2])
	}
	return m[1] + "-" + m[2] + ":" + m[3] + "." + m[4] + "." + m[5]
}

func readOBIS(r *reader) {
	t := r.table("OBIS", "OBIS-Kennzahlen und Medien", "Sparte", "Werteart", "PID", "BGM", "Bis")
	t.PoorNames = true
	for _, g := range r.grids {
		switch {
		case g.has(obisColumn, pidColumn):
			r.readUses(t, g)
		case g.has(is("medium"), is("code"), pidColumn):
			r.readMedia(t, g)
		}
	}
	// The codes of each product repeat those above, and add a few that only master data name.
	for _, g := range r.grids {
		if g.has(obisColumn) && !g.read {
			r.readFurther(t, g)
		}
	}
	r.define(t, r.obisParts(), func(code string) []string { return obisPart.FindAllString(code, -1) })
}

// namedCode is an OBIS code with what its row and its heads say of it.
type namedCode struct{ code, name string }

func (r *reader) obisCodesOf(rec record) (all []namedCode) {
	for _, f := range rec.fields {
		if !f.under(obisColumn) {
			continue
		}
		if nearOBIS.MatchString(obisCode.ReplaceAllString(f.Text, "")) {
			r.unread(rec.place, listNoCode.With(excerpt(f.Text)))
		}
		codes := obisCode.FindAllString(f.Text, -1)
		for _, code := range codes {
			all = append(all, namedCode{spellOBIS(code), obisName(rec, f, len(codes) == 1)})
		}
	}
	return all
}

// obisName joins the cells that describe a code. The hint on several codes does not say which line is whose.
func obisName(rec record, own field, withHint bool) string {
	describes := startsWith("messgröße", "werteart", "status", "betriebsstatus", "anwendung", "wert", "energiefluss")
	var parts []string
	for _, f := range rec.fields {
		if !isBlank(f.Text) && (f.under(describes) || withHint && f.under(is("hinweise"))) {
			parts = append(parts, f.Text)
		}
	}
	for _, head := range own.heads {
		if head != "" && !obisColumn(letters(head)) && !strings.HasSuffix(head, "…") {
			parts = append(parts, head)
		}
	}
	return joined(strings.Join(parts, ", "))
}

func (r *reader) readUses(t *source.CodeTable, g *grid) {
	g.read = true
	hints := "" // of the rows that share the cell of their use
	for _, rec := range g.records {
		cell := rec.field(pidColumn)
		if !cell.Merged {
			hints = ""
		}
		hints += " " + rec.text(is("hinweise"))
		codes := r.obisCodesOf(rec)
		if codes == nil {
			if !definition.MatchString(rec.String()) {
				r.unread(rec.place, listNoCode.With(excerpt(rec.String())))
			}
			continue
		}
		uses := r.usesOf(rec, cell.Text)
		for _, c := range codes {
			for _, u := range uses {
				p := obisProperties(c.code, rec)
				p["PID"], p["BGM"], p["Bis"] = slices.Clone(u.pids), slices.Clone(u.documents), one(cmp.Or(u.end, endInHint(c.code, hints)))
				r.add(t, c.code, c.name, p)
			}
		}
	}
}

// use is a set of use cases that allow a code on the same terms.
type use struct {
	pids      []string
	documents []string // the codes of BGM to which it is limited
	end       string   // the day at whose start it ends, as 20060102
}

// usesOf reads a cell of Prüfidentifikatoren, each of which may be followed by its terms.
func (r *reader) usesOf(rec record, cell string) []use {
	places := pidShape.FindAllStringIndex(cell, -1)
	if places == nil || !isFiller(cell[:places[0][0]]) {
		r.unread(rec.place, listTermsUnknown.With(excerpt(cell)))
	}
	var free use
	var limited []use
	for i, at := range places {
		terms := cell[at[1]:]
		if i+1 < len(places) {
			terms = cell[at[1]:places[i+1][0]]
		}
		u := use{pids: one(cell[at[0]:at[1]]), end: endIn(terms)}
		if strings.Contains(terms, "BGM") && !strings.Contains(terms, "nicht") {
			for _, m := range documentKind.FindAllStringSubmatch(terms, -1) {
				u.documents = append(u.documents, m[1])
			}
		}
		// "Z27 oder Z28" would lose its second code.
		understood := (u.end != "" || u.documents != nil) && strings.Count(terms, " oder ") < max(len(u.documents), 1)
		if understood {
			limited = append(limited, u)
			continue
		}
		if free.pids = append(free.pids, u.pids...); !isFiller(terms) {
			r.unread(rec.place, listTermsUnknown.With(excerpt(cell[at[0]:at[1]]+terms)))
		}
	}
	if slices.Sort(free.pids); free.pids != nil || limited == nil {
		return append([]use{free}, limited...)
	}
	return limited
}

// isFiller is true for what may stand between two Prüfidentifikatoren.
func isFiller(text string) bool { return slices.Contains([]string{"", "in", "und"}, letters(text)) }

func endIn(text string) string {
	if m := lastDay.FindStringSubmatch(text); m != nil {
		return m[3] + m[2] + m[1]
	}
	return ""
}

// endInHint finds the end of a code in the hint on several. The codes stand beside its lines only by blank paragraphs,
// so it goes by what they measure: the end is that of active or reactive energy if only the text after it names that.
func endInHint(code, hint string) string {
	at, m := lastDay.FindStringIndex(hint), obisCode.FindStringSubmatch(code)
	if at == nil || m[1] != "1" {
		return ""
	}
	measured := "Blind"
	if m[3] == "1" || m[3] == "2" {
		measured = "Wirk"
	}
	if strings.Contains(hint[:at[0]], measured) || !strings.Contains(hint[at[1]:], measured) {
		return ""
	}
	return endIn(hint)
}

// valueKinds are the kinds of value of Strom by value group D. Not all tables have a column for them.
var valueKinds = map[string]string{"6": "Maximum", "8": "Zählerstand", "9": "Vorschub", "29": "Lastgang"}

func obisProperties(code string, rec record) properties {
	const excessChannel = "66" // of Blindmehrarbeit and Blindmehrleistung, which are no measured values
	m := obisCode.FindStringSubmatch(code)
	kind := joined(rec.text(is("werteart")))
	if m[1] == "1" && m[2] != excessChannel {
		kind = cmp.Or(valueKinds[m[4]], kind)
	}
	return properties{"Sparte": one(sparten[m[1]]), "Werteart": one(kind)}
}

func (r *reader) readMedia(t *source.CodeTable, g *grid) {
	g.read = true
	for _, rec := range g.records {
		code := rec.text(is("code"))
		if code == "" || mediumCode.FindString(code) != code {
			r.unread(rec.place, listNoCode.With(excerpt(rec.String())))
			continue
		}
		for _, u := range r.usesOf(rec, rec.text(pidColumn)) {
			r.add(t, code, rec.text(is("medium")), properties{"Werteart": one("Medium"), "PID": u.pids, "BGM": u.documents, "Bis": one(u.end)})
		}
	}
}

// readFurther reads a table without Prüfidentifikatoren.
func (r *reader) readFurther(t *source.CodeTable, g *grid) {
	// Any other may have its use cases under a head that we do not know.
	known := g.has(startsWith("messprodukt", "konfigurationsprodukt")) || g.has(is("wert"))
	if g.read = true; !known {
		r.unread(g.place, listNoColumn.With("Prüfidentifikator"))
	}
	if g.chapterText() == "" { // only that tells the ESA's products
		r.unread(g.place, listNoHeading)
	}
	for _, rec := range g.records {
		unmarked := unmarkedUse.MatchString(g.chapterText() + " " + rec.text(is("wert")))
		for _, c := range r.obisCodesOf(rec) {
			if !r.codes[c.code] {
				r.add(t, c.code, c.name, obisProperties(c.code, rec))
			}
			if unmarked && !slices.Contains(t.Unmarked, c.code) {
				t.Unmarked = append(t.Unmarked, c.code)
			}
		}
	}
}

// obisParts reads the lines such as "Kanal: b = 0 ... 65", each of which is about the table before it. A placeholder
// gets the values of all its lines.
func (r *reader) obisParts() placeholders {
	parts, channel := placeholders{}, ""
	for _, b := range r.doc.Blocks {
		text := b.Text
		for _, row := range b.Rows {
			text += " " + rowText(row)
		}
		text = source.OneLine(text)
		if m := obisCode.FindStringSubmatch(text); m != nil && b.IsTable {
			channel = channels[m[1]]
		}
		if b.Level > 0 {
			channel = "" // the examples explain b too, in chapters without such a table
		}
		for _, m := range definition.FindAllStringSubmatch(text, -1) {
			if strings.HasPrefix(m[1], "b") {
				m[1] = channel
			}
			parts.addRange(m[1], m[2], cmp.Or(m[3], m[2]))
		}
	}
	return parts
}
