package main

import (
	"io/fs"
	"os"
	"slices"
	"strings"
	"time"

	"ahbcheck/app/internal/home"
	"ahbcheck/core/book/library"
	"ahbcheck/core/check"
	"ahbcheck/core/expr"
	"ahbcheck/core/lang"
	"ahbcheck/core/market/role"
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
func knownEdition(books *library.Library, name string) error {
	if name == "" {
		return nil
	}
	editions, err := books.Editions()
	if err != nil {
		return err
	}
	var names []string
	for _, edition := range editions {
		names = append(names, edition.Name)
	}
	if !slices.Contains(names, name) {
		return cmdNoEdition.Err(name, strings.Join(names, ", "))
	}
	return nil
}

// checkFlags declares --books and all that steers a check. Call the result once the flags are parsed.
func (c *call) checkFlags() func() (*library.Library, check.Options, error) {
	o := check.Options{Now: time.Now(), Roles: map[string]string{}, Sparten: map[string]string{}, Assume: map[string]bool{}}
	load := c.booksFlag()
	edition := c.stringFlag("edition", "E", flagEdition)
	c.nowFlag(&o.Now, flagNow)
	c.funcFlag("role", "MPID=ROLE", flagRole, func(s string) error { return setFact(o.Roles, s, role.All(), role.Of) })
	c.funcFlag("sparte", "MPID=Strom|Gas", flagSparte, func(s string) error {
		return setFact(o.Sparten, s, []string{"Strom", "Gas"}, strings.TrimSpace)
	})
	c.funcFlag("assume", assumeForm, flagAssume, func(s string) error { return assume(o.Assume, s) })
	return func() (*library.Library, check.Options, error) {
		books := load()
		o.Lang, o.Edition = string(c.lang), *edition
		return books, o, knownEdition(books, o.Edition)
	}
}

// nowFlag declares --now, which sets a time.
func (c *call) nowFlag(now *time.Time, help lang.T) {
	c.funcFlag("now", "RFC3339", help, func(s string) (err error) {
		if *now, err = time.Parse(time.RFC3339, s); err != nil {
			return cmdExpectedTime.Err()
		}
		return nil
	})
}

// setFact reads "MPID=choice". A misspelt choice would make conditions false, and so raise false errors.
func setFact(facts map[string]string, s string, choices []string, canonical func(string) string) error {
	id, value, found := strings.Cut(s, "=")
	if !found || id == "" {
		return cmdExpectedMPID.Err(choices[0])
	}
	choice, err := choose(canonical(value), choices)
	facts[id] = choice
	return err
}

const assumeForm = "[TYPE-VERSION:]N=yes|no"

func assume(answers map[string]bool, s string) error {
	key, value, _ := strings.Cut(s, "=")
	answer, known := map[string]bool{"yes": true, "ja": true, "no": false, "nein": false}[strings.ToLower(value)]
	scope, number, scoped := strings.Cut(key, ":")
	if !scoped {
		number = key
	}
	ref, err := expr.ParseExpr("[" + number + "]")
	if !known || err != nil || ref.Name != number || scoped && !strings.Contains(scope, "-") {
		return cmdExpected.Err(assumeForm)
	}
	answers[key] = answer
	return nil
}
