package importer

import (
	"path/filepath"
	"regexp"
	"time"

	"ahbcheck/core/book"
	"ahbcheck/core/importer/internal/source"
)

// validity is the time in which a document holds. Its end is source.OpenEnd if none is set yet, and empty if
// the source says nothing of one.
type validity struct{ from, until string }

// mirrorName matches <kind>_<TYPE>_<version>_<from>_<to>_<Stand>_<flags>_<fileId>, the names that mirrors of
// BDEW's platform give its files.
var mirrorName = regexp.MustCompile(`_(\d{8})_(\d{8})_(\d{8})_[xo]{4}_\d+`)

// readMirrorName returns what such a name says. Without a Stand the third date repeats the first, so only
// another date is one.
func readMirrorName(name string) (v validity, stand string) {
	m := mirrorName.FindStringSubmatch(name)
	if m == nil {
		return validity{}, ""
	}
	iso := func(day string) string { return source.Date(day[:4] + "-" + day[4:6] + "-" + day[6:]) }
	if m[3] != m[1] {
		stand = iso(m[3])
	}
	return validity{iso(m[1]), iso(m[2])}, stand
}

// validityOf goes by a mirror's name for the file, else by what its reader found.
func validityOf(in input, f *source.File) (v validity, stand string) {
	if v, stand = readMirrorName(filepath.Base(in.path)); v.from == "" || v.until == "" {
		v = validity{source.Date(f.ValidFrom), f.ValidUntil}
	}
	return v, stand
}

// first is the first edition in which the document holds. One that starts in an edition's last week is meant
// for the next.
func (v validity) first() string {
	first := editionAt(daysAfter(v.from, 7), 0)
	if endsBefore := v.until >= v.from && editionAt(v.until, 0) < first; endsBefore && v.until != source.OpenEnd {
		return editionAt(v.from, 0)
	}
	return first
}

// editions lists those in which the document holds, up to the latest one.
func (v validity) editions(latest string) []string {
	// An edition can start up to two months late, and until then the documents of the one before hold.
	last := min(editionAt(v.until, -3), latest)
	if v.until == source.OpenEnd {
		last = latest
	}
	all := []string{v.first()}
	for edition := nextEdition(all[0]); edition <= last && edition > all[len(all)-1]; edition = nextEdition(edition) {
		all = append(all, edition)
	}
	return all
}

// firstDay is the day on which an edition starts by its name.
func firstDay(edition string) string {
	return "20" + edition[2:4] + "-" + edition[4:] + "-01"
}

func nextEdition(edition string) string { return editionAt(firstDay(edition), 6) }

// timeline knows which versions the editions at hand have, and so where an open end really ends: names keep
// it long after a successor has appeared.
type timeline struct {
	latest string // the edition in force today, or a later one at hand
	starts map[milestone]bool
}

// milestone is a version that an edition has.
type milestone struct {
	book.Key        // without a PID
	document string // the version of the AHB, where it is known
}

func newTimeline(today time.Time) *timeline {
	return &timeline{latest: editionAt(today.Format(time.DateOnly), 0), starts: map[milestone]bool{}}
}

func (t *timeline) add(key book.Key, document string) {
	key.PID = ""
	t.latest, t.starts[milestone{key, document}] = max(t.latest, key.Edition), true
}

// editionsOf lists the editions in which a draft holds, up to the first that has a successor.
func (t *timeline) editionsOf(d *draft) []string {
	editions := d.valid.editions(t.latest)
	for i, edition := range editions {
		if i > 0 && d.valid.until == source.OpenEnd && t.replaces(edition, d) {
			return editions[:i]
		}
	}
	return editions
}

func (t *timeline) replaces(edition string, d *draft) bool {
	own := d.document()
	for m := range t.starts {
		newerAHB := own != "" && m.document != "" && m.document != own
		if m.Edition == edition && related(m.Key, d.Key) && (m.Version != d.Version || newerAHB) {
			return true
		}
	}
	return false
}
