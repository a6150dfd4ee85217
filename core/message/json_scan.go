package message

import (
	"bytes"
	"errors"
	"io"
	"strconv"
	"strings"

	"github.com/go-json-experiment/json/jsontext"

	"ahbcheck/core/lang"
)

// JSONError says what is wrong with the JSON form of a file, and where.
type JSONError struct {
	Path string // as jq writes it: .interchanges[0].items[2].elements.DE3225
	Line int    // from 1
	Why  lang.T
}

func (e *JSONError) Error() string { return e.Unwrap().Error() }

// Unwrap returns the error as a lang.Problem, which has it in both languages.
func (e *JSONError) Unwrap() error { return jsonAt.Err(e.Line, e.Path, e.Why) }

// scanner walks JSON value by value, and knows the path to each. After the first error it does nothing more.
type scanner struct {
	data    []byte
	decoder *jsontext.Decoder
	base    int // the offset in data at which the decoder began
	path    []step
	err     *JSONError
}

// step is a member of an object, or with an index of 0 or more an item of an array.
type step struct {
	key   string
	index int
}

// stretch is a value that was passed over, to be read later.
type stretch struct {
	key        string
	start, end int
}

func (s *scanner) begin(start, end int) {
	s.decoder, s.base = jsontext.NewDecoder(bytes.NewBuffer(s.data[start:end:end])), start
}

func (s *scanner) offset() int { return s.base + int(s.decoder.InputOffset()) }

// fail notes an error at the value that was read last, or at one of these members of it.
func (s *scanner) fail(why lang.T, keys ...string) { s.failAt(s.offset(), why, keys...) }

func (s *scanner) failAt(offset int, why lang.T, keys ...string) {
	if s.err != nil {
		return
	}
	for _, key := range keys {
		s.path = append(s.path, step{key, -1})
	}
	var path []byte
	for _, at := range s.path {
		switch {
		case at.index >= 0:
			path = append(strconv.AppendInt(append(path, '['), int64(at.index), 10), ']')
		case isWord(at.key):
			path = append(append(path, '.'), at.key...)
		default:
			path = appendQuoted(append(path, '.'), at.key)
		}
	}
	s.path = s.path[:len(s.path)-len(keys)]
	s.err = &JSONError{"." + strings.TrimPrefix(string(path), "."), 1 + bytes.Count(s.data[:min(offset, len(s.data))], []byte{'\n'}), why}
}

// isWord reports whether jq takes a key without quotes.
func isWord(key string) bool {
	return key != "" && key[0] > '9' && !strings.ContainsFunc(key, func(c rune) bool {
		return (c < '0' || c > '9') && (c|0x20 < 'a' || c|0x20 > 'z')
	})
}

// check notes an error of the decoder, and reports whether all is well.
func (s *scanner) check(err error) bool {
	syntax, ok := errors.AsType[*jsontext.SyntacticError](err)
	switch {
	case err == nil || s.err != nil:
	case !ok || errors.Is(err, io.ErrUnexpectedEOF):
		s.failAt(len(s.data), jsonCut)
	default:
		s.failAt(s.base+int(syntax.ByteOffset), jsonSyntax.With(lang.OfError(syntax.Err)))
	}
	return s.err == nil
}

// expect reads the next token, which must be of this kind.
func (s *scanner) expect(kind jsontext.Kind, name lang.T) (jsontext.Token, bool) {
	token, err := s.decoder.ReadToken()
	switch {
	case !s.check(err):
	case token.Kind() == '0' && kind == '"':
		s.fail(jsonNumber.With(token.String()))
	case token.Kind() != kind:
		s.fail(jsonExpected.With(name))
	}
	return token, s.err == nil
}

func (s *scanner) text() string {
	if token, ok := s.expect('"', jsonString); ok {
		return token.String()
	}
	return ""
}

// object calls member for each key. That must read the value.
func (s *scanner) object(member func(key string)) {
	for _, ok := s.expect('{', jsonObject); ok && s.decoder.PeekKind() != '}'; ok = s.err == nil {
		if key := s.text(); s.err == nil {
			s.within(step{key, -1}, func() { member(key) })
		}
	}
	s.expect('}', jsonObject)
}

// array calls item for each item, which it must read.
func (s *scanner) array(item func()) {
	s.expect('[', jsonArray)
	for i := 0; s.err == nil && s.decoder.PeekKind() != ']'; i++ {
		s.within(step{index: i}, item)
	}
	s.expect(']', jsonArray)
}

func (s *scanner) within(at step, read func()) {
	s.path = append(s.path, at)
	read()
	s.path = s.path[:len(s.path)-1]
}

// postpone passes over a value whose meaning depends on members that may follow it. JSON has no order of
// members, and some tools sort them.
func (s *scanner) postpone(key string) *stretch {
	value, err := s.decoder.ReadValue()
	if err == nil {
		return &stretch{key, s.offset() - len(value), s.offset()}
	}
	if syntax, ok := errors.AsType[*jsontext.SyntacticError](err); ok {
		outer := s.path
		s.path = s.pathOf(syntax.JSONPointer)
		s.check(err)
		s.path = outer
	}
	s.check(err)
	return nil
}

// pathOf turns the decoder's pointer to an error into steps.
func (s *scanner) pathOf(pointer jsontext.Pointer) (path []step) {
	path = append(path, s.path[:max(len(s.path)-s.decoder.StackDepth(), 0)]...)
	for token := range pointer.Tokens() {
		index, err := strconv.Atoi(token)
		if err != nil {
			index = -1
		}
		path = append(path, step{token, index})
	}
	return path
}

// resume reads an array that was postponed.
func (s *scanner) resume(at *stretch, item func()) {
	if s.err != nil {
		return
	}
	decoder, base := s.decoder, s.base
	s.begin(at.start, at.end)
	s.within(step{at.key, -1}, func() { s.array(item) })
	s.decoder, s.base = decoder, base
}
