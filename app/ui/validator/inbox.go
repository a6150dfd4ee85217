//go:build !lean

package validator

import (
	"slices"
	"strings"
	"time"

	"ahbcheck/app/internal/inbox"
	"ahbcheck/core/lang"
	"ahbcheck/core/trace"
)

// The inbox takes the place of the start page: it is shown while no file is open. This file keeps it up to date,
// inbox_actions.go has what the user can do, and view_inbox*.go the views. app/internal/inbox is the model.

// inboxState outlasts the opening of a file, so that the way back leads to the same place.
type inboxState struct {
	shown  bool
	filter inbox.Filter
	order  inbox.Order
	kind   string       // of the causes in view: a severity, kindAcross, or "" for all
	trail  []inboxPlace // the views that the user has come through; the last is the present one
	left   int          // the file that was open last
	tab    string       // in which the user has left the last row; "" before the first

	reader *trace.Reader
	clock  func() time.Time // nil for the real one
	model  *inbox.Inbox
	made   time.Time // when the model was
	judged time.Time // the same by clock, for which its cases are overdue or not
	drawn  bool      // the panels hold it
	// Of the last script.
	entered, quiet bool

	values  locationValues
	filters drawnFilters
	unnamed []string // as in a document
}

// drawnFilters spares each key in the search the drawing of the filters, which may list a thousand partners.
type drawnFilters struct {
	html    string
	choices *inbox.Choices
	filter  inbox.Filter
	lang    lang.Lang
}

// inboxEntry is a file's part of the inbox, and what that was made from. An edit drops it; after any other
// new check, it stays in view until it has been renewed.
type inboxEntry struct {
	*inbox.File
	summary *summary
	lang    lang.Lang
}

func (a *App) inboxShown() bool { return a.inbox.shown && a.file == nil && len(a.files) > 0 }

func (a *App) entryIsDue(f *file) bool {
	return f.entry == nil || f.entry.summary != f.summary || f.entry.lang != a.lang
}

func (a *App) inboxWaits() bool {
	return a.inboxShown() && !a.paused && slices.ContainsFunc(a.files, a.entryIsDue)
}

func (a *App) showInbox() {
	if a.file != nil {
		if strings.HasPrefix(a.inbox.here().leftBy, "inbox open") && a.inbox.tab != "" {
			a.inbox.tab = a.tab
		}
		// Its check is at hand, and a second one of a large file would take long.
		if a.inbox.left = a.file.id; !a.paused {
			if a.load(); a.entryIsDue(a.file) {
				a.takeEntry(a.file, a.doc)
			}
		}
		a.open(0)
	}
	a.inbox.shown, a.inbox.entered, a.inbox.unnamed = true, true, nil
}

func (a *App) takeEntry(f *file, d *document) {
	if a.inbox.reader == nil {
		a.inbox.reader = trace.NewReader(a.books)
	}
	source := inbox.Source{ID: f.id, Name: a.nameOf(f), Input: d.input, Report: d.report, Failure: d.failure}
	f.entry = &inboxEntry{inbox.Read(a.inbox.reader, source), f.summary, a.lang}
}

// readForInbox reads for a moment: first the files that the inbox lacks, since no case is shown without them.
func (a *App) readForInbox() {
	a.inbox.quiet = true
	end := time.Now().Add(moment)
	for _, lacking := range []bool{true, false} {
		for _, f := range a.files {
			if a.paused || !a.entryIsDue(f) || (f.entry == nil) != lacking {
				continue
			}
			d := a.listedAnew(f)
			if f.summary == nil {
				f.summary = d.summary
				a.keepListing(f, d)
			}
			if a.takeEntry(f, d); time.Now().After(end) {
				return
			}
		}
	}
}

// modelPause is the least time between two makings of the model, while files are being read.
const modelPause = time.Second

// modelLife is how long the way back to the inbox goes without a new look at the deadlines.
const modelLife = 5 * time.Minute

func (s *inboxState) now() time.Time {
	if s.clock != nil {
		return s.clock()
	}
	return time.Now()
}

// entries returns the files that the inbox has read, and how many it has not.
func (a *App) entries() (files []*inbox.File, awaited int) {
	files = make([]*inbox.File, 0, len(a.files))
	for _, f := range a.files {
		if f.entry != nil {
			files = append(files, f.entry.File)
		}
	}
	return files, len(a.files) - len(files)
}

// modelHolds reports whether there is a model of the files as they are now.
func (a *App) modelHolds() bool {
	m := a.inbox.model
	if m == nil {
		return false
	}
	files, awaited := a.entries()
	return awaited == m.Awaited && slices.Equal(files, m.Files)
}

// renewModel makes the model anew if that is due, and reports whether it did. A key or a click never makes it due.
func (a *App) renewModel() bool {
	s := &a.inbox
	files, awaited := a.entries()
	switch {
	case a.modelHolds() && (!s.entered || s.now().Sub(s.judged).Abs() < modelLife):
		return false
	case s.model == nil || s.entered || a.filesChanged:
	case a.inboxWaits() && (!s.quiet || awaited == 0 && s.model.Awaited == 0 || time.Since(s.made) < modelPause):
		return false
	}
	s.judged = s.now()
	s.model, s.values = inbox.New(files, awaited, s.judged), locationValues{}
	s.made = time.Now()
	return true
}

// drawInbox follows a script: it brings the inbox up to date and draws it, or takes it away.
func (a *App) drawInbox(script string) {
	s := &a.inbox
	defer func() { s.entered, s.quiet = false, false }()
	// The shell opens the first of the files that are dropped. Several belong in the inbox, if that is where the user is.
	if s.drawn && s.shown && a.filesArrived && s.model != nil && len(a.files) > len(s.model.Files)+s.model.Awaited+1 {
		a.open(0)
	}
	if len(a.files) == 0 {
		*s, a.inboxList = inboxState{reader: s.reader, clock: s.clock, drawn: s.drawn}, pager{}
	}
	if s.shown = a.inboxShown(); !s.shown {
		if s.drawn || s.entered { // the worker before this one may have drawn it
			for _, panel := range []string{"inbox-head", "inbox-search", "inbox-filters", "inbox-state", "inbox-body"} {
				a.draw(panel, nil)
			}
		}
		// The model serves the open file, and the way back, until a file changes.
		if s.drawn, s.values = false, (locationValues{}); !a.modelHolds() {
			s.model = nil
		}
		return
	}
	quiet := s.quiet && script == "idle"
	if s.entered || a.filesChanged { // a few files are there at once, without a notice in between
		a.readForInbox()
	}
	if renewed := a.renewModel(); renewed || !quiet || !s.drawn {
		a.drawInboxViews()
	}
	a.draw("inbox-state", a.viewInboxState())
	s.drawn = true
}
