package catalogue

import (
	"crypto/sha256"
	"encoding/hex"
	"io/fs"
	"slices"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"ahbcheck/core/book"
	"ahbcheck/core/book/mdtable"
)

// hintFormula stands in place of a formula for a sentence that only explains, whatever its number.
const hintFormula = "hint"

// hintPrefix stands before the formula of a hint that is a rule.
const hintPrefix = hintFormula + ": "

// scrapPrefix starts the remark on a wording that a source has cut off, or taken from another sentence.
const scrapPrefix = "Scrap:"

// Entry is one row of a catalogue file.
type Entry struct {
	Type         string
	Versions     []string // what the versions start with that the entry is for; empty for all
	PIDs         []string // the tables in which it replaces the usual formula; empty for that one
	Numbers      []string
	Fingerprints []string // of the wordings for which the formula was written
	Formula      string
	Gap          book.Gap // from the remark
	Scrap        bool     // likewise; it concerns the first fingerprint
	File         string
	Line         int
}

// serves reports whether the entry is for a version of its type.
func (e *Entry) serves(version string) bool {
	return len(e.Versions) == 0 || slices.ContainsFunc(e.Versions, func(start string) bool { return strings.HasPrefix(version, start) })
}

// overlaps reports whether some version can be served by both entries, in the same tables.
func (e *Entry) overlaps(other *Entry) bool {
	if len(e.PIDs)+len(other.PIDs) > 0 && !slices.ContainsFunc(e.PIDs, func(pid string) bool { return slices.Contains(other.PIDs, pid) }) {
		return false
	}
	return len(e.Versions) == 0 || slices.ContainsFunc(e.Versions, other.serves) || slices.ContainsFunc(other.Versions, e.serves)
}

// Fingerprint identifies a wording without holding it. Case, white space, hyphens within words,
// accents and punctuation differ between scrapes of one sentence, so they do not count. Signs that
// belong to a number or to a segment's pattern do.
func Fingerprint(wording string) string {
	var kept []rune
	runes := []rune(" " + dashes.Replace(norm.NFKD.String(strings.Join(strings.Fields(wording), ""))) + " ")
	inPattern := false // after a digit, or the separators that follow one
	for i := 1; i+1 < len(runes); i++ {
		r, beforeDigit := runes[i], unicode.IsDigit(runes[i+1])
		keep := unicode.IsLetter(r) || unicode.IsDigit(r) || strings.ContainsRune("+<>=≤≥∧∨⊻\u0338", r) ||
			beforeDigit && (r == '-' || r == '.' || r == ',' && unicode.IsDigit(runes[i-1])) ||
			inPattern && (r == '/' || r == ':')
		if keep {
			kept = append(kept, unicode.ToLower(r))
		}
		inPattern = keep && (unicode.IsDigit(r) || r == '+' || r == ':')
	}
	sum := sha256.Sum256([]byte(string(kept)))
	return hex.EncodeToString(sum[:4])
}

var dashes = strings.NewReplacer("−", "-", "–", "-")

// Load reads the entries of one message type from every file whose head names it, or those of all
// types if messageType is empty.
func Load(files fs.FS, messageType string) ([]Entry, error) {
	names, err := fs.Glob(files, "*.md")
	if err != nil {
		return nil, err
	}
	known, err := loadGaps(files)
	if err != nil {
		return nil, err
	}
	var entries []Entry
	for _, name := range slices.DeleteFunc(names, func(name string) bool { return name == gapsFile }) {
		src, err := fs.ReadFile(files, name)
		if err != nil {
			return nil, err
		}
		d, err := mdtable.Read(name, src)
		if err != nil {
			return nil, err
		}
		if d.Head["type"] == "" {
			return nil, d.Fault(1, `the head lacks the key "type"`)
		}
		if messageType != "" && d.Head["type"] != messageType {
			continue
		}
		more, err := entriesOf(d, known)
		if err != nil {
			return nil, err
		}
		entries = append(entries, more...)
	}
	return entries, nil
}

func entriesOf(d *mdtable.Document, known gaps) ([]Entry, error) {
	numbers, fingerprints, formula := d.Column("Nr"), d.Column("Fingerprint"), d.Column("Formula")
	entries := make([]Entry, len(d.Rows))
	for i, r := range d.Rows {
		if numbers(r) == "" || fingerprints(r) == "" || formula(r) == "" {
			return nil, d.Fault(r.Line, "a row needs the columns Nr, Fingerprint and Formula")
		}
		entries[i] = Entry{
			Type: d.Head["type"], Versions: splitList(d.Head["versions"]),
			PIDs: splitList(d.Column("PID")(r)), Numbers: splitList(numbers(r)), Fingerprints: splitList(fingerprints(r)),
			Formula: formula(r), Gap: known.of(d.Column("Remark")(r)), File: d.File, Line: r.Line,
			Scrap: strings.HasPrefix(d.Column("Remark")(r), scrapPrefix),
		}
	}
	return entries, nil
}

func splitList(cell string) []string {
	return strings.Fields(strings.ReplaceAll(cell, ",", " "))
}
