package main

import (
	"strings"

	"ahbcheck/core/compose"
	"ahbcheck/core/lang"
)

var flagSet = lang.T{DE: "einen Wert setzen, etwa LOC+Z16=51238696781 oder DTM+92=1.1.2027; mehrfach möglich", EN: "set a value, such as LOC+Z16=51238696781 or DTM+92=2027-01-01; may be repeated"}

// setFlag declares --set.
func (c *call) setFlag(values *[]compose.Value) {
	c.funcFlag("set", "PATH=VALUE", flagSet, func(s string) error {
		path, text, found := strings.Cut(s, "=")
		if !found {
			return cmdExpected.Err("PATH=VALUE")
		}
		*values = append(*values, compose.Value{Path: strings.TrimSpace(path), Text: text})
		return nil
	})
}
