package german

import (
	"fmt"
	"slices"
	"strings"

	"ahbcheck/core/book"
	"ahbcheck/core/book/rowpath"
	"ahbcheck/core/cond/formula"
)

// valueSentence speaks of the row's own value, and so gives a constraint.
var valueSentence = seq(or(
	seq(say("Es sind"), or(onlyCluster, onlyList)),
	seq(say("Es ist"), onlyCodes),
	seq(say("Der hier angegebene Code"), opt(say("des Prüfschritts")), say("muss im EBD dem"), cluster, say("zugeordnet sein"),
		states("cluster(value) is %s")),
	seq(say("Es muss der Code"), ownCodes, say("sein")),
	seq(possible, unless(decimal), ownCodes),
	seq(begin, or(say("Nur MP-ID"), say("MP-ID nur"), say("MP-ID")), partyFacts,
		do(func(d *draft) { d.consequence = fixed(fmt.Sprintf(d.open.party, "value")) })),
	seq(say("Das hier genannte Datum muss der Zeitpunkt sein"), comma, say("zu dem das Dokument erstellt wurde"), comma,
		say("oder ein Zeitpunkt"), comma, say("der davor liegt"), states("time(value) <= created")),
	seq(ownValue, say("muss"), compared, say("sein")),
	seq(ownValue, say("darf"), before(say("nicht")), compared, say("sein")),
	seq(say("Es ist derselbe Wert wie"), means(comma, "="), otherValue, say("einzutragen|anzugeben"))),
	onElements)

// agreementSentence wants one value in all segments of a kind.
var agreementSentence = seq(say("Innerhalb eines"), begin, newPlace, labelled, say("müssen alle"), elementRule, say("der"), newPlace, labelled,
	say("den"), say("identischen|gleichen|selben"), say("Wert enthalten"), do(func(d *draft) { d.consequence = d.open.agreement }))

// valueSequel follows a guard.
var valueSequel = seq(or(
	seq(say("sind"), or(onlyCluster, onlyList)),
	seq(say("ist"), onlyCodes),
	seq(say("muss"), ownValue, compared, say("sein"))), onElements)

var (
	allowed     = say("möglich|erlaubt|zulässig")
	exclusively = say("nur|ausschließlich")
	onlyCluster = seq(exclusively, say("Codes|Antwortcodes"), say("aus dem"), cluster, allowed, states("cluster(value) is %s"))
	onlyCodes   = or(
		seq(exclusively, say("der Code"), ownCodes, allowed),
		seq(say("der Code"), ownCodes, say("einzutragen|anzugeben")))
	onlyList = seq(exclusively, say("die Codes"), code, many(say(",|/|oder|und"), code), allowed, do(func(d *draft) {
		codes := d.popAll()
		d.require(alike(codes))
		d.consequence = oneOf(codes)
	}))
	ownCodes = seq(begin, codesTest, do(func(d *draft) {
		d.require(d.open.labels == nil)
		d.consequence = oneOf(d.open.test.codes)
	}))

	ownValue = seq(opt(say("der|das")), opt(say("hier genannte|hier angegebene")), say("Wert|Zeitpunkt"), opt(say("in diesem DE")))
	compared = or(
		seq(bound, states("time(value) %s %s")),
		seq(or(relation, means(say("identisch mit|gleich"), "=")), opt(say("dem|der"), say("Wert|Zeitpunkt")), otherValue))
	// otherValue follows a relation.
	otherValue = seq(begin, do(func(d *draft) { d.open.relation = d.pop() }), opt(say("aus|von")), or(
		seq(elementMention, mention),
		seq(mention, elementMention)), do(func(d *draft) {
		other := d.open
		d.consequence = func(c *context) (string, error) { return c.comparison(other) }
	}))

	// onElements rejects a constraint on a row that has no value.
	onElements = do(func(d *draft) {
		constraint := d.consequence
		d.consequence = func(c *context) (string, error) {
			if !every(c.uses, func(n *book.Node) bool { return elementOf(n) != nil }) {
				return "", ErrUnread
			}
			return constraint(c)
		}
	})
)

func codeAlternatives(codes []string) string { return `"` + strings.Join(codes, `"|"`) + `"` }

// oneOf limits the row's value to codes, which its element must be able to hold.
func oneOf(codes []string) func(*context) (string, error) {
	return func(c *context) (string, error) {
		for _, code := range codes {
			lacks := func(n *book.Node) bool { return len(elementOf(n).Children) > 0 && !lists(elementOf(n), code) }
			if len(c.uses) > 0 && every(c.uses, lacks) {
				return "", &MismatchError{"DE" + rowpath.ElementID(elementOf(c.uses[0])) + " " + code}
			}
		}
		return "value is " + codeAlternatives(codes), nil
	}
}

// comparison relates the row's date to that of another segment.
func (c *context) comparison(other *clause) (string, error) {
	s, err := c.resolve(other)
	if err != nil {
		return "", err
	}
	dates := other.element == "DE2380" && every(c.uses, func(n *book.Node) bool { return rowpath.ElementID(elementOf(n)) == "2380" })
	if !dates || other.negations > 0 || other.count != "" || s.scope == formula.InSegment || s.scattered {
		return "", ErrUnread
	}
	return s.scoped("time(value) " + other.relation + " time(" + s.path() + ")"), nil
}

// agreement says that an element has one value throughout the group that the first place names.
func (cl *clause) agreement(c *context) (string, error) {
	cl.places[0].determiner, cl.places[0].inside = same, true
	s, err := c.resolve(cl)
	if err != nil {
		return "", err
	}
	onSegment := func(n *book.Node) bool { return elementOf(n) == nil }
	onElement := func(n *book.Node) bool { return !onSegment(n) && "DE"+rowpath.ElementID(elementOf(n)) == cl.element }
	own := func(n *book.Node) bool { return slices.Contains(s.found, n.Segment()) }
	switch {
	case len(c.uses) == 0 || !every(c.uses, own) || s.scope <= formula.Default:
	case every(c.uses, onSegment):
		// A segment has no value to be wrong, and a guard would only make it surplus. The one that differs is one too many.
		return fmt.Sprintf("if (in %[1]s: distinct(%[2]s) > 1) then times 1..1 per %[1]s else times 1..n per %[1]s", s.scope, s.term(cl.element)), nil
	case every(c.uses, onElement) && every(s.found, rowpath.Opens):
		return s.scoped(fmt.Sprintf("all(%s[index < this(index)]: %s = value)", s.path(), cl.element)), nil
	case every(c.uses, onElement):
		return s.scoped(fmt.Sprintf("all(%s: %s = value)", s.path(), cl.element)), nil
	}
	return "", ErrUnread
}
