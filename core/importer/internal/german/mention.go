package german

import (
	"strings"

	"ahbcheck/core/cond/formula"
)

// Mentions of groups, segments and data elements.
var (
	newPlace = do(func(d *draft) {
		d.open.places = append(d.open.places, &place{next: written{Match: formula.Match{Element: -1}}})
	})
	preposition = seq(say("in|im|innerhalb"), do(func(d *draft) { d.place().inside = true }))
	determiners = or(
		opt(or(article, say("die Angabe|das Segment|die Segmentgruppe"))),
		seq(thisSame, do(func(d *draft) { d.place().determiner = same })),
		seq(opt(atLeast), say("ein|eine|einem|einer|eines"), do(func(d *draft) { d.place().determiner = some })),
		seq(say("kein|keine|keinem|keiner"), do(func(d *draft) {
			d.open.leading = len(d.open.places) == 1
			if d.place().inside {
				d.place().determiner = some
			}
			d.open.negations++
		})))

	group = take(groupName, func(d *draft, name string) { d.place().group = number(name) })
	noun  = or(
		seq(group, unless(seq(opt(say("+")), tagName))),
		seq(opt(group, opt(say("+"))), pattern, opt(opt(token("-")), say("Segment|Segments"))),
		seq(say("SG|Segmentgruppe"), unless(token(`\d+`)), do(func(d *draft) { d.place().group = innermost })),
		whole("Segment|Segments", formula.InSegment),
		whole("Vorgang|Vorgangs|Geschäftsvorfall", formula.InUnit),
		whole("Nachricht", formula.InMessage))
	labelled = seq(noun, labels(func(d *draft, label string) { d.place().labels = append(d.place().labels, label) }))

	locative = seq(newPlace, preposition, determiners, labelled)
	mention  = or(
		locative,
		seq(newPlace, opt(say("von|aus")), determiners, labelled),
		seq(newPlace, howMany, counted, unless(token(`\d`)), labelled))
	howMany = or(
		seq(unless(seq(atLeast, say("ein|eine"))), amount, numeral), // "mindestens ein" is a determiner
		seq(means(opt(say("insgesamt")), "="), only(numeral, plural)),
		means(say("mehrere"), "> 1"))

	elementMention = seq(opt(say("in|im")), opt(article), elementRule)
	elementRule    = seq(take(elementName, func(d *draft, name string) {
		d.require(d.open.element == "")
		d.open.element = unblank(name)
		if len(d.open.places) > 0 {
			d.open.elementOf = d.place()
		}
	}), valueLabels)
	valueLabels = labels(func(d *draft, label string) { d.open.labels = append(d.open.labels, label) })
)

func plural(numeral string) bool { return !strings.HasPrefix(strings.ToLower(numeral), "ein") }

func whole(words string, scope formula.Scope) rule {
	return seq(say(words), unless(or(groupName, tagName)), do(func(d *draft) { d.place().whole = scope }))
}

func labels(keep func(*draft, string)) rule {
	label := take(or(bracket, quoted), keep)
	return opt(label, opt(label))
}

// Segment patterns, such as "STS+7++xxx+E01/ E03".
var (
	pattern = seq(take(tagName, func(d *draft, tag string) { d.place().tag = tag }), or(
		seq(say("+"), separated(true), many(or(seq(say("+"), separated(true)), seq(say(":"), separated(false)))),
			do(func(d *draft) { d.require(endsWithValue(d.place())) }), opt(obisLegend)),
		opt(opt(say("=")), bareCodes, do(func(d *draft) {
			d.place().values = []written{{Match: formula.Match{Codes: d.popAll()}, unplaced: true}}
		}))))

	placeholder = say("xxx")
	obis        = token(`\d{1,2} ?- ?(\d{1,3}|[a-z]) ?\?? ?: ?(\d{1,3}|[a-z]) ?\. ?(\d{1,3}|[a-z]) ?\. ?(\d{1,3}|[a-z])`)
	obisLegend  = seq(say("("), obisLetter, many(say(","), obisLetter), say(")"))
	obisLetter  = seq(say("b=Kanal|e=Tarif"), opt(say(": Wert gemäß Codeliste der OBIS-Kennzahlen und Medien")))

	codeWord  = token(`[A-Z0-9][A-Z0-9_]*|[EGS] ?_ ?\d{4}|Z [A-Z0-9]{2}|Z[A-Z] \d|\d{1,13}(- ?\d{1,8})+`)
	code      = push(seq(unless(or(groupName, elementName, placeholder, obis)), codeWord))
	codeList  = seq(code, many(alternative, bareCode))
	bareCode  = seq(unless(seq(tagName, say("+"))), code)
	bareCodes = seq(unless(tagName), codeList)
	obisList  = seq(pushOBIS, many(say("/"), pushOBIS))
	pushOBIS  = take(obis, func(d *draft, text string) { d.push(strings.ReplaceAll(unblank(text), "?", "")) })

	alternative = or(say("/"), seq(say("oder"), unless(tagName), do(func(d *draft) { d.open.either = true })))
)

// separated reads what stands after a "+" or a ":".
func separated(element bool) rule {
	return seq(do(func(d *draft) { d.place().advance(element) }), opt(or(
		seq(placeholder, do(func(d *draft) { d.place().next.Codes = []string{} })),
		seq(or(codeList, obisList), do(func(d *draft) {
			p := d.place()
			p.next.Codes = d.popAll()
			p.values = append(p.values, p.next)
			d.require(alike(p.next.Codes))
		})))))
}

func (p *place) advance(element bool) {
	if element {
		p.next = written{Match: formula.Match{Element: p.next.Element + 1}, skips: p.next.Codes == nil}
		return
	}
	p.next.Component++
	p.next.Codes = nil
}

func endsWithValue(p *place) bool { return len(p.next.Codes) > 0 }

// alike rules out lists such as "1-02-0-002/003", whose later items are only the end of a code.
func alike(codes []string) bool {
	return every(codes, func(code string) bool {
		return strings.Count(code, "-") == strings.Count(codes[0], "-")
	})
}
