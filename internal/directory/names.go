package directory

import (
	"strings"

	"ahbcheck/internal/text"
)

// SegmentName returns a short name for a segment, or the zero text for an unknown tag.
func SegmentName(tag string) text.T { return name(text.SegmentNames, tag) }

// ElementName returns a short name for a data element that the energy market uses ("2380", "9013#2"),
// and the zero text for others.
func ElementName(id string) text.T {
	id, _, _ = strings.Cut(id, "#")
	return name(text.ElementNames, id)
}

func name(list, key string) text.T {
	_, line, _ := strings.Cut(list, "\n"+key+" ")
	line, _, _ = strings.Cut(line, "\n")
	german, english, _ := strings.Cut(line, " | ")
	return text.T{DE: german, EN: english}
}
