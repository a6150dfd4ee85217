//go:build !lean

package validator

import (
	"slices"
	"strconv"
	"time"

	h "maragu.dev/gomponents/html"

	"ahbcheck/app/internal/causes"
	"ahbcheck/core/check"
	"ahbcheck/core/compose"
	"ahbcheck/core/lang"
)

// The tab "migration" tells which of the open files break in another edition, as "ahbcheck migrate" does. It exists
// once the user has asked for it, and works in quiet moments while it is in front.

// migration is the state of that tab.
type migration struct {
	to      string // the edition
	results map[*file]*migrated
	causes  pager
	drawn   time.Time
}

// migrated is what is kept of one file's migration. Its text is made again when the user wants it.
type migrated struct {
	basis              *summary // of the file; whatever can change the result also gives the file a new one
	lang               lang.Lang
	failure            lang.T
	*compose.Migration // without Text and findings; nil after a failure
	causes             []causes.Cause
}

// actOnMigration carries out the actions of the tab. Without a verb, it brings that to the front.
func (a *App) actOnMigration(words args) {
	switch verb := words.text(0); {
	case verb == "to":
		a.migrateTo(words.text(1))
	case a.migration == nil && verb == "":
		a.migrateTo(a.nextEdition())
	case a.migration == nil:
	case verb == "":
		a.tab = tabMigration
	case verb == "close":
		a.migration, a.tab = nil, tabFindings
	case verb == "show":
		a.showMigrated(a.byID[words.number(1)], words.number(2))
	case verb == "open", verb == "save":
		a.handMigrated(verb == "open")
	case verb == "zip":
		a.saveAllMigrated()
	}
}

func (a *App) migrateTo(edition string) {
	if !slices.Contains(a.editionNames(), edition) {
		return // as after a deployment without it
	}
	if a.tab = tabMigration; a.migration == nil {
		a.migration = &migration{}
	}
	if m := a.migration; m.to != edition {
		m.to, m.results, m.causes = edition, map[*file]*migrated{}, pager{}
	}
}

// editionNames lists the editions that have books, oldest first.
func (a *App) editionNames() (names []string) {
	editions, _ := a.books.Editions() // without them, the file's verdict says what is wrong
	for _, e := range editions {
		names = append(names, e.Name)
	}
	return names
}

// nextEdition is the one that a user most likely means: that which was chosen for a message of another version,
// else the next that has the message's type, else the last that has it, else the newest of all.
func (a *App) nextEdition() string {
	r, editions := a.doc.report, a.editionNames()
	if a.file.edition != "" && slices.ContainsFunc(r.Findings, isOtherVersion) {
		return a.file.edition
	}
	if len(r.Messages) > 0 && r.Messages[0].Type != "" {
		keys, _ := a.books.KeysOf(r.Messages[0].Type) // the check has loaded this list
		own := slices.Index(editions, r.Messages[0].Edition)
		for i, key := range keys {
			if own >= 0 && slices.Index(editions, key.Edition) > own || i == len(keys)-1 {
				return key.Edition
			}
		}
	}
	if len(editions) == 0 {
		return ""
	}
	return editions[len(editions)-1]
}

// migrating reports whether the tab is in view.
func (a *App) migrating() bool {
	return a.migration != nil && a.tab == tabMigration && a.file != nil && !a.paused
}

// awaitsMigration reports whether a file has no result yet, or one that is out of date.
func (a *App) awaitsMigration(f *file) bool {
	result := a.migration.results[f]
	return result == nil || result.basis != f.summary || result.lang != a.lang
}

func (a *App) migrationWaits() bool {
	return a.migrating() && slices.ContainsFunc(a.files, a.awaitsMigration)
}

// migrateSome works for a moment on the files that have been checked, and draws the tab now and then.
func (a *App) migrateSome() {
	if !a.migrationWaits() {
		return
	}
	m, end := a.migration, time.Now().Add(moment)
	for f := range m.results {
		if a.byID[f.id] != f {
			delete(m.results, f)
		}
	}
	for _, f := range a.files {
		if f.summary == nil || !a.awaitsMigration(f) {
			continue
		}
		result := &migrated{basis: f.summary, lang: a.lang}
		if result.Migration, result.failure = a.migrate(f); result.Migration != nil {
			result.causes = causes.Of(strconv.Itoa(f.id), result.Report)
			result.Text, result.Report = nil, &check.Report{Verdict: result.Report.Verdict}
		}
		if m.results[f] = result; time.Now().After(end) {
			break
		}
	}
	if time.Since(m.drawn) > listPause || !a.migrationWaits() {
		a.draw("side", a.viewMigration())
		m.drawn = time.Now()
	}
}

// migrate takes one file into the edition, or says why it cannot.
func (a *App) migrate(f *file) (*compose.Migration, lang.T) {
	read := a.read(f)
	if read.failure != (lang.T{}) {
		return nil, read.failure
	}
	o := a.options(f)
	if o.Repeats = 1; o.Edition == a.migration.to { // the user has tried the new edition, and the file is not from there
		o.Edition = ""
	}
	a.host.MakeRoom(2 * len(read.input))
	m, err := a.composer().Migrate(read.input, a.migration.to, o)
	if err != nil {
		return nil, pageRulesFailed.With(lang.OfError(err))
	}
	return m, lang.T{}
}

// showMigrated opens a file at the place of one of its causes.
func (a *App) showMigrated(f *file, cause int) {
	result := a.migration.results[f]
	if result == nil {
		return
	}
	current := !a.awaitsMigration(f)
	a.open(f.id)
	if a.load(); !current {
		return // the place may be gone
	}
	result.basis = f.summary // opening the file has checked it again, and changed nothing
	if cause >= 0 && cause < len(result.causes) {
		a.goToFinding(&result.causes[cause].First)
	}
}

// handMigrated saves the open file as it would be in the edition, or opens that as a further file.
func (a *App) handMigrated(open bool) {
	m, failure := a.migrate(a.file)
	switch to := a.migration.to; {
	case m == nil:
		a.notice = h.P(h.Class("notice error"), a.words(failure))
	case open:
		a.openAsNew(to+"/"+a.baseName(a.file), m.Text, action("edition", to))
		a.tab = tabFindings
	default:
		a.frame.Save = &Download{a.baseName(a.file), ediType, m.Text}
	}
}

// saveAllMigrated saves an archive of all files that hold a message, as --out writes them into a folder.
func (a *App) saveAllMigrated() {
	var entries []Download
	taken := map[string]bool{}
	for _, f := range a.files {
		m, failure := a.migrate(f)
		if m == nil {
			a.notice = h.P(h.Class("notice warning"), a.words(migrationLeftOut, a.nameOf(f), failure))
		}
		if m == nil || len(m.Report.Messages) == 0 {
			continue
		}
		// A file's name matters to its receiver. So one that is taken stays, in a folder of its own.
		name := a.baseName(f)
		if taken[name] {
			name = strconv.Itoa(f.id) + "/" + name
		}
		entries, taken[name] = append(entries, Download{Name: name, Data: m.Text}), true
	}
	archive, err := zipOf(entries)
	if err != nil {
		a.notice = h.P(h.Class("notice error"), a.words(lang.OfError(err)))
		return
	}
	a.frame.Save = &Download{a.migration.to + ".zip", "application/zip", archive}
}

// openType marks a Download that web/validator/later-open.js opens as a further file. An action for it follows.
const openType = "open "

// openAsNew has the shell add a file, open it, and then send an action, which may be empty.
func (a *App) openAsNew(name string, data []byte, then string) {
	a.frame.Save = &Download{name, openType + then, data}
}
