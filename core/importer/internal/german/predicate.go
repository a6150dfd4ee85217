package german

import (
	"strconv"
	"strings"
)

// testPhrase is what a clause says of an element's value.
var testPhrase = seq(do(func(d *draft) { d.require(d.open.test.empty()) }), or(
	seq(say("="), codesTest, complete),
	seq(say("<>|≠|ungleich"), codesTest, complete, do(func(d *draft) { d.open.negations++ })),
	seq(opt(say("mit")), opt(opt(or(article, say("einer der|einem der"))), codeNoun), codesTest),
	seq(say("keiner der"), codeNoun, codesTest, do(func(d *draft) { d.open.negations++ })),
	seq(say("nicht"), article, codeNoun, codesTest, do(func(d *draft) { d.open.negations++ })),
	seq(opt(say("eine|die")), digitsID),
	seq(say("mit"), prefixes, say("beginnt"), complete),
	seq(say("im Format"), shape, tests(`%%[1]s matches "%s"`), complete),
	seq(or(say("die"), say("eine"), say("das Format der|das Format einer")), idFormat, tests("%%[1]s is %s"),
		opt(say("hat"), complete)),
	seq(amount, integer, say("Stellen"), opt(say("hat")), tests("length(%%[1]s) %s %s"), complete),
	seq(bound, tests("time(%%[1]s) %s %s"), complete, do(func(d *draft) { d.open.test.instant = true })),
	seq(relation, decimal, tests("%%[1]s %s %s"), complete),
	seq(say("ein Antwortcode aus dem"), cluster, tests("cluster(%%[1]s) is %s")),
	seq(say("an"), ordinal, say("Stelle"), opt(say("ein")), letter, many(say(",|/|oder"), letter), valueLabels, say("enthält"),
		do(func(d *draft) {
			words := d.popAll()
			d.open.test.predicate = "part(%[1]s, " + words[0] + ", 1) is " + strings.Join(words[1:], "|")
		}), complete),
	// These words only announce the element that follows.
	seq(opt(say("der")), say("Wert|Code|Zeitpunkt"), unless(or(bareCode, quoted)))))

var (
	complete  = do(func(d *draft) { d.open.test.complete = true })
	codeNoun  = say("Code|Codes|Wert|Werte|Qualifier|Artikel-ID")
	quotedOne = seq(say(`"`), code, say(`"`))
	codesTest = seq(or(bareCodes, seq(quotedOne, many(alternative, quotedOne))), do(func(d *draft) {
		d.open.test.codes = d.popAll()
		d.require(alike(d.open.test.codes))
	}), valueLabels)

	prefix   = push(token(`\d{1,2}(- ?\d{1,3})+`))
	prefixes = seq(prefix, many(say(",|/|oder"), prefix), do(func(d *draft) {
		d.open.test.predicate = `%[1]s starts "` + strings.Join(d.popAll(), `"|"`) + `"`
	}))

	letter  = push(token(`[A-Z]`))
	ordinal = func() rule {
		var rules []rule
		for i, word := range strings.Fields("erster zweiter dritter vierter fünfter sechster") {
			rules = append(rules, means(say(word), strconv.Itoa(i+1)))
		}
		return or(rules...)
	}()

	cluster = seq(say("Cluster|EBD-Cluster"), or(
		means(say(`Zustimmung|"Zustimmung"`), "Zustimmung"), means(say(`Ablehnung|"Ablehnung"`), "Ablehnung"),
		means(say(`Abweisung|"Abweisung"`), "Abweisung"),
		means(say(`"erfolgreich"`), `"erfolgreich"`), means(say(`"gescheitert"`), `"gescheitert"`),
		means(say(`"Änderung der Daten"`), `"Änderung der Daten"`),
		means(say(`"keine Änderung der Daten"`), `"keine Änderung der Daten"`)))
)

// tests makes the clause's test of a template and all that words have pushed.
func tests(template string) rule {
	return do(func(d *draft) { d.open.test.predicate = fill(template, d.popAll()) })
}
