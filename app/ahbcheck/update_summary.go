package main

import (
	"bytes"
	"fmt"
	"os"
	"path/filepath"
	"strings"

	"ahbcheck/app/internal/download"
	"ahbcheck/app/internal/home"
	"ahbcheck/app/internal/terminal"
	"ahbcheck/core/book/library"
	"ahbcheck/core/importer"
)

// updateSummary is what update prints, as text or as JSON.
type updateSummary struct {
	Books       string             `json:"books"`
	Imported    bool               `json:"imported"`
	Report      string             `json:"report,omitempty"`
	Differences int                `json:"differences"`
	Sources     []download.Outcome `json:"sources"`
	Failures    []updateFailure    `json:"failures"`
	Editions    []editionCoverage  `json:"editions"`
}

type updateFailure struct {
	Source string `json:"source"`
	What   string `json:"what"`
	Text   string `json:"text"`
}

func (c *call) summarizeUpdate(result *download.Result, homeDir string, books *library.Library) (*updateSummary, error) {
	s := &updateSummary{Books: home.BooksIn(homeDir), Imported: result.Import != nil, Sources: result.Sources, Failures: []updateFailure{}}
	for _, f := range result.Failures {
		s.Failures = append(s.Failures, updateFailure{f.Source, f.What, f.Reason.In(c.lang)})
	}
	s.Differences = result.Differences
	report := filepath.Join(homeDir, "report.txt")
	if s.Imported {
		if err := c.saveImportReport(result.Import, s.Books, report); err != nil {
			return nil, err
		}
	}
	if _, err := os.Stat(report); err == nil {
		s.Report = report
	}
	for _, name := range result.Editions {
		e, err := coverageOf(books, name)
		if err != nil {
			return nil, err
		}
		e.InForce = name == result.InForce
		s.Editions = append(s.Editions, e)
	}
	return s, nil
}

// saveImportReport writes what "import --verbose" would print. It has thousands of lines, which would bury the summary.
func (c *call) saveImportReport(report *importer.Report, books, path string) error {
	var text bytes.Buffer
	into := newCall(nil, &text, &text)
	into.lang = c.lang
	if _, err := into.printImport(report, books, true); err != nil {
		into.warn(err)
	}
	_ = into.stdout.Flush() // a Buffer takes everything
	return os.WriteFile(path, text.Bytes(), 0o666)
}

func (c *call) printUpdate(s *updateSummary, asJSON bool) {
	c.warnOfFailures(s.Failures)
	if asJSON {
		c.printJSON(s)
		return
	}
	lines := []string{updateSourcesHead.In(c.lang)}
	for _, source := range s.Sources {
		lines = append(lines, fmt.Sprintf("%s\t%d\t%d\t%d", source.Name, source.Downloaded, source.Cached, source.Failed))
	}
	c.printf("%s\n", table(lines))
	if s.Report != "" {
		if !s.Imported {
			c.printf("%s\n", updateUnchanged.In(c.lang))
		}
		c.printf("%s\n", updateDifferences.Format(c.lang, s.Differences))
		c.printf("%s\n", updateReport.Format(c.lang, terminal.Safe(s.Report)))
		c.printf("%s\n\n", updateBooks.Format(c.lang, terminal.Safe(s.Books)))
	}
	for i, e := range s.Editions {
		if i > 0 {
			c.printf("\n")
		}
		c.printCoverage(e)
	}
}

// warnOfFailures gives one line to all that failed at one source for one reason.
func (c *call) warnOfFailures(failures []updateFailure) {
	var causes []updateFailure
	affected := map[updateFailure][]string{}
	for _, f := range failures {
		cause := updateFailure{Source: f.Source, Text: f.Text}
		if affected[cause] == nil {
			causes = append(causes, cause)
		}
		affected[cause] = append(affected[cause], f.What)
	}
	for _, cause := range causes {
		c.warn(fmt.Errorf("%s: %s: %s", cause.Source, strings.Join(affected[cause], ", "), cause.Text))
	}
}
