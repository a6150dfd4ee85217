package check_test

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"ahbcheck/core/book/library"
	"ahbcheck/core/check"
	"ahbcheck/core/internal/passtest"
)

var now = time.Date(2026, 12, 25, 12, 0, 0, 0, time.UTC)

// TestRules runs testdata/*.txt, in which each paragraph is a small table for a Vorgang of UTILMD with
// some messages:
//
//	# its name
//	SG4 DTM+92 : Muss [1]      the lines of the books, as package passtest reads them
//	> DTM+92 => code@2[1]      what follows IDE, and its findings: the segment from IDE on, the conditions
//
// Options stand before the =>, as "| role ID=NB" or "| assume 1=no".
func TestRules(t *testing.T) {
	files, _ := filepath.Glob("testdata/*.txt")
	if len(files) == 0 {
		t.Fatal("no cases")
	}
	for _, file := range files {
		src, err := os.ReadFile(file)
		if err != nil {
			t.Fatal(err)
		}
		for paragraph := range strings.SplitSeq(strings.TrimSpace(string(src)), "\n\n") {
			lines := strings.Split(paragraph, "\n")
			t.Run(strings.TrimPrefix(lines[0], "# "), func(t *testing.T) { runParagraph(t, lines[1:]) })
		}
	}
}

func runParagraph(t *testing.T, lines []string) {
	books := library.New(passtest.Books(lines))
	if faults := books.Verify(); faults != nil {
		t.Fatal(faults)
	}
	checker := check.New(books)
	for _, line := range lines {
		input, ok := strings.CutPrefix(line, "> ")
		if !ok {
			continue
		}
		input, want, _ := strings.Cut(input, " =>")
		body, settings, _ := strings.Cut(input, " | ")
		report, err := checker.Check(passtest.UTILMD(body), optionsOf(settings))
		if err != nil {
			t.Fatal(err)
		}
		if got := brief(report); got != strings.TrimSpace(want) {
			t.Errorf("%s\n got: %s\nwant: %s\n%v", input, got, want, texts(report))
		}
	}
}

func optionsOf(settings string) check.Options {
	o := check.Options{Now: now, Lang: "en", Roles: map[string]string{}, Sparten: map[string]string{}, Assume: map[string]bool{}}
	for words := range slices.Chunk(strings.Fields(settings), 2) {
		key, value, _ := strings.Cut(words[1], "=")
		key = strings.NewReplacer("MS", passtest.Sender, "MR", passtest.Receiver).Replace(key)
		switch words[0] {
		case "role":
			o.Roles[key] = value
		case "sparte":
			o.Sparten[key] = value
		default:
			o.Assume[key] = value == "yes"
		}
	}
	return o
}

// brief writes a report's findings in the notation of the cases. A ! marks a warning.
func brief(report *check.Report) string {
	var words []string
	for _, f := range report.Findings {
		word := fmt.Sprintf("%s@%d", f.Code, f.Segment-passtest.BeforeVorgang)
		if f.Severity == check.Warning {
			word += "!"
		}
		if len(f.Conditions) > 0 {
			word += "[" + strings.Join(f.Conditions, ",") + "]"
		}
		words = append(words, word)
	}
	return strings.Join(words, " ")
}

func texts(report *check.Report) (all []string) {
	for _, f := range report.Findings {
		all = append(all, f.Text+"\n")
	}
	return all
}
