package codelist

import (
	"regexp"
	"strings"

	"ahbcheck/core/importer/internal/source"
)

// This file reads the lists of which we keep little more than codes and names.

var (
	providerCode = regexp.MustCompile(`\bZ[A-Z]\d\b`)
	purposeCode  = regexp.MustCompile(`\bV\d\d\b`)
	codeColumn   = contains("code")
)

func readProviders(r *reader) {
	r.readPlain(r.table("Temperaturanbieter", "Temperaturanbieter"), startsWith("anbieter"))
}

func readPurposes(r *reader) {
	r.readPlain(r.table("Verwendungszwecke", "Verwendungszwecke"), func(head string) bool {
		return !codeColumn(head) && (nameColumn(head) || strings.Contains(head, "verwendungszweck"))
	})
}

func (r *reader) readPlain(t *source.CodeTable, name test) {
	for _, g := range r.grids {
		if g.has(codeColumn, name) {
			for _, rec := range r.rowsOf(g, codeColumn) {
				r.add(t, rec.code, joined(rec.text(name)), nil)
			}
		}
	}
}

// readBundles reads the overview of the structures, and the objects in the table of each structure.
func readBundles(r *reader) {
	t, object := r.table("Lokationsbuendel", "Lokationsbündelstrukturen", "Art"), is("objekt")
	for _, g := range r.grids {
		switch {
		case g.has(codeColumn, object):
			for _, rec := range r.rowsOf(g, codeColumn) {
				name := []string{rec.text(object)}
				if direction := rec.text(is("richtung")); !isBlank(direction) {
					name = append(name, direction)
				}
				if level := rec.text(is("ebene")); !isBlank(level) {
					name = append(name, "Ebene "+level)
				}
				r.add(t, rec.code, joined(strings.Join(name, ", ")), properties{"Art": one("Objekt")})
			}
		case g.has(codeColumn, nameColumn):
			for _, rec := range r.rowsOf(g, codeColumn) {
				r.add(t, rec.code, joined(rec.text(nameColumn)), properties{"Art": one("Struktur")})
			}
		}
	}
}
