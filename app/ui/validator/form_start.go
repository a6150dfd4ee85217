//go:build !lean

package validator

import (
	"slices"
	"strings"
	"time"

	h "maragu.dev/gomponents/html"

	"ahbcheck/app/ui/validator/form"
	"ahbcheck/core/book"
	"ahbcheck/core/book/library"
	"ahbcheck/core/check"
	"ahbcheck/core/compose"
	"ahbcheck/core/lang"
	"ahbcheck/core/message"
)

// This file starts a new message, and keeps it a test file until it is finished.

// draft is a message that we have written for the user to finish.
type draft struct {
	name string
	*compose.Example
	notes []lang.T
}

func (a *App) composer() *compose.Composer {
	if a.forms.writer == nil {
		a.forms.writer = compose.New(a.books)
	}
	return a.forms.writer
}

// composed reports whether a file began as a draft.
func (a *App) composed(f *file) bool {
	return a.forms.files[f.id] != nil && a.forms.files[f.id].composed
}

// testMark is the data element that tells a test file from a real one.
const testMark = "0035"

// unfitForProduction says why a message of ours must remain a test file, or returns nil.
func (a *App) unfitForProduction() error {
	switch {
	case len(a.inventedLeft()) > 0:
		return formStillInvented.Err()
	case a.doc.report.Verdict == check.Invalid:
		return formStillFaulty.Err()
	}
	return nil
}

// openDrafts has the shell open each as a new file, one after the other, with the form shown and the invented values marked.
func (a *App) openDrafts(drafts ...draft) {
	if a.forms.arriving = drafts; len(drafts) > 0 {
		a.frame.Save, a.frame.Then = &Download{drafts[0].name, ediType, drafts[0].Text}, thenOpenForm
	}
}

func inventedIn(e *compose.Example) invented {
	marks, text := invented{}, message.Read(e.Text)
	for _, v := range e.Invented {
		// The form has no fields for the envelope, which follows the message.
		if s := text.Segment(v.Segment); s != nil && s.Tag() != "UNB" && s.Tag() != "UNH" {
			element, component := v.Position-1, max(v.Component-1, 0)
			marks[form.Guess{Tag: s.Tag(), Element: element, Component: component, Value: s.Value(element, component)}] = true
		}
	}
	return marks
}

// formOpened follows the opening of the file that openDrafts has handed over.
func (a *App) formOpened() {
	if drafts := a.forms.arriving; len(drafts) > 0 {
		state := a.formFile(a.file.id)
		state.composed, state.invented, state.notes = true, inventedIn(drafts[0].Example), drafts[0].notes
		a.openDrafts(drafts[1:]...)
	}
	a.tab, a.filesArrived = tabForm, false // an answer must not bring its original to the front
	a.goToSegment(1)
	a.forms.focus = "form"
	a.nextInvented()
}

// compose starts a message for a table, which is named by its PID, or as "FV2610/UTILMD-S2.2/55001".
func (a *App) compose(name string) {
	key, err := a.tableNamed(name)
	var e *compose.Example
	if err == nil {
		e, err = a.exampleOfToday(key)
	}
	if err != nil {
		a.notice = h.P(h.Class("notice error"), a.words(formNotStarted, lang.OfError(err)))
		return
	}
	a.openDrafts(draft{name: key.Type + "_" + key.Base() + ".edi", Example: e})
}

func (a *App) tableNamed(name string) (book.Key, error) {
	cases, err := a.useCases()
	if err != nil {
		return book.Key{}, err
	}
	usual, found := a.usualEdition(cases), book.Key{}
	for _, c := range cases { // oldest first
		if c.path() == name || c.PID == name && found.Edition != usual {
			found = c.Key
		}
	}
	if found.PID == "" {
		return found, formNoSuchTable.Err(name)
	}
	return found, nil
}

// usualEdition is the newest edition at hand that has come into force, or else the oldest.
func (a *App) usualEdition(cases []useCase) string {
	calendar, _ := a.books.Calendar() // without it, all editions count as in force
	current := library.InForce(calendar, time.Now())
	usual := ""
	for _, c := range cases {
		if usual == "" || current == "" || strings.Compare(c.Edition, current) <= 0 {
			usual = c.Edition
		}
	}
	return usual
}

// exampleOfToday dates an example now, unless its version cannot be sent today.
func (a *App) exampleOfToday(key book.Key) (*compose.Example, error) {
	e, err := a.composer().Write(key, compose.Wishes{Now: time.Now(), Draft: true})
	if err != nil {
		return nil, err
	}
	report, err := a.checker.Check(e.Text, check.Options{})
	if err != nil {
		return nil, err
	}
	otherBook := !slices.ContainsFunc(report.Messages, func(m check.Message) bool { return m.Edition == key.Edition })
	if otherBook || report.Verdict == check.Invalid && len(e.Faults) == 0 {
		return a.composer().Write(key, compose.Wishes{Draft: true})
	}
	return e, nil
}
