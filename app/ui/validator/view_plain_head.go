package validator

import (
	"cmp"
	"sort"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"ahbcheck/core/check"
)

// headline says what a message is.
func (v plainView) headline(s span) g.Node {
	messages := v.doc.report.Messages
	i := sort.Search(len(messages), func(i int) bool { return messages[i].Segment >= s.first })
	if i == len(messages) {
		return nil
	}
	m := messages[i]
	title := cmp.Or(v.standardName("0065 "+m.Type), m.Type, v.say(pageMessage))
	return h.Header(h.H3(plainText(title)), g.If(len(m.Books) == 0, h.P(h.Class("muted"), v.words(plainNoBook))))
}

// unitFacts counts the findings of a Vorgang; also those repeats that are too many to be marked.
func (v plainView) unitFacts(s span) g.Node {
	units := v.doc.report.Units
	i := sort.Search(len(units), func(i int) bool { return units[i].First >= s.first })
	if i == len(units) || units[i].First != s.first {
		return nil
	}
	u := units[i]
	return g.If(u.Errors > 0, h.Span(classes("badge", string(check.Error)), g.Text(v.counts([]int{u.Errors}))))
}
