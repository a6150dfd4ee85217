package docs

import (
	"strconv"
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"ahbcheck/ahbdocs/proven"
	"ahbcheck/app/internal/crossref"
	"ahbcheck/app/ui/frame"
	"ahbcheck/core/book"
	"ahbcheck/core/lang"
)

var (
	docsProof     = lang.T{DE: "Greifen die Bedingungen?", EN: "Do the conditions work?"}
	docsProofLead = lang.T{
		DE: "Ein Test schreibt für jede Bedingung, die eine Zeile verwendet, zwei Nachrichten. Eine hält sie ein und muss fehlerfrei sein. Die andere verstößt gegen sie, und ahbcheck muss diese Bedingung als Grund nennen. Das zeigt, dass die Formel wirkt, aber nicht, dass sie den Wortlaut richtig wiedergibt.",
		EN: "For each condition that a row uses, a test writes two messages. One obeys it and must be free of faults. The other breaks it, and ahbcheck must name this condition as the reason. That shows that the formula takes effect, but not that it renders the wording rightly.",
	}
	docsProofColumns = []lang.T{{DE: "Art", EN: "Kind"}, {DE: "Verwendet", EN: "In use"}, {DE: "Nachgewiesen", EN: "Shown"}, {DE: "Anteil", EN: "Share"}}
	docsProofKinds   = map[string]lang.T{
		"formula": docsFormulas, "partial": docsPartial,
		"package": {DE: "Pakete", EN: "Packages"}, "hint": {DE: "Geprüfte Hinweise", EN: "Checked hints"},
	}
	docsNotShown = lang.T{DE: "Nicht nachgewiesen", EN: "Not shown"}
)

// proof says how many of an edition's conditions are shown to hold and to fire. It counts those of the books at hand:
// one whose formula is not the recorded one is not shown.
func (p page) proof(e *crossref.Edition, record map[proven.Key]proven.Entry) g.Node {
	if e.Name != proven.Edition {
		return nil
	}
	tallies := map[string]proven.Tally{}
	var wanting g.Group
	for _, f := range e.Folders {
		var links g.Group
		for _, c := range provable(f) {
			entry, kind := record[proofKey(c)], proven.KindOf(string(c.Kind), c.Partial())
			tally := tallies[kind]
			tally.Add(entry)
			if tallies[kind] = tally; !entry.Shown() {
				links = append(links, g.Text(" "), p.link(c.Doc(), g.Text("["+c.Number+"]")))
			}
		}
		if links != nil {
			wanting = append(wanting, h.Li(g.Text(folderName(f)+":"), links))
		}
	}
	rows := g.Map(proven.Kinds(), func(kind string) g.Node { return proofRow(docsProofKinds[kind], tallies[kind]) })
	return g.Group{
		h.H3(h.ID("proof"), frame.T(docsProof)), h.P(h.Class("prose"), frame.T(docsProofLead)),
		h.Table(h.Class("list figures"), columns(docsProofColumns...), h.TBody(rows)),
		g.If(wanting != nil, h.Details(h.Summary(frame.T(docsNotShown)), h.Ul(wanting))),
	}
}

func proofKey(c *crossref.Condition) proven.Key {
	return proven.KeyOf(c.Folder.Folder(), c.Number, c.Formula)
}

// provable lists the formulas, packages and checked hints that the tables of a folder use.
func provable(f *crossref.Folder) (used []*crossref.Condition) {
	seen := map[proven.Key]bool{}
	for _, b := range f.Books {
		for _, c := range b.Conditions {
			if key := proofKey(c); b != f.MIG && !seen[key] && (c.Kind == book.Formula || c.Kind == book.Package || isCheckedHint(c)) {
				seen[key], used = true, append(used, c)
			}
		}
	}
	return used
}

func proofRow(name lang.T, n proven.Tally) g.Node {
	if n.All == 0 {
		return nil
	}
	percent := strconv.FormatFloat(n.Percent(), 'f', 1, 64) + "\u00a0%"
	return h.Tr(h.Th(g.Attr("scope", "row"), frame.T(name)), h.Td(g.Textf("%d", n.All)), h.Td(g.Textf("%d", n.Shown)),
		h.Td(frame.T(lang.T{DE: strings.Replace(percent, ".", ",", 1), EN: percent})))
}
