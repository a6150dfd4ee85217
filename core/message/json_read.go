package message

import (
	"bytes"
	"errors"
	"io"
	"slices"
	"unicode"
	"unicode/utf8"

	"ahbcheck/core/edifact"
	"ahbcheck/core/lang"
	"ahbcheck/core/limits"
)

// IsJSON reports whether data starts as the JSON form does, and so is no EDIFACT. A log in JSON that holds
// a message is not meant: the form names its format or its interchanges.
func IsJSON(data []byte) bool {
	const enough = 4 << 10
	head := bytes.TrimSpace(asUTF8(data[:min(len(data), enough)]))
	return bytes.HasPrefix(head, []byte("{")) && (bytes.Contains(head, []byte(`"interchanges"`)) || bytes.Contains(head, []byte(`"lineBreak"`)))
}

// asUTF8 reads JSON also as Windows saves it: with a byte order mark, as UTF-16, or in ISO 8859-1.
func asUTF8(data []byte) []byte {
	if !utf8.Valid(data) || bytes.IndexByte(data[:min(len(data), 2)], 0) >= 0 {
		data = []byte(edifact.Excerpt(data, 0, len(data)))
	}
	return bytes.TrimPrefix(data, []byte(string(ByteOrderMark)))
}

// ReadJSON reads what WriteJSON wrote, or what a program made of that. The file's Input is the EDIFACT, with
// the counts that the JSON gives; Bytes sets them right. Names and meanings are not looked at. The error is
// a *JSONError.
func ReadJSON(data []byte) (*File, error) {
	r := jsonReader{scanner: scanner{data: asUTF8(data)}, encoding: Latin1, lineBreak: "\n"}
	r.begin(0, len(r.data))
	r.file()
	if _, err := r.decoder.ReadToken(); !errors.Is(err, io.EOF) {
		r.fail(jsonGoesOn)
	}
	if r.err != nil {
		return nil, r.err
	}
	f := Read(r.out)
	if f.Encoding == Latin1 && r.encoding == UTF8 && utf8.Valid(r.out) { // it has only ASCII so far
		f.Encoding = UTF8
	}
	return f, nil
}

// jsonReader writes EDIFACT as it goes, so that it never holds more of the JSON than one segment.
type jsonReader struct {
	scanner
	encoding  Encoding
	lineBreak string
	syntax    edifact.Syntax
	keys      elementKeys
	out       []byte
}

func (r *jsonReader) file() {
	var interchanges *stretch
	var before, unknown string
	versioned := false
	r.object(func(key string) {
		switch key {
		case "format":
			token, ok := r.expect('0', jsonFormatNumber)
			if versioned = true; ok && token.Float() != jsonFormat {
				r.fail(jsonOtherFormat.With(token.String(), jsonFormat))
			}
		case "encoding":
			if r.encoding = Encoding(r.text()); !slices.Contains([]Encoding{Latin1, UTF8, UTF16LE, UTF16BE}, r.encoding) {
				r.fail(jsonExpected.With(`"latin1", "utf-8", "utf-16le", "utf-16be"`))
			}
		case "lineBreak":
			if r.lineBreak = r.text(); !slices.Contains([]string{"", "\n", "\r\n", "\r"}, r.lineBreak) {
				r.fail(jsonExpected.With(`"\n", "\r\n", "\r", ""`))
			}
		case "before":
			before = r.text()
		case "$schema":
			r.text()
		case "interchanges":
			interchanges = r.postpone(key)
		default: // a later format may have it, and then that is the thing to say
			unknown = key
			r.postpone(key)
		}
	})
	switch {
	case !versioned:
		r.failAt(0, jsonLacks.With("format"))
	case unknown != "":
		r.failAt(0, jsonUnknownKey, unknown)
	case interchanges == nil:
		r.failAt(0, jsonLacks.With("interchanges"))
	}
	r.out = r.literal(r.out, "before", before)
	r.resume(interchanges, r.interchange)
}

func (r *jsonReader) interchange() {
	var items *stretch
	var advice string
	var separators []byte
	r.object(func(key string) {
		switch key {
		case "una":
			advice = r.text()
		case "separators":
			text := r.text()
			if separators = Latin1.encode(nil, text); len(separators) != 5 || Latin1.decode(separators) != text {
				r.fail(jsonExpected.With(jsonSeparators))
			}
		case "items":
			items = r.postpone(key)
		default:
			r.fail(jsonUnknownKey)
		}
	})
	if items == nil {
		r.fail(jsonLacks.With("items"))
	}
	if r.syntax = declaredBy(advice); r.err == nil && separators != nil {
		r.syntax = edifact.Syntax{Component: separators[0], Element: separators[1], Decimal: separators[2], Release: separators[3], Terminator: separators[4]}
	}
	r.out = r.literal(r.out, "una", advice)
	r.resume(items, r.item)
}

// jsonSegment is a segment as the JSON gives it.
type jsonSegment struct {
	tag, written, terminator, after *string
	elements                        []jsonElement // nil if the JSON has none
}

type jsonElement struct {
	key, value string
	offset     int
}

// item reads a message, a group or a segment. What holds items adds nothing of its own to the EDIFACT.
func (r *jsonReader) item() {
	var s jsonSegment
	var ofSegment, ofGroup string // a key that only such an item has
	kinds, filled := 0, false
	text := func(key string) *string {
		ofSegment = key
		return new(r.text())
	}
	r.object(func(key string) {
		switch key {
		case "message", "group":
			ofGroup, kinds = key, kinds+1
			r.text()
		case "name":
			r.text()
		case "items":
			ofGroup, filled = key, true
			r.array(r.item)
		case "segment":
			s.tag, kinds = text(key), kinds+1
		case "written":
			s.written = text(key)
		case "terminator":
			s.terminator = text(key)
		case "after":
			s.after = text(key)
		case "elements":
			ofSegment, s.elements = key, []jsonElement{}
			r.object(func(key string) { s.elements = append(s.elements, jsonElement{key, r.element(), r.offset()}) })
		default:
			r.fail(jsonUnknownKey)
		}
	})
	switch {
	case r.err != nil:
	case kinds != 1:
		r.fail(jsonNeedsKind)
	case ofSegment != "" && ofGroup != "":
		r.fail(jsonMixed.With(ofSegment, ofGroup))
	case s.tag != nil:
		r.segment(&s)
	case !filled:
		r.fail(jsonLacks.With("items"))
	}
}

// element reads the value of a data element: a string alone, or an object with "value".
func (r *jsonReader) element() (value string) {
	if r.decoder.PeekKind() != '{' {
		return r.text()
	}
	valued := false
	r.object(func(key string) {
		switch key {
		case "value":
			value, valued = r.text(), true
		case "name", "meaning":
			r.text()
		default:
			r.fail(jsonUnknownKey)
		}
	})
	if !valued {
		r.fail(jsonLacks.With("value"))
	}
	return value
}

func (r *jsonReader) segment(s *jsonSegment) {
	c := r.content(s)
	if !r.keepWritten(s, c) {
		r.write(s, c)
	}
	if s.terminator == nil {
		r.out = r.encoding.appendTerminator(r.out, r.syntax)
	} else {
		r.out = r.literal(r.out, "terminator", *s.terminator)
	}
	if s.after == nil {
		s.after = &r.lineBreak
	}
	if r.out = r.literal(r.out, "after", *s.after); len(r.out) > limits.InputBytes {
		r.fail(jsonTooLarge.With(limits.InputBytes >> 20))
	}
	r.keys.follow(c)
}

// content puts the elements of a segment at their places.
func (r *jsonReader) content(s *jsonSegment) *content {
	c := &content{tag: *s.tag, values: make([]edifact.Value, 0, len(s.elements))}
	for _, e := range s.elements {
		v, ok := r.keys.place(c.tag, e.key)
		if !ok {
			r.failAt(e.offset, jsonNoSuchElement.With(c.tag), "elements", e.key)
		} else if v.Text = e.value; v.Text != "" {
			c.values = append(c.values, v)
		}
	}
	slices.SortFunc(c.values, comparePlaces)
	for i := 1; i < len(c.values); i++ {
		if comparePlaces(c.values[i-1], c.values[i]) == 0 {
			r.fail(jsonTwice.With(r.keys.key(c.tag, c.values[i])), "elements")
		}
	}
	return c
}

// keepWritten writes a segment in its odd spelling, unless its values have been changed since.
func (r *jsonReader) keepWritten(s *jsonSegment, c *content) bool {
	if s.written == nil {
		return false
	}
	written := r.literal(nil, "written", *s.written)
	spelled := spell(written, r.encoding, r.syntax)
	if says := spelled.content(); s.elements == nil {
		*c = *says
	} else if says.tag != c.tag || !slices.Equal(says.values, c.values) {
		return false
	}
	r.out = append(r.out, written...)
	return true
}

func (r *jsonReader) write(s *jsonSegment, c *content) {
	if c.tag == "" {
		r.fail(jsonExpected.With(jsonTag), "segment")
	}
	var err error
	if r.out, err = c.appendTo(r.out, r.encoding, r.syntax); err == nil {
		return
	}
	for _, e := range s.elements { // to name the value at fault
		alone := content{values: []edifact.Value{{Text: e.value}}}
		if _, err := alone.appendTo(nil, r.encoding, r.syntax); err != nil {
			r.failAt(e.offset, lang.OfError(err), "elements", e.key)
		}
	}
	r.fail(lang.OfError(err))
}

// literal appends text that goes into the file as it is.
func (r *jsonReader) literal(out []byte, key, text string) []byte {
	for _, c := range text {
		if c > unicode.MaxLatin1 && r.encoding == Latin1 {
			r.fail(jsonForeign.With(string(c), c), key)
		}
	}
	return r.encoding.encode(out, text)
}
