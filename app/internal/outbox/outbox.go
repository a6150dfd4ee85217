// Package outbox names the interchanges that we write as the market does, and saves them without overwriting a file.
package outbox

import (
	"bytes"
	"cmp"
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"strings"

	"ahbcheck/core/edifact"
	"ahbcheck/core/lang"
)

var (
	taken     = lang.T{DE: "%s gibt es schon mit anderem Inhalt; nichts wurde überschrieben", EN: "%s exists already with other content; nothing was overwritten"}
	unwritten = lang.T{DE: "%s lässt sich nicht schreiben: %s", EN: "%s cannot be written: %s"}
)

// Envelope is what names an interchange, in characters that are fit for a file's name. What it lacks stays empty.
type Envelope struct{ Type, Application, From, To, Day, Reference string }

// EnvelopeOf reads the start of an interchange.
func EnvelopeOf(interchange []byte) (e Envelope) {
	var m edifact.Message
	if edifact.NewReader(interchange).Next(&m) {
		value := func(segment, element int) string { return harmless(m.Text(m.Value(segment, element, 0))) }
		if e.Type = value(m.Head, 1); m.Head > 0 {
			e.From, e.To, e.Day, e.Reference, e.Application = value(0, 1), value(0, 2), value(0, 3), value(0, 4), value(0, 6)
		}
	}
	if len(e.Day) == len("YYMMDD") {
		e.Day = "20" + e.Day
	}
	return e
}

// Name gives the name of the file for one interchange, by chapter 2.12 of the Allgemeine Festlegungen.
func Name(interchange []byte) string {
	e := EnvelopeOf(interchange)
	return strings.Join([]string{e.Type, e.Application, e.From, e.To, e.Day, e.Reference}, "_") + ".txt"
}

// harmless makes a part of a name from a value, which may hold a path or what a file system refuses.
func harmless(value string) string {
	const longest = 35 // that of an MP-ID's data element
	value = strings.Map(func(r rune) rune {
		if 'A' <= r && r <= 'Z' || 'a' <= r && r <= 'z' || '0' <= r && r <= '9' {
			return r
		}
		return '-'
	}, value)
	return value[:min(len(value), longest)]
}

// Save writes a file into a folder, which it makes if need be, and returns its path. A file of that name is left
// as it is, which is an error unless it has the same content. A write that fails leaves no file.
func Save(dir, name string, data []byte) (path string, err error) {
	path = filepath.Join(dir, name)
	if err := os.MkdirAll(dir, 0o755); err != nil {
		return "", failure(dir, err)
	}
	file, err := os.OpenFile(path, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o644)
	if errors.Is(err, fs.ErrExist) {
		if there, err := os.ReadFile(path); err != nil || !bytes.Equal(there, data) {
			return "", taken.Err(path)
		}
		return path, nil
	} else if err != nil {
		return "", failure(path, err)
	}
	_, err = file.Write(data)
	if err = cmp.Or(err, file.Close()); err != nil {
		_ = os.Remove(path) // the first error is the one to tell
		return "", failure(path, err)
	}
	return path, nil
}

func failure(path string, err error) error {
	if inner, ok := errors.AsType[*fs.PathError](err); ok {
		err = inner.Err
	}
	return unwritten.Err(path, lang.OfError(err))
}
