//go:build !lean

package validator

import (
	"slices"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"ahbcheck/app/internal/outbox"
	"ahbcheck/core/compose"
	"ahbcheck/core/lang"
)

// This file writes the business answer to the open file. It opens in the form, which shows what is left to supply.

// responding is the state of the tab, for one file.
type responding struct {
	file      *file
	envelopes map[*file]outbox.Envelope
	along     map[*file]bool // the other files that get the same answer
	offered   offered
}

// offered is what may follow a file, or why nothing does.
type offered struct {
	check  *summary // stands for the text and the language that it is about
	offers []compose.Offer
	err    error
}

func (a *App) responding() *responding {
	if a.forms.responding.file != a.file {
		a.forms.responding = responding{file: a.file, envelopes: map[*file]outbox.Envelope{}, along: map[*file]bool{}}
	}
	return &a.forms.responding
}

func (a *App) offered() offered {
	state := a.responding()
	if state.offered.check != a.doc.summary {
		offers, err := a.composer().Replies(a.doc.input, compose.ReplyOptions{Language: a.lang})
		state.offered = offered{a.doc.summary, offers, err}
	}
	return state.offered
}

// alike lists the other files of the same type that are addressed to the same receiver. Only these may be answered
// along with the open one: an inbox also holds what the user has sent.
func (a *App) alike() (files []*file) {
	state, own := a.responding(), outbox.EnvelopeOf(a.doc.input)
	for _, f := range a.files {
		if f == a.file {
			continue
		}
		other, known := state.envelopes[f]
		if !known {
			other = outbox.EnvelopeOf(a.read(f).input)
			state.envelopes[f] = other
		}
		if own.To != "" && other.Type == own.Type && other.To == own.To {
			files = append(files, f)
		}
	}
	return files
}

// takeAlong switches whether a file is answered too, or with "all" whether every one is.
func (a *App) takeAlong(words args) {
	along, alike := a.responding().along, a.alike()
	if words.text(0) != "all" {
		f := a.byID[words.number(0)]
		along[f] = !along[f]
		return
	}
	some := slices.ContainsFunc(alike, func(f *file) bool { return !along[f] })
	for _, f := range alike {
		along[f] = some
	}
}

// respond writes the answer of a PID, with a code unless that is empty.
func (a *App) respond(pid, code string) {
	files, inputs := []*file{a.file}, [][]byte{a.doc.input}
	for _, f := range a.alike() {
		if a.responding().along[f] {
			files, inputs = append(files, f), append(inputs, a.read(f).input)
		}
	}
	replies, notes := a.composer().Reply(inputs, compose.ReplyOptions{PID: pid, Code: code, Language: a.lang})
	var remarks []lang.T
	for _, note := range notes {
		remarks = append(remarks, lang.T{DE: "%s: %s"}.With(a.nameOf(files[note.Input]), note.Text))
	}
	if len(replies) == 0 {
		a.notice = h.Div(h.Class("notice error"), a.words(respondNotWritten), a.viewNotes(remarks))
		return
	}
	var drafts []draft
	for _, reply := range replies {
		drafts = append(drafts, draft{outbox.Name(reply.Text), &reply.Example, remarks})
	}
	a.openDrafts(drafts...)
}

// viewNotes lists what the writing of an answer has remarked.
func (a *App) viewNotes(notes []lang.T) g.Node {
	const most = 20
	return h.Ul(g.Map(notes[:min(len(notes), most)], func(note lang.T) g.Node { return h.Li(g.Text(a.say(note))) }),
		g.If(len(notes) > most, h.Li(a.words(pageMore, a.count(len(notes)-most)))))
}
