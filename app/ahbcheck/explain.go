package main

import (
	"cmp"
	"slices"
	"sync"

	"ahbcheck/app/internal/reports"
	"ahbcheck/core/check"
	"ahbcheck/core/rejection"
)

func setupExplain(c *call) action {
	asJSON := c.boolFlag("json", flagJSON)
	prepare := c.checkFlags()
	return func(args []string) (int, error) {
		if len(args) == 0 {
			return exitTrouble, c.misuse(cmdExplainArgs.Err())
		} else if namesStdinTwice(args) {
			return exitTrouble, c.misuse(cmdStdinTwice.Err())
		}
		books, options, err := prepare()
		if err != nil {
			return exitTrouble, err
		}
		desk := rejection.New(books)
		files, err := c.checkInFull(desk, args, options)
		if err != nil {
			return exitTrouble, err
		}
		explanations, err := c.explainAll(desk, args, files)
		if err != nil {
			return exitTrouble, err
		}
		totals := reports.Totals{Verdicts: map[check.Verdict]int{}}
		for i, e := range explanations {
			if totals.Verdicts[e.Verdict]++; *asJSON {
				c.printJSON(e)
				continue
			}
			if i > 0 {
				c.write([]byte("\n"))
			}
			c.write(c.printer().Explanation(e))
		}
		return exitStatus(totals), nil
	}
}

// originalAmong returns the index of the one file that is no CONTRL and no APERAK, and else that of the last.
func originalAmong(files []*rejection.File) int {
	isOther := func(f *rejection.File) bool { return !rejection.LinksOf(f.Input).Formal() }
	if len(files) > 2 { // of two, the desk finds out
		if i := slices.IndexFunc(files, isOther); i >= 0 && !slices.ContainsFunc(files[i+1:], isOther) {
			return i
		}
	}
	return len(files) - 1
}

// explainAll explains each of the other files against the original.
func (c *call) explainAll(desk *rejection.Desk, names []string, files []*rejection.File) (all []*rejection.Explanation, err error) {
	var original *rejection.File
	replies, last := files, len(files)-1
	if at := originalAmong(files); last > 0 {
		original, replies = files[at], slices.Concat(files[:at], files[at+1:])
		names = slices.Concat(names[:at], names[at+1:], names[at:at+1])
	}
	for i, reply := range replies {
		e, err := desk.Explain(reply, original, c.lang)
		if err != nil {
			return nil, about(names[i], err)
		}
		if e.File = names[i]; e.Original != nil && e.Original == original {
			e.File = names[last]
		} else if len(replies) > 1 {
			return nil, c.misuse(cmdExplainArgs.Err())
		}
		all = append(all, e)
	}
	if len(all) > 1 {
		rejection.Reconcile(all...)
	}
	return all, nil
}

// checkInFull checks the files side by side, since a reply to many faults is as large as its original.
func (c *call) checkInFull(desk *rejection.Desk, names []string, options check.Options) ([]*rejection.File, error) {
	inputs := make([][]byte, len(names))
	for i, name := range names {
		var err error
		if inputs[i], err = c.readOne(name); err != nil {
			return nil, err
		}
	}
	files, errs := make([]*rejection.File, len(names)), make([]error, len(names))
	var all sync.WaitGroup
	for i, input := range inputs {
		all.Go(func() { files[i], errs[i] = desk.Read(input, options) })
	}
	all.Wait()
	return files, cmp.Or(errs...)
}
