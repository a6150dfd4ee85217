package directory

import (
	_ "embed"
	"slices"
	"strconv"
	"strings"
	"sync"
	"sync/atomic"
)

var (
	//go:embed segments.txt
	segmentsFile string
	//go:embed elements.txt
	elementsFile string
)

// Field is a simple data element, or one component of a composite.
type Field struct {
	ID                 string
	Element, Component int    // from 0; element 0 is the first after the tag
	Composite          string // "C507", or "" for a simple data element
	Format             Format
	Required           bool // mandatory within its composite, or as a simple element
	CompositeRequired  bool
}

// Segment is the layout of a segment in one release.
type Segment struct {
	Tag    string
	Fields []Field // in order; every component of every element
}

// Find returns the indexes in Fields of all occurrences of a data element ("9013").
func (s *Segment) Find(id string) []int {
	var found []int
	for i := range s.Fields {
		if s.Fields[i].ID == id {
			found = append(found, i)
		}
	}
	return found
}

// dated is a piece of notation that holds from one release on.
type dated struct{ release, notation string }

// inForce picks the latest version that is not after the release, or else the oldest.
func inForce(versions []dated, release string) string {
	i := len(versions) - 1
	for i > 0 && age(versions[i].release) > age(release) {
		i--
	}
	return versions[i].notation
}

type layouts struct {
	versions []dated
	parsed   [len(releases)]atomic.Pointer[Segment]
}

var segments = sync.OnceValue(func() map[string]*layouts {
	index := make(map[string]*layouts, 100)
	records(segmentsFile, func(tag, rest string) {
		if index[tag] == nil {
			index[tag] = new(layouts)
		}
		release, notation, _ := strings.Cut(rest, " ")
		index[tag].versions = append(index[tag].versions, dated{release, notation})
	})
	return index
})

var formats = sync.OnceValue(func() map[string][]dated {
	index := make(map[string][]dated, 400)
	records(elementsFile, func(format, rest string) {
		for word := range strings.FieldsSeq(rest) {
			if id, release, changed := strings.Cut(word, "@"); changed {
				index[id] = append(index[id], dated{release, format})
			} else {
				index[id] = append([]dated{{notation: format}}, index[id]...)
			}
		}
	})
	return index
})

// Layout returns a segment's layout in a release, or nil for an unknown tag. Service segments
// (UNB, UNH, UCI, …) are those of syntax version 3 in every release. Only the first call allocates.
func Layout(release, tag string) *Segment {
	known := segments()[tag]
	if known == nil {
		return nil
	}
	i := releaseIndex(release)
	if known.parsed[i].Load() == nil {
		known.parsed[i].CompareAndSwap(nil, parseLayout(tag, inForce(known.versions, releases[i]), releases[i]))
	}
	return known.parsed[i].Load()
}

func parseLayout(tag, notation, release string) *Segment {
	s := &Segment{Tag: tag}
	add := func(f Field) {
		f.Format, _ = ParseFormat(inForce(formats()[f.ID], release))
		s.Fields = append(s.Fields, f)
	}
	elements, _ := parseItems(notation)
	for i, element := range elements {
		if element.inner == nil {
			add(Field{ID: element.name, Element: i, Required: element.required})
			continue
		}
		position := 0
		for _, c := range element.inner {
			for range c.count {
				add(Field{
					ID: c.name, Element: i, Component: position, Required: c.required,
					Composite: element.name, CompositeRequired: element.required,
				})
				position++
			}
		}
	}
	return s
}

// Name returns the ID of a field, with its occurrence if the segment has several: "3225", "9013#2".
func (s *Segment) Name(field int) string {
	id := s.Fields[field].ID
	if all := s.Find(id); len(all) > 1 {
		return id + "#" + strconv.Itoa(slices.Index(all, field)+1)
	}
	return id
}

// Qualifies reports whether the code in a data element names the meaning of its segment.
func Qualifies(id string) bool {
	switch id {
	case "1153", "1229", "2005", "3035", "3139", "3227", "4347", "4451", "5025", "5125", "5379", "5463", "6063",
		"6167", "6311", "7037", "7059", "7077", "7081", "7111", "7431", "7495", "8053", "9015", "9649":
		return true
	}
	return false
}
