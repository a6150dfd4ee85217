package example

import (
	"fmt"
	"slices"
	"strings"
)

// identifierKinds tells by a row's name what it identifies; the first that fits counts.
var identifierKinds = []struct{ word, kind string }{
	{"gateway", "gateway"}, {"gerätenummer", "device"}, {"nummer des geräte", "device"}, {"konfigurations-id", "reference"},
	{"tranche", "malo"}, {"marktlokation", "malo"}, {"messlokation", "zaehlpunkt"}, {"zählpunkt", "zaehlpunkt"},
	{"netzlokation", "nelo"}, {"steuerbare", "sr"}, {"technische", "tr"},
}

func identifierKind(name string) string {
	for _, entry := range identifierKinds {
		if mentions(name, entry.word) {
			return entry.kind
		}
	}
	return ""
}

// makers make the nth identifier or name of each kind. Those that formulas know have the format's name.
var makers = map[string]func(n int) string{
	"malo":       func(n int) string { return withCheckDigit(fmt.Sprint(5123869678 + int64(n)*37)) },
	"zaehlpunkt": func(n int) string { return fmt.Sprintf("DE00012312345%020d", 4711+n) },
	"nelo":       func(n int) string { return withCheckDigit(fmt.Sprintf("E1A%07d", 4711+n)) },
	"sr":         func(n int) string { return withCheckDigit(fmt.Sprintf("C1A%07d", 4711+n)) },
	"tr":         func(n int) string { return withCheckDigit(fmt.Sprintf("D1A%07d", 4711+n)) },
	"device":     func(n int) string { return fmt.Sprintf("1BSP00%08d", 12345678+n) },
	"gateway":    func(n int) string { return fmt.Sprintf("EBSP00%08d", 23456789+n) },
	"reference":  func(n int) string { return fmt.Sprintf("REF%07d", 815+n) },
	"surname":    oneOf("Mustermann Beispiel Ahrens Brandt Demir Engel Fischer Hartmann Kowalski Lehmann Nguyen Richter Vogel"),
	"forename":   oneOf("Erika Max Anna Jonas Leyla Paul Marie Piotr Sofia Tim Ute"),
	"street":     oneOf("Musterweg Lindenallee Bahnhofsplatz Gartenweg Ahornring Schulgasse Uferweg"),
}

func oneOf(words string) func(int) string {
	list := strings.Fields(words)
	return func(n int) string { return list[n%len(list)] }
}

// identifiersPerUnit is the room that one Vorgang has in the numbers of each kind.
const identifiersPerUnit = 16

// identifier returns one of a kind. Rows that speak of the same thing get the same, so references agree.
func (it item) identifier(kind string) string {
	n := it.ordinal()
	if name := it.row.Row.Name + " " + it.codeName(); kind == "malo" && mentions(name, "tranche") {
		n += 4
	} else if kind == "malo" && mentions(name, "ruhend") {
		n += 8
	}
	// The second group of its kind refers to the second location, if there is one.
	if later := n + it.parent().ordinalOrZero(); it.tag() == "RFF" && later > n && it.locates(makers[kind](later)) {
		n = later
	}
	return it.identity(n, makers[kind])
}

func (it item) locates(id string) bool {
	return slices.ContainsFunc(it.root().segments(), func(s item) bool { return s.tag() == "LOC" && s.get("3225") == id })
}

// identity returns the nth value of a maker, and notes how to make its like for other Vorgänge.
func (j *job) identity(n int, maker func(int) string) string {
	value := maker(n)
	j.identities[value] = func(unit int) string { return maker(n + unit*identifiersPerUnit) }
	return value
}
