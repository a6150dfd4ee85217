package example

import (
	"slices"
	"strconv"

	"ahbcheck/core/book/lists"
	"ahbcheck/core/cond/formula"
)

// This file picks codes from the code lists.

// Codes that are right in many places, and are used where no formula asks for others.
const (
	activeEnergy    = "9990001000269" // Artikelnummer: Wirkarbeit
	shortfall       = "9990001000756" // Artikelnummer: Mindermenge; a Mehrmenge would need negative amounts
	balancingGroup  = "9991000002082" // Produkt: Bilanzkreis, which every order of supply names
	smartMeter      = "9991000002107" // Produkteigenschaft: iMS
	yearlyAmount    = "9991000000044" // Messprodukt: MaLo, Wirkarbeit, Menge jährlich
	standardBundle  = "9992000000026" // Lokationsbündelstruktur: Verbrauch, eine Messlokation
	consumingObject = "9992000001016" // its Marktlokation
)

// list returns a code list as the example's book sees it, or nil. The engine reports one that cannot be read.
func (j *job) list(name string) *lists.List {
	list, _ := j.lists.List(name, j.table.Book.Edition, j.table.Book.PID)
	return list
}

// firstCodes returns as many codes of a list as are worth trying.
func (j *job) firstCodes(name string) []string {
	const most = 30
	list := j.list(name)
	if list == nil {
		return nil
	}
	codes := distinct(list.Samples())
	return codes[:min(len(codes), most)]
}

// listed proposes the usual values where the list has them, and the list's first codes.
func (p *proposer) listed(name string) {
	for _, code := range []string{p.plain, shortfall} {
		if list := p.at.list(name); list != nil && list.Has([]byte(code)) {
			p.firm = append(p.firm, code)
		}
	}
	p.firm = append(p.firm, p.at.firstCodes(name)...)
}

// listedStart serves `part(value, 1, 13) in list "…"`: it lets the values proposed so far start with a code of the list.
func (p *proposer) listedStart(n *formula.Node) {
	length, _ := strconv.Atoi(n.Args[0].Args[2].Text)
	codes := p.at.firstCodes(n.Text)
	for _, value := range slices.Clone(p.firm) {
		if len(codes) > 0 && len(value) > length {
			p.firm = append(p.firm, codes[0]+value[length:])
		}
	}
}
