package edifact

import (
	"bytes"
	"sort"
	"unicode/utf16"
	"unicode/utf8"
)

// source is the input as the reader sees it, with the way back to the original offsets.
type source struct {
	data   []byte
	size   int    // of the original
	copied bool   // data is ours to change
	wraps  shifts // undoes the removal of line breaks
	wide   shifts // undoes the conversion from UTF-16; nil for other input
}

// shift says that the byte at from, in the cleaned data, was at to before.
type shift struct{ from, to uint32 }

type shifts []shift

// undo maps an offset back. Between two shifts, one cleaned byte stands for scale bytes.
func (s shifts) undo(offset uint32, scale int) int {
	i := sort.Search(len(s), func(i int) bool { return s[i].from > offset })
	if i == 0 {
		return int(offset) * scale
	}
	return int(s[i-1].to) + int(offset-s[i-1].from)*scale
}

// Locate returns the place of a span in bytes of the original input.
func (r *Reader) Locate(s Span) (offset, length int) {
	start, end := int(s.Start), int(s.End)
	if r.wraps != nil {
		start = r.wraps.undo(s.Start, 1)
		end = start
		if s.End > s.Start {
			end = r.wraps.undo(s.End-1, 1) + 1
		}
	}
	if r.wide != nil {
		start, end = r.wide.undo(uint32(start), 2), r.wide.undo(uint32(end), 2)
	}
	start = min(start, r.size)
	return start, max(min(end, r.size)-start, 0)
}

// Wide reports whether the input is UTF-16, in which no Repair can be made.
func (r *Reader) Wide() bool { return r.wide != nil }

// unwrap removes the line breaks from data[start:end]. The rest moves left within that range alone, so
// every span that was handed out before stays true.
func (s *source) unwrap(start, end int) {
	if !s.copied {
		s.data, s.copied = bytes.Clone(s.data), true
	}
	to := start
	for from := start; from < end; from++ {
		c := s.data[from]
		if !isBreak(c) {
			s.data[to] = c
			to++
		} else if from+1 == end || !isBreak(s.data[from+1]) {
			s.wraps = append(s.wraps, shift{uint32(to), uint32(from + 1)})
		}
	}
	for ; to < end; to++ {
		s.data[to] = '\n'
	}
	s.wraps = append(s.wraps, shift{uint32(end), uint32(end)})
}

// sniffUTF16 says whether input is UTF-16, where its text starts, and which byte of a pair is the high one.
func sniffUTF16(input []byte) (start, high int, ok bool) {
	switch {
	case len(input) < 4:
		return 0, 0, false
	case input[0] == 0xFF && input[1] == 0xFE:
		return 2, 1, true
	case input[0] == 0xFE && input[1] == 0xFF:
		return 2, 0, true
	case input[0] != 0 && input[1] == 0 && input[2] != 0 && input[3] == 0:
		return 0, 1, true
	case input[0] == 0 && input[1] != 0 && input[2] == 0 && input[3] != 0:
		return 0, 0, true
	}
	return 0, 0, false
}

// narrow converts the data from UTF-16 to UTF-8.
func (s *source) narrow(start, high int) {
	input := s.data
	unit := func(i int) rune { return rune(input[i+high])<<8 | rune(input[i+1-high]) }
	out := make([]byte, 0, len(input)/2+len(input)/64)
	s.wide = shifts{{0, uint32(start)}}
	for i := start; i+1 < len(input); {
		c := unit(i)
		i += 2
		if c < utf8.RuneSelf {
			out = append(out, byte(c))
			continue
		}
		if utf16.IsSurrogate(c) && i+1 < len(input) {
			if pair := utf16.DecodeRune(c, unit(i)); pair != utf8.RuneError {
				c = pair
				i += 2
			}
		}
		out = utf8.AppendRune(out, c)
		s.wide = append(s.wide, shift{uint32(len(out)), uint32(i)})
	}
	s.data, s.copied = out, true
}
