package main

import (
	"os"
	"sync"

	"ahbcheck/core/check"
	"ahbcheck/core/unpack"
)

// cluesOf returns a function that reads what all files of a run say of their partners' roles, when it is first called.
// Since that reads them a second time, it has the sources that can be read only once keep their bytes.
func (c *call) cluesOf(checker *check.Checker, sources []source, o check.Options) func() check.Clues {
	for i, s := range sources {
		if info, err := os.Stat(s.name); s.name == stdinName || err == nil && !info.Mode().IsRegular() && !info.IsDir() {
			sources[i].kept = sync.OnceValues(func() ([]byte, error) { return c.read(s.name) })
		}
	}
	return sync.OnceValue(func() (all check.Clues) {
		for _, s := range sources {
			for file := range c.open(s) {
				input, _ := unpack.Decode(file.Data)
				// What keeps a file from being read is reported with its own result.
				if clues, err := checker.Clues(file.Name, input, o); file.Err == nil && err == nil {
					all.Add(clues)
				}
			}
		}
		return all
	})
}
