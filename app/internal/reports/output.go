package reports

import (
	"bytes"
	"cmp"
	"encoding/json"
	"fmt"
	"unicode/utf16"
	"unicode/utf8"

	"ahbcheck/app/internal/terminal"
	"ahbcheck/core/check"
	"ahbcheck/core/compose"
	"ahbcheck/core/lang"
)

// Result is what became of one file: a report, or the reason why there is none.
type Result struct {
	Name    string
	Input   []byte // what the report's offsets point into
	Decoded string // the encoding for transport that was taken off it, if any
	Report  *check.Report
	Err     error

	CountsAs check.Verdict   // for the user's CI, where that is not the report's verdict
	Accepted []check.Finding // those that a baseline has taken out of the report

	Migration *compose.Migration // if the report is one of a migration
}

func (r Result) countsAs() check.Verdict { return cmp.Or(r.CountsAs, r.Report.Verdict) }

// Totals counts files by their outcome.
type Totals struct {
	Files, Unreadable int
	Verdicts          map[check.Verdict]int
	CountedAs         map[check.Verdict]int // for the user's CI
}

// Add counts one result.
func (t *Totals) Add(r Result) {
	if t.Files++; r.Err != nil {
		t.Unreadable++
		return
	}
	if t.Verdicts == nil {
		t.Verdicts, t.CountedAs = map[check.Verdict]int{}, map[check.Verdict]int{}
	}
	t.Verdicts[r.Report.Verdict]++
	t.CountedAs[r.countsAs()]++
}

// Printer words results. It is safe for concurrent use.
type Printer struct {
	Lang      lang.Lang
	Colour    terminal.Colour
	Quiet     bool   // Text gives the verdict without the findings
	Repeats   int    // how many findings of one rule are shown; at least one is
	Site      string // the address of the site, ending in a slash, to put before the paths of its pages
	Edition   string // the one that the user has asked for, if any
	Migrating bool   // to that edition; the verdicts then say what is new, and have their own words
}

// JSON is a result as one line. A file that could not be read is unchecked, and has an "error".
func (p Printer) JSON(r Result) []byte {
	line := struct {
		check.Report
		Accepted []check.Finding `json:"accepted,omitempty"`
		Error    string          `json:"error,omitempty"`
		*migrationJSON
	}{Accepted: r.Accepted, migrationJSON: migrationOf(r)}
	if r.Err != nil {
		line.Report = check.Report{Verdict: check.Unchecked, Messages: []check.Message{}, Findings: []check.Finding{}}
		line.Error = lang.OfError(r.Err).In(p.Lang)
	} else {
		line.Report = *r.Report
	}
	line.File = r.Name
	return JSONLine(line)
}

// JSONLine encodes plain data as one line that is safe to print on a terminal.
func JSONLine(value any) []byte {
	var buffer bytes.Buffer
	encoder := json.NewEncoder(&buffer)
	encoder.SetEscapeHTML(false)
	if err := encoder.Encode(value); err != nil {
		panic(err) // only a type that JSON cannot hold fails, whatever its content
	}
	// The encoder escapes the ASCII controls, but not those of ISO 8859-1 or those that reorder text.
	rest := buffer.Bytes()
	var line []byte
	for {
		i := bytes.IndexFunc(rest[:len(rest)-1], terminal.Steers)
		if i < 0 {
			return append(line, rest...)
		}
		r, size := utf8.DecodeRune(rest[i:])
		line = append(line, rest[:i]...)
		for _, unit := range utf16.AppendRune(nil, r) {
			line = fmt.Appendf(line, `\u%04x`, unit)
		}
		rest = rest[i+size:]
	}
}
