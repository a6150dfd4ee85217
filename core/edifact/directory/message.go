package directory

import (
	_ "embed"
	"maps"
	"slices"
	"strconv"
	"strings"
	"sync"
)

//go:embed messages.txt
var messagesFile string

// Entry is a segment or a segment group at its place in a message.
type Entry struct {
	Tag      string // of a group: its first segment's
	Group    int    // 0 for a segment; n for SGn
	Required bool
	Max      int
	Children []*Entry
}

type structure struct {
	release string
	root    func() *Entry
}

// structures holds the releases of each type, oldest first.
var structures = sync.OnceValue(func() map[string][]structure {
	index := map[string][]structure{}
	records(messagesFile, func(typ, rest string) {
		release, notation, _ := strings.Cut(rest, " ")
		index[typ] = append(index[typ], structure{release, sync.OnceValue(func() *Entry {
			items, _ := parseItems(notation)
			return entryOf(item{required: true, count: 1, inner: items})
		})})
	})
	return index
})

func entryOf(it item) *Entry {
	e := &Entry{Tag: it.name, Required: it.required, Max: it.count}
	if it.inner == nil {
		return e
	}
	e.Group, _ = strconv.Atoi(strings.TrimPrefix(it.name, "SG"))
	for _, child := range it.inner {
		e.Children = append(e.Children, entryOf(child))
	}
	e.Tag = e.Children[0].Tag
	return e
}

// Message returns the root of a type's structure, with children from UNH to UNT, in the known release
// that is nearest to the given one ("D11A"). It returns nil for an unknown type.
func Message(typ, release string) *Entry {
	known := structures()[typ]
	if known == nil {
		return nil
	}
	distance := func(s structure) int { return max(age(s.release)-age(release), age(release)-age(s.release)) }
	return slices.MinFunc(known, func(a, b structure) int { return distance(a) - distance(b) }).root()
}

// Release returns the release that BDEW uses for a type today: "D11A", "D3" for CONTRL, "" for an unknown type.
func Release(typ string) string {
	known := structures()[typ]
	if known == nil {
		return ""
	}
	return known[len(known)-1].release
}

// Types lists the known message types in alphabetical order.
func Types() []string { return slices.Sorted(maps.Keys(structures())) }

// Nearest returns the known release whose segments serve for the given one.
func Nearest(release string) string { return releases[releaseIndex(release)] }

// OpensVorgang reports whether a group directly in the message that starts with tag is a Geschäftsvorfall
// of its own (Allgemeine Festlegungen 2.20).
func OpensVorgang(typ, tag string) bool {
	switch typ + " " + tag {
	case "UTILMD IDE", "UTILTS IDE", "IFTSTA EQD", "IFTSTA CNI", "INSRPT DOC":
		return true
	}
	return false
}

// HasPID reports whether the messages of a type name a Prüfidentifikator.
func HasPID(typ string) bool { return typ != "APERAK" && typ != "CONTRL" }

// PathTo lists the groups from below e down to the one with this number; nil if there is none.
func (e *Entry) PathTo(group int) []*Entry {
	for _, child := range e.Children {
		if child.Group == 0 {
			continue
		}
		if child.Group == group {
			return []*Entry{child}
		}
		if rest := child.PathTo(group); rest != nil {
			return append([]*Entry{child}, rest...)
		}
	}
	return nil
}
