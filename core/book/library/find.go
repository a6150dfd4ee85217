package library

import (
	"slices"
	"strings"

	"ahbcheck/core/book"
	"ahbcheck/core/lang"
)

// Find names a book as a person would: a table by its Prüfidentifikator, or by a message type its MIG or else
// its first table. With an empty edition it takes the newest that has such a book. The error says that there
// is none, and in which other editions there is one.
func (l *Library) Find(name, edition string) (book.Key, error) {
	editions, err := l.Editions()
	if err != nil {
		return book.Key{}, err
	}
	keys, err := l.Keys()
	if err != nil {
		return book.Key{}, err
	}
	var elsewhere []string
	for _, e := range slices.Backward(editions) {
		i := slices.IndexFunc(keys, func(key book.Key) bool {
			return key.Edition == e.Name && name != "" && (strings.EqualFold(key.PID, name) || strings.EqualFold(key.Type, name))
		})
		if i >= 0 && (edition == "" || edition == e.Name) {
			return keys[i], nil
		} else if i >= 0 {
			elsewhere = append(elsewhere, e.Name)
		}
	}
	if elsewhere != nil {
		return book.Key{}, inOtherEditions.Err(name, edition, strings.Join(elsewhere, ", "))
	}
	return book.Key{}, noSuchBook.Err(name)
}

var (
	noSuchBook = lang.T{
		DE: "zu %q gibt es kein Regelwerk; „ahbcheck books“ nennt die vorhandenen, --books fügt importierte hinzu",
		EN: "there is no book for %q; “ahbcheck books” lists those at hand, and --books adds imported ones",
	}
	inOtherEditions = lang.T{
		DE: "%q steht nicht in %s, aber in %s",
		EN: "%q is not in %s, but in %s",
	}
)
