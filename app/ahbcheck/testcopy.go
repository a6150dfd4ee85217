package main

import (
	"ahbcheck/core/compose"
	"ahbcheck/core/lang"
	"ahbcheck/core/unpack"
)

func setupTestcopy(c *call) action {
	prepare, send := c.checkFlags(), c.outFlag()
	return func(args []string) (int, error) {
		if err := c.needInputs(args); err != nil {
			return exitTrouble, err
		}
		books, options, err := prepare()
		if err != nil {
			return exitTrouble, err
		}
		copier, status := compose.New(books).Copier(options), exitOK
		for _, s := range sources(args) {
			for file := range c.open(s) {
				if same, err := c.testcopy(copier, file, send); err != nil {
					c.warn(about(file.Name, err))
					status = exitTrouble
				} else if !same {
					status = max(status, exitInvalid)
				}
			}
		}
		return status, nil
	}
}

// testcopy writes the copy of a file and its remarks, and reports whether the findings have stayed.
func (c *call) testcopy(copier *compose.Copier, file unpack.File, send func([]byte) error) (same bool, err error) {
	if file.Err != nil {
		return false, file.Err
	}
	made, err := copier.Copy(c.decoded(file))
	if err != nil {
		return false, err
	}
	if err := send(made.Text); err != nil {
		return false, err
	}
	for _, remark := range made.Remarks {
		c.warn(about(file.Name, lang.Problem{Text: remark}))
	}
	return made.Same, nil
}

var cmdTestcopy = lang.T{
	DE: "macht aus echten Nachrichten Testdateien ohne Personendaten",
	EN: "turn real messages into test files without personal data",
}
