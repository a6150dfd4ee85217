package source

import (
	"bytes"
	"strings"
	"time"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"
	utf "golang.org/x/text/encoding/unicode"
)

// UTF8 decodes a text file: UTF-8 or UTF-16 with a byte order mark, else UTF-8, else Windows-1252.
func UTF8(data []byte) []byte {
	switch {
	case bytes.HasPrefix(data, []byte("\xff\xfe")) || bytes.HasPrefix(data, []byte("\xfe\xff")):
		data, _ = utf.UTF16(utf.LittleEndian, utf.ExpectBOM).NewDecoder().Bytes(data) // replaces what is invalid
	case !utf8.Valid(data):
		data, _ = charmap.Windows1252.NewDecoder().Bytes(data) // every byte has a character
	}
	return bytes.TrimPrefix(data, []byte("\uFEFF"))
}

// OneLine puts single blanks between the words of s, and drops what is invisible.
func OneLine(s string) string {
	s = strings.Map(func(r rune) rune {
		switch {
		case unicode.IsControl(r):
			return ' '
		case r > unicode.MaxASCII && unicode.Is(unicode.Cf, r):
			return -1
		}
		return r
	}, s)
	return strings.Join(strings.Fields(s), " ")
}

// Date rewrites a German or ISO date as 2006-01-02; it is empty for anything else.
func Date(s string) string {
	s, _, _ = strings.Cut(strings.TrimSpace(s), "T")
	for _, layout := range []string{time.DateOnly, "2.1.2006"} {
		if day, err := time.Parse(layout, s); err == nil {
			return day.Format(time.DateOnly)
		}
	}
	return ""
}

// Define files the wording of a condition or the prerequisite of a package under its number, which may
// stand in brackets. The first wording of a number stays.
func (t *Table) Define(number, wording string) {
	number, wording = strings.Trim(number, "[] "), OneLine(wording)
	into := t.Conditions
	if strings.HasSuffix(number, "P") {
		into = t.Packages
	}
	if into[number] == "" {
		into[number] = wording
	}
}

// Within is the status of a MIG's component as seen from its segment. A book has no rows for composites, and a
// component is required only where its composite is.
func Within(composite, component string) string {
	required := func(status string) bool { return status == "M" || status == "R" }
	if composite == "N" || required(component) && composite != "" && !required(composite) {
		return composite
	}
	return component
}
