package download

import (
	"cmp"
	"maps"
	"regexp"
	"slices"
	"strconv"
	"strings"
)

// openEnd sorts after every day. Days are kept as "2026-10-01", in which form they compare as text.
const openEnd = "9999-12-31"

// upload is a free file of an AHB, a MIG, a code list or the decision trees.
type upload struct {
	title
	id       int
	word     bool
	from, to string
}

// compareUploads puts the later correction last. A file without a Stand is the oldest, whatever its dates.
func compareUploads(a, b upload) int { return cmp.Or(strings.Compare(a.stand, b.stand), a.id-b.id) }

// version is one version of a document, with its first edition and its corrections in all formats. The dates of
// a single upload say little, so the version's own are worked out from all of them.
type version struct {
	uploads    []upload // oldest first
	start, end string   // its first and its last day
}

func newVersion(uploads []upload) version {
	slices.SortFunc(uploads, compareUploads)
	v := version{uploads: uploads}

	// A correction is valid from the version's first day or from its own Stand. So the first edition tells the
	// start best, and next a correction whose two dates differ.
	doubt := func(u upload) int {
		switch u.stand {
		case "":
			return 0
		case u.from:
			return 2
		}
		return 1
	}
	v.start = slices.MinFunc(uploads, func(a, b upload) int { return cmp.Or(doubt(a)-doubt(b), strings.Compare(a.from, b.from)) }).from

	// An upload that was replaced ends early, even before it starts, or stays open-ended by oversight.
	latest := uploads[len(uploads)-1].stand
	for _, u := range uploads {
		if u.to != openEnd || u.stand == latest {
			v.end = max(v.end, u.to)
		}
	}
	return v
}

// newestWord is the latest correction that is a Word file. If there is none, it is the latest of any format.
func (v version) newestWord() upload {
	for _, u := range slices.Backward(v.uploads) {
		if u.word {
			return u
		}
	}
	return v.uploads[len(v.uploads)-1]
}

// catalogue holds the versions of each document, in the order in which they start.
type catalogue map[string][]version

func newCatalogue(entries []entry) catalogue {
	uploads := map[string][]upload{}
	for _, e := range entries {
		t, isBook := parseTitle(e.Title)
		if from := dayOf(e.ValidFrom); isBook && !t.draft && e.IsFree && e.FileID > 0 && from != "" {
			uploads[t.document()] = append(uploads[t.document()], upload{t, e.FileID, e.isWord(), from, cmp.Or(dayOf(e.ValidTo), openEnd)})
		}
	}
	c := catalogue{}
	for document, all := range uploads {
		c[document] = versionsOf(all)
	}
	return c
}

func versionsOf(uploads []upload) []version {
	byNumber := map[string][]upload{}
	for _, u := range uploads {
		byNumber[u.version] = append(byNumber[u.version], u)
	}
	unnumbered := byNumber[""]
	if len(byNumber) == 1 {
		unnumbered = nil // no title has a number, so they are one version
	} else {
		delete(byNumber, "")
	}
	var versions []version
	for _, same := range byNumber {
		// A version that never came into force ends before it starts, or has the day of its filing as both dates.
		if v := newVersion(same); v.end > v.start {
			versions = append(versions, v)
		}
	}
	slices.SortFunc(versions, func(a, b version) int {
		return cmp.Or(strings.Compare(a.start, b.start), a.uploads[0].id-b.uploads[0].id)
	})
	// A title without a number belongs to the version that is in force on its first day.
	for _, u := range unnumbered {
		if i := lastStarted(versions, u.from); i >= 0 {
			u.version = versions[i].uploads[0].version
			versions[i] = newVersion(append(versions[i].uploads, u))
		}
	}
	return versions
}

// lastStarted is the index of the last version that has started on a day, or -1.
func lastStarted(versions []version, day string) int {
	i := 0
	for i < len(versions) && versions[i].start <= day {
		i++
	}
	return i - 1
}

// editions are those in which some version starts. An edition begins on the day on which most of them do. Code
// lists have no say, since they also change between editions.
func (c catalogue) editions() calendar {
	votes := map[string]int{}
	for _, versions := range c {
		for _, v := range versions {
			if v.uploads[0].kind != kindList {
				votes[v.start]++
			}
		}
	}
	starts := calendar{}
	for _, day := range slices.Sorted(maps.Keys(votes)) {
		if name := editionOf(day); votes[day] > votes[starts[name]] {
			starts[name] = day
		}
	}
	return starts
}

// holding returns, for each document, the file to take of each version that holds in an edition. That is the one
// in force on the edition's first day, and any that has followed it within the edition until today.
func (c catalogue) holding(edition, start, today string) map[string][]upload {
	chosen := map[string][]upload{}
	for document, versions := range c {
		first := lastStarted(versions, start)
		for i, v := range versions {
			// Some versions end on the day on which the next edition starts, and not on the day before.
			fromTheStart := i == first && v.end > start
			followed := i > first && editionOf(v.start) == edition && v.start <= today
			if fromTheStart || followed {
				chosen[document] = append(chosen[document], v.newestWord())
			}
		}
	}
	return chosen
}

// label names an upload for the user: "AHB MSCONS 3.2".
func (u upload) label() string { return strings.TrimSpace(u.document() + " " + u.version) }

var unsafeInName = regexp.MustCompile(`[^A-Za-z0-9.]+`)

// fileName follows the scheme of the public mirrors of the platform, from which the importer reads the Stand:
// <kind>_<type>_<version>_<from>_<to>_<Stand, else from>_<flags>_<id>.docx.
func (u upload) fileName() string {
	messageType, _, _ := strings.Cut(u.subject, " ")
	number := u.version
	for letter, sparte := range sparteOfLetter {
		if u.subject == messageType+" "+sparte {
			number = letter + number
		}
	}
	var flags strings.Builder
	for _, set := range []bool{u.corrected, u.extraordinary, u.consolidated, u.word} {
		flags.WriteString(map[bool]string{true: "x", false: "o"}[set])
	}
	var parts []string
	for _, part := range []string{u.kind, messageType, number, u.from, u.to, cmp.Or(u.stand, u.from), flags.String(), strconv.Itoa(u.id)} {
		if part = unsafeInName.ReplaceAllString(part, ""); part != "" {
			parts = append(parts, part)
		}
	}
	return strings.Join(parts, "_") + ".docx"
}
