package validator

import (
	"cmp"
	"maps"
	"slices"
	"strings"
	"time"

	"ahbcheck/core/check"
	"ahbcheck/core/lang"
	"ahbcheck/core/limits"
	"ahbcheck/core/rejection"
)

// marked is how many repeats of one fault the page marks and steps through. The counts take in all.
const marked = 1000

// moment is how long the engine works in the background before it looks for the user's next action.
const moment = 80 * time.Millisecond

// file is one input that the shell holds.
type file struct {
	id      int
	name    string // empty for pasted text
	edition string // "" leaves the choice to the message
	assume  map[string]bool
	asked   map[string]string // the question of each answer in assume
	summary *summary          // nil while it waits
	links   *rejection.Links  // nil until they are needed
	clues   *check.Clues      // likewise
	entry   *inboxEntry       // of the inbox; likewise
	section section           // of the report
	// asksOthers says that its result rests on the clues of the other files.
	asksOthers bool
}

// summary is all that is kept of a file that is not open.
type summary struct {
	verdict check.Verdict // "" if there is none
	subject string        // "ORDERS 17301"
	counts  [len(severities)]int
	// asksRole says that the other files may settle one of its questions.
	asksRole bool
	handed   string // the action that gives it to the full engine; "" until that is needed
	listing  listing
}

func (a *App) nameOf(f *file) string {
	if f.name == "" {
		return a.say(pagePasted, f.id)
	}
	return f.name
}

// setFiles takes the shell's list, as pairs of id and name.
func (a *App) setFiles(words args) {
	known, place := a.byID, slices.Index(a.files, a.file)
	a.files, a.byID, a.filesChanged = nil, map[int]*file{}, true
	for i := 0; i+1 < len(words); i += 2 {
		f := known[words.number(i)]
		if f == nil {
			f = &file{id: words.number(i), name: words[i+1], assume: maps.Clone(a.preset), asked: map[string]string{}}
			a.filesArrived = true
		}
		a.files, a.byID[f.id] = append(a.files, f), f
	}
	if a.filesArrived || len(a.files) != len(known) {
		a.recheckAsking()
	}
	if len(a.files) <= 1 {
		a.fileList = pager{} // the list is gone, and must not come back filtered
	}
	if !slices.Contains(a.files, a.file) {
		a.file, a.doc, a.earlier = nil, nil, earlier{}
		if place >= 0 && len(a.files) > 0 {
			a.open(a.files[min(place, len(a.files)-1)].id)
		}
	}
}

// open shows a file; with an id that none has, the start page.
func (a *App) open(id int) {
	f := a.byID[id]
	if f == a.file {
		return
	}
	a.dropLargeListing()
	a.file, a.doc, a.earlier, a.paused = f, nil, earlier{}, false
	a.cursor, a.selected = cursor{anchor: -1, fresh: true}, selection{}
	a.top, a.series, a.why, a.unitList, a.groupList = 0, 0, false, pager{}, pager{}
	a.claimList, a.claimed = pager{}, claimed{}
}

func (a *App) recheck() {
	if a.doc != nil {
		a.doc = nil
		a.cursor.dropRows()
	}
}

func (a *App) recheckAll() {
	a.recheck()
	a.allClues = nil
	for _, f := range a.files {
		f.summary, f.clues = nil, nil
	}
}

func (a *App) options(f *file) check.Options {
	return check.Options{
		Lang: string(a.lang), Edition: f.edition, Assume: f.assume,
		Roles: a.partners.Roles, Sparten: a.partners.Sparten, Others: a.others(f), Progress: a.host.Progress,
	}
}

// result is what became of one file: a report, or the reason why there is none.
type result struct {
	input     []byte
	report    *check.Report
	failure   lang.T
	converted bool   // the shell holds the input as JSON, or encoded for transport
	decoded   string // that encoding
}

func (a *App) check(f *file, o check.Options) result { return a.checkRead(a.read(f), o) }

func (a *App) checkRead(r result, o check.Options) result {
	if r.failure != (lang.T{}) {
		return r
	}
	if a.paused {
		r.failure = pageCancelled
		return r
	}
	var err error
	if o.Decoded = r.decoded; len(r.input) < remembered {
		o.Memory = nil
	}
	if r.report, err = a.checker.Check(r.input, o); err != nil {
		r.failure = pageRulesFailed.With(lang.OfError(err))
	}
	return r
}

// Reason writes an error in both languages, for the shell to keep in place of a file's bytes.
func Reason(err error) string {
	words := lang.OfError(err)
	return action("worded", words.In(lang.German), words.In(lang.English))
}

// unreadable words a reason that web/validator/unpack.js gives.
func unreadable(err error) lang.T {
	reason, detail, _ := strings.Cut(err.Error(), " ")
	switch reason {
	case "large":
		return limits.TooLarge(limits.InputBytes)
	case "engine":
		return pageNoUnpacker
	case "worded":
		german, english, _ := strings.Cut(detail, " ")
		return lang.T{DE: unescape.Replace(german), EN: unescape.Replace(english)}
	}
	return lang.T{DE: cmp.Or(detail, reason)}
}

// load checks the open file if that is due, and puts the cursor in its place.
func (a *App) load() {
	if a.doc == nil {
		a.earlier.letGo()
		o := a.options(a.file)
		o.Outline, o.Repeats, o.Memory = true, marked, a.earlier.checks()
		d := newDocument(a.check(a.file, o))
		a.host.Show("verdict", render(a.viewVerdict(d)))
		if len(d.input) >= remembered {
			a.host.MakeRoom(len(d.input) / 2) // laying it out can use what the check has left
		}
		if d.worthKeeping() {
			a.frame.Room = len(d.input)
		}
		d.layOut(a.earlier.read(d))
		a.doc, a.file.summary = d, d.summary
		a.explainReplies()
	}
	a.settleCursor()
}

// waits reports whether a file has yet to get its summary.
func (a *App) waits(f *file) bool { return f.summary == nil && f != a.file && !a.paused }

// summarizeSome checks waiting files for a moment, so that the user's next action need not wait long.
func (a *App) summarizeSome() {
	if a.inboxShown() {
		a.readForInbox()
		return
	}
	end := time.Now().Add(moment)
	for _, f := range a.files {
		if !a.waits(f) {
			continue
		}
		if read := a.read(f); full && a.keepsListing(read.input) {
			d := a.list(f, read)
			f.summary = d.summary
			a.keepListing(f, d)
		} else {
			o := a.options(f)
			o.Repeats = 1
			f.summary = newDocument(a.checkRead(read, o)).summary
		}
		if time.Now().After(end) {
			return
		}
	}
}

func summarize(report *check.Report, groups []group) *summary {
	s := &summary{verdict: report.Verdict}
	if len(report.Messages) > 0 {
		m := report.Messages[0]
		s.subject = strings.Join(append([]string{m.Type}, m.PIDs[:min(len(m.PIDs), 2)]...), " ")
	}
	for _, group := range groups {
		if ask := group.first().Ask; ask != nil && ask.Kind == "role" {
			s.asksRole = true
		}
		if rank := rank(group.first().Severity); severities[rank].counted {
			s.counts[rank] += len(group.findings)
		} else {
			s.counts[rank]++
		}
	}
	for i, severity := range severities {
		if severity.counted {
			s.counts[i] += report.Unlisted[severity.name]
		}
	}
	return s
}
