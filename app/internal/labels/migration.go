package labels

import (
	"ahbcheck/core/book"
	"ahbcheck/core/check"
	"ahbcheck/core/lang"
)

// MigrationVerdict words the verdict on a change to an edition.
func MigrationVerdict(verdict check.Verdict, edition string) lang.T {
	switch verdict {
	case check.Invalid:
		return lang.T{DE: "mit neuen Fehlern in %s", EN: "with new errors in %s"}.With(edition)
	case check.Unchecked:
		return lang.T{DE: "für %s ungeprüft", EN: "unchecked for %s"}.With(edition)
	default:
		return lang.T{DE: "ohne neue Fehler in %s", EN: "without new errors in %s"}.With(edition)
	}
}

// OldErrors says what the report of a migration leaves out, given the verdicts before and after it.
func OldErrors(before, after check.Verdict) lang.T {
	switch {
	case before == check.Unchecked && after != check.Unchecked:
		return lang.T{DE: "die alte Version ist ungeprüft, daher gilt alles als neu", EN: "the old version is unchecked, so all counts as new"}
	case before == check.Invalid && after == check.Invalid:
		return lang.T{DE: "war schon vorher ungültig", EN: "was invalid before"}
	}
	return lang.T{}
}

// Replaced words one change of a migration.
func Replaced(tag, element, from, to string) lang.T {
	return lang.T{DE: "%s DE%s: %q durch %q", EN: "%s DE%s: %q to %q"}.With(tag, element, from, to)
}

// Comparison is the path of the site's page that shows two books side by side.
func Comparison(old, next book.Key) string {
	return "compare/?a=" + old.Folder() + "/" + old.Base() + "&b=" + next.Folder() + "/" + next.Base()
}

// Often says how many faults a cause has, in how many files.
func Often(faults, files int) lang.T {
	if files == 1 {
		return lang.T{DE: "%d-mal in 1 Datei", EN: "%d × in 1 file"}.With(faults)
	}
	return lang.T{DE: "%d-mal in %d Dateien", EN: "%d × in %d files"}.With(faults, files)
}
