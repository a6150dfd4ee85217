//go:build !lean

package validator

import (
	"slices"
	"strconv"
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"ahbcheck/app/internal/causes"
	"ahbcheck/app/internal/labels"
	"ahbcheck/core/check"
	"ahbcheck/core/codes"
	"ahbcheck/core/lang"
)

// namedFiles is how many files a cause leads to; it counts them all.
const namedFiles = 12

func isOtherVersion(f check.Finding) bool { return f.Code == codes.VersionAbsent.Name }

// viewMigrationOffer goes with the note that a message is not of the edition that the user has chosen.
func (a *App) viewMigrationOffer(f *check.Finding) g.Node {
	to := a.file.edition
	return g.If(to != "" && isOtherVersion(*f), button(h.Class("fix"), does(tabMigration, "to", to), a.words(migrationOffer, to)))
}

func (a *App) viewMigration() g.Node {
	m := a.migration
	var summary causes.Summary
	done := 0
	for _, f := range a.files {
		if result := m.results[f]; result != nil {
			summary.Add(result.causes)
		}
		if !a.awaitsMigration(f) {
			done++
		}
	}
	all := summary.Causes()
	from, to := m.causes.span(len(all))
	return h.Div(h.Class("migration"), flag("busy", done < len(a.files)),
		h.Div(h.Class("target"), a.viewTarget(),
			g.If(done < len(a.files), h.Progress(h.Aria("label", a.say(pageWorking)), h.Max(strconv.Itoa(len(a.files))), h.Value(strconv.Itoa(done)))),
			button(h.Class("plain"), does(tabMigration, "close"), a.words(pageClose))),
		g.Iff(len(a.files) > 1, a.viewMigrationTotals),
		a.viewMigratedFile(m.results[a.file]),
		g.If(len(all) > 0, g.Group{
			h.H3(a.words(migrationCauses, m.to)),
			h.Ol(h.Class("findings"), g.Map(all[from:to], a.viewMigrationCause)), a.viewPager(tabMigration, m.causes, len(all)),
		}))
}

func (a *App) viewTarget() g.Node {
	var options g.Group
	for _, name := range slices.Backward(a.editionNames()) {
		options = append(options, h.Option(h.Value(name), g.If(name == a.migration.to, h.Selected()), g.Text(name)))
	}
	return h.Label(a.words(migrationTarget), h.Select(h.ID("migration-target"), does(tabMigration, "to"), options))
}

// outcome words what has become of a file, and gives its tone. The order is that of the totals.
func (a *App) outcome(result *migrated) (order int, words, tone string) {
	if result.Migration == nil {
		return 3, a.say(pageNoVerdict), "plain"
	}
	words = a.say(labels.MigrationVerdict(result.Report.Verdict, a.migration.to))
	switch result.Report.Verdict {
	case check.Invalid:
		return 0, words, "error"
	case check.Unchecked:
		return 1, words, "warning"
	default:
		return 2, words, "ok"
	}
}

func (a *App) viewMigrationTotals() g.Node {
	var counts [4]int
	var badges [4]g.Node
	for _, f := range a.files {
		if result := a.migration.results[f]; result != nil {
			order, words, tone := a.outcome(result)
			counts[order]++
			badges[order] = h.Span(classes("badge", tone), g.Text(a.count(counts[order])+" "+words))
		}
	}
	return h.Section(h.H3(a.words(migrationAll, a.count(len(a.files)))),
		h.P(h.Class("outcomes"), g.Group(badges[:])),
		h.Div(h.Class("actions"), button(h.Class("fix"), does(tabMigration, "zip"), a.words(migrationSaveAll))))
}

// viewMigratedFile says what becomes of the open file.
func (a *App) viewMigratedFile(result *migrated) g.Node {
	heading := h.H3(g.Text(a.nameOf(a.file)))
	if result == nil {
		return h.Section(heading, h.P(h.Class("muted"), a.words(pageWaiting)))
	} else if result.Migration == nil {
		return h.Section(heading, h.P(a.words(result.failure)), button(does("retry"), a.words(pageRetry)))
	}
	var changes []string
	for _, c := range result.Changes {
		if words := a.say(labels.Replaced(c.Tag, c.Element, c.From, c.To)); !slices.Contains(changes, words) {
			changes = append(changes, words)
		}
	}
	changed, offers := a.say(migrationUnchanged), g.Group{}
	if changes != nil {
		changed = a.say(migrationChanged, strings.Join(changes, "; "))
		offers = g.Group{
			button(h.Class("fix"), does(tabMigration, "open"), a.words(migrationOpen)),
			button(h.Class("fix"), does(tabMigration, "save"), a.words(pageDownload)),
		}
	}
	for _, pair := range result.Tables[:min(len(result.Tables), subjects)] {
		offers = append(offers, link(labels.Comparison(pair[0], pair[1]), h.Class("doc"), a.words(migrationCompare, pair[1].PID)))
	}
	_, words, tone := a.outcome(result)
	if tone == "ok" && result.After == check.Invalid { // it still has its old errors
		tone = "plain"
	}
	return h.Section(h.ID("migrated"), heading,
		h.P(h.Class("outcomes"), h.Span(classes("badge", tone), g.Text(words)),
			h.Span(h.Class("muted"), a.words(labels.OldErrors(result.Before, result.After)))),
		h.P(g.Text(changed)),
		h.Div(h.Class("actions"), offers))
}

func (a *App) viewMigrationCause(c *causes.Cause) g.Node {
	var files g.Group
	for _, id := range c.Files[:min(len(c.Files), namedFiles)] {
		f := a.byID[args{id}.number(0)]
		index := slices.IndexFunc(a.migration.results[f].causes, func(own causes.Cause) bool { return own.Key == c.Key })
		files = append(files, button(classes("plain", when(f == a.file && len(a.files) > 1, "here")), does(tabMigration, "show", f.id, index), g.Text(a.nameOf(f))))
	}
	if more := len(c.Files) - namedFiles; more > 0 {
		files = append(files, h.Span(h.Class("muted"), a.words(pageMore, a.count(more))))
	}
	return h.Li(classes("finding", string(c.Severity)), h.Data("code", c.Code),
		h.Span(h.Class("head"), h.Span(h.Class("severity"), g.Text(a.severityName(c.Severity))), g.Text(" "),
			h.Code(g.Text(strings.TrimSpace(c.Type+" "+c.Place()))), g.Text(" "), h.Span(h.Class("muted"), g.Text(lang.Some(c.PIDs, subjects))), g.Text(" "),
			h.Span(h.Class("where"), a.words(labels.Often(c.Count, len(c.Files))))),
		h.Span(h.Class("text"), g.Text(c.First.Text)),
		h.Div(h.Class("actions"), g.If(c.First.Doc != "", link(c.First.Doc, h.Class("doc"), a.words(pageRule))), files))
}

var (
	migrationOffer     = lang.T{DE: "Umstellung auf %s prüfen", EN: "Check the migration to %s"}
	migrationTarget    = lang.T{DE: "Was bricht in", EN: "What breaks in"}
	migrationAll       = lang.T{DE: "Alle %s Dateien", EN: "All %s files"}
	migrationCauses    = lang.T{DE: "Neu in %s, nach Ursache", EN: "New in %s, by cause"}
	migrationChanged   = lang.T{DE: "Ersetzt wird %s.", EN: "This changes %s."}
	migrationUnchanged = lang.T{DE: "Ersetzt wird nichts.", EN: "This changes nothing."}
	migrationOpen      = lang.T{DE: "Umgestellte Datei öffnen", EN: "Open the migrated file"}
	migrationSaveAll   = lang.T{DE: "Alle umgestellt herunterladen (ZIP)", EN: "Download all, migrated (ZIP)"}
	migrationCompare   = lang.T{DE: "%s vergleichen", EN: "Compare %s"}
	migrationLeftOut   = lang.T{DE: "Im Archiv fehlt, was sich nicht umstellen ließ, etwa %s: %s", EN: "The archive lacks what could not be migrated, such as %s: %s"}
)
