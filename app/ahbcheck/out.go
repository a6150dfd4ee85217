package main

import (
	"ahbcheck/app/internal/outbox"
	"ahbcheck/app/internal/terminal"
	"ahbcheck/core/edifact"
	"ahbcheck/core/lang"
)

var (
	flagOut        = lang.T{DE: "jede Datei unter ihrem BDEW-Namen in diesen Ordner schreiben; überschreibt nichts", EN: "write each file into this folder under BDEW's name; overwrites nothing"}
	flagProduction = lang.T{DE: "ohne Testkennzeichen schreiben", EN: "write without the test mark"}
)

// outFlag declares --out. The result writes one interchange: to standard output, or into that folder, and then
// prints its path.
func (c *call) outFlag() func(interchange []byte) error {
	var dir string
	c.funcFlag("out", "DIR", flagOut, func(s string) error {
		if dir = s; dir == "" { // most likely a variable that is not set
			return cmdExpected.Err("DIR")
		}
		return nil
	})
	return func(interchange []byte) error {
		if dir == "" {
			c.writeMessage(interchange)
			return nil
		}
		path, err := outbox.Save(dir, outbox.Name(interchange), interchange)
		if err == nil {
			c.printf("%s\n", terminal.Safe(path))
		}
		return err
	}
}

// writeMessage writes EDIFACT to standard output: as UTF-8 on a terminal, which cannot show ISO 8859-1.
func (c *call) writeMessage(text []byte) {
	if c.onTerminal {
		text = []byte(edifact.Excerpt(text, 0, len(text)))
	}
	c.write(text)
}
