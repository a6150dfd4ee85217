package main

import (
	"path/filepath"
	"strings"
	"sync/atomic"

	"ahbcheck/app/internal/outbox"
	"ahbcheck/app/internal/reports"
	"ahbcheck/core/check"
	"ahbcheck/core/compose"
	"ahbcheck/core/lang"
)

func setupMigrate(c *call) action {
	to := c.stringFlag("to", "EDITION", flagMigrateTo)
	dir := c.stringFlag("out", "DIR", flagMigrateOut)
	chosen, prepare := c.outputFlags(), c.checkFlags()
	return func(args []string) (int, error) {
		if *to == "" {
			return exitTrouble, c.misuse(migrateNeedsTo.Err())
		} else if err := c.needInputs(args); err != nil {
			return exitTrouble, err
		}
		out, err := chosen()
		if err != nil {
			return exitTrouble, err
		}
		books, options, err := prepare()
		if err == nil {
			err = knownEdition(books, *to)
		}
		if err != nil {
			return exitTrouble, err
		}
		options.Repeats, out.printer.Edition, out.printer.Migrating = out.printer.Repeats, *to, true
		files := sources(args)
		// One changed row touches many files, so people get each cause once.
		if len(files) > 1 && out.forPeople && out.cause != nil {
			out.summary, out.namesFailing = true, true
		}
		composer := compose.New(books)
		var breaks, unwritten atomic.Bool
		examine := func(r *reports.Result) (err error) {
			if r.Migration, err = composer.Migrate(r.Input, *to, options); err != nil {
				return err
			}
			if r.Report = r.Migration.Report; r.Report.Verdict == check.Invalid {
				breaks.Store(true)
			}
			if *dir != "" && len(r.Report.Messages) > 0 {
				path := filepath.Join(*dir, migratedName(r, args))
				if _, err = outbox.Save(filepath.Dir(path), filepath.Base(path), r.Migration.Text); err != nil {
					unwritten.Store(true)
				}
			}
			return err
		}
		status := c.report(&batch{examine: examine, output: out}, files)
		if status == exitTrouble && breaks.Load() && !unwritten.Load() {
			return exitInvalid, nil // as with trace, an error counts before a file that cannot be read
		}
		return status, nil
	}
}

// migratedName keeps a file's path below the folder or in the archive that the user has named.
func migratedName(r *reports.Result, args []string) string {
	if r.Name == stdinName {
		return outbox.Name(r.Migration.Text)
	}
	name := filepath.Base(r.Name)
	for _, arg := range args {
		// An archive's entry may be named "../x", which must not lead out of the folder.
		if below, err := filepath.Rel(arg, r.Name); err == nil && below != "." && filepath.IsLocal(below) {
			name = below
			break
		}
	}
	if !filepath.IsLocal(name) {
		return outbox.Name(r.Migration.Text)
	}
	if strings.EqualFold(filepath.Ext(name), ".gz") { // it is written unpacked
		name = name[:len(name)-len(".gz")]
	}
	return name
}

var (
	cmdMigrate     = lang.T{DE: "zeigt, was in einer anderen Ausgabe bricht", EN: "show what breaks in another edition"}
	flagMigrateTo  = lang.T{DE: "die Ausgabe, auf die umgestellt wird, etwa FV2610", EN: "the edition to change to, such as FV2610"}
	flagMigrateOut = lang.T{DE: "schreibt die umgestellten Dateien in diesen Ordner; überschreibt nichts", EN: "write the migrated files into this folder; overwrites nothing"}
	migrateNeedsTo = lang.T{DE: "es fehlt die Ausgabe, auf die umgestellt wird: --to FV2610", EN: "name the edition to change to: --to FV2610"}
)
