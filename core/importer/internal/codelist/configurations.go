package codelist

import (
	"cmp"
	"regexp"
	"slices"
	"strings"

	"ahbcheck/core/importer/internal/source"
)

// This file reads the Codeliste der Konfigurationen, except the products that have properties (products.go). The head
// of a table's codes tells which list it belongs to, and the words of its headings tell the kind.

var (
	levels = []term{
		{"Marktlokation", "marktlokation"}, {"Tranche", "tranche"}, {"Messlokation", "messlokation"},
		{"Netzlokation", "netzlokation"}, {"Steuerbare Ressource", "steuerbar"},
	}
	// valuesOfType2 are what a product from the SMGW delivers. Its table has no column for that.
	valuesOfType2 = []term{
		{"Netzzustandsdaten", "netzzustandsdaten"}, {"Ist-Einspeisung", "isteinspeisung"},
		{"Mehrwertdienste", "mehrwertdienst"}, {"CLS", "cls"},
	}
	configurationKinds = []term{{"Schaltzeit", "schaltzeit"}, {"Leistungskurve", "leistungskurve"}, {"Steuerkanal", "steuerkanal"}}
	roles              = []string{"NB", "LF", "MSB"}

	forESA = regexp.MustCompile(`\bESA\b`)
	ofGas  = regexp.MustCompile(`\bGas\b`)

	levelColumn = is("ebene")
)

func readConfigurations(r *reader) {
	metering := r.table("Messprodukte", "Messprodukte", "Art", "Ebene", "Wert", "Zählzeit", "Auslöser", "Besteller")
	positions := r.table("Messprodukt-Positionen", "Positionen der Messprodukte", "Einheit", "Wert")
	configurations := r.table("Konfigurationen", "Konfigurationsprodukte", "Art", "Ebene", "Besteller")
	equipment := r.table("Technik", "Produkte zur Änderung der Technik", "Sparte", "Ebene", "Besteller")
	products, positionRows := r.newProducts(), map[string]properties{}
	meteringCode, positionCode := startsWith("messproduktcode"), startsWith("messproduktposition")
	configurationCode, productCode := startsWith("konfigurationsproduktcode"), startsWith("produktcode")
	for _, g := range r.grids {
		switch {
		case !g.has(nameColumn): // such as the least set of products of a location, which only quotes codes
		case g.has(positionCode):
			r.readPositions(positions, positionRows, g, positionCode)
		case g.has(meteringCode):
			r.readMetering(metering, g, meteringCode)
		case g.has(configurationCode):
			r.readConfigurationProducts(configurations, g, configurationCode)
		case g.has(productCode, propertyColumn):
			products.read(g, productCode)
		case g.has(productCode, levelColumn):
			r.readEquipment(equipment, g, productCode)
		}
	}
}

// need reports a property that a row must have to be selected, if it lacks it.
func (r *reader) need(rec record, p properties, columns ...string) {
	for _, column := range columns {
		if len(p[column]) == 0 || p[column][0] == "" {
			r.unread(rec.place, listNoProperty.With(column, rec.code))
		}
	}
}

// buyersOf lists the roles that may order a product.
func (r *reader) buyersOf(rec record) (buyers []string) {
	for _, role := range roles {
		own := func(head string) bool {
			return head == letters(role) || strings.HasSuffix(head, "bestellbar"+letters(role))
		}
		if r.marked(rec, rec.text(own)) {
			buyers = append(buyers, role)
		}
	}
	return buyers
}

func (r *reader) readMetering(t *source.CodeTable, g *grid, code test) {
	for _, rec := range r.rowsOf(g, code) {
		name, kind := joined(rec.text(nameColumn)), meteringKind(g, rec)
		p := properties{
			"Art": one(kind), "Ebene": termsIn(rec.text(levelColumn), levels), "Besteller": r.buyersOf(rec),
			"Wert":     one(cmp.Or(joined(rec.text(is("wert"))), termIn(name, valuesOfType2))),
			"Auslöser": one(termIn(rec.text(is("auslöser")), []term{{"Schwellwert", "schwellwert"}})),
			"Zählzeit": mark(letters(rec.text(contains("zählzeit"))) == "ja"),
		}
		switch {
		case kind == "Standard":
			choice := []term{{"ohne", "ohnewahlmöglichkeit"}, {"mit", "mitwahlmöglichkeit"}}
			p["Ebene"], p["Zählzeit"] = one(cmp.Or(g.chapter(levels...), termIn(name, levels))), one(cmp.Or(termIn(name, choice), g.chapter(choice...)))
			r.need(rec, p, "Ebene", "Wert", "Zählzeit")
			p["Zählzeit"] = mark(p["Zählzeit"][0] == "mit")
		case strings.HasPrefix(kind, "ESA"):
			p["Besteller"] = one("ESA")
		}
		r.need(rec, p, "Art")
		r.add(t, rec.code, name, p)
	}
}

// meteringKind is empty in a chapter that we do not know.
func meteringKind(g *grid, rec record) string {
	chapters, ways := g.chapterText(), []term{{"SMGW", "smgw"}, {"Backend", "backend"}, {"Backend", "edifact"}}
	switch way := cmp.Or(termIn(rec.text(is("übertragungsweg")), ways), g.chapter(ways...)); {
	case way != "" && forESA.MatchString(chapters):
		return "ESA-" + way
	case way != "":
		return way
	case !strings.Contains(chapters, "Standard"):
		return ""
	case ofGas.MatchString(chapters):
		return "Gas"
	}
	return "Standard"
}

// readPositions gives a position that several chapters have one row.
func (r *reader) readPositions(t *source.CodeTable, rows map[string]properties, g *grid, code test) {
	value := g.chapter(valuesOfType2...)
	for _, rec := range r.rowsOf(g, code) {
		p := rows[rec.code]
		if p == nil {
			p = properties{"Einheit": one(rec.text(is("einheit")))}
			rows[rec.code] = p
			r.add(t, rec.code, joined(rec.text(nameColumn)), p)
		}
		if value != "" && !slices.Contains(p["Wert"], value) {
			p["Wert"] = append(p["Wert"], value)
		}
	}
}

func (r *reader) readConfigurationProducts(t *source.CodeTable, g *grid, code test) {
	for _, rec := range r.rowsOf(g, code) {
		name := joined(rec.text(nameColumn))
		p := properties{
			"Art":   one(cmp.Or(termIn(name, configurationKinds), g.chapter(configurationKinds...))),
			"Ebene": termsIn(rec.text(levelColumn), levels), "Besteller": r.buyersOf(rec),
		}
		r.need(rec, p, "Art")
		r.add(t, rec.code, name, p)
	}
}

func (r *reader) readEquipment(t *source.CodeTable, g *grid, code test) {
	sparte := g.chapter(term{"Strom", "spartestrom"}, term{"Gas", "spartegas"})
	for _, rec := range r.rowsOf(g, code) {
		p := properties{"Sparte": one(sparte), "Ebene": termsIn(rec.text(levelColumn), levels), "Besteller": r.buyersOf(rec)}
		r.need(rec, p, "Ebene", "Besteller")
		r.add(t, rec.code, joined(rec.text(nameColumn)), p)
	}
}
