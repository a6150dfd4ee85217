package general

import (
	"bytes"

	"ahbcheck/core/codes"
	"ahbcheck/core/edifact"
	"ahbcheck/core/internal/nest"
)

// No two Vorgänge, nor a list and a Vorgang, may share a number (UTILMD MIG, IDE). A long message is checked in
// batches, so the numbers are first collected, and compared when all are at hand.

// VorgangNumber returns the key of a unit's number after Check, and 0 if it has none that can be relied on.
func (m *Message) VorgangNumber(unit int32) nest.Key {
	if m.Nodes[unit].Tag != nest.IDE || !m.sound(unit) || m.Cut && unit >= m.end() {
		return 0
	}
	return nest.KeyOf(m.Raw(unit, 1, 0))
}

// CheckVorgangNumbers reports each unit of a message whose number an earlier one has. Opener gives the index of a
// unit's first segment.
func CheckVorgangNumbers(m *edifact.Message, numbers []nest.Key, opener func(unit int) int, report func(unit int, found FileFinding)) {
	if len(numbers) < 2 {
		return
	}
	firsts := make(map[nest.Key]int32, len(numbers))
	for unit, key := range numbers {
		first, seen := firsts[key]
		if !seen || key == 0 {
			firsts[key] = int32(unit)
			continue
		}
		own, earlier := opener(unit), opener(int(first))
		if number := m.Value(own, 1, 0); bytes.Equal(number, m.Value(earlier, 1, 0)) {
			at := Value{Segment: m.Number(own), Tag: nest.IDE, Name: "7402", Element: 1, Span: m.SpanOf(m.Segments[own].Span, 1, 0)}
			report(unit, FileFinding{Code: codes.VorgangRepeated, At: at, Words: acrossVorgang, Args: []any{m.Text(number), m.Number(earlier)}})
		}
	}
}
