package main

import (
	"io/fs"
	"os"
	"time"

	"ahbcheck/app/internal/facts"
	"ahbcheck/app/internal/home"
	"ahbcheck/core/book/library"
	"ahbcheck/core/check"
	"ahbcheck/core/lang"
	"ahbcheck/core/market/legaltime"
)

// booksFlag declares --books. Once the flags are parsed, the result gives the built-in books, then
// those that update has downloaded, then those folders.
func (c *call) booksFlag() func() *library.Library {
	var layers []fs.FS
	c.funcFlag("books", "DIR", flagBooks, func(dir string) error {
		if info, err := os.Stat(dir); err != nil {
			return err
		} else if !info.IsDir() {
			return cmdNoFolder.Err()
		}
		layer := os.DirFS(dir)
		layers = append(layers, layer)
		return holdsBooks(layer)
	})
	return func() *library.Library { return library.New(append(home.Layers(), layers...)...) }
}

// holdsBooks catches a folder one level too high or too low, which would silently add nothing.
func holdsBooks(layer fs.FS) error {
	for _, pattern := range []string{"*/*-*", "*/ebd", "lists/*"} {
		if found, err := fs.Glob(layer, pattern); err != nil || len(found) > 0 {
			return err
		}
	}
	return cmdNoBooks.Err()
}

// knownEdition accepts the empty name, and those of the editions that have books.
func knownEdition(books *library.Library, name string) error { return facts.KnownEdition(books, name) }

// checkFlags declares --books and all that steers a check. Call the result once the flags are parsed.
func (c *call) checkFlags() func() (*library.Library, check.Options, error) {
	o := check.Options{Now: time.Now()}
	load := c.booksFlag()
	edition := c.stringFlag("edition", "E", flagEdition)
	c.nowFlag(&o.Now, flagNow)
	given := c.factFlags()
	return func() (*library.Library, check.Options, error) {
		books, known := load(), given()
		o.Roles, o.Sparten, o.Assume = known.Roles, known.Sparten, known.Answers
		o.Lang, o.Edition = string(c.lang), *edition
		return books, o, knownEdition(books, o.Edition)
	}
}

// nowFlag declares --now, which sets a time. A day alone will not do: all that is dated later on it would lie in the future.
func (c *call) nowFlag(now *time.Time, help lang.T) {
	c.funcFlag("now", "T", help, func(s string) (err error) {
		if *now, err = time.Parse(time.RFC3339, s); err == nil {
			return nil
		}
		var typed legaltime.Precision
		if *now, typed, err = legaltime.ReadText(s); err != nil || typed >= legaltime.Day {
			return cmdExpectedTime.Err()
		}
		return nil
	})
}
