package main

import (
	"slices"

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
		files := make([]*rejection.File, len(args))
		for i, name := range args {
			if files[i], err = c.checkInFull(desk, name, options); err != nil {
				return exitTrouble, err
			}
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

func (c *call) checkInFull(desk *rejection.Desk, name string, options check.Options) (*rejection.File, error) {
	input, err := c.readOne(name)
	if err != nil {
		return nil, err
	}
	return desk.Read(input, options)
}
