package facts

import (
	"slices"
	"strings"

	"ahbcheck/core/book/library"
	"ahbcheck/core/lang"
)

// KnownEdition checks the edition that a user has asked for. It accepts the empty name, and those that have books.
func KnownEdition(books *library.Library, name string) error {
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
		return textNoEdition.Err(name, strings.Join(names, ", "))
	}
	return nil
}

var textNoEdition = lang.T{DE: "es gibt keine Handbücher der Ausgabe %s; vorhanden sind %s", EN: "there are no books of edition %s; at hand are %s"}
