package steer

import (
	"slices"
	"strings"

	"ahbcheck/core/check"
	"ahbcheck/core/codes"
	"ahbcheck/core/compose/internal/example"
	"ahbcheck/core/market/legaltime"
	"ahbcheck/core/message"
)

// This file mends the faults against general rules, for which no row's status says what is right.

// generalRemedy returns the change against such a fault, or nil.
func generalRemedy(f example.Fault) remedy {
	if f.At == nil || f.At.Row() == nil {
		return nil
	}
	switch f.Code {
	case codes.IntervalReversed.Name:
		return func(s *search, then next) bool { return s.startBefore(f.At, then) }
	case codes.SumMismatch.Name:
		return func(s *search, then next) bool { return s.restate(f, then) }
	case codes.PositionOutside.Name:
		return func(s *search, then next) bool { return s.shareDate(f.At, then) }
	case codes.SegmentDuplicate.Name:
		return func(s *search, then next) bool { return s.setApart(f.At, then) }
	}
	return nil
}

// startBefore moves the start of an interval, the nearest later date before its end, to a month before that.
func (s *search) startBefore(end *message.Node, then next) bool {
	instant := func(dtm *message.Node) (value, bool) {
		date := slots(dtm, "2380", 1)
		if dtm.Tag() != "DTM" || date == nil {
			return value{}, false
		}
		return value{text: date[0].text(), from: date[0]}.asTime()
	}
	last, ok := instant(end)
	if !ok || !s.has(end) {
		return false
	}
	siblings := end.Parent().Children()
	for _, other := range slices.Backward(siblings[:slices.Index(siblings, end)]) {
		if other.Kind() != message.Segment {
			continue
		}
		if start, ok := instant(other); ok && start.compare(last) >= 0 {
			return s.set(start.from, s.Time(other, legaltime.Add(last.instant, -1, 0)), then)
		}
	}
	return false
}

// restate gives an amount the value that the check has reckoned, which is the last number in its finding.
func (s *search) restate(f example.Fault, then next) bool {
	amount := slots(f.At, "5004", 1)
	for _, word := range slices.Backward(strings.Fields(f.Text)) {
		reckoned := value{text: strings.TrimSuffix(word, ".")}
		if _, isNumber := reckoned.number(); isNumber && amount != nil {
			return s.set(amount[0], reckoned.text, then)
		}
	}
	return false
}

// shareDate gives a date to all segments with its qualifier, so that an invoice's period is that of its position.
func (s *search) shareDate(dtm *message.Node, then next) bool {
	var others []slot
	for other := range s.Root.Segments() {
		if other.Tag() == "DTM" && other.Value(0, 0) == dtm.Value(0, 0) {
			others = append(others, slots(other, "2380", 1)...)
		}
	}
	return each(others, func(at slot, then next) bool { return s.set(at, dtm.Value(0, 1), then) }, then)
}

// setApart changes a free value of a segment that repeats another, to one that no segment of its row has.
func (s *search) setApart(twin *message.Node, then next) bool {
	for field := range twin.Row().Layout.Fields {
		at := slot{twin, field}
		if at.text() == "" {
			continue
		}
		unused := slices.DeleteFunc(s.others(at), func(text string) bool {
			return len(text) != len(at.text()) || slices.ContainsFunc(instances(s.Root, twin.Row()), func(n *message.Node) bool { return slot{n, field}.text() == text })
		})
		if s.setAny(at, unused, then) {
			return true
		}
	}
	return false
}

// replacements lists changes of the value at which a fault stands: to a location of the draft, if it refers to one that
// is not there, and else to what the generator would write. Of segments that are too many, each may go.
// The check must tell whether one helps.
func (d *Draft) replacements(f example.Fault) (remedies []remedy) {
	if f.Is(check.KindRepetition) && !f.Absent && f.At != nil && f.At.Row() != nil {
		for _, twin := range instances(whole(f.At).Parent(), f.At.Row()) {
			remedies = append(remedies, func(s *search, then next) bool { return s.remove(twin, then) })
		}
		return remedies
	}
	id, _, _ := strings.Cut(f.Element, "#")
	if f.Absent || f.At == nil || f.At.Row() == nil || slots(f.At, id, 1) == nil {
		return nil
	}
	at := slots(f.At, id, 1)[0]
	values := d.plausible(at)
	if f.Code == codes.ReferenceUnknown.Name {
		values = d.locations()
	}
	for _, text := range values[:min(len(values), 2*few)] {
		remedies = append(remedies, func(s *search, then next) bool { return text != at.text() && s.set(at, text, then) })
	}
	return remedies
}

func (d *Draft) locations() (ids []string) {
	for segment := range d.Root.Segments() {
		for _, at := range slots(segment, "3225", 1) {
			ids = append(ids, at.text())
		}
	}
	return ids
}
