package apply

import (
	"strings"
	"unicode"

	"ahbcheck/core/edifact"
	"ahbcheck/core/internal/finding"
)

// offer makes a value the fix of a finding about a field. Where the segment ends before that field, the fix
// brings the separators that lead to it.
func (s *segment) offer(f *finding.Finding, field int, value string) {
	place := s.variant.Place.Layout.Fields[field]
	element, component := -1, 0 // of the last field that is written
	for piece := range s.tree.Pieces(s.tree.Data, s.tree.Nodes[s.node].Span) {
		if int(piece.Start) <= f.Offset {
			element, component = int(piece.Element), int(piece.Component)
		}
	}
	ahead := edifact.Value{Element: place.Element - element - 1, Component: place.Component, Text: value}
	if ahead.Element < 0 {
		ahead.Component -= component
	}
	written, err := s.tree.AppendSegment(nil, "", []edifact.Value{ahead})
	if with := string(written); err == nil && !strings.ContainsFunc(with, func(c rune) bool { return c > unicode.MaxASCII }) {
		f.Fix = &finding.Fix{Offset: f.Offset, Length: f.Length, With: with}
	}
}
