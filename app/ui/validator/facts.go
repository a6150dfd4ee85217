package validator

import (
	"maps"
	"slices"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"ahbcheck/app/internal/facts"
	"ahbcheck/core/check"
	"ahbcheck/core/lang"
)

// This file has the two ways, beside the user's clicks, in which the full engine learns what a message does not say:
// from the other open files, and from a file of facts, as "ahbcheck validate --facts" reads it.

var (
	pageSaveFacts    = lang.T{DE: "Angaben exportieren", EN: "Export answers"}
	pageSaveFactsTip = lang.T{DE: "Alle Rollen und die Antworten zu dieser Datei speichern, für diese Seite und für --facts", EN: "Save all roles and this file's answers, for this page and for --facts"}
	pageOpenFacts    = lang.T{DE: "Angaben importieren", EN: "Import answers"}
	pageFactsRead    = lang.T{DE: "Übernommene Angaben: %d. Sie gelten für alle Dateien.", EN: "Answers imported: %d. They hold for all files."}
	pageBadFacts     = lang.T{DE: "Aus %s wurde nichts übernommen: %s", EN: "Nothing was imported from %s: %s"}
	pageFactsPasted  = lang.T{DE: "dem eingefügten Text", EN: "the pasted text"}
)

// others gives a file's check the clues of all other files.
func (a *App) others(asking *file) func() check.Clues {
	if !full {
		return nil
	}
	return func() check.Clues {
		if asking.asksOthers = true; asking == a.file {
			return a.cluesBut(asking) // its own would have to be read again after each key
		}
		// A file's own clues tell it nothing new. So all share one sum, as in the command.
		if a.allClues == nil {
			all := a.cluesBut(nil)
			a.allClues = &all
		}
		return *a.allClues
	}
}

func (a *App) cluesBut(left *file) (all check.Clues) {
	for _, f := range a.files {
		if f != left {
			all.Add(a.cluesOf(f))
		}
	}
	return all
}

// cluesOf reads what a file says of roles, once for each state of its text and of the user's choices.
func (a *App) cluesOf(f *file) check.Clues {
	if f.clues == nil {
		// The file's own verdict tells why it cannot be read or checked.
		clues, _ := a.checker.Clues(a.nameOf(f), a.read(f).input, check.Options{Edition: f.edition, Roles: a.partners.Roles})
		f.clues = &clues
	}
	return *f.clues
}

// recheckAsking drops the results that rest on what the files say of roles, since that has changed.
func (a *App) recheckAsking() {
	a.allClues = nil
	for _, f := range a.files {
		if !f.asksOthers {
			continue
		}
		if f.asksOthers, f.summary = false, nil; f == a.file {
			a.recheck()
		}
	}
}

// importFacts takes a file's name, and its bytes as characters.
func (a *App) importFacts(name, content string) {
	var data []byte
	for _, character := range content {
		data = append(data, byte(character))
	}
	read, err := facts.Read(data)
	if err != nil {
		if name == "" {
			name = a.say(pageFactsPasted)
		}
		a.notice = h.P(h.Class("notice error"), a.words(pageBadFacts, name, lang.OfError(err)))
		return
	}
	facts.Facts{Roles: a.partners.Roles, Sparten: a.partners.Sparten, Answers: a.preset}.Add(read)
	for _, f := range a.files {
		maps.Copy(f.assume, read.Answers)
	}
	a.recheckAll()
	a.storePartners(a.partners.Remember)
	a.notice = h.P(h.Class("notice ok"), a.words(pageFactsRead, read.Len()))
}

func (a *App) exportFacts() {
	known := facts.New()
	known.Add(facts.Facts{Roles: a.partners.Roles, Sparten: a.partners.Sparten, Answers: a.file.assume})
	for _, byPartner := range []map[string]string{known.Roles, known.Sparten} {
		maps.DeleteFunc(byPartner, func(mpid, _ string) bool { return !facts.IsPartner(mpid) })
	}
	a.frame.Save = &Download{"ahbcheck-facts.json", "application/json", known.File()}
}

// viewFactsFile offers the export where there are answers, and the import also where there are questions.
func (a *App) viewFactsFile(answered bool) g.Node {
	asks := slices.ContainsFunc(a.doc.groups, func(gr group) bool { return gr.first().Ask != nil && gr.first().Ask.Kind != "list" })
	if !answered && !asks {
		return nil
	}
	return h.P(h.Class("choices"),
		g.If(answered, button(does("export-facts"), h.Title(a.say(pageSaveFactsTip)), a.words(pageSaveFacts))),
		button(g.Attr("data-command", "open"), a.words(pageOpenFacts)))
}
