//go:build !lean

package validator

import (
	"cmp"
	"slices"
	"sort"
	"strconv"
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"ahbcheck/core/check"
	"ahbcheck/core/lang"
	"ahbcheck/core/trace"
)

// plainChoices is what the plain view keeps from one file to the next.
type plainChoices struct {
	technical bool
	reader    *trace.Reader     // see transactions
	names     map[string]lang.T // see standardName
}

// actOnPlain carries out the view's own actions.
func (a *App) actOnPlain(words args) {
	switch words.text(0) {
	case "technical":
		a.plain.technical = !a.plain.technical
	case "page": // a list's first segment, and the index of an entry
		a.doc.plainState().pages[words.number(1)] = words.number(2)
	case "list": // the first measured value of a position
		listed := a.doc.plainState().listed
		listed[words.number(1)] = !listed[words.number(1)]
	case "series":
		a.tab, a.series = tabValues, words.number(1)
	case "print":
		a.draw("paper", a.drawPlain(true))
		a.paper, a.frame.Then = paper{}, "print" // the shell has the report no longer, and will ask for it
	}
}

func (a *App) viewPlain() g.Node {
	if len(a.doc.report.Outline) == 0 {
		return h.P(h.Class("muted nothing"), a.words(plainNothing))
	}
	return g.Group{
		h.Div(h.Class("list-head plain-tools"),
			h.Label(h.Input(h.Type("checkbox"), does("plain", "technical"), g.If(a.plain.technical, h.Checked())), a.words(plainTechnical)),
			button(h.Class("plain"), does("plain", "print"), a.words(pagePrint))),
		a.drawPlain(false),
	}
}

// plainView draws the items, for the screen or for paper.
type plainView struct {
	*App
	printed  bool
	brief    bool   // labels are our short ones, as a table needs them
	several  bool   // the message at hand has more than one Geschäftsvorfall, so that each needs its own summary
	currency string // of that message
	caret    int    // its segment; 0 on paper
	last     *plainRemark
}

// plainRemark is the finding that was drawn last.
type plainRemark struct {
	text    string
	segment int
}

func (a *App) drawPlain(printed bool) g.Node {
	spans := a.doc.messageSpans()
	if len(spans) == 0 {
		return nil
	}
	state := a.doc.plainState()
	b := &plainBuilder{app: a, budget: plainPage, caret: a.caretSegment(), placed: map[int]bool{}}
	v := plainView{App: a, printed: printed, last: &plainRemark{}}
	if a.doc.row(a.cursor.row).kind == segmentRow {
		v.caret = b.caret
	}
	if printed {
		b.budget, v.caret = plainPrinted, 0
	}
	w := state.window(spans, 0, b.caret, b.budget)
	var messages g.Group
	for _, s := range spans[w.from:w.to] {
		b.currency = ""
		items := append(b.missingAfter(span{last: s.first - 1}, span{}), b.items(s, s.first)...)
		messages = append(messages, v.message(s, items, b.currency))
	}
	state.followed = b.caret
	return h.Div(h.Class("plain-view"), h.Data("file", strconv.Itoa(a.file.id)), g.Iff(printed, v.origin), v.pager(w, "top"), messages, v.pager(w, "end"))
}

// origin says on paper which file this is, and what the check made of it.
func (v plainView) origin() g.Node {
	verdict, _ := verdictLook(v.doc.report.Verdict)
	return h.P(h.Class("origin"), g.Text(joinFacts(v.nameOf(v.file), v.say(verdict), v.counts(v.doc.summary.counts[:3]), when(v.doc.report.Test, v.say(pageTest)))))
}

// message draws a message as a letter: its parties, what it says of itself, its records, and its sums.
func (v plainView) message(s span, items []*plainItem, currency string) g.Node {
	var sums, trailer []*plainItem
	if i := slices.IndexFunc(items, func(it *plainItem) bool { return it.tag() == "UNT" }); i >= 0 {
		items, trailer = items[:i], items[i:]
	}
	if i := slices.IndexFunc(items, func(it *plainItem) bool { return it.tag() == "UNS" && it.line.valueOf("0081") == "S" }); i >= 0 {
		items, sums = items[:i], items[i:]
	}
	body := slices.IndexFunc(items, func(it *plainItem) bool { return it.kind == plainRecord || it.kind == plainPager || it.tag() == "UNS" })
	if body < 0 {
		body = len(items)
	}
	sortPlain(items[:body], func(it *plainItem) bool { return it.kind == plainParty && it.line.qualifier == "MS" }, func(it *plainItem) bool { return it.kind == plainParty })
	sortPlain(sums, func(it *plainItem) bool { return it.tag() == "TAX" })
	v.several, v.currency = len(v.transactionsIn(s)) > 1, currency
	return h.Article(v.headline(s), v.items(items), g.If(sums != nil, h.Div(h.Class("sums"), v.items(sums))), v.items(trailer))
}

// sortPlain brings the items to the front that pass the first test, then those that pass the next.
func sortPlain(items []*plainItem, tests ...func(*plainItem) bool) {
	place := func(it *plainItem) int {
		for i, test := range tests {
			if test(it) {
				return i
			}
		}
		return len(tests)
	}
	sort.SliceStable(items, func(i, j int) bool { return place(items[i]) < place(items[j]) })
}

// items draws a list. Neighbours of a kind share a frame: parties stand side by side, and records with amounts form a table.
func (v plainView) items(items []*plainItem) (nodes g.Group) {
	for len(items) > 0 {
		n := 1
		for n < len(items) && items[n].kind == items[0].kind && items[n].tag() == items[0].tag() {
			n++
		}
		run := items[:n]
		switch columns := v.columnsOf(run); {
		case columns != nil:
			nodes = append(nodes, v.table(run, columns))
		case run[0].kind == plainParty:
			nodes = append(nodes, h.Div(h.Class("parties"), g.Map(run, v.item)))
		default:
			nodes = append(nodes, g.Map(run, v.item))
		}
		items = items[n:]
	}
	return nodes
}

func (v plainView) item(it *plainItem) g.Node {
	switch it.kind {
	case plainParty:
		return h.Div(h.Class("party"), v.entry(it.line, true), v.items(it.children))
	case plainSection:
		return h.Div(h.Class("section"), v.entry(it.line, true), v.items(it.children))
	case plainRecord:
		return h.Div(h.Class("card"), h.Div(h.Class("card-head"), h.H4(v.leading(it.line, "entry", v.label(it.line), v.values(it.line))), v.unitFacts(it.span)),
			v.findings(it.line.marks), v.items(it.children))
	case plainMissing:
		return v.missing(it.missing)
	case plainPager:
		return v.pager(it.window, cmp.Or(when(it.span == span{}, "top"), "end"))
	case plainSeries:
		return g.Group{v.seriesSum(it), g.If(len(it.children) > 0, h.Div(h.Class("section"), h.B(h.Class("entry"), v.words(plainNotable)), v.items(it.children)))}
	default:
		if len(it.children) == 0 {
			return v.entry(it.line, false)
		}
		return h.Div(h.Class("nested"), v.entry(it.line, true), h.Div(h.Class("inner"), v.items(it.children)))
	}
}

// seriesSum stands for the measured values of a position.
func (v plainView) seriesSum(it *plainItem) g.Node {
	s := v.doc.values()[it.series]
	p := newPlot(s)
	var counts g.Group
	for i, kind := range valueKinds {
		counts = append(counts, g.If(p.counts[i] > 0, v.viewFigure("", kind.many, v.count(p.counts[i]))))
	}
	return h.Div(h.Class("series"),
		h.Dl(g.If(p.timed, v.viewFigure("", plainPeriod, v.period(p.Period))), counts,
			g.If(p.gaps != nil, v.viewFigure("", pageGaps, v.count(len(p.gaps)))),
			v.viewTotal(s), v.viewFigure("", pageExtremes, v.number(p.low)+" / "+v.amount(s, p.high))),
		g.If(!v.printed, h.P(button(does("plain", "series", it.series), v.words(plainToValues)), g.Text(" "),
			button(does("plain", "list", it.span.first), flag("pressed", v.doc.plain.listed[it.span.first]), v.words(plainEachValue)))))
}

// pager turns the pages of a list. On paper it says that there are more.
func (v plainView) pager(w window, place string) g.Node {
	if w.to-w.from == w.total {
		return nil
	}
	shown := v.say(pageRange, v.count(w.from+1), v.count(w.to), v.count(w.total))
	if v.printed {
		return h.P(h.Class("origin"), v.words(plainOnlyPart, shown))
	}
	turn := func(name string, index int, enabled bool, label lang.T, sign string) g.Node {
		return button(h.Class("plain"), h.ID(strings.Join([]string{"plain", strconv.Itoa(w.list), place, name}, "-")), does("plain", "page", w.list, index),
			g.If(!enabled, h.Aria("disabled", "true")), h.Aria("label", v.say(label)), g.Text(sign))
	}
	return h.Div(h.Class("stepper pager"),
		turn("first", 0, w.from > 0, plainFirstPage, "«"), turn("previous", w.previous, w.from > 0, pagePrevious, "‹"), g.Text(shown),
		turn("next", w.to, w.to < w.total, pageNext, "›"), turn("last", w.total-1, w.to < w.total, plainLastPage, "»"))
}

// missing draws a segment that is not there, with the findings that say so.
func (v plainView) missing(r row) g.Node {
	current := !v.printed && v.doc.row(v.cursor.row) == r
	return h.Div(classes("missing", string(r.ghost.Severity)), g.If(current, h.Aria("current", "true")), h.Em(g.Text(v.gloss(r, rowText{}))), v.findings(v.doc.marksOn(r)))
}

// findings draws those of a segment. A click selects one. Notes are about the books, and count as technical.
func (v plainView) findings(marks []mark) g.Node {
	return g.Map(marks, func(m mark) g.Node {
		if m.Severity == check.Note && !v.plain.technical {
			return nil
		}
		// Four phone numbers with the same fault would push the message itself out of view.
		again := *v.last == plainRemark{m.Text, m.Segment - 1}
		*v.last = plainRemark{m.Text, m.Segment}
		kind := cmp.Or(when(m.group < 0, v.say(rejectTitle)), v.severityName(m.Severity)) // what a partner says is no finding of ours
		content := g.Group{classes("remark", string(m.Severity)), h.B(g.Text(kind + ": ")), g.Text(cmp.Or(when(again, v.say(plainAsAbove)), m.Text))}
		if v.printed || m.group < 0 {
			return h.Span(content)
		}
		return button(does("occurrence", m.group, m.occurrence), content)
	})
}
