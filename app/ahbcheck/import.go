package main

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"os"
	"os/signal"
	"path/filepath"
	"slices"
	"strings"
	"syscall"

	"ahbcheck/app/internal/terminal"
	"ahbcheck/core/importer"
	"ahbcheck/core/lang"
)

func setupImport(c *call) action {
	out := c.stringFlag("out", "DIR", flagImportOut)
	edition := c.stringFlag("edition", "E", flagImportEdition)
	verbose := c.boolFlag("verbose", flagImportVerbose)
	noCatalogue := c.boolFlag("no-catalogue", flagImportReader)
	return func(sources []string) (int, error) {
		switch {
		case len(sources) == 0:
			return exitTrouble, c.misuse(importNoSource.Err())
		case *out == "":
			return exitTrouble, c.misuse(importNoOut.Err())
		}
		ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM)
		defer stop()
		options := importer.Options{Edition: strings.ToUpper(*edition), Lang: string(c.lang), Progress: c.importProgress()}
		options.NoCatalogue = *noCatalogue
		report, err := importer.Import(ctx, sources, *out, options)
		if errors.Is(err, context.Canceled) {
			return exitTrouble, importStopped.Err()
		} else if err != nil {
			return exitTrouble, err
		}
		return c.printImport(report, *out, *verbose)
	}
}

// importProgress rewrites one line on a terminal, and writes a line for each quarter into a log.
func (c *call) importProgress() func(done, total int) {
	live := false
	if file, ok := c.stderr.(*os.File); ok {
		info, err := file.Stat()
		live = err == nil && info.Mode()&os.ModeCharDevice != 0
	}
	return func(done, total int) {
		end := "\n"
		if live && done < total {
			end = "\r"
		}
		if live || 4*done/total > 4*(done-1)/total {
			_, _ = fmt.Fprint(c.stderr, importReading.Format(c.lang, done, total), end)
		}
	}
}

func (c *call) printImport(report *importer.Report, out string, verbose bool) (int, error) {
	c.printNotices(report, importer.Remark, importRemarks, verbose)
	c.printNotices(report, importer.Condition, importConditions, verbose)
	c.printNotices(report, importer.Mended, importRepaired, verbose)
	c.printNotices(report, importer.Superseded, importLosers, true)
	c.printNotices(report, importer.Unreadable, importUnreadable, true)
	books, rows := c.printFolders(report.Folders)
	status := exitOK
	for _, n := range report.Notices {
		if n.Kind == importer.Failed {
			c.warn(fmt.Errorf("%s: %s", strings.TrimSpace(n.File+" "+n.Book), n.Text))
			status = exitTrouble
		}
	}
	if books+len(report.Lists)+report.Trees == 0 {
		return exitTrouble, importNothing.Err()
	}
	if report.Trees > 0 {
		c.printf("%s\n", treeWritten.Format(c.lang, report.Trees))
	}
	out = terminal.Safe(out)
	c.printf("%s\n%s\n", importWritten.Format(c.lang, out, books, rows, len(report.Lists),
		report.Count(importer.Mended), report.Count(importer.Unreadable), report.Count(importer.Failed)), importUse.Format(c.lang, out))
	return status, nil
}

func (c *call) printFolders(folders []importer.Folder) (books, rows int) {
	lines := []string{importHead.In(c.lang)}
	for _, f := range folders {
		mig := "-"
		if f.MIG {
			mig = "MIG"
			books++
		}
		books, rows = books+f.Tables, rows+f.Rows
		lines = append(lines, fmt.Sprintf("%s\t%d\t%s\t%d\t%d\t%d\t%d", f.Path, f.Tables, mig, f.Rows, f.Defects, f.Conditions, f.Unread))
	}
	if books > 0 {
		c.printf("%s\n", table(lines))
	}
	return books, rows
}

// Without --verbose, a section shows this many texts, each with this many places.
const (
	shownTexts  = 12
	shownPlaces = 2
)

// printNotices lists the notices of one kind by their text, the most frequent first.
func (c *call) printNotices(report *importer.Report, kind importer.Kind, heading lang.T, all bool) {
	var texts []string
	places := map[string][]string{}
	for _, n := range report.Notices {
		if n.Kind != kind {
			continue
		}
		if places[n.Text] == nil {
			texts = append(texts, n.Text)
		}
		places[n.Text] = append(places[n.Text], noticePlace(n))
	}
	if texts == nil {
		return
	}
	slices.SortStableFunc(texts, func(a, b string) int { return cmp.Compare(len(places[b]), len(places[a])) })
	c.printf("%s (%d)\n", heading.In(c.lang), report.Count(kind))
	for i, words := range texts {
		if !all && i == shownTexts {
			c.printf("  %s\n", importMore.Format(c.lang, len(texts)-i))
			break
		}
		c.printf("  %s\n", terminal.Safe(words))
		for j, place := range places[words] {
			if !all && j == shownPlaces {
				c.printf("      %s\n", importMore.Format(c.lang, len(places[words])-j))
				break
			}
			c.printf("      %s\n", terminal.Safe(place))
		}
	}
	c.printf("\n")
}

func noticePlace(n importer.Notice) string {
	var parts []string
	if n.File != "" {
		parts = append(parts, filepath.Base(n.File))
	}
	if n.Book != "" && !strings.Contains(filepath.Base(n.File), n.Book) {
		parts = append(parts, n.Book)
	}
	if n.Place != "" {
		parts = append(parts, n.Place)
	}
	return strings.Join(parts, ": ")
}
