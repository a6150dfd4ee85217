package main

import (
	"slices"
	"strings"

	"ahbcheck/core/book"
	"ahbcheck/core/book/library"
	"ahbcheck/core/compose"
)

func setupExample(c *call) action {
	load := c.booksFlag()
	edition := c.stringFlag("edition", "E", flagExampleEdition)
	return func(args []string) (int, error) {
		if len(args) != 1 {
			return exitTrouble, c.misuse(exampleNeedsPID.Err())
		}
		books := load()
		key, err := newestBook(books, *edition, args[0])
		if err != nil {
			return exitTrouble, err
		}
		e, err := compose.New(books).Example(key)
		if err != nil {
			return exitTrouble, err
		}
		c.write(e.Text)
		if len(e.Faults) > 0 {
			c.warn(exampleFaulty.Err(len(e.Faults)))
			return exitInvalid, nil
		}
		return exitOK, nil
	}
}

// newestBook finds a table by its PID, or else the MIG or first table of a message type.
func newestBook(books *library.Library, edition, name string) (book.Key, error) {
	if err := knownEdition(books, edition); err != nil {
		return book.Key{}, err
	}
	editions, err := books.Editions()
	if err != nil {
		return book.Key{}, err
	}
	keys, err := books.Keys()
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
		return book.Key{}, exampleElsewhere.Err(name, edition, strings.Join(elsewhere, ", "))
	}
	return book.Key{}, exampleNoBook.Err(name)
}
