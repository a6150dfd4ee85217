package edifact

import "bytes"

// Excerpt returns input[start:end] as UTF-8 for display, whichever encoding the input has. Unlike
// Syntax.Text, it keeps the release characters.
func Excerpt(input []byte, start, end int) string {
	raw := input[start:end]
	if _, high, wide := sniffUTF16(input); wide {
		part := source{data: input[start&^1 : end&^1]}
		part.narrow(0, high)
		raw = part.data
	}
	// Text drops each release character once, so doubling them keeps them.
	s := StandardSyntax()
	s.UTF8 = true
	return s.Text(bytes.ReplaceAll(raw, []byte{s.Release}, []byte{s.Release, s.Release}))
}
