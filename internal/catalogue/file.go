package catalogue

import (
	"crypto/sha256"
	"encoding/hex"
	"errors"
	"fmt"
	"io/fs"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"
)

// formatVersion is the version of the catalogue files that this release reads.
const formatVersion = "1"

// hintFormula stands in place of a formula for a sentence that only explains, whatever its number.
const hintFormula = "hint"

// Entry is one row of a catalogue file.
type Entry struct {
	Numbers      []string
	Fingerprints []string // of the wordings for which the formula was written
	Formula      string
	Line         int
}

// Fingerprint identifies a wording without holding it. Case, white space, hyphens within words,
// accents and punctuation differ between scrapes of one sentence, so they do not count.
func Fingerprint(wording string) string {
	var kept []rune
	runes := []rune(norm.NFKD.String(strings.Join(strings.Fields(wording), "")))
	for i, r := range runes {
		beforeDigit := i+1 < len(runes) && unicode.IsDigit(runes[i+1])
		if unicode.IsLetter(r) || unicode.IsDigit(r) || strings.ContainsRune("+<>=≤≥∧∨⊻\u0338", r) ||
			beforeDigit && strings.ContainsRune("-.", r) {
			kept = append(kept, unicode.ToLower(r))
		}
	}
	sum := sha256.Sum256([]byte(string(kept)))
	return hex.EncodeToString(sum[:4])
}

// Load reads the entries of one message type. A type without a file has none.
func Load(files fs.FS, messageType string) ([]Entry, error) {
	name := messageType + ".md"
	src, err := fs.ReadFile(files, name)
	if errors.Is(err, fs.ErrNotExist) {
		return nil, nil
	}
	if err != nil {
		return nil, err
	}
	return parseFile(name, string(src))
}

func parseFile(name, src string) ([]Entry, error) {
	var entries []Entry
	version := ""
	for i, line := range strings.Split(src, "\n") {
		line = strings.TrimSpace(line)
		if v, ok := strings.CutPrefix(line, "format:"); ok && version == "" {
			version = strings.TrimSpace(v)
		}
		if !strings.HasPrefix(line, "|") {
			continue
		}
		cells := splitRow(line)
		if len(cells) > 0 && (cells[0] == "Nr" || strings.HasPrefix(cells[0], "-")) {
			continue
		}
		if len(cells) < 3 || len(cells) > 4 || cells[0] == "" || cells[1] == "" || cells[2] == "" {
			return nil, fmt.Errorf(`%s:%d: a row has a number, a fingerprint, a formula and a remark; write \| for a bar in a formula`, name, i+1)
		}
		entries = append(entries, Entry{
			Numbers: splitList(cells[0]), Fingerprints: splitList(cells[1]),
			Formula: strings.Trim(cells[2], "`"), Line: i + 1,
		})
	}
	if version != formatVersion {
		return nil, fmt.Errorf("%s: the format is %q, and this release reads format %s", name, version, formatVersion)
	}
	return entries, nil
}

func splitRow(line string) []string {
	const bar = "\x00"
	line = strings.ReplaceAll(line, `\|`, bar)
	cells := strings.Split(strings.TrimSuffix(strings.TrimPrefix(line, "|"), "|"), "|")
	for i, cell := range cells {
		cells[i] = strings.ReplaceAll(strings.TrimSpace(cell), bar, "|")
	}
	return cells
}

func splitList(cell string) []string {
	return strings.Fields(strings.ReplaceAll(cell, ",", " "))
}
