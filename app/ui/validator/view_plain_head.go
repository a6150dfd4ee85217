//go:build !lean

package validator

import (
	"cmp"
	"slices"
	"sort"
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"ahbcheck/app/internal/labels"
	"ahbcheck/core/book"
	"ahbcheck/core/market/decimal"
	"ahbcheck/core/market/legaltime"
	"ahbcheck/core/trace"
)

// mostTraced is the size of the largest file that gets summaries. They take a second reading of all of it, after each edit.
const mostTraced = 1 << 20

// transactions returns the Geschäftsvorfälle of the open file, with those in its lists, in order.
func (a *App) transactions() []*trace.Transaction {
	state := a.doc.plainState()
	if state.traced != nil || len(a.doc.input) > mostTraced || a.doc.report.Verdict == "" {
		return state.traced
	}
	if a.plain.reader == nil {
		a.plain.reader = trace.NewReader(a.books)
	}
	state.traced = []*trace.Transaction{}
	if file, err := a.plain.reader.Read("", a.doc.input); err == nil { // the verdict says why a file cannot be read
		for _, t := range file.Transactions {
			state.traced = append(append(state.traced, t), t.Items...)
		}
	}
	sort.SliceStable(state.traced, func(i, j int) bool { return state.traced[i].Segment < state.traced[j].Segment })
	return state.traced
}

func (a *App) transactionsIn(s span) []*trace.Transaction {
	all := a.transactions()
	from := sort.Search(len(all), func(i int) bool { return all[i].Segment >= s.first })
	return all[from:sort.Search(len(all), func(i int) bool { return all[i].Segment > s.last })]
}

// headline says what a message is and who sends it to whom; and if it is about one thing, the gist of that.
func (v plainView) headline(s span) g.Node {
	messages := v.doc.report.Messages
	i := sort.Search(len(messages), func(i int) bool { return messages[i].Segment >= s.first })
	if i == len(messages) {
		return h.Header(h.H3(v.words(pageMessage)))
	}
	m, all := messages[i], v.transactionsIn(s)
	kind := cmp.Or(v.standardName("0065 "+m.Type), m.Type, v.say(pageMessage))
	title, parties, gist := kind, "", g.Node(nil)
	if tables := slices.DeleteFunc(slices.Clone(m.Books), func(b book.Meta) bool { return b.PID == "" }); len(tables) == 1 && len(m.PIDs) <= 1 {
		title = cmp.Or(tables[0].Name, kind)
	}
	if len(all) > 0 {
		first := all[0]
		mixed := slices.ContainsFunc(all, func(t *trace.Transaction) bool { return t.PID != first.PID })
		if first.From != "" && first.To != "" {
			parties = v.say(plainFromTo, v.party(when(!mixed, first.FromRole), first.From), v.party(when(!mixed, first.ToRole), first.To))
		}
		gist = g.If(!v.several, v.gist(first))
	}
	return h.Header(h.H3(plainText(title)), h.P(plainText(joinFacts(when(title != kind, kind), parties))), gist,
		g.If(len(m.Books) == 0, h.P(h.Class("muted"), v.words(plainNoBook))))
}

func (v plainView) party(role, id string) string {
	return strings.TrimSpace(cmp.Or(v.say(labels.Role(role)), role) + " " + id)
}

// gist is what a clerk looks for first: where, for whom, from when, how much, and what the answer is.
func (v plainView) gist(t *trace.Transaction) g.Node {
	var facts g.Group
	add := func(name, value string) {
		if value != "" {
			facts = append(facts, h.Span(h.Span(g.Text(name)), g.Text(" "), h.B(plainText(value))), g.Text(" "))
		}
	}
	add(v.say(plainNumber), when(t.Type == "INVOIC", t.ID))
	add(v.say(plainLocation), t.Location())
	add(v.say(plainCustomer), t.Customer)
	if !t.Date.IsZero() {
		day := legaltime.Truncate(t.Date, legaltime.Day).Equal(t.Date)
		add(v.say(t.DateName), cmp.Or(when(day, v.moment(t.Date.Unix(), legaltime.Day)), v.moment(t.Date.Unix(), legaltime.Minute)))
	}
	for _, amount := range [][2]string{{"5025 9", t.Amount}, {"5025 12", t.Paid}} {
		if n, ok := decimal.Parse([]byte(amount[1]), '.'); ok && !n.Rough {
			add(v.standardName(amount[0]), v.withCents(n)+when(v.currency != "", "\u00a0"+v.currency))
		}
	}
	add(v.say(plainAnswer), v.say(t.Meaning))
	return g.If(facts != nil, h.P(h.Class("gist"), facts))
}

// unitFacts sums up a Vorgang beside others, and counts its errors; also the repeats that are too many to be marked.
func (v plainView) unitFacts(s span) (facts g.Group) {
	if all := v.transactionsIn(s); v.several && len(all) > 0 && all[0].Segment == s.first {
		facts = g.Group{g.If(all[0].Name != "", h.P(plainText(all[0].Name))), v.gist(all[0])}
	}
	units := v.doc.report.Units
	if i := sort.Search(len(units), func(i int) bool { return units[i].First >= s.first }); i < len(units) && units[i].First == s.first && units[i].Errors > 0 {
		facts = append(facts, h.P(h.Span(h.Class("badge error"), g.Text(v.counts([]int{units[i].Errors})))))
	}
	return facts
}
