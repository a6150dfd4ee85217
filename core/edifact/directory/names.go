package directory

import (
	"strings"

	"ahbcheck/core/lang"
)

// SegmentName returns a short name for a segment, or the zero text for an unknown tag.
func SegmentName(tag string) lang.T { return name(segmentNames, tag) }

// ElementName returns a short name for a data element that the energy market uses ("2380", "9013#2"),
// and the zero text for others.
func ElementName(id string) lang.T {
	id, _, _ = strings.Cut(id, "#")
	return name(elementNames, id)
}

func name(list, key string) lang.T {
	_, line, _ := strings.Cut(list, "\n"+key+" ")
	line, _, _ = strings.Cut(line, "\n")
	german, english, _ := strings.Cut(line, " | ")
	return lang.T{DE: german, EN: english}
}
