package message

import (
	"bytes"
	"io"
	"slices"
	"strconv"
	"time"
	"unicode"
	"unicode/utf16"
	"unicode/utf8"

	"ahbcheck/core/book/ebd"
	"ahbcheck/core/book/lists"
	"ahbcheck/core/lang"
	"ahbcheck/core/market/legaltime"
)

// JSONOptions steer what WriteJSON says beside the values. The zero value is German, without decision trees
// and code lists.
type JSONOptions struct {
	Lang  lang.Lang    // of the names that come from the UN directory; the books are German
	Trees *ebd.Forest  // give answer codes their meaning
	Lists *lists.Shelf // give the codes of the code lists theirs
}

// WriteJSON writes the file, as Verbatim would, in the JSON form of docs/convert.md: nested by groups, with
// names and the meanings of codes, and each value a string. ReadJSON gives the same bytes back.
func (f *File) WriteJSON(to io.Writer, o JSONOptions) error {
	if f.root != nil || slices.ContainsFunc(f.chunks, func(chunk []Node) bool { return chunk != nil }) {
		now, err := f.Verbatim() // nodes have been handed out, and may have been changed
		if err != nil {
			return err
		}
		f = f.readAgain(now)
	}
	if f.Encoding.wide() && !bytes.Equal(f.Encoding.encode(nil, f.Encoding.decode(f.Input)), f.Input) {
		return jsonBrokenUTF16.Err()
	}
	w := jsonWriter{JSONOptions: o, file: f, to: to, lineBreak: f.Encoding.encode(nil, f.LineBreak())}
	w.out = strconv.AppendInt(append(w.out, `{"format": `...), jsonFormat, 10)
	w.member("encoding", string(f.Encoding))
	w.member("lineBreak", f.LineBreak())
	w.optional("before", f.Encoding.decode(f.gap(0, 0)))
	w.children("interchanges", f.Root(), 0)
	w.out = append(w.out, "}\n"...)
	w.flush()
	return w.err
}

// readAgain reads what a changed tree has written, and keeps its rows.
func (f *File) readAgain(written []byte) *File {
	again, number := Read(written), 0
	for segment := range f.Root().Segments() {
		if number++; number <= again.Len() && again.Segment(number).Tag() == segment.Tag() {
			again.Segment(number).row = segment.row
		}
	}
	return again
}

// jsonWriter puts each group, segment and value on a line of its own, and holds only a little at a time.
type jsonWriter struct {
	JSONOptions
	file      *File
	to        io.Writer
	lineBreak []byte
	keys      elementKeys
	out       []byte
	scratch   []byte
	err       error
}

func (w *jsonWriter) flush() {
	if w.err == nil {
		_, w.err = w.to.Write(w.out)
	}
	w.out = w.out[:0]
}

// line starts the line of the item with this index in a list.
func (w *jsonWriter) line(index, depth int) {
	const enough = 32 << 10
	if len(w.out) > enough {
		w.flush()
	}
	if index > 0 {
		w.out = append(w.out, ',')
	}
	w.out = append(w.out, '\n')
	for range depth {
		w.out = append(w.out, "  "...)
	}
}

func (w *jsonWriter) key(before, key string) {
	w.out = append(append(append(append(w.out, before...), '"'), key...), `": `...)
}

// open starts an object with its first member.
func (w *jsonWriter) open(key, value string) {
	w.key("{", key)
	w.out = appendQuoted(w.out, value)
}

func (w *jsonWriter) member(key, value string) {
	w.key(", ", key)
	w.out = appendQuoted(w.out, value)
}

func (w *jsonWriter) optional(key, value string) {
	if value != "" {
		w.member(key, value)
	}
}

func (w *jsonWriter) children(key string, n *Node, depth int) {
	w.key(", ", key)
	w.out = append(w.out, '[')
	for i, child := range n.children {
		if w.err != nil {
			return
		}
		w.line(i, depth+1)
		w.node(child, depth+1)
	}
	if len(n.children) > 0 {
		w.line(0, depth)
	}
	w.out = append(w.out, ']')
}

func (w *jsonWriter) node(n *Node, depth int) {
	switch n.kind {
	case Interchange:
		advice := w.file.Encoding.decode(w.file.advice(n))
		w.open("una", advice)
		if n.part.syntax != declaredBy(advice) {
			w.member("separators", separatorsOf(n.part.syntax))
		}
	case Message:
		w.open("message", w.file.Segment(n.Number()).Value(1, 0))
		w.optional("name", n.Name().In(w.Lang))
	case Group:
		w.open("group", "SG"+strconv.Itoa(n.Group()))
		w.optional("name", n.Name().In(w.Lang))
	default:
		w.segment(n, depth)
		return
	}
	w.children("items", n, depth)
	w.out = append(w.out, '}')
}

func (w *jsonWriter) segment(n *Node, depth int) {
	c := n.content()
	w.open("segment", c.tag)
	w.optional("name", n.Name().In(w.Lang))
	w.oddities(n, c)
	w.out = append(w.out, `, "elements": {`...)
	for i, v := range c.values {
		field := Field{Element: v.Element, Component: v.Component, Value: v.Text}
		d := n.Describe(field)
		w.line(i, depth+1)
		w.key("", w.keys.key(c.tag, v))
		w.open("value", v.Text)
		w.optional("name", d.Name.In(w.Lang))
		w.optional("meaning", w.meaning(n, c, field, d))
		w.out = append(w.out, '}')
	}
	w.out = append(w.out, "}}"...)
	w.keys.follow(c)
}

// oddities notes where the input differs from what the writer would make of the values.
func (w *jsonWriter) oddities(n *Node, c *content) {
	f, at := w.file, n.place()
	var err error
	if w.scratch, err = c.appendTo(w.scratch[:0], f.Encoding, n.part.syntax); err != nil || c.tag == "" || !bytes.Equal(w.scratch, f.Input[at.start:at.content]) {
		w.member("written", f.Encoding.decode(f.Input[at.start:at.content]))
	}
	if w.scratch = f.Encoding.appendTerminator(w.scratch[:0], n.part.syntax); !bytes.Equal(w.scratch, f.Input[at.content:at.end]) {
		w.member("terminator", f.Encoding.decode(f.Input[at.content:at.end]))
	}
	if gap := f.gap(int(at.end), int(n.number)); !bytes.Equal(gap, w.lineBreak) {
		w.member("after", f.Encoding.decode(gap))
	}
}

// meaning explains a code, or gives an instant in German time.
func (w *jsonWriter) meaning(n *Node, c *content, field Field, d Description) string {
	switch d.ID {
	case "2380":
		unix, precision, ok := legaltime.Unix([]byte(field.Value), valueAt(c.values, field.Element, field.Component+1))
		if ok && precision <= legaltime.Minute {
			return legaltime.German(time.Unix(unix, 0)).Format(time.RFC3339)
		}
	case "9013", "4465":
		if meaning := n.Answer(field, w.Trees).Meaning(); meaning != "" {
			return meaning
		}
	}
	if d.Code != nil {
		return d.Code.Row.Name
	}
	if w.Lists == nil {
		return ""
	}
	entry, _ := w.Lists.Entry(n.placeOf(d), field.Value) // a list that cannot be loaded gives no meaning
	return entry.Name
}

// appendQuoted appends a JSON string. It escapes all that a terminal would act on or hide, which is more
// than JSON demands.
func appendQuoted(out []byte, s string) []byte {
	const hex = "0123456789abcdef"
	out = append(out, '"')
	for _, c := range s {
		switch {
		case c == '"' || c == '\\':
			out = append(out, '\\', byte(c))
		case c >= ' ' && c <= '~':
			out = append(out, byte(c))
		case c == '\n':
			out = append(out, `\n`...)
		case c == '\r':
			out = append(out, `\r`...)
		case unicode.IsGraphic(c):
			out = utf8.AppendRune(out, c)
		default:
			for _, unit := range utf16.AppendRune(nil, c) {
				out = append(out, '\\', 'u', hex[unit>>12], hex[unit>>8&15], hex[unit>>4&15], hex[unit&15])
			}
		}
	}
	return append(out, '"')
}
