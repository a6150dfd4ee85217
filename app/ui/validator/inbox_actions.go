//go:build !lean

package validator

import (
	"cmp"
	"slices"

	"ahbcheck/app/internal/inbox"
	"ahbcheck/core/check"
)

// The views of the inbox. The first two are its tabs, and the others lie on top of them.
const (
	viewTable    = "table"
	viewCauses   = "causes"
	viewCase     = "case"
	viewLocation = "location"
)

// rowName names a row in a way that outlasts a new model.
type rowName struct{ file, index int }

// inboxPlace is a view, and where the user was in it.
type inboxPlace struct {
	view     string
	row      rowName // whose case it shows
	location string
	page     int    // once the user has gone on; until then, App.inboxList has it
	leftBy   string // the action of the button that led away
}

// here is the present view.
func (s *inboxState) here() *inboxPlace {
	if len(s.trail) == 0 {
		s.trail = []inboxPlace{{view: viewTable}}
	}
	return &s.trail[len(s.trail)-1]
}

// rowNamed returns nil if the row is gone.
func (a *App) rowNamed(name rowName) *inbox.Row {
	if f := a.byID[name.file]; f != nil && f.entry != nil && name.index >= 0 && name.index < len(f.entry.Rows) {
		return f.entry.Rows[name.index]
	}
	return nil
}

// actOnInbox carries out "inbox" and its further words.
func (a *App) actOnInbox(words args) {
	s, verb := &a.inbox, words.text(0)
	words = words[min(len(words), 1):]
	if a.narrowInbox(verb, words.text(0)) {
		a.inboxList = pager{}
		return
	}
	defer a.showInFileList()
	leave := func() { s.here().leftBy = words.script("inbox " + verb) }
	row := rowName{words.number(0), words.number(1)}
	switch verb {
	case "":
		a.showInbox()
	case "open":
		leave()
		a.openRow(row)
	case "example":
		leave()
		a.openCause(words.text(0))
	case "series":
		leave()
		if a.open(words.number(0)); a.file != nil {
			a.tab, a.series = tabValues, words.number(1)
		}
	case viewCase:
		if a.file != nil {
			a.showInbox()
		}
		leave()
		a.goInto(inboxPlace{view: viewCase, row: row})
	case viewLocation:
		leave()
		a.goInto(inboxPlace{view: viewLocation, location: words.text(0)})
	case "back":
		if len(s.trail) > 1 {
			s.trail = s.trail[:len(s.trail)-1]
			a.inboxList.page = s.here().page
		}
	case "export":
		a.exportInbox()
	case "restore":
		a.restoreInbox(words)
	}
}

// showInFileList turns the list of files to the one that the inbox has opened.
func (a *App) showInFileList() {
	if a.file != nil && !a.fileList.faulty {
		a.fileList.page = slices.Index(a.files, a.file) / pageSize
	}
}

// narrowInbox carries out the actions that lead to the first page of a tab.
func (a *App) narrowInbox(verb, value string) bool {
	s := &a.inbox
	switch verb {
	case "search":
		s.filter.Search = value
	case "process":
		s.filter.Process = value
	case "partner":
		s.filter.Partner = value
	case "verdict":
		s.filter.Verdict = value
	case "state":
		s.filter.State = value
	case "cause":
		if s.filter.Cause = ""; value != "" { // other filters would hide rows that the cause has just promised
			s.filter = inbox.Filter{Cause: value}
		}
		s.trail = nil
	case "kind":
		s.kind = value
	case "clear":
		s.filter = inbox.Filter{}
	case "sort":
		by := inbox.Column(value)
		s.order = inbox.Order{By: by, Descending: s.order.By == by && !s.order.Descending}
	case "tab":
		if s.trail = nil; value == viewCauses {
			s.here().view = viewCauses
		}
	default:
		return false
	}
	s.here().leftBy = ""
	return true
}

// goInto shows a case or a location. If the user has come through it, that is a way back.
func (a *App) goInto(place inboxPlace) {
	s := &a.inbox
	s.here().page, a.inboxList = a.inboxList.page, pager{}
	same := func(p inboxPlace) bool {
		return p.view == place.view && p.row == place.row && p.location == place.location
	}
	if i := slices.IndexFunc(s.trail, same); i >= 0 {
		s.trail = s.trail[:i]
	}
	s.trail = append(s.trail, place)
}

// openRow opens a row's file at the gravest finding of its Vorgang, or else at its start. It shows the plain view,
// until the user leaves a row in another tab.
func (a *App) openRow(name rowName) {
	r := a.rowNamed(name)
	if r == nil {
		return
	}
	a.open(name.file)
	due := a.entryIsDue(a.file)
	if a.load(); !due && a.file.entry.Verdict == a.file.summary.verdict {
		a.file.entry.summary = a.file.summary // nothing has changed, so the way back need not join all cases anew
	}
	a.inbox.tab = cmp.Or(a.inbox.tab, tabPlain)
	a.tab = a.inbox.tab
	// The documents of a REMADV are rows of their own, but one unit.
	rows := r.File.Rows
	shares := func(i int) bool { return i >= 0 && i < len(rows) && rows[i].Unit == r.Unit }
	// A note is about the books, and no reason to start in the middle of a Vorgang.
	faulty := func(f check.Finding) bool { return f.Unit == r.Unit && f.Severity != check.Note }
	if r.Unit < 0 || shares(r.Index-1) || shares(r.Index+1) || !slices.ContainsFunc(a.doc.report.Findings, faulty) {
		a.goToSegment(r.Segment)
	} else {
		a.showUnit(r.Unit)
	}
}

// openCause opens the first finding of a cause.
func (a *App) openCause(name string) {
	if c, found := a.causeNamed(name); found {
		a.tab = tabFindings
		a.showUnreported(c.File.ID, c.First.Offset, c.Code)
	}
}

func (a *App) causeNamed(name string) (cause inbox.Cause, found bool) {
	if a.inbox.model != nil {
		all := a.inbox.model.Causes()
		if i := slices.IndexFunc(all, func(c inbox.Cause) bool { return c.Name == name }); i >= 0 {
			return all[i], true
		}
	}
	return cause, false
}

// inboxScript writes the state for a new worker, or for the return from another page; nothing if the inbox is unused.
func (a *App) inboxScript() []string {
	s := &a.inbox
	if len(s.trail) == 0 {
		return nil
	}
	f := s.filter
	line := action("inbox", "restore", yesOrNo(s.shown), s.left, a.inboxList.page, string(s.order.By), yesOrNo(s.order.Descending),
		f.Search, f.Process, f.Partner, f.Verdict, f.State, f.Cause, s.kind)
	for _, p := range s.trail {
		line = action(line, p.view, p.row.file, p.row.index, p.location, p.page, p.leftBy)
	}
	return []string{line}
}

func (a *App) restoreInbox(words args) {
	const stateWords, placeWords = 12, 6
	s := &a.inbox
	s.left, a.inboxList.page, s.order = words.number(1), words.number(2), inbox.Order{By: inbox.Column(words.text(3)), Descending: words.yes(4)}
	s.filter = inbox.Filter{Search: words.text(5), Process: words.text(6), Partner: words.text(7), Verdict: words.text(8), State: words.text(9), Cause: words.text(10)}
	s.kind, s.trail = words.text(11), nil
	for i := stateWords; i+placeWords <= len(words); i += placeWords {
		s.trail = append(s.trail, inboxPlace{words[i], rowName{words.number(i + 1), words.number(i + 2)}, words[i+3], words.number(i + 4), words[i+5]})
	}
	if words.yes(0) && a.file == nil {
		a.showInbox()
	}
}
