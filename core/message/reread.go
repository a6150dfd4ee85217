package message

import (
	"slices"
	"sort"
	"unicode/utf8"

	"ahbcheck/core/edifact"
	"ahbcheck/core/internal/retouch"
)

// Reread is Read for a later state of f's input, and leaves f as it is. It is much quicker if only values inside one
// segment have changed, as after most keys in an editor.
func (f *File) Reread(input []byte) *File {
	edit := retouch.Between(f.Input, input)
	i := sort.Search(len(f.places), func(i int) bool { return int(f.places[i].start) > edit.Start }) - 1
	if i < 1 || f.cleaned || !edit.Within(f.Input, input, f.SyntaxAt(edit.Start), f.places[i-1].span(), f.places[i].span()) {
		return Read(input)
	}
	next := &File{Text: Text{input, f.Encoding}, places: slices.Clone(f.places), openings: slices.Clone(f.openings), chunks: make([][]Node, len(f.chunks))}
	for n, by := i, uint32(edit.Growth); n < len(next.places); n++ {
		at := &next.places[n]
		*at = place{at.start + by, at.content + by, at.end + by}
	}
	next.places[i].start = f.places[i].start
	for n := range next.openings {
		next.openings[n].start = int(edit.Moved(uint32(next.openings[n].start)))
	}
	for _, p := range f.parts {
		next.parts = append(next.parts, &part{next, p.first, p.syntax, p.directory})
	}
	if before, after := f.places[i], next.places[i]; beyondASCII(f.Input[before.start:before.end]) || beyondASCII(input[after.start:after.end]) {
		next.Encoding = encodingOf(input, false)
	}
	return next
}

func (p place) span() edifact.Span { return edifact.Span{Start: p.start, End: p.content} }

func beyondASCII(raw []byte) bool {
	var all byte
	for _, c := range raw {
		all |= c
	}
	return all >= utf8.RuneSelf
}
