package main

import (
	"os"
	"strings"

	"ahbcheck/app/internal/facts"
)

// factFlags declares the flags that answer questions. Call the result once they are parsed. A single fact beats
// those of a file, wherever it stands, and a later file beats an earlier one.
func (c *call) factFlags() func() facts.Facts {
	single, filed := facts.New(), facts.New()
	ofPartner := func(set func(mpid, value string) error, example string) func(string) error {
		return func(s string) error {
			mpid, value, found := strings.Cut(s, "=")
			if !found || mpid == "" {
				return cmdExpectedMPID.Err(example)
			}
			return set(mpid, value)
		}
	}
	c.funcFlag("role", "MPID=ROLE", flagRole, ofPartner(single.SetRole, "LF"))
	c.funcFlag("sparte", "MPID=Strom|Gas", flagSparte, ofPartner(single.SetSparte, "Strom"))
	c.funcFlag("assume", facts.AnswerForm, flagAssume, func(s string) error {
		if key, word, _ := strings.Cut(s, "="); !single.SetAnswer(key, word) {
			return cmdExpected.Err(facts.AnswerForm)
		}
		return nil
	})
	c.funcFlag("facts", "FILE", flagFacts, func(name string) error {
		data, err := os.ReadFile(name)
		if err != nil {
			return err
		}
		read, err := facts.Read(data)
		filed.Add(read)
		return err
	})
	return func() facts.Facts {
		filed.Add(single)
		return filed
	}
}
