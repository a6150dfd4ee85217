package main

import (
	"bytes"
	"strings"

	"ahbcheck/app/internal/terminal"
	"ahbcheck/core/book/ebd"
	"ahbcheck/core/book/library"
	"ahbcheck/core/book/lists"
	"ahbcheck/core/check"
	"ahbcheck/core/edifact"
	"ahbcheck/core/lang"
	"ahbcheck/core/message"
)

// The forms that convert writes.
const (
	toJSON    = "json"
	toEDIFACT = "edifact"
)

func setupConvert(c *call) action {
	to := ""
	c.choiceFlag("to", toJSON+"|"+toEDIFACT, flagConvertTo, func(s string) { to = s }, toJSON, toEDIFACT)
	recount := c.boolFlag("recount", flagRecount)
	schema := c.boolFlag("schema", flagSchema)
	load := c.booksFlag()
	edition := c.stringFlag("edition", "E", flagEdition)
	return func(args []string) (int, error) {
		if *schema && len(args) == 0 {
			c.printf("%s", message.Schema())
			return exitOK, nil
		} else if *schema || len(args) != 1 {
			return exitTrouble, c.misuse(convertNeedsFile.Err())
		}
		books := load()
		if err := knownEdition(books, *edition); err != nil {
			return exitTrouble, err
		}
		input, err := c.readOne(args[0])
		if err != nil {
			return exitTrouble, err
		}
		file, wasJSON, err := readEither(input, to == toEDIFACT)
		if err != nil {
			return exitTrouble, about(args[0], err)
		}
		if input = file.Input; *recount {
			if input, err = file.Bytes(); err != nil {
				return exitTrouble, about(args[0], err)
			}
		}
		if to == toEDIFACT || to == "" && wasJSON {
			c.writeEDIFACT(input)
		} else if err := c.writeAsJSON(input, books, *edition); err != nil {
			return exitTrouble, about(args[0], err)
		}
		return exitOK, nil
	}
}

// readEither reads EDIFACT or its JSON form. What is neither gets the error of the form that was likely meant.
func readEither(input []byte, expectJSON bool) (file *message.File, wasJSON bool, err error) {
	if !message.IsJSON(input) {
		if file = message.Read(input); file.Len() > 0 {
			return file, false, nil
		}
		if !expectJSON && !bytes.HasPrefix(bytes.TrimSpace(input), []byte("{")) {
			return nil, false, whyNoEDIFACT(input)
		}
	}
	file, err = message.ReadJSON(input)
	return file, true, err
}

func whyNoEDIFACT(input []byte) error {
	r := edifact.NewReader(input)
	r.Next(new(edifact.Message))
	if faults := r.Faults(); len(faults) > 0 {
		return lang.Problem{Text: faults[0].Text}
	}
	return convertNoSegment.Err()
}

func (c *call) writeAsJSON(input []byte, books *library.Library, edition string) error {
	file, _, err := check.New(books).Read(input, check.Options{Edition: edition, Lang: string(c.lang), Repeats: 1})
	if err != nil {
		return err
	}
	return file.WriteJSON(c.stdout, message.JSONOptions{Lang: c.lang, Trees: ebd.Of(books), Lists: lists.Of(books)})
}

// writeEDIFACT gives a file or a pipe the bytes, and a terminal text that it can show and will not act on.
func (c *call) writeEDIFACT(data []byte) {
	if !c.onTerminal {
		c.write(data)
		return
	}
	for line := range strings.Lines(edifact.Excerpt(data, 0, len(data))) {
		c.printf("%s\n", terminal.Safe(strings.TrimRight(line, "\r\n")))
	}
}

var (
	cmdConvert    = lang.T{DE: "wandelt EDIFACT in JSON um, und zurück", EN: "turn EDIFACT into JSON, and back"}
	flagConvertTo = lang.T{DE: "die Form der Ausgabe; sonst die jeweils andere", EN: "the form to write; otherwise the one that the input is not"}
	flagRecount   = lang.T{DE: "Zähler und Referenzen in UNT und UNZ berichtigen", EN: "set the counts and references in UNT and UNZ right"}
	flagSchema    = lang.T{DE: "das JSON Schema ausgeben", EN: "print the JSON Schema"}

	convertNeedsFile = lang.T{DE: "convert braucht genau eine Datei oder „-“, mit --schema keine", EN: `convert needs exactly one file or "-", and none with --schema`}
	convertNoSegment = lang.T{DE: "die Eingabe enthält kein Segment", EN: "the input holds no segment"}
)
