package validator

import (
	"maps"
	"slices"
	"strings"

	"ahbcheck/core/lang"
)

// act carries out one action. One that is unknown, or that needs a file when none is open, does nothing.
// This file has those of both engines; features.go has the others.
func (a *App) act(name string, words args) {
	// Once the user has done something, a reply must no longer come to the front by itself.
	a.repliesUnmet = a.repliesUnmet && (name == "view" || name == "idle")
	if a.actOnPage(name, words) || a.file != nil && (a.actOnFile(name, words) || a.actOnReport(name, words)) {
		return
	}
	a.actInFull(name, words)
}

func (a *App) actOnReport(name string, words args) bool {
	a.load()
	return a.actOnCursor(name, words) || a.actOnFindings(name, words)
}

func (a *App) actOnPage(name string, words args) bool {
	switch name {
	case "root":
		a.root = words.text(0)
	case "lang":
		if language := lang.Lang(words.text(0)); language != a.lang {
			a.lang = language
			a.recheck()
		}
	case "view":
		a.top, a.tall = words.number(0), words.number(1)
	case "files":
		a.setFiles(words)
	case "open":
		a.open(words.number(0))
	case "idle":
		if a.summarizeSome(); a.cold() {
			a.warmUp()
		}
	case "pause":
		a.paused = true
	case "retry":
		a.paused = false
		a.recheckAll()
	case "recall":
		a.recall(words)
	case "partner":
		a.setPartner(words.text(0), words.text(1), words.text(2))
		a.storePartners(a.partners.Remember)
	case "preset":
		a.preset[words.text(0)] = words.yes(1)
	case "remember":
		a.partners.Remember = !a.partners.Remember
		a.storePartners(true)
	case "forget":
		a.forget()
		a.storePartners(true)
	case "tab":
		a.tab = words.text(0)
	case "list":
		a.turnPage(words.text(0), words.text(1))
	default:
		return false
	}
	return true
}

// actOnFile carries out the actions that need no report.
func (a *App) actOnFile(name string, words args) bool {
	switch name {
	case "edited":
		a.doc, a.file.summary, a.file.links, a.file.clues, a.file.entry = nil, nil, nil, nil, nil
		a.recheckAsking()
		a.cursor.dropRows()
	case "caret":
		a.cursor.request(words.number(0), words.number(1) > 0)
	case "reveal":
		a.frame.Moved = true
	case "edition":
		a.file.edition, a.file.clues = words.text(0), nil
		a.recheckAsking()
		a.recheck()
	case "assume":
		a.assume(words.text(0), words.text(1), words.text(2))
	case "selected": // after "caret", which would select the finding under it
		a.selected, a.why = selection{words.text(0), max(words.number(1), 0)}, words.yes(2)
		a.groupList.page, a.cursor.moved = words.number(3), false
	case "series":
		a.series = words.number(0)
	default:
		return false
	}
	return true
}

func (a *App) actOnFindings(name string, words args) bool {
	switch name {
	case "finding":
		a.selectFinding(words.number(0), 0)
	case "occurrence":
		a.selectFinding(words.number(0), words.number(1))
	case "step":
		a.step(words.number(0))
	case "why":
		if group, _ := a.selection(); group == words.number(0) {
			a.why = !a.why
		} else {
			a.why = true
			a.selectFinding(words.number(0), 0)
		}
	case "insert":
		if group := a.groupNamed(words.text(0)); group >= 0 {
			a.insertMissing(group, words.number(1))
		}
	case "fix":
		a.fix(words)
	case "unit":
		a.showUnit(words.number(0))
	case "code":
		a.replaceField(words.text(0))
	case "download":
		a.download()
	default:
		return false
	}
	return true
}

func (a *App) facts(kind string) map[string]string {
	if kind == "sparte" {
		return a.partners.Sparten
	}
	return a.partners.Roles
}

// setPartner sets the "role" or the "sparte" of an MP-ID, or clears it.
func (a *App) setPartner(kind, id, value string) {
	if a.facts(kind)[id] == value {
		return
	}
	if a.facts(kind)[id] = value; value == "" {
		delete(a.facts(kind), id)
	}
	a.recheckAll()
}

// recall takes what the device remembers: nothing without the user's consent, else "yes" and triples of
// kind, MP-ID and value.
func (a *App) recall(words args) {
	if a.partners.Remember {
		a.forget()
	}
	a.partners.Remember = words.text(0) == "yes"
	for i := 1; i+2 < len(words); i += 3 {
		a.setPartner(words[i], words[i+1], words[i+2])
	}
}

func (a *App) forget() {
	a.partners = Partners{Roles: map[string]string{}, Sparten: map[string]string{}}
	a.recheckAll()
}

func (a *App) storePartners(changed bool) {
	if changed {
		a.frame.Partners = &a.partners
	}
}

// choices writes the user's answers and editions as a script, which must follow "files".
func (a *App) choices() (script []string) {
	for _, kind := range []string{"role", "sparte"} {
		for _, id := range slices.Sorted(maps.Keys(a.facts(kind))) {
			script = append(script, action("partner", kind, id, a.facts(kind)[id]))
		}
	}
	for _, key := range slices.Sorted(maps.Keys(a.preset)) {
		script = append(script, action("preset", key, yesOrNo(a.preset[key])))
	}
	for _, f := range a.files {
		if f.edition == "" && len(f.assume) == 0 {
			continue
		}
		script = append(script, action("open", f.id), action("edition", f.edition))
		for _, key := range slices.Sorted(maps.Keys(f.assume)) {
			script = append(script, action("assume", key, yesOrNo(f.assume[key]), f.asked[key]))
		}
	}
	return script
}

// resume writes the choices, and where the user is.
func (a *App) resume() string {
	script := a.choices()
	if full {
		script = append(script, a.formResume()...)
	}
	if a.file != nil {
		script = append(script, action("open", a.file.id), action("tab", a.tab), action("caret", a.cursor.caret, a.cursor.column),
			action("selected", a.selected.key, a.selected.occurrence, yesOrNo(a.why), a.groupList.page), "reveal")
	}
	if full && a.migrating() {
		script = append(script, action(tabMigration, "to", a.migration.to))
	}
	return strings.Join(append(script, a.inboxScript()...), "\n")
}

func yesOrNo(b bool) string {
	if b {
		return "yes"
	}
	return "no"
}
