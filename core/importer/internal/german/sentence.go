package german

import "strings"

// sentence is the whole grammar.
var sentence = or(
	formatSentence,
	seq(guard, opt(comma, opt(say("dann|so")), or(valueSequel, repetitionSequel))),
	valueSentence,
	agreementSentence,
	repetitionSentence,
	knowledge)

// guard is "Wenn …" with one clause or several.
var guard = seq(opt(say("nur"), comma), when, or(
	seq(clauseRule, many(comma, or(connective("und", "und"), connective("oder", "oder")), opt(when), clauseRule)),
	seq(say("sowohl"), clauseRule, connective("als auch", "und"), clauseRule),
	seq(say("weder"), clauseRule, nor, many(nor), do(func(d *draft) { d.neither = true }))))

var nor = seq(comma, connective("noch", "und"), clauseRule)

func connective(words, meaning string) rule {
	return seq(say(words), do(func(d *draft) { d.connectives = append(d.connectives, meaning) }))
}

var (
	begin      = do(func(d *draft) { d.open = new(clause) })
	clauseRule = seq(begin, or(presence, party), do(func(d *draft) { d.clauses = append(d.clauses, d.open) }))

	not     = seq(say("nicht"), do(func(d *draft) { d.open.negations++ }))
	leading = do(func(d *draft) { d.open.leading = true })
	verb    = seq(or(
		seq(say("vorhanden|angegeben|enthalten|genannt"), opt(say("ist|sind"))),
		seq(say("gefüllt|befüllt"), opt(say("ist")), do(func(d *draft) { d.require(d.open.element != "") })),
		seq(say("hat|enthält"), do(func(d *draft) { d.require(d.open.test.codes != nil) })),
		seq(say("fehlt"), do(func(d *draft) { d.open.negations++ })),
		seq(say("leer ist"), do(func(d *draft) {
			d.require(d.open.element != "" && d.open.test.empty())
			d.open.negations++
		}))), do(func(d *draft) { d.open.verb = true }))

	// presence names places, at most one element and at most one test of it, in the order that German allows.
	presence = seq(
		opt(not, leading), part, many(comma, part),
		opt(or(seq(or(amount, means(opt(say("insgesamt")), "=")), frequency), means(say("mehrfach"), "> 1")), counted, opt(locative)),
		opt(not, opt(locative)),
		or(verb, opt(say("ist"))))
	part = or(mention, elementMention, testPhrase)

	counted = do(func(d *draft) {
		d.require(d.open.count == "")
		d.open.count = strings.Join(d.popAll(), " ")
	})
)

// party is a clause about the market partner whose MP-ID a segment holds.
var (
	party = seq(opt(article), say("MP-ID"), locative, opt(not), partyFacts, opt(or(seq(opt(not), verb), say("ist"))))

	role  = push(say("LF|NB|MSB|ÜNB|BKV|BIKO|ESA|MGV|KN|EIV"))
	roles = seq(or(seq(say("in der Rolle|in der Marktrolle"), complete), say("mit Rolle|mit der Rolle")), role, many(say("/|,|oder"), role),
		do(func(d *draft) { d.open.party = "role(%[1]s) is " + strings.ToUpper(strings.Join(d.popAll(), "|")) }))
	sparte = seq(say("aus|in"), opt(say("der")), say("Sparte"), or(means(say("Strom"), "Strom"), means(say("Gas"), "Gas")), complete,
		do(func(d *draft) {
			if d.open.party != "" {
				d.open.party += " and "
			}
			d.open.party += "sparte(%[1]s) is " + d.pop()
		}))
	partyFacts = or(sparte, seq(roles, opt(sparte)))
)

// knowledge are the set phrases that leave a row to what only the sender knows.
var knowledge = seq(when, or(
	seq(say("vorhanden"), states(`ask de:"Liegt diese Angabe vor?" en:"Is this information available?"`)),
	seq(say("bekannt"), states(`ask de:"Ist diese Angabe bekannt?" en:"Is this information known?"`)),
	seq(say("in"), opt(say("der")), say("Anfrage"), say("vorhanden|gefüllt"), states(
		`ask de:"Stand diese Angabe in der Anfrage?" en:"Was this item in the request?"`))))
