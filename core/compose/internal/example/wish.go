package example

import (
	"slices"
	"strings"
	"time"
	"unicode"

	"ahbcheck/core/book"
	"ahbcheck/core/book/rowpath"
	"ahbcheck/core/check"
	"ahbcheck/core/cond/formula"
	"ahbcheck/core/lang"
	"ahbcheck/core/market/legaltime"
)

// Wish is a value for every segment that a path selects. One is added if there is none. An empty text
// empties the data element, or removes the segments if the path names none.
type Wish struct{ Path, Text string }

// wish is a Wish that has been read against a table.
type wish struct {
	Wish
	path     *formula.Node
	ways     [][]*book.Node // the rows that the path may mean
	way      int            // the one that is taken to add a segment
	wasAdded bool
}

func (j *job) readWish(raw Wish) (*wish, error) {
	w := &wish{Wish: raw}
	var err error
	if w.path, err = formula.ParsePath(raw.Path); err != nil {
		return nil, wishUnreadable.Err(raw.Path, lang.OfError(err))
	}
	if slices.ContainsFunc(w.path.Path, func(step formula.Step) bool { return step.Filter != nil }) {
		return nil, wishFiltered.Err(raw.Path)
	}
	for _, r := range raw.Text {
		if r > unicode.MaxLatin1 || unicode.IsControl(r) {
			return nil, wishCharacter.Err(raw.Path, r)
		}
	}
	w.ways = slices.DeleteFunc(rowpath.Select(j.table, w.path.Path), func(way []*book.Node) bool { return slices.ContainsFunc(way, generated) })
	if len(w.ways) == 0 {
		return nil, wishNoRow.Err(raw.Path, j.table.Book.Type+" "+j.table.Book.PID)
	}
	row := last(w.ways[0])
	if w.ways = slices.DeleteFunc(w.ways, func(way []*book.Node) bool { return w.field(last(way)) < 0 }); len(w.ways) == 0 {
		return nil, wishNoElement.Err(raw.Path, row.Label(), elementsOf(row), row.Doc())
	}
	return w, nil
}

func last[T any](all []T) T { return all[len(all)-1] }

func elementsOf(segment *book.Node) string {
	var names []string
	for _, element := range segment.Children {
		names = append(names, "DE"+element.Row.Element)
	}
	return strings.Join(distinct(names), ", ")
}

func (w *wish) removes() bool { return w.Text == "" && w.path.Op != formula.Element }

// field returns the index in a segment's layout that the wish means, or -1 if the row has no such element.
func (w *wish) field(segment *book.Node) int {
	if w.path.Op != formula.Element {
		return mainField(segment, last(w.path.Path))
	}
	fields, n := segment.Layout.Find(w.path.Text), max(w.path.Occurrence, 1)
	if n > len(fields) || !slices.ContainsFunc(segment.Children, func(element *book.Node) bool { return slices.Contains(element.Fields, fields[n-1]) }) {
		return -1
	}
	return fields[n-1]
}

// mainField returns the field that a path without a data element means: the first that takes any value, or else
// the first that the path does not name.
func mainField(segment *book.Node, step formula.Step) int {
	rest := slices.DeleteFunc(slices.Clone(segment.Children), func(element *book.Node) bool {
		at := segment.Layout.Fields[element.Fields[0]]
		return slices.ContainsFunc(step.Values, func(m formula.Match) bool { return m.Element == at.Element && m.Component == at.Component })
	})
	if len(rest) == 0 {
		return segment.Children[0].Fields[0]
	}
	return rest[max(slices.IndexFunc(rest, func(element *book.Node) bool { return len(element.Children) == 0 }), 0)].Fields[0]
}

func (w *wish) impose(root item) {
	segments := slices.DeleteFunc(root.inside(w.path.Path), func(segment item) bool { return w.field(segment.row) < 0 })
	if w.removes() {
		for _, segment := range segments {
			segment.remove()
		}
		return
	}
	if len(segments) == 0 && w.Text != "" {
		segments, w.wasAdded = []item{root.establish(w.path.Path, w.ways[w.way], 0)}, true
	}
	for _, segment := range segments {
		field := w.field(segment.row)
		segment.give(field, segment.spelled(field, w.Text))
		segment.nameIssuer(field)
	}
}

// spelled writes a value as the field demands: a time by the segment's format code, a number with a point.
// What is no time or no number stays as it is, and the check names it.
func (it item) spelled(field int, text string) string {
	switch at := it.row.Layout.Fields[field]; {
	case at.ID == "2380":
		t, typed, err := legaltime.ReadText(text)
		if err != nil || typed == legaltime.Month && it.get("2379") != "610" {
			return text
		}
		if typed == legaltime.Day {
			t = it.startOf(t)
		}
		return it.formatTime(t)
	case at.Format.Kind == 'n' || at.ID == "6060":
		if !strings.Contains(text, ".") {
			return strings.Replace(text, ",", ".", 1)
		}
	}
	return text
}

// startOf returns when a day starts for this DTM: at midnight or with the gas day, whichever it has now.
func (it item) startOf(day time.Time) time.Time {
	const gasDay = 6
	if now, ok := it.instant(); ok && legaltime.German(now).Minute() == 0 {
		if hour := legaltime.German(now).Hour(); hour == 0 || hour == gasDay {
			return atHour(day, hour)
		}
	}
	return it.dayStart(day)
}

func (it item) instant() (time.Time, bool) {
	return legaltime.Parse([]byte(it.get("2380")), it.get("2379"))
}

// isBlamed reports whether a finding stands at the wished value, or misses what the wish has removed.
func (w *wish) isBlamed(s *state, f *check.Finding) bool {
	at := s.locate(f)
	if w.removes() {
		return at.row != nil && slices.ContainsFunc(w.ways, func(way []*book.Node) bool { return last(way) == at.row.Segment() })
	}
	segment := s.segment(f)
	if f.Absent || !slices.Contains(s.root.inside(w.path.Path), segment) {
		return false
	}
	if at.row == nil || at.row.Kind != book.ElementNode {
		return true
	}
	field := w.field(segment.row)
	return slices.Contains(at.row.Fields, field) || field >= 0 && segment.row.Layout.Fields[field].ID == "3039" && rowpath.ElementID(at.row) == "3055"
}
