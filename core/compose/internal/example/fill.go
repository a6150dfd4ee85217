package example

import (
	"cmp"
	"slices"
	"strings"

	"ahbcheck/core/book"
	"ahbcheck/core/book/rowpath"
	"ahbcheck/core/internal/finding"
	"ahbcheck/core/market/ident"
)

// fillAll gives a new segment its codes, and then the values that go with them.
func (it item) fillAll() {
	repeat := it.ordinal()
	for _, element := range it.row.Children {
		if codes := it.codes(element); codes != nil && it.takes(element) {
			it.setField(it.freeField(element), codes[repeat%len(codes)])
			if last := element.Fields[len(element.Fields)-1]; rowpath.ElementID(element) == "0007" {
				it.setField(last, codes[0]) // one row may stand for the sender's and the receiver's
			}
			if len(codes) > 1 {
				repeat = 0
			}
		}
	}
	for _, element := range it.row.Children {
		if len(element.Children) == 0 && it.takes(element) {
			it.fill(element)
		}
	}
}

// takes says whether a first draft has the element. Few messages are split, void or addressed in free text.
func (it item) takes(element *book.Node) bool {
	least := wished
	if it.tag() == "UNH" || it.tag() == "BGM" || rowpath.ElementID(element) == "3124" {
		least = required
	}
	return it.conditions.need(element) >= least || it.row.Layout.Fields[element.Fields[0]].Required && element == it.row.Children[0]
}

// freeField returns the field for a row's value: where rows pool a repeated element, each takes the next.
func (it item) freeField(element *book.Node) int {
	before := 0
	for _, other := range it.row.Children[:slices.Index(it.row.Children, element)] {
		if other.Row.Element == element.Row.Element {
			before++
		}
	}
	return element.Fields[min(before, len(element.Fields)-1)]
}

// codes lists those of an element, the most ordinary first.
func (it item) codes(element *book.Node) (codes []string) {
	rows := slices.Clone(element.Children)
	rank := func(code *book.Node) need {
		if code.Row.Code == it.ordinary(rowpath.ElementID(element)) {
			return required + 1
		}
		return it.conditions.need(code)
	}
	slices.SortStableFunc(rows, func(a, b *book.Node) int { return cmp.Compare(rank(b), rank(a)) })
	for _, code := range rows {
		codes = append(codes, code.Row.Code)
	}
	return codes
}

// ordinary returns the code that most messages have in a data element, where that is not simply the first.
func (it item) ordinary(id string) string {
	switch {
	case id == "3055" && it.tag() == "NAD":
		return it.agency()
	case id == "0007":
		return ident.IssuerOf(marketPartner("", it.agency())).UNB
	case id == "3045" && !mentions(it.row.Row.Name, "kunde"):
		return "Z02" // a company
	case id == "1225":
		return "9" // an original
	}
	return cmp.Or(it.fromBook(id), usual[id])
}

// fill gives an element its likeliest value.
func (it item) fill(element *book.Node) {
	it.set(element, it.candidates(element)[0])
	if len(element.Fields) > 1 && len(element.Children) == 0 {
		for i, value := range it.continuation(rowpath.ElementID(element)) {
			if i+1 < len(element.Fields) {
				it.setField(element.Fields[i+1], value)
			}
		}
	}
}

// set changes an element, and what depends on it in the segment.
func (it item) set(element *book.Node, value string) {
	field := it.freeField(element)
	if value == "" && field == element.Fields[0] {
		for _, i := range element.Fields {
			it.setField(i, "")
		}
	}
	it.setField(field, value)
	for _, other := range it.row.Children {
		switch at := it.freeField(other); {
		case value == "" || it.value(at) == "":
		case len(element.Children) > 0 && len(other.Children) == 0:
			it.fill(other)
		case rowpath.ElementID(element) == "3039" && rowpath.ElementID(other) == "3055" && slices.Contains(it.codes(other), ident.IssuerOf(value).NAD):
			it.setField(at, ident.IssuerOf(value).NAD)
		}
	}
}

// candidates lists the values to try for an element, the likeliest first. It is never empty.
func (it item) candidates(element *book.Node) []string {
	if len(element.Children) > 0 {
		return it.codes(element)
	}
	if codes := it.answerCodes(element); codes != nil {
		return codes
	}
	plain := it.invent(element)
	p := proposer{at: it, plain: plain}
	for _, c := range it.conditions.of(element) {
		p.read(c.root)
	}
	if slices.Contains(p.firm, plain) {
		p.firm = slices.Insert(p.firm, 0, plain)
	}
	most := it.row.Layout.Fields[element.Fields[0]].Format.Max
	all := slices.Concat(p.firm, []string{plain}, p.loose, it.fallbacks(rowpath.ElementID(element)), []string{"1"})
	return distinct(slices.DeleteFunc(all, func(v string) bool { return v == "" || len(v) > most }))
}

// fallbacks are worth a try where the formulas' own hints lead nowhere.
func (it item) fallbacks(id string) []string {
	switch id {
	case "2380":
		return it.formatTimes(it.landmarks())
	case "3039":
		role := it.get("3035")
		return []string{marketPartner(role, ident.BDEW().NAD), marketPartner(role, ident.DVGW().NAD), marketPartner(role, ident.GS1().NAD)}
	case "9013", "4465":
		return strings.Fields("A02 A03 A04 A05 A06 A07 A08 A09 A10 A11 A12 A13 A14 A15 A16 A17 A18 A19 A20 A50 A51 A99")
	case "7140":
		return []string{yearlyAmount + "-01"} // an MSB's article ID
	case "3225", "1154":
		return []string{it.identifier("malo"), it.identifier("zaehlpunkt"), "1", "2"}
	}
	return []string{"1", "0", "2", "-1"}
}

// nameIssuer makes the code beside an MP-ID name those who issued it.
func (it item) nameIssuer(field int) {
	id, issuer := it.value(field), ident.IssuerOf(it.value(field))
	next, code := "", ""
	switch it.row.Layout.Fields[field].ID {
	case "3039":
		next, code = "3055", issuer.NAD
	case "0004", "0010":
		next, code = "0007", issuer.UNB
	}
	for i := field + 1; id != "" && i < len(it.row.Layout.Fields); i++ {
		if it.row.Layout.Fields[i].ID == next && it.value(i) != "" {
			it.setField(i, code)
			return
		}
	}
}

func distinct(values []string) []string { return finding.Union(nil, values...) }
