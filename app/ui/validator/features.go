package validator

import (
	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"
)

// This package is built twice. The lean engine (build tag "lean") is what the page must load before its
// first verdict; the full one follows in the background, and takes over (handover.go).
//
// Both are compiled from the same files. The constant full decides: the compiler drops what stands behind
// "if !full { return }", and the linker drops all that only this code reaches, in any package.

// fullAction returns an action that only the full engine has, or nil. The lean one needs no list of them:
// it leaves to the full one whatever it does not know.
func (a *App) fullAction(name string, words args) func() {
	return map[string]func(){
		"inbox":        func() { a.actOnInbox(words) },
		"report":       a.withFile(func() { a.report(words.text(0)) }),
		"paper":        a.preparePaper,
		"anonymize":    a.withFile(func() { a.anonymize(words.text(0), words.text(1)) }),
		"plain":        a.withFile(func() { a.actOnPlain(words) }),
		"json":         a.withFile(a.saveJSON),
		"values":       a.withFile(a.saveValues),
		"sheet":        a.withFile(func() { a.writeFromSheet(words.text(0), words.text(1)) }),
		"answer":       a.withFile(a.answer),
		"answerpart":   func() { a.saveAnswerPart(words.number(0)) },
		"claim":        a.withFile(func() { a.showClaim(words.number(0), words.number(1)) }),
		"unreported":   a.withFile(func() { a.showUnreported(words.number(0), words.number(1), words.text(2)) }),
		"export-facts": a.withFile(a.exportFacts),
		"migration":    a.withFile(func() { a.actOnMigration(words) }),
		"import-facts": func() { a.importFacts(words.text(0), words.text(1)) },

		// From the lean engine.
		"reset":   a.reset,
		"warm":    a.warmUp,
		"summary": func() { a.takeSummary(words) },
		"cursor":  a.withFile(func() { a.takeCursor(words) }),
		"panels":  func() { a.takePanels(words) },
	}[name]
}

// withFile makes an action do nothing unless a file is open, and has that file checked first.
func (a *App) withFile(act func()) func() {
	return func() {
		if a.file != nil {
			a.load()
			act()
		}
	}
}

// actInFull carries out an action of the full engine, or has the shell keep it until that is there.
func (a *App) actInFull(name string, words args) {
	if !full {
		if name != "" {
			a.frame.Deferred = append(a.frame.Deferred, words.script(name))
		}
		return
	}
	if act := a.fullAction(name, words); act != nil {
		act()
	} else if act := a.formAction(name, words); act != nil {
		act()
	}
}

// viewAwaited stands in the lean engine for a view of the full one.
func (a *App) viewAwaited() g.Node {
	a.viewIsAwaited = true
	return h.P(h.Class("muted nothing"), a.words(pageViewAwaited))
}
