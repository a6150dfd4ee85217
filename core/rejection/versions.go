package rejection

import (
	"ahbcheck/core/book/library"
)

// versions says from which edition on a version of each reply applies, for editions whose books are not at hand.
var versions = map[string][]struct{ since, version string }{
	contrl: {{"FV2210", "2.0b"}},
	aperak: {{"FV2210", "2.1h"}, {"FV2504", "2.1i"}, {"FV2610", "2.2"}},
}

// acknowledges reports whether a version of APERAK has BGM+312.
func acknowledges(version string) bool { return version >= "2.1i" }

// edition is that of the interchange's messages, or else the one in force now.
func (a *answering) edition() (string, error) {
	for _, m := range a.in.messages {
		if edition := a.Report.Messages[m.index].Edition; edition != "" {
			return edition, nil
		}
	}
	calendar, err := a.books.Calendar()
	return library.InForce(calendar, a.Now), err
}

// version is that of a type of reply in the interchange's edition: by the newest book that is not later,
// unless versions knows a later change.
func (a *answering) version(typ string) (string, error) {
	edition, err := a.edition()
	if err != nil {
		return "", err
	}
	keys, err := a.books.KeysOf(typ)
	since, version := "", ""
	for _, known := range versions[typ] {
		if known.since <= edition {
			since, version = known.since, known.version
		}
	}
	for _, key := range keys {
		if since <= key.Edition && key.Edition <= edition {
			since, version = key.Edition, key.Version
		}
	}
	if version == "" {
		version = versions[typ][0].version
		a.remark(answerOldest.With(typ, edition, version))
	}
	return version, err
}
