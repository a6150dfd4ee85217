package edifact

import (
	"bytes"

	"ahbcheck/core/codes"
)

// escapes are the ways in which other formats write the terminator and the element separator, in lower case.
var escapes = [...]struct {
	format            string
	terminators, plus []string
}{
	{"XML/HTML", []string{"&apos;", "&#39;", "&#039;", "&#x27;"}, []string{"&#43;", "&#x2b;"}},
	{"JSON", []string{`\u0027`}, []string{`\u002b`}},
	{"URL", []string{"%27"}, []string{"%2b"}},
}

// EncodedAs names the format for which an input is still encoded, so that a Reader refuses it: "XML/HTML", "JSON",
// "URL", "CSV", "quoted-printable" or "Base64". For any other input it returns "".
func EncodedAs(input []byte) string {
	r := NewReader(input)
	r.toMessage()
	return r.encodedAs
}

// nothingFound says what an input without EDIFACT is instead.
func (r *Reader) nothingFound() {
	content := bytes.TrimSpace(bytes.TrimPrefix(r.data, []byte(byteOrderMark)))
	words := inputProse
	switch format := hiddenBy(content); {
	case len(content) == 0:
		words = inputEmpty
	case bytes.HasPrefix(content, []byte("%PDF")):
		words = inputFormat.With("PDF")
	case looksBinary(content):
		words = inputBinary
	case format != "":
		words, r.encodedAs = inputEscaped.With(format), format
	case bytes.HasPrefix(content, []byte("<?xml")):
		words = inputFormat.With("XML")
	}
	r.fail(codes.InputNotEDIFACT, Span{}, words)
}

// hiddenBy names the encoding that hides the start of an interchange in content, if there is one.
func hiddenBy(content []byte) string {
	head := lowerASCII(content[:min(len(content), headerBytes)])
	for _, start := range []string{"VU5B", "VU5C", "VU5I", "H4sI"} { // UNA, UNB, UNH and gzip
		found := bytes.HasPrefix(content, []byte(start))
		for _, before := range []string{"\n", `"`, ">"} {
			found = found || bytes.Contains(content[:len(head)], []byte(before+start))
		}
		if found {
			return "Base64"
		}
	}
	for _, e := range escapes {
		for _, plus := range e.plus {
			if bytes.Contains(head, []byte("unb"+plus)) || bytes.Contains(head, []byte("unh"+plus)) {
				return e.format
			}
		}
	}
	return ""
}

// headerBytes is more than a mail or a log entry has before its message.
const headerBytes = 64 << 10

// refuseEscaped gives up on the interchange at r.pos if it is still encoded for the format that carried
// it, and says whether it did. Every finding on such an input would be one about the encoding.
func (r *Reader) refuseEscaped(prose []byte) bool {
	format, at := r.escapedTerminator()
	if format == "" {
		format, at = r.quotedLines()
	}
	if format == "" {
		format, at = r.quotedPrintable(prose)
	}
	if format != "" {
		r.fail(codes.InputNotEDIFACT, at, inputEscaped, format)
		r.done, r.encodedAs = true, format
	}
	return r.done
}

// escapedTerminator finds a first segment that ends in an escaped terminator.
func (r *Reader) escapedTerminator() (format string, at Span) {
	first, _, _ := bytes.Cut(r.data[r.pos:min(len(r.data), r.pos+nearby)], []byte{r.syntax.Terminator})
	first = lowerASCII(first)
	for _, e := range escapes {
		for _, terminator := range e.terminators {
			if i := bytes.Index(first, []byte(terminator)); i >= 0 && r.segmentFollows(r.skipEscapedBreak(r.pos+i+len(terminator))) {
				return e.format, span(r.pos+i, r.pos+i+len(terminator))
			}
		}
	}
	return "", Span{}
}

// skipEscapedBreak passes over a line break at i as XML or a URL writes it.
func (r *Reader) skipEscapedBreak(i int) int {
	for _, escape := range []string{"&#13;", "&#xd;", "%0d", "&#10;", "&#xa;", "%0a"} {
		if bytes.EqualFold(r.data[i:min(i+len(escape), len(r.data))], []byte(escape)) {
			i += len(escape)
		}
	}
	return i
}

// quotedLines finds segments that a spreadsheet has put in quotes, one a line. Whole interchanges in
// quotes read as they are.
func (r *Reader) quotedLines() (format string, at Span) {
	end := r.lineEnd(r.pos)
	next := r.skipBlank(end, end+nearby)
	if bytes.HasSuffix(r.data[r.pos:end], []byte{r.syntax.Terminator, '"'}) && next < len(r.data) && r.data[next] == '"' {
		if tag := r.tagAt(next + 1); tag.common() && tag != r.tagAt(r.pos) && tag != tagUNA {
			return "CSV", span(end-1, end)
		}
	}
	return "", Span{}
}

// quotedPrintable finds the first soft line break or encoded byte of a mail's part. Without any, the
// part reads as it is. Where the mail's header is missing, two soft breaks in a row tell.
func (r *Reader) quotedPrintable(prose []byte) (format string, at Span) {
	const name, shortest, longest = "quoted-printable", 70, 76
	soft := func(end int) bool {
		n := r.lineWidth(end).bytes
		return end < len(r.data) && shortest <= n && n <= longest && r.data[end-1] == '='
	}
	end := r.lineEnd(r.pos)
	separates := bytes.IndexByte(r.data[r.pos:min(end, r.pos+len("UNA:+.? '"))], '=') >= 0
	if !separates && soft(end) && soft(r.lineEnd(r.skipBlank(end, end+2))) {
		return name, span(end-1, end)
	}
	const field = "content-transfer-encoding:"
	header := lowerASCII(prose[max(0, len(prose)-headerBytes):])
	i := bytes.LastIndex(header, []byte(field))
	if i < 0 || !bytes.HasPrefix(bytes.TrimSpace(header[i+len(field):]), []byte(name)) {
		return "", Span{}
	}
	part, _, _ := bytes.Cut(r.data[r.pos:], []byte("UNZ+"))
	if i := bytes.IndexByte(part, '='); i >= 0 {
		return name, span(r.pos+i, r.pos+i+1)
	}
	return "", Span{}
}

// lowerASCII returns a copy in which, unlike with bytes.ToLower, every byte keeps its offset.
func lowerASCII(data []byte) []byte {
	lower := bytes.Clone(data)
	for i, c := range lower {
		if isUpper(c) {
			lower[i] = c | 0x20
		}
	}
	return lower
}

// looksBinary says whether the start of data holds more control characters than any text does.
func looksBinary(data []byte) bool {
	head := data[:min(len(data), 1024)]
	controls := 0
	for _, c := range head {
		if c < ' ' && !isBreak(c) && c != '\t' && c != 0x1B {
			controls++
		}
	}
	return controls*25 > len(head)
}
