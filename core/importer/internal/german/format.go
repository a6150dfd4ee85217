package german

import (
	"fmt"
	"slices"
	"strings"

	"ahbcheck/core/book"
)

// formatSentence reads what follows "Format:".
var formatSentence = seq(say("Format:"), opt(say("Format:")), or(
	identifiers, lengths, numbers, numbering, timeFormats, characters))

var (
	identifiers = or(
		seq(idFormat, many(say("oder|/|,"), idFormat), do(func(d *draft) {
			d.consequence = fixed("value is " + strings.Join(d.popAll(), " or value is "))
		})),
		seq(shape, states(`value matches "%s"`)),
		seq(say("Artikelnummer"), states(`value matches "n13"`)),
		seq(say("MP-ID|Marktpartner-ID"), states("value is mpid")),
		seq(say("OBIS-Kennzahl"), states("value is obis")),
		// Sparte, maker, block and serial number; Sparte and block are hexadecimal.
		seq(say("Gerätenummer nach DIN"), token(`43863 ?- ?5`), states(`value matches "an1a3an2n8"`)),
		// Its rows hold the name of an issuer or subject, as in the example of the UTILMD MIG. Any other text is asked about.
		seq(say("Zertifikatskörper gemäß X509.1, BSI"), token(`TR ?- ?03109 ?- ?4`), states(
			`filled(value) and (value contains "CN="|"CN =" and value contains "O="|"O =" and value contains "C="|"C =" or `+
				`ask de:"Ist der Wert ein X.509-Zertifikat nach BSI TR-03109-4?" `+
				`en:"Is the value an X.509 certificate as BSI TR-03109-4 defines it?")`)))

	lengths = or(
		seq(amount, integer, say("Stellen|Zeichen"), states("length(value) %s %s")),
		seq(atMost, numeral, say("Nachkommastellen|Nachkommastelle"), states("decimals(value) <= %s")),
		seq(say("Wert kann mit"), atMost, numeral, say("Nachkommastellen angegeben werden"), states("decimals(value) <= %s")),
		seq(say("keine"), say("Nachkommastellen|Nachkommastelle"), states("decimals(value) = 0")),
		seq(atMost, push(token(`[1-9]|1\d`)), say("Vorkommastellen|Vorkommastelle"), do(func(d *draft) {
			d.consequence = fixed("abs(value) < 1" + strings.Repeat("0", number(d.pop())))
		})))

	possible   = seq(say("Möglicher Wert|Mögliche Werte|Möglicher Wer"), say(":"))
	comparison = seq(or(relation, means(say("≠|<>"), "!="), means(opt(say("=")), "=")), decimal, do(func(d *draft) {
		n, sign := d.pop(), d.pop()
		d.push("value " + sign + " " + n)
	}))
	// "1 und 2" lists values, and "≠ 0 und 1" excludes both.
	inequality    = seq(before(or(relation, say("≠|<>"))), comparison)
	listOrDecimal = seq(say("Mögliche Werte:"), token(`\d+,\d+`))
	numbers       = or(
		seq(unless(listOrDecimal), possible, comparison, many(say("oder"), comparison), do(func(d *draft) {
			parts := d.popAll()
			all := strings.Join(parts, " or ")
			d.require(len(parts) == 1 || !strings.Contains(all, "!=")) // "≠ 0 oder 1" means neither
			if all == "value < 0 or value >= 0" {
				all = "value is number"
			}
			d.consequence = fixed(all)
		})),
		seq(possible, inequality, say("und"), inequality, states("%s and %s")),
		seq(possible, integer, say("bis n"), states("value is integer and value >= %s")),
		seq(possible, integer, say("bis"), decimal, do(func(d *draft) {
			most, least := d.pop(), d.pop()
			whole, _, _ := strings.Cut(most, ".")
			d.require(number(least) <= number(whole))
			between := "value >= " + least + " and value <= " + most
			// "0 bis 1" and "0 bis 100" may be shares, so only a range from 1 is taken to count.
			if least == "1" && !strings.Contains(most, ".") {
				between = "value is integer and " + between
			}
			d.consequence = fixed(between)
		})),
		seq(say("Wert darf nur positiv oder 0 sein"), states("value >= 0")))

	numbering = seq(possible, say("1 bis n"), comma, say("je Nachricht"), opt(say("oder Segmentgruppe")),
		say("bei 1 beginnend und fortlaufend aufsteigend"), do(func(d *draft) { d.consequence = runningNumber }))

	timeFormats = or(
		seq(say("ZZZ ="), opt(say("?")), say("+00"), states("value is utc")),
		seq(say("MMDDHHMM ="), push(token(`\d{8}`)), states(`part(value, 5, 8) = "%s"`)),
		// Format 401 is the time of day alone.
		seq(say("HHMM"), or(relation, means(say("="), "=")), push(token(`\d{4}`)),
			states("if DE2379 is 401 then value %[1]s %[2]s else part(value, 9, 4) %[1]s %[2]s")),
		seq(bound, states("time(value) %s %s")))

	characters = or(
		seq(say("Die Zeichenkette muss die Zeichen"), push(sign), say("und"), push(sign), say("enthalten"),
			states(`value contains "%s" and value contains "%s"`)),
		seq(say("Die Zeichenkette muss mit dem Zeichen + beginnen und danach dürfen nur noch Ziffern folgen"),
			states("value is phone")),
		seq(say("Zeichen aus dem über UNOC definierten Zeichensatz"), or(
			states("value is unoc"),
			seq(comma, say("wobei von den Buchstaben nur Großbuchstaben erlaubt sind"), states("value is unoc and value is upper")))))
	sign = token(`[@.:/_#-]`)
)

// states makes the consequence of a template and all that words have pushed.
func states(template string) rule {
	return do(func(d *draft) { d.consequence = fixed(fill(template, d.popAll())) })
}

func fill(template string, words []string) string {
	args := make([]any, len(words))
	for i, word := range words {
		args[i] = word
	}
	return fmt.Sprintf(template, args...)
}

func fixed(formula string) func(*context) (string, error) {
	return func(*context) (string, error) { return formula, nil }
}

// runningNumber numbers a row's groups. Where they lie in several outer groups, the count may start
// anew in each or run on, and no formula can tell which the sender chose.
func runningNumber(c *context) (string, error) {
	var outer []string
	for _, use := range c.uses {
		if group := groupOf(use); group != nil && group.Parent.Kind == book.GroupNode {
			outer = append(outer, "count("+group.Parent.Row.Group+" "+group.Parent.Entry.Tag+") > 1")
		}
	}
	if outer == nil {
		return "value = index", nil
	}
	slices.Sort(outer)
	return "value = index or (value is integer and value >= 1 and (in message: " +
		strings.Join(slices.Compact(outer), " or ") + "))", nil
}

// timeRules are the same in every book (Allgemeine Festlegungen, chapter 3). Their wording is an
// expression over formats that the books do not always define.
var timeRules = []struct{ name, wording, formula string }{
	{"UB1", "931 932 490 931 933 491", "value is daystart"},
	{"UB2", "931 934 490 931 935 491", "value is gasdaystart"},
	{
		"UB3", "931 932 492 490 931 933 492 491 931 934 493 490 931 935 493 491",
		"(sparte(NAD+MR) is Strom and value is daystart) or (sparte(NAD+MR) is Gas and value is gasdaystart)",
	},
}

// timeRule knows a rule by the conditions that its wording names, and by its own name where the
// wording is missing or cut off.
func timeRule(name, wording string) (string, error) {
	named := strings.Join(strings.FieldsFunc(unblank(wording), func(r rune) bool { return r < '0' || r > '9' }), " ")
	prose := strings.ContainsAny(wording, "aeiu")
	for _, rule := range timeRules {
		if !prose && (named == rule.wording || name == rule.name && strings.HasPrefix(rule.wording, named)) {
			return rule.formula, nil
		}
	}
	return "", ErrUnread
}
