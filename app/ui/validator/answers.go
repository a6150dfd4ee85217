package validator

import (
	"cmp"
	"maps"
	"slices"
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"ahbcheck/core/lang"
)

var (
	pageAskedRole   = lang.T{DE: "Welche Marktrolle hat %s?", EN: "Which market role does %s have?"}
	pageAskedSparte = lang.T{DE: "Zu welcher Sparte gehört %s?", EN: "Of which Sparte is %s?"}
	pageKeptForFile = lang.T{DE: "Ja und Nein gelten nur für diese Datei, bis Sie sie schließen.", EN: "A yes or no holds for this file only, until you close it."}
	pageKeptForTab  = lang.T{DE: "Rollen und Sparten gelten für alle Dateien, bis Sie diesen Tab schließen.", EN: "Roles and Sparten hold for all files, until you close this tab."}
	pageKeptForGood = lang.T{DE: "Rollen und Sparten gelten für alle Dateien und bleiben auf diesem Gerät, bis Sie sie löschen.", EN: "Roles and Sparten hold for all files, and stay on this device until you clear them."}
)

// assume takes the answer to a question about the open file: "yes", "no", or "" to take it back. The
// question is kept too, as the report will no longer have it; a script for a new worker brings it along.
func (a *App) assume(key, answer, question string) {
	if answer == "" {
		delete(a.file.assume, key)
	} else {
		a.file.assume[key] = answer == "yes"
		a.file.asked[key] = cmp.Or(question, a.question(key), a.file.asked[key])
	}
	a.recheck()
}

// question returns the words in which the list asks about a key, or "".
func (a *App) question(key string) string {
	if a.doc != nil {
		for _, gr := range a.doc.groups {
			if ask := gr.first().Ask; ask != nil && ask.Subject == key {
				return gr.first().Text
			}
		}
	}
	return ""
}

// viewAnswers lists what the user has said about this file and its partners, so that it can be taken back.
func (a *App) viewAnswers() g.Node {
	var items g.Group
	item := func(question, answer string, undo g.Node) {
		items = append(items, h.Li(h.Span(g.Text(question+" "), h.Strong(g.Text(answer))),
			button(h.Class("plain"), undo, h.Aria("label", a.say(pageTakeBack)+": "+question), g.Text("×"))))
	}
	partnerItems := func(kind string, question lang.T) {
		for _, id := range slices.Sorted(maps.Keys(a.facts(kind))) {
			if a.doc.mentions(id) {
				item(a.say(question, id), a.facts(kind)[id], does("partner", kind, id, ""))
			}
		}
	}
	partnerItems("role", pageAskedRole)
	partnerItems("sparte", pageAskedSparte)
	partners := len(items) > 0
	for _, key := range slices.Sorted(maps.Keys(a.file.assume)) {
		answer := pageNo
		if a.file.assume[key] {
			answer = pageYes
		}
		item("["+key[strings.LastIndexByte(key, ':')+1:]+"] "+a.file.asked[key], a.say(answer), does("assume", key, ""))
	}
	var file g.Node
	if full {
		file = a.viewFactsFile(len(items) > 0)
	}
	if len(items) == 0 {
		return file
	}
	kept := pageKeptForTab
	if a.partners.Remember {
		kept = pageKeptForGood
	}
	return h.Section(h.Class("answers"), h.H3(a.words(pageAnswers)), h.Ul(items),
		h.P(h.Class("muted"), g.Text(when(len(a.file.assume) > 0, a.say(pageKeptForFile)+" ")+when(partners, a.say(kept)))),
		g.If(partners, h.Label(h.Input(h.Type("checkbox"), does("remember"), g.If(a.partners.Remember, h.Checked())), a.words(pageRemember))),
		g.If(partners && a.partners.Remember, button(h.Class("plain"), does("forget"), a.words(pageForget))), file)
}
