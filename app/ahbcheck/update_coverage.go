package main

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"ahbcheck/app/internal/terminal"
	"ahbcheck/core/book"
	"ahbcheck/core/book/ebd"
	"ahbcheck/core/book/library"
	"ahbcheck/core/edifact/directory"
)

// editionCoverage says what can be checked in one edition.
type editionCoverage struct {
	Name    string         `json:"edition"`
	InForce bool           `json:"inForce"`
	Tables  int            `json:"tables"`
	MIGs    int            `json:"migs"`
	Trees   int            `json:"trees"`
	Types   []typeCoverage `json:"types"`
}

// typeCoverage is one version of a message type, or a type without any book.
type typeCoverage struct {
	Type        string `json:"type"`
	Version     string `json:"version"`
	Tables      int    `json:"tables"`
	MIG         bool   `json:"mig"`
	Trees       int    `json:"trees"`       // those of TreesNeeded that are at hand
	TreesNeeded int    `json:"treesNeeded"` // the trees and answer code lists that its tables name
}

func coverageOf(books *library.Library, edition string) (editionCoverage, error) {
	e := editionCoverage{Name: edition}
	trees, _ := ebd.Of(books).All(edition) // a broken one is not at hand; "books --verify" says why
	e.Trees = len(trees)
	for _, messageType := range directory.Types() {
		keys, err := books.KeysOf(messageType)
		if err != nil {
			return e, err
		}
		keys = slices.DeleteFunc(slices.Clone(keys), func(key book.Key) bool { return key.Edition != edition })
		if len(keys) == 0 {
			e.Types = append(e.Types, typeCoverage{Type: messageType})
		}
		for len(keys) > 0 {
			same := 1
			for same < len(keys) && keys[same].Version == keys[0].Version {
				same++
			}
			t := versionCoverage(books, keys[:same], trees)
			if e.Tables += t.Tables; t.MIG {
				e.MIGs++
			}
			e.Types, keys = append(e.Types, t), keys[same:]
		}
	}
	return e, nil
}

// versionCoverage counts the books of one version that can be read.
func versionCoverage(books *library.Library, keys []book.Key, trees []*ebd.Tree) typeCoverage {
	t := typeCoverage{Type: keys[0].Type, Version: keys[0].Version}
	needed := map[string]bool{}
	for _, key := range keys {
		b, err := books.Book(key)
		switch {
		case err != nil:
		case key.PID == "":
			t.MIG = true
		default:
			t.Tables++
			for _, row := range b.Rows {
				if ebd.IsName(row.Code) {
					needed[row.Code] = true
				}
			}
		}
	}
	t.TreesNeeded = len(needed)
	for _, tree := range trees {
		if needed[tree.Name] {
			t.Trees++
		}
	}
	return t
}

func (c *call) printCoverage(e editionCoverage) {
	name := e.Name
	if e.InForce {
		name = updateInForce.Format(c.lang, name)
	}
	c.printf("%s\n", updateEdition.Format(c.lang, name, e.Tables, e.MIGs, e.Trees))
	if e.Tables+e.MIGs == 0 {
		return
	}
	lines := []string{"  " + updateCoverageHead.In(c.lang)}
	for _, t := range e.Types {
		mig, trees := "", ""
		if t.MIG {
			mig = "MIG"
		}
		if t.TreesNeeded > 0 {
			trees = updateOf.Format(c.lang, t.Trees, t.TreesNeeded)
		}
		message := terminal.Safe(strings.TrimSpace(t.Type + " " + t.Version))
		lines = append(lines, fmt.Sprintf("  %s\t%d\t%s\t%s", message, t.Tables, cmp.Or(mig, "-"), cmp.Or(trees, "-")))
	}
	c.printf("%s", table(lines))
}
