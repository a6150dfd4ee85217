package message

import (
	"iter"
	"slices"
	"sort"

	"ahbcheck/core/book"
	"ahbcheck/core/edifact"
)

// File is one input with its tree.
type File struct {
	Text

	places   []place   // of the segments, by their number less one
	openings []opening // of the interchanges
	parts    []*part
	rows     func(number int) *book.Node
	cleaned  bool // the reader has had to convert the input, or to join its lines

	chunks [][]Node // the segments that have been asked for
	root   *Node    // nil until the tree is needed
}

// place is where a segment stands in the input. Its terminator lies between content and end.
type place struct{ start, content, end uint32 }

// opening is the start of an interchange: a UNA, a UNB, or the first of some segments without an envelope.
type opening struct {
	first  int // the number that its first segment has, or would have
	start  int // the offset of its UNA, or else of that segment
	syntax edifact.Syntax
}

// part is a run of segments that are written in one way.
type part struct {
	file      *File
	first     int // the number of its first segment
	syntax    edifact.Syntax
	directory string // "D11A"
}

var tagUNB, tagUNH, tagUNZ = edifact.MakeTag("UNB"), edifact.MakeTag("UNH"), edifact.MakeTag("UNZ")

// Read takes any input that is not packed, and never changes it. What is no EDIFACT is kept as text
// between the segments; a check says what is wrong with it.
func Read(input []byte) *File {
	r := edifact.NewReader(input)
	f := &File{Text: Text{input, encodingOf(input, r.Wide())}}
	open, advised := false, false // an interchange is open; it has only its UNA so far
	begin := func(start int) {
		syntax := r.Syntax()
		syntax.UTF8 = false // the Text knows the encoding
		f.openings = append(f.openings, opening{len(f.places) + 1, start, syntax})
		f.beginPart(len(f.places)+1, syntax, "")
	}
	r.OnAdvice = func(s edifact.Span) {
		start, _ := r.Locate(s)
		begin(start)
		open, advised = true, true
	}
	r.OnSegment = func(s edifact.Span, end uint32) {
		start, content := r.Locate(s)
		_, length := r.Locate(edifact.Span{Start: s.Start, End: max(end, s.End)})
		if !open || r.Tag() == tagUNB && !advised {
			begin(start)
		}
		f.cleaned = f.cleaned || start != int(s.Start) || content != int(s.End-s.Start)
		open, advised = r.Tag() != tagUNZ, false
		f.makeRoom(start)
		f.places = append(f.places, place{uint32(start), uint32(start + content), uint32(start + length)})
		if r.Tag() == tagUNH {
			last := f.parts[len(f.parts)-1]
			unh := Node{kind: Segment, number: int32(len(f.places)), part: last}
			f.beginPart(len(f.places), last.syntax, directoryIn(unh.values()))
		}
	}
	for m, more := new(edifact.Message), true; more; {
		more = r.Next(m)
	}
	f.chunks = make([][]Node, len(f.places)/chunkSize+1)
	return f
}

// makeRoom grows the places for the rest of the input at the density so far, which leaves less garbage than append.
func (f *File) makeRoom(offset int) {
	if n := len(f.places); n == cap(f.places) && n >= 1024 {
		f.places = slices.Grow(f.places, max((len(f.Input)-offset)/max(offset/n, 8)*17/16, n/4))
	}
}

func (f *File) beginPart(first int, syntax edifact.Syntax, directory string) {
	if n := len(f.parts); n == 0 || f.parts[n-1].syntax != syntax || f.parts[n-1].directory != directory {
		f.parts = append(f.parts, &part{f, first, syntax, directory})
	}
}

// directoryIn returns the release of the UN directory that the values of a UNH name.
func directoryIn(unh []edifact.Value) string { return valueAt(unh, 1, 1) + valueAt(unh, 1, 2) }

// New returns a file with one empty interchange. It is written in ISO 8859-1, with the standard's UNA and
// one segment a line.
func New() *File { return Read([]byte("UNA:+.? '\n")) }

// Tie gives each segment of the input its row. Call it before the file is used. It is asked once for
// each segment, when that is first needed, and may look at the segment.
func (f *File) Tie(rows func(number int) *book.Node) { f.rows = rows }

// Len returns the number of segments in the input. UNA is none.
func (f *File) Len() int { return len(f.places) }

// Places yields the offset and the length of each segment in the input, as Node.Place would, but makes no nodes.
func (f *File) Places() iter.Seq2[int, int] {
	return func(yield func(offset, length int) bool) {
		for _, at := range f.places {
			if !yield(int(at.start), int(at.end-at.start)) {
				return
			}
		}
	}
}

const chunkSize = 128

// Segment returns a segment of the input by the number that findings give it, from 1; or nil. Changes to
// the tree do not change these numbers.
func (f *File) Segment(number int) *Node {
	if number < 1 || number > len(f.places) {
		return nil
	}
	chunk := &f.chunks[(number-1)/chunkSize]
	if *chunk == nil {
		*chunk = make([]Node, min(chunkSize, len(f.places)))
	}
	n := &(*chunk)[(number-1)%chunkSize]
	if n.number == 0 {
		n.kind, n.number = Segment, int32(number)
		n.part = f.parts[sort.Search(len(f.parts), func(i int) bool { return f.parts[i].first > number })-1]
		if f.rows != nil {
			if row := f.rows(number); row != nil {
				n.row = row.Segment()
			}
		}
	}
	return n
}

// SyntaxAt returns the service characters that hold at an offset of the input.
func (f *File) SyntaxAt(offset int) edifact.Syntax {
	if len(f.openings) == 0 {
		return edifact.StandardSyntax()
	}
	i := sort.Search(len(f.openings), func(i int) bool { return f.openings[i].start > offset })
	return f.openings[max(i-1, 0)].syntax
}

// Root returns the node of the whole file. Its children are the interchanges.
func (f *File) Root() *Node {
	if f.root == nil {
		f.nest()
	}
	return f.root
}

// Messages returns the messages of all interchanges.
func (f *File) Messages() (messages []*Node) {
	for _, interchange := range f.Root().children {
		for _, n := range interchange.children {
			if n.kind == Message {
				messages = append(messages, n)
			}
		}
	}
	return messages
}

// gap returns what stands between an offset and the next segment or UNA, or else the end. The segments
// before that offset are so many.
func (f *File) gap(offset, segments int) []byte {
	end := len(f.Input)
	if segments < len(f.places) {
		end = int(f.places[segments].start)
	}
	if i := sort.Search(len(f.openings), func(i int) bool { return f.openings[i].start >= offset }); i < len(f.openings) {
		end = min(end, f.openings[i].start)
	}
	return f.Input[offset:max(offset, end)]
}

// advice returns the UNA of an interchange of the input, with what follows it; nothing if it has none.
func (f *File) advice(interchange *Node) []byte {
	o := f.openings[interchange.number-1]
	if o.first <= len(f.places) && int(f.places[o.first-1].start) == o.start {
		return nil
	}
	return f.Input[o.start : o.start+1+len(f.gap(o.start+1, o.first-1))]
}

// LineBreak returns what the file puts between two segments: "\n", "\r\n" or nothing.
func (f *File) LineBreak() string {
	if len(f.places) < 2 {
		return "\n"
	}
	var breaks []rune
	for c := range f.Each(int(f.places[0].end), int(f.places[1].start)-int(f.places[0].end)) {
		if isBreak(c.Rune) && (c.Rune == '\n' || breaks == nil) {
			breaks = append(breaks, c.Rune)
		}
		if c.Rune == '\n' {
			break
		}
	}
	return string(breaks)
}
