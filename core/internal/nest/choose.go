package nest

import (
	"ahbcheck/core/edifact"
	"ahbcheck/core/edifact/directory"
)

// GrammarFor returns the grammar that a message's UNH names, or nil for an unknown type. For an unknown
// release it is the one that BDEW uses today.
func GrammarFor(m *edifact.Message) *Grammar {
	field := func(component int) string { return m.Text(m.Value(m.Head, 1, component)) }
	typ, release := field(0), field(1)+field(2)
	if directory.Nearest(release) != release {
		release = directory.Release(typ)
	}
	return GrammarOf(typ, release)
}
