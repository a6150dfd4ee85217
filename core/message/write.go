package message

import (
	"strconv"

	"ahbcheck/core/edifact"
	"ahbcheck/core/lang"
)

// Bytes writes the file with right trailers: each UNT, UNE and UNZ gets its count and the reference of its
// header, and one that is lacking is added, as is a lacking terminator. The tree stays as it is. The error
// names a segment with a value that cannot be written, such as a character that the file's encoding lacks.
func (f *File) Bytes() ([]byte, error) { return f.write(true) }

// Verbatim is Bytes, but mends nothing. For a file that was not changed it returns a copy of the input.
func (f *File) Verbatim() ([]byte, error) { return f.write(false) }

// writer is the state of writing one file.
type writer struct {
	file      *File
	mend      bool
	lineBreak string
	syntax    edifact.Syntax
	out       []byte
	segments  int
	err       error // the first
}

func (f *File) write(mend bool) ([]byte, error) {
	w := writer{file: f, mend: mend, lineBreak: f.LineBreak()}
	w.out = append(make([]byte, 0, len(f.Input)+len(f.Input)/16), f.gap(0, 0)...)
	for _, interchange := range f.Root().children {
		w.syntax = edifact.StandardSyntax() // a copy, or one of another file, comes without its UNA
		if interchange.number > 0 && interchange.part.file == f {
			w.syntax, w.out = interchange.part.syntax, append(w.out, f.advice(interchange)...)
		}
		w.interchange(interchange)
	}
	if w.err != nil {
		return nil, w.err
	}
	return w.out, nil
}

func (w *writer) interchange(n *Node) {
	var unb, ung *Node // those that are open
	messages, groups, inGroup := 0, 0, 0
	total := func() int {
		if groups > 0 { // UNZ counts the groups where there are any (ISO 9735, 0036)
			return groups
		}
		return messages
	}
	for _, child := range n.children {
		switch tag := child.Tag(); {
		case child.kind == Message:
			messages, inGroup = messages+1, inGroup+1
			w.message(child)
			continue
		case tag == "UNB":
			unb = child
		case tag == "UNG":
			ung, groups, inGroup = child, groups+1, 0
		case tag == "UNE" && ung != nil:
			child, ung = w.trailer(child, inGroup, ung.Value(4, 0)), nil
		case tag == "UNZ" && unb != nil:
			child, unb = w.trailer(child, total(), unb.Value(4, 0)), nil
		}
		w.segment(child)
	}
	if w.mend && ung != nil {
		w.segment(w.trailer(NewSegment("UNE"), inGroup, ung.Value(4, 0)))
	}
	if w.mend && unb != nil {
		w.segment(w.trailer(NewSegment("UNZ"), total(), unb.Value(4, 0)))
	}
}

func (w *writer) message(n *Node) {
	before, reference := w.segments, ""
	var last *Node // is written once the next is known, since it may be the UNT
	for segment := range n.Segments() {
		if last != nil {
			w.segment(last)
		} else if segment.Tag() == "UNH" {
			reference = segment.Value(0, 0)
		}
		last = segment
	}
	if last == nil {
		return
	}
	if last.Tag() != "UNT" {
		if w.segment(last); !w.mend {
			return
		}
		last = NewSegment("UNT")
	}
	w.segment(w.trailer(last, w.segments-before+1, reference))
}

// trailer returns a UNT, UNE or UNZ as it is to be written.
func (w *writer) trailer(n *Node, count int, reference string) *Node {
	if !w.mend {
		return n
	}
	right := *n
	if written, err := strconv.Atoi(n.Value(0, 0)); err != nil || written != count || n.Value(0, 0)[0] == '+' {
		right.SetValue(0, 0, strconv.Itoa(count))
	}
	right.SetValue(1, 0, reference)
	return &right
}

func (w *writer) segment(n *Node) {
	w.segments++
	f := w.file
	native := n.wasRead() && n.part.file == f && n.part.syntax == w.syntax
	if native && n.changed == nil && (!w.mend || !n.endsInRelease()) {
		w.out = append(w.out, f.Input[n.place().start:n.place().content]...)
	} else {
		var err error
		if w.out, err = n.content().appendTo(w.out, f.Encoding, w.syntax); err != nil && w.err == nil {
			w.err = inSegment.Err(w.segments, n.Tag(), lang.OfError(err))
		}
	}
	if native && !w.mend {
		w.out = append(w.out, f.Input[n.place().content:n.place().end]...)
	} else {
		w.out = f.Encoding.appendTerminator(w.out, w.syntax)
	}
	if native {
		w.out = append(w.out, f.gap(int(n.place().end), int(n.number))...)
	} else {
		w.out = f.Encoding.encode(w.out, w.lineBreak)
	}
}

// endsInRelease reports whether the input's segment might release the terminator that is put after it.
func (n *Node) endsInRelease() bool {
	data := n.spelling().data
	return len(data) > 0 && data[len(data)-1] == n.part.syntax.Release
}

// appendTo writes a segment without its terminator.
func (c *content) appendTo(out []byte, encoding Encoding, syntax edifact.Syntax) ([]byte, error) {
	syntax.UTF8 = encoding != Latin1
	if !encoding.wide() {
		return syntax.AppendSegment(out, c.tag, c.values)
	}
	narrow, err := syntax.AppendSegment(nil, c.tag, c.values)
	return encoding.encode(out, string(narrow)), err
}

func (e Encoding) appendTerminator(out []byte, syntax edifact.Syntax) []byte {
	return e.appendRune(out, rune(syntax.Terminator))
}
