package validator

import (
	"slices"
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"ahbcheck/core/book"
	"ahbcheck/core/book/lists"
	"ahbcheck/core/cond/formula"
	"ahbcheck/core/lang"
	"ahbcheck/core/message"
	"ahbcheck/core/message/series"
)

// This file shows the codes of the code lists. Only the full engine has it.

var (
	pageCodeList = lang.T{DE: "Codeliste %s", EN: "Code list %s"}
	pageOffered  = lang.T{DE: "%s von %s Codes. Tippen Sie den Anfang eines anderen.", EN: "%s of %s codes. Type the start of another."}
)

// offeredCodes is how many codes of one list the plain reading offers at a time.
const offeredCodes = 40

// shelf returns the code lists. It is made here, so that the lean engine lacks it.
func (a *App) shelf() *lists.Shelf {
	if a.lists == nil {
		a.lists = lists.Of(a.books)
	}
	return a.lists
}

// listed says what the code in a field is.
func (a *App) listed(s *message.Node, f message.Field) lists.Entry {
	return a.entryAt(s.ListPlace(f), f.Value)
}

// entryAt looks a code up. A name is not worth a second wait for the network, so a place whose lists
// could not be loaded is not tried again before the next check.
func (a *App) entryAt(place lists.Place, code string) lists.Entry {
	unnamed := &a.inbox.unnamed
	if a.doc != nil {
		unnamed = &a.doc.unnamed
	}
	if slices.Contains(*unnamed, place.Tag+place.Element) {
		return lists.Entry{}
	}
	entry, err := a.shelf().Entry(place, code)
	if err != nil {
		*unnamed = append(*unnamed, place.Tag+place.Element)
	}
	return entry
}

// productName says what a series measures, or nothing.
func (a *App) productName(s *series.Series) string {
	obis := lists.Place{Tag: "PIA", Element: "7140", Beside: func(string) string { return "SRW" }}
	return a.entryAt(obis, s.Product).Name
}

// viewListedCodes offers the codes of the lists from which an element takes its value; first those that have it.
func (a *App) viewListedCodes(s segmentReading, e elementReading) g.Node {
	place := s.ListPlace(e.Field)
	if e.node != nil && len(e.node.Children) > 0 || slices.Contains(a.doc.unnamed, place.Tag+place.Element) {
		return nil
	}
	var key book.Key
	if e.node != nil {
		key = e.node.Book.Key
	}
	var having, others g.Group
	names, _ := a.shelf().Names(place) // what cannot be loaded is not offered
	for _, name := range names {
		switch list, _ := a.shelf().List(name, key.Edition, key.PID); {
		case list == nil:
		case list.Has([]byte(e.Value)):
			having = append(having, a.viewOffer(name, list, s, e.Value))
		default:
			others = append(others, a.viewOffer(name, list, s, e.Value))
		}
	}
	return g.Group{having, others}
}

func (a *App) viewOffer(name string, list *lists.List, s segmentReading, value string) g.Node {
	all, current := ofProduct(list.Entries(), a.productBefore(s)), list.Find([]byte(value))
	isCurrent := func(e lists.Entry) bool { return current != nil && e.Code == current.Code }
	from := slices.IndexFunc(all, isCurrent)
	if from < 0 {
		from = nearest(all, value)
	}
	from = max(min(from, len(all)-offeredCodes), 0)
	shown := all[from:min(from+offeredCodes, len(all))]
	return g.If(len(all) > 0, g.Group{
		h.H4(a.listLink(name)),
		h.Div(h.Class("table codes"), g.Map(shown, func(e lists.Entry) g.Node {
			if isCurrent(e) {
				e.Sample = value // keeps what the user has in place of the placeholders
			}
			return button(h.Class("field"), does("code", e.Sample), g.If(isCurrent(e), h.Aria("current", "true")),
				h.Title(a.say(pageReplace)+" "+e.Sample), h.Code(g.Text(e.Code)), h.Span(g.Text(e.Name)))
		})),
		g.If(len(shown) < len(all), h.P(h.Class("muted"), a.words(pageOffered, a.count(len(shown)), a.count(len(all))))),
	})
}

// nearest returns the index of the first code that starts most like a value. A placeholder takes any digit.
func nearest(entries []lists.Entry, value string) (index int) {
	most := 0
	for i, e := range entries {
		n := 0
		for n < min(len(value), len(e.Code)) && (value[n] == e.Code[n] || e.Code[n] >= 'a' && e.Code != e.Sample && value[n] <= '9') {
			n++
		}
		if n > most {
			index, most = i, n
		}
	}
	return index
}

// productBefore returns the code in the PIA that a characteristic follows, or "".
func (a *App) productBefore(s segmentReading) string {
	const farthest = 30 // no product has more segments
	for n := s.Number(); n > max(s.Number()-farthest, 0); n-- {
		switch before := a.doc.text.Segment(n); {
		case before.Tag() == "PIA" && n < s.Number():
			return before.Value(1, 0)
		case before.Tag() != "CCI" && before.Tag() != "CAV":
			return ""
		}
	}
	return ""
}

// ofProduct keeps the codes that the list ties to a product, if it ties any to it.
func ofProduct(entries []lists.Entry, product string) []lists.Entry {
	own := slices.DeleteFunc(slices.Clone(entries), func(e lists.Entry) bool {
		for _, values := range e.Properties {
			if slices.Contains(values, product) {
				return false
			}
		}
		return true
	})
	if len(own) == 0 {
		return entries
	}
	return own
}

func (a *App) listLink(name string, attributes ...g.Node) g.Node {
	return link(lists.Page(name), g.Group(attributes), a.words(pageCodeList, name))
}

// listsOf returns the lists that some conditions of a row name.
func (a *App) listsOf(n *book.Node, numbers ...string) (names []string) {
	if n == nil || len(numbers) == 0 {
		return nil
	}
	all, err := a.books.Conditions(n.Book.Key)
	if err != nil {
		return nil
	}
	for _, number := range numbers {
		if c := all.For(n.Book.PID).Find(number); c != nil && c.HasFormula() {
			if f, err := formula.Parse(c.Formula); err == nil {
				names = append(names, f.Lists()...)
			}
		}
	}
	slices.Sort(names)
	return slices.Compact(names)
}

// linkLists makes a link of each list's name where a sentence first quotes it.
func linkLists(sentence string, names []string) g.Node {
	if len(names) == 0 {
		return g.Text(sentence)
	}
	for _, quotes := range [][2]string{{"„", "“"}, {"“", "”"}} {
		if before, after, found := strings.Cut(sentence, quotes[0]+names[0]+quotes[1]); found {
			return g.Group{linkLists(before+quotes[0], names[1:]), link(lists.Page(names[0]), g.Text(names[0])), linkLists(quotes[1]+after, names[1:])}
		}
	}
	return linkLists(sentence, names[1:])
}

// viewEntry links to the value's row in its list.
func (a *App) viewEntry(s segmentReading, e elementReading) g.Node {
	entry := a.listed(s.Node, e.Field)
	if e.code != nil || entry.Table == nil {
		return nil
	}
	return h.P(h.Class("entry"), link(entry.Doc(), g.Text(entry.Code)), g.Text(" "+entry.Name))
}
