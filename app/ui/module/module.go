// Package module answers the calls of the ES module (docs/module.md) as the command would: it checks one input, or
// converts it. app/wasm hands it the calls, and web/module is its face.
package module

import (
	"bytes"
	"fmt"
	"time"

	"ahbcheck/app/internal/facts"
	"ahbcheck/app/ui/validator"
	"ahbcheck/core/book/ebd"
	"ahbcheck/core/book/library"
	"ahbcheck/core/book/lists"
	"ahbcheck/core/check"
	"ahbcheck/core/lang"
	"ahbcheck/core/message"
	"ahbcheck/core/unpack"
)

// inputName is what the command calls its standard input.
const inputName = "-"

// Engine keeps the books that it has loaded from call to call.
type Engine struct {
	books   *library.Library
	checker *check.Checker
	trees   *ebd.Forest
	lists   *lists.Shelf
}

// New returns an engine for these books.
func New(books *library.Library) *Engine {
	return &Engine{books, check.New(books), ebd.Of(books), lists.Of(books)}
}

// Settings are the options of a call, as web/module/face.js writes them.
type Settings struct {
	Lang, Edition string
	Now           string // RFC 3339
	Facts         string // as in a file of facts
	Recount       bool
}

// Call carries out "validate", "toJSON" or "toEDIFACT". If there is no output, it says why, in the call's language.
func (e *Engine) Call(name string, input []byte, s Settings) (output []byte, failure string) {
	language, known := lang.Parse(s.Lang)
	if !known {
		return nil, fmt.Sprintf(`the option "lang" must be "de" or "en", not %q`, s.Lang)
	}
	o, err := e.options(s, language)
	switch {
	case err != nil:
	case name == "toEDIFACT":
		output, err = toEDIFACT(input, s.Recount)
	case name == "toJSON":
		output, err = e.toJSON(input, o)
	default:
		output, err = e.validate(input, o)
	}
	if err != nil {
		return nil, lang.OfError(err).In(language)
	}
	return output, ""
}

func (e *Engine) options(s Settings, language lang.Lang) (check.Options, error) {
	now, err := time.Parse(time.RFC3339, s.Now)
	if err != nil {
		return check.Options{}, textOption.Err("now", lang.OfError(err))
	}
	known, err := facts.Read([]byte(s.Facts))
	if err != nil {
		return check.Options{}, textOption.Err("facts", lang.OfError(err))
	}
	o := check.Options{Language: language, Edition: s.Edition, Now: now, Roles: known.Roles, Sparten: known.Sparten, Assume: known.Answers}
	return o, facts.KnownEdition(e.books, s.Edition)
}

// unpacked returns the only file in an input, and the encoding for transport that was taken off it.
func unpacked(input []byte) (plain []byte, encoding string, err error) {
	var files []unpack.File
	for file := range unpack.Files(inputName, input) {
		if files = append(files, file); len(files) > 1 {
			break
		}
	}
	if len(files) != 1 {
		return nil, "", textOneFile.Err()
	}
	plain, encoding = unpack.Decode(files[0].Data)
	return plain, encoding, files[0].Err
}

func (e *Engine) validate(input []byte, o check.Options) (line []byte, err error) {
	if input, o.Decoded, err = unpacked(input); err != nil {
		return nil, err
	}
	report, err := e.checker.Check(input, o)
	if err != nil {
		return nil, err
	}
	return validator.ReportJSON(inputName, report), nil
}

func (e *Engine) toJSON(input []byte, o check.Options) ([]byte, error) {
	if message.IsJSON(input) {
		return nil, textIsJSON.Err()
	}
	input, _, err := unpacked(input)
	if err != nil {
		return nil, err
	}
	o.Repeats = 1
	file, report, err := e.checker.Read(input, o)
	switch {
	case err != nil:
		return nil, err
	case file.Len() == 0 && len(report.Findings) > 0:
		return nil, textNoSegment.Err(report.Findings[0].Text)
	}
	var out bytes.Buffer
	err = file.WriteJSON(&out, message.JSONOptions{Lang: o.Language, Trees: e.trees, Lists: e.lists})
	return out.Bytes(), err
}

func toEDIFACT(json []byte, recount bool) ([]byte, error) {
	file, err := message.ReadJSON(json)
	switch {
	case err != nil:
		return nil, err
	case recount:
		return file.Bytes()
	}
	return file.Input, nil
}

var (
	textOption    = lang.T{DE: "Option %q: %s", EN: "option %q: %s"}
	textOneFile   = lang.T{DE: "das Archiv muss genau eine Datei enthalten", EN: "the archive must hold exactly one file"}
	textIsJSON    = lang.T{DE: "die Eingabe ist schon JSON; toEDIFACT wandelt es zurück", EN: "the input is JSON already; toEDIFACT turns it back"}
	textNoSegment = lang.T{DE: "nichts umzuwandeln: %s", EN: "nothing to convert: %s"}
)
