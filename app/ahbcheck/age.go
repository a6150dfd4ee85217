package main

import (
	"time"

	"ahbcheck/app/internal/bookage"
	"ahbcheck/app/internal/terminal"
	"ahbcheck/core/book/library"
)

// printAge ends the list of books with how old they are.
func (c *call) printAge(books *library.Library) error {
	age, err := bookage.Of(books, time.Now())
	if err != nil {
		return err
	}
	c.printf("\n%s\n", terminal.Safe(age.Words().In(c.lang)))
	if age.Outdated() {
		c.printf("%s\n", cmdUpdateAdvice.In(c.lang))
	}
	return nil
}

// editionStarts returns the first day of each edition that has a known one.
func editionStarts(books *library.Library) (map[string]string, error) {
	calendar, err := books.Calendar()
	starts := map[string]string{}
	for _, e := range calendar {
		if !e.Start.IsZero() {
			starts[e.Name] = e.Start.Format(time.DateOnly)
		}
	}
	return starts, err
}
