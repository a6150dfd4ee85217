package main

import (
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
		if err := knownEdition(books, *edition); err != nil {
			return exitTrouble, err
		}
		key, err := books.Find(args[0], *edition)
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
