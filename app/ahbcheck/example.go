package main

import (
	"strconv"

	"ahbcheck/core/compose"
	"ahbcheck/core/lang"
)

func setupExample(c *call) action {
	load := c.booksFlag()
	edition := c.stringFlag("edition", "E", flagExampleEdition)
	wishes := c.wishFlags()
	var fault *string
	c.funcFlag("fault", "CODE", flagFault, func(code string) error {
		fault = &code
		return nil
	})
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
		composer := compose.New(books)
		e, err := composer.Write(key, *wishes)
		if err != nil {
			return exitTrouble, err
		}
		if fault == nil {
			c.writeMessage(e.Text)
		} else if err := c.writeFaulty(books, composer, e, *fault, wishes.Seed); err != nil {
			return exitTrouble, err
		}
		if wishes.Sheet != nil {
			c.tellValues(e.Text)
		}
		if len(e.Faults) > 0 {
			c.warn(exampleFaulty.Err(len(e.Faults)))
			return exitInvalid, c.tellFaults(books, key, e)
		}
		return exitOK, nil
	}
}

// wishFlags declares the flags that give the user's part of a message.
func (c *call) wishFlags() *compose.Wishes {
	w := &compose.Wishes{}
	partner := func(id *string) func(string) error {
		return func(s string) error {
			if *id = s; s == "" { // most likely a variable that is not set
				return cmdExpected.Err("MPID")
			}
			return nil
		}
	}
	c.funcFlag("from", "MPID", flagExampleFrom, partner(&w.From))
	c.funcFlag("to", "MPID", flagExampleTo, partner(&w.To))
	c.nowFlag(&w.Now, flagExampleNow)
	c.setFlag(&w.Values)
	c.funcFlag("values", "FILE.csv", flagValues, func(name string) error {
		data, err := c.read(name)
		w.Sheet = append([]byte{}, data...) // an empty file is a file
		return err
	})
	c.funcFlag("count", "N", flagCount, func(s string) (err error) {
		if w.Count, err = strconv.Atoi(s); err != nil || w.Count < 1 {
			return cmdExpected.Err("1, 2, 3, …")
		}
		return nil
	})
	c.funcFlag("seed", "N", flagSeed, func(s string) (err error) {
		if w.Seed, err = strconv.ParseUint(s, 10, 64); err != nil {
			return cmdExpected.Err("0, 1, 2, …")
		}
		return nil
	})
	return w
}

var (
	flagExampleFrom = lang.T{DE: "der Absender", EN: "the sender"}
	flagExampleTo   = lang.T{DE: "der Empfänger", EN: "the receiver"}
	flagExampleNow  = lang.T{DE: "das Datum des Dokuments", EN: "the date of the document"}
	flagValues      = lang.T{DE: "die Messwerte einer MSCONS aus dieser Tabelle nehmen", EN: "take the values of an MSCONS from this table"}
	flagCount       = lang.T{DE: "so viele verschiedene Vorgänge schreiben", EN: "write so many different Vorgänge"}
	flagSeed        = lang.T{DE: "jede Zahl gibt andere erfundene IDs und Namen", EN: "each number gives other invented IDs and names"}
	flagFault       = lang.T{DE: "genau einen Fehler mit diesem Befundcode einbauen, etwa segment-missing", EN: "put in exactly one fault with this finding code, such as segment-missing"}
)
