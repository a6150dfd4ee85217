package main

import (
	"bytes"
	"encoding/json"
	"io"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
	"time"

	"ahbcheck/ahbdocs"
	"ahbcheck/app/internal/bundle"
	"ahbcheck/app/tools/browsertest"
	"ahbcheck/app/ui/validator"
	"ahbcheck/core/book/library"
	"ahbcheck/core/check"
	"ahbcheck/testdata/testenv"
	"ahbcheck/testdata/testenv/imported"
)

// firstVerdictBytes is the most that may load before the first verdict, gzipped.
const firstVerdictBytes = 1_500_000

// servedPage is the validator page of a site, without a browser.
type servedPage struct {
	*site
	t    *testing.T
	html string
}

func (p servedPage) gzipped(file string) int {
	return len(testenv.Gzip(testenv.ReadFile(p.t, p.out, file)))
}

// ownBytes is the size of the page and of all that it names for loading. The tests in app/wasm show that it
// loads nothing else but rules.
func (p servedPage) ownBytes() int {
	size := p.gzipped("index.html")
	named := regexp.MustCompile(`(?:<(?:link|script)[^>]* (?:href|src)|data-engine|data-worker)="([^"]+)"`)
	for _, file := range named.FindAllStringSubmatch(p.html, -1) {
		size += p.gzipped(file[1])
	}
	return size
}

// books returns the books as the page loads them, and adds the size of each file that they load to loaded.
func (p servedPage) books(loaded map[string]int) *library.Library {
	root := regexp.MustCompile(`data-rules="(\w+)"`).FindStringSubmatch(p.html)[1]
	return library.New(bundle.Open(root, func(name string) ([]byte, error) {
		file := "rules/" + name + ".txt"
		loaded[name] = p.gzipped(file)
		return os.ReadFile(filepath.Join(p.out, file))
	}))
}

// The site has all that an update brings: two editions, their MIGs and their decision trees.
func TestPageWithAllBooks(t *testing.T) {
	s := &site{
		options: options{out: t.TempDir(), wasm: browsertest.WASM(t, "lean"), progress: io.Discard},
		library: library.New(ahbdocs.FS, os.DirFS(imported.Current(t))),
	}
	for _, step := range []func(*site) error{writeAssets, writeValidator} {
		if err := step(s); err != nil {
			t.Fatal(err)
		}
	}
	html := string(testenv.ReadFile(t, s.out, "index.html"))
	cases := filepath.Join(testenv.Root(t), "testdata", "cases")
	options := check.Options{Now: time.Date(2026, 12, 1, 12, 0, 0, 0, time.UTC), Lang: "en"}

	t.Run("bytes before the first verdict", func(t *testing.T) {
		p := servedPage{s, t, html}
		own, registration := p.ownBytes(), string(testenv.ReadFile(t, cases, "55001-code-in-wrong-position.edi"))
		// UTILMD has the largest MIG, 55168 its largest table, and an answer code needs its tree.
		largest := strings.Replace(registration, "Z13:55001", "Z13:55168", 1)
		refusal := strings.NewReplacer("Z13:55001", "Z13:55003", "LOC+", "STS+E01++A30:E_0622'LOC+").Replace(registration)
		for name, input := range map[string]string{"55001": registration, "55168": largest, "55003": refusal} {
			loaded := map[string]int{}
			books := p.books(loaded)
			validator.New(books, nil).Do("idle") // the start page warms the engine up, which loads rules too
			report, err := check.New(books).Check([]byte(input), options)
			if err != nil {
				t.Fatal(err)
			}
			if m := report.Messages[0]; m.LacksMIG() || len(m.PIDs) != 1 || m.PIDs[0] != name {
				t.Fatalf("%s was checked as %v against %v", name, m.PIDs, m.Checked)
			}
			total := own
			for _, size := range loaded {
				total += size
			}
			if t.Logf("%s: %d bytes, %d of them rules", name, total, total-own); total > firstVerdictBytes || total < firstVerdictBytes/2 {
				t.Errorf("%s: the page loads %d bytes before its first verdict; the limit is %d", name, total, firstVerdictBytes)
			}
		}
	})

	// Each book there has only the conditions that it names.
	t.Run("reports are those of the books' folders", func(t *testing.T) {
		files, _ := filepath.Glob(filepath.Join(cases, "*.edi")) // the pattern is sound
		checkers := []*check.Checker{check.New(s.library), check.New(servedPage{s, t, html}.books(map[string]int{}))}
		for _, file := range files {
			var written [2][]byte
			for i, checker := range checkers {
				report, err := checker.Check(testenv.ReadFile(t, file), options)
				if err == nil {
					written[i], err = json.Marshal(report)
				}
				if err != nil {
					t.Fatal(err)
				}
			}
			if !bytes.Equal(written[0], written[1]) {
				t.Errorf("%s:\nfrom the folders: %s\nfrom the site:    %s", file, written[0], written[1])
			}
		}
	})
}
