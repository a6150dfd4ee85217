package reports

import (
	"ahbcheck/app/internal/labels"
	"ahbcheck/core/check"
	"ahbcheck/core/compose"
	"ahbcheck/core/lang"
)

func (p Printer) verdictWords(verdict check.Verdict) lang.T {
	if p.Migrating {
		return labels.MigrationVerdict(verdict, p.Edition)
	}
	return verdicts[string(verdict)]
}

func (p Printer) aboutOldErrors(r Result) string {
	if r.Migration == nil {
		return ""
	}
	return labels.OldErrors(r.Migration.Before, r.Migration.After).In(p.Lang)
}

// changes lists what a migration has replaced, each kind once, and links to the tables' differences.
func (p Printer) changes(r Result) []byte {
	if r.Migration == nil {
		return nil
	}
	var lines, links []string
	seen := map[compose.Change]bool{}
	for _, c := range r.Migration.Changes {
		if c.Segment = 0; !seen[c] {
			seen[c] = true
			lines = append(lines, labels.Replaced(c.Tag, c.Element, c.From, c.To).In(p.Lang))
		}
	}
	for _, path := range comparisons(r.Migration) {
		links = append(links, p.Site+path)
	}
	if details := append(labelled(outChanged, lines...), labelled(outDoc, links...)...); len(details) > 0 {
		return p.appendDetails(nil, details)
	}
	return nil
}

func comparisons(m *compose.Migration) []string {
	paths := []string{}
	for _, pair := range m.Tables {
		paths = append(paths, labels.Comparison(pair[0], pair[1]))
	}
	return paths
}

// migrationJSON holds the fields that a migration adds to a report.
type migrationJSON struct {
	Before      check.Verdict    `json:"verdict_before"`
	After       check.Verdict    `json:"verdict_after"`
	Changes     []compose.Change `json:"changes"`
	Comparisons []string         `json:"comparisons"`
}

func migrationOf(r Result) *migrationJSON {
	if r.Migration == nil || r.Err != nil {
		return nil
	}
	return &migrationJSON{r.Migration.Before, r.Migration.After, r.Migration.Changes, comparisons(r.Migration)}
}

var outChanged = lang.T{DE: "ersetzt", EN: "changed"}
