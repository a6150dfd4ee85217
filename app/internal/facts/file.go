package facts

import (
	"bytes"
	"errors"
	"io"
	"maps"
	"slices"
	"strconv"
	"strings"

	"github.com/go-json-experiment/json/jsontext"

	"ahbcheck/core/edifact"
	"ahbcheck/core/lang"
)

// format is the version of the file.
const format = 1

// Read reads a file of facts, also as Windows saves it: with a byte order mark, as UTF-16, or in ISO 8859-1.
// The error names the line, and then there are no facts.
func Read(data []byte) (Facts, error) {
	text := strings.TrimPrefix(edifact.Excerpt(data, 0, len(data)), "\uFEFF")
	r := &reader{text: text, decoder: jsontext.NewDecoder(strings.NewReader(text)), facts: New()}
	if err := r.file(); err != nil {
		return New(), err
	}
	return r.facts, nil
}

type reader struct {
	text    string
	decoder *jsontext.Decoder
	facts   Facts
	// refused is the first entry that is valid JSON and no fact. It waits for the end of the file: a later format
	// may allow it, and then that is the thing to say.
	refused error
}

func (r *reader) file() error {
	if !strings.HasPrefix(strings.TrimSpace(r.text), "{") {
		return textAt.Err(1, textNoObject)
	}
	versioned := false
	err := r.object(func(key string) error {
		switch key {
		case "format":
			versioned = true
			return r.format()
		case "roles":
			return r.entries(key, byPartner(r.facts.SetRole))
		case "sparten":
			return r.entries(key, byPartner(r.facts.SetSparte))
		case "answers":
			return r.entries(key, r.answer)
		}
		r.refuse(key, textKey.Err())
		return r.syntax(r.decoder.SkipValue())
	})
	if err != nil {
		return err
	}
	if _, err := r.decoder.ReadToken(); !errors.Is(err, io.EOF) {
		return r.here(textGoesOn)
	}
	if !versioned {
		return textAt.Err(1, textNoFormat.With(format))
	}
	return r.refused
}

func (r *reader) format() error {
	value, err := r.decoder.ReadValue()
	if err != nil {
		return r.syntax(err)
	}
	if version, _ := strconv.ParseFloat(strings.Trim(string(value), `"`), 64); version != format {
		return r.here(textFormat.With(strconv.Quote(string(value)), format))
	}
	return nil
}

// object calls member for each key of the object that comes next. That must read the value.
func (r *reader) object(member func(key string) error) error {
	_, err := r.decoder.ReadToken()
	for err == nil {
		var key jsontext.Token
		if key, err = r.decoder.ReadToken(); err != nil || key.Kind() == '}' {
			break
		}
		if err := member(key.String()); err != nil {
			return err
		}
	}
	return r.syntax(err)
}

// entries reads an object of facts. Each value is given to set as text.
func (r *reader) entries(name string, set func(key, value string) error) error {
	if kind := r.decoder.PeekKind(); kind != '{' {
		if kind != 'n' {
			r.refuse(name, textNoObject.Err())
		}
		return r.syntax(r.decoder.SkipValue())
	}
	return r.object(func(key string) error {
		value, err := r.decoder.ReadValue()
		if err != nil {
			return r.syntax(err)
		}
		if value.Kind() == '"' {
			value, _ = jsontext.AppendUnquote(nil, value) // the decoder has checked it
		}
		if err := set(strings.TrimSpace(key), string(value)); err != nil {
			r.refuse(key, err)
		}
		return nil
	})
}

// byPartner refuses a key that no message can have, such as an ID that a spreadsheet has turned into 9,9E+12.
func byPartner(set func(mpid, value string) error) func(string, string) error {
	return func(mpid, value string) error {
		if !IsPartner(mpid) {
			return textNoMPID.Err()
		}
		return set(mpid, value)
	}
}

// IsPartner reports whether a file can hold facts about this ID.
func IsPartner(mpid string) bool { return mpid != "" && strings.Trim(mpid, "0123456789") == "" }

func (r *reader) answer(key, value string) error {
	if !isCondition(key) {
		return textCondition.Err()
	}
	value = strings.ToLower(strings.TrimSpace(value))
	if word, isBool := map[string]string{"true": "yes", "false": "no"}[value]; isBool {
		value = word
	}
	if !r.facts.SetAnswer(key, value) {
		return textExpected.Err("true | false")
	}
	return nil
}

func (r *reader) refuse(key string, why error) {
	if r.refused == nil {
		r.refused = r.here(textOf.With(key, lang.OfError(why)))
	}
}

// syntax words an error of the decoder.
func (r *reader) syntax(err error) error {
	if err == nil {
		return nil
	}
	if syntax, ok := errors.AsType[*jsontext.SyntacticError](err); ok && !errors.Is(err, io.ErrUnexpectedEOF) {
		return r.at(syntax.ByteOffset, textNoJSON.With(lang.OfError(syntax.Err)))
	}
	return r.at(int64(len(r.text)), textCut)
}

func (r *reader) here(why lang.T) error { return r.at(r.decoder.InputOffset(), why) }

func (r *reader) at(offset int64, why lang.T) error {
	return textAt.Err(1+strings.Count(r.text[:min(int(offset), len(r.text))], "\n"), why)
}

// File writes the facts as Read takes them.
func (f Facts) File() []byte {
	var out bytes.Buffer
	encoder := jsontext.NewEncoder(&out, jsontext.WithIndent("  "), jsontext.AllowInvalidUTF8(true))
	write := func(tokens ...jsontext.Token) {
		for _, token := range tokens {
			_ = encoder.WriteToken(token) // they come in a valid order, and a buffer takes all
		}
	}
	write(jsontext.BeginObject, jsontext.String("format"), jsontext.Int(format))
	write(section("roles", f.Roles, jsontext.String)...)
	write(section("sparten", f.Sparten, jsontext.String)...)
	write(section("answers", f.Answers, jsontext.Bool)...)
	write(jsontext.EndObject)
	return out.Bytes()
}

func section[V any](name string, facts map[string]V, token func(V) jsontext.Token) []jsontext.Token {
	tokens := []jsontext.Token{jsontext.String(name), jsontext.BeginObject}
	for _, key := range slices.Sorted(maps.Keys(facts)) {
		tokens = append(tokens, jsontext.String(key), token(facts[key]))
	}
	return append(tokens, jsontext.EndObject)
}
