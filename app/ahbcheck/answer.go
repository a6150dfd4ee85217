package main

import (
	"errors"
	"slices"

	"ahbcheck/app/internal/reports"
	"ahbcheck/core/check"
	"ahbcheck/core/lang"
	"ahbcheck/core/rejection"
	"ahbcheck/core/unpack"
)

// answerer answers one file after another.
type answerer struct {
	*call
	desk    *rejection.Desk
	options check.Options
	how     rejection.AnswerOptions
	send    func(interchange []byte) error
}

func setupAnswer(c *call) action {
	prepare := c.checkFlags()
	acknowledge := c.boolFlag("acknowledge", flagAcknowledge)
	send := c.outFlag()
	production := c.boolFlag("production", flagProduction)
	return func(args []string) (int, error) {
		if len(args) == 0 {
			return exitTrouble, c.misuse(cmdNoInput.Err())
		} else if namesStdinTwice(args) {
			return exitTrouble, c.misuse(cmdStdinTwice.Err())
		}
		books, options, err := prepare()
		if err != nil {
			return exitTrouble, err
		}
		how := rejection.AnswerOptions{Now: options.Now, Acknowledge: *acknowledge, Sparten: options.Sparten, Production: *production}
		a := answerer{c, rejection.New(books), options, how, send}
		var totals reports.Totals
		for _, s := range sources(args) {
			for file := range c.open(s) {
				report, err := a.answer(file)
				if err != nil {
					c.warn(about(file.Name, err))
				}
				// An inbox holds CONTRLs too. That they get no answer is trouble only if one was asked for.
				named := slices.Contains(args, file.Name)
				if err == nil || named || !errors.Is(err, rejection.ErrNeverAnswered) {
					totals.Add(reports.Result{Report: report, Err: err})
				}
			}
		}
		return exitStatus(totals), nil
	}
}

// answer writes the answer to a file and its remarks, and returns the file's report.
func (a answerer) answer(file unpack.File) (*check.Report, error) {
	if file.Err != nil {
		return nil, file.Err
	}
	original, err := a.desk.Read(a.decoded(file), a.options)
	if err != nil {
		return nil, err
	}
	answer, err := a.desk.Answer(original, a.how)
	if err != nil {
		return nil, err
	}
	for _, interchange := range answer.Interchanges {
		if err := a.send(interchange); err != nil {
			return nil, err
		}
	}
	for _, remark := range answer.Remarks {
		a.warn(about(file.Name, lang.Problem{Text: remark}))
	}
	return original.Report, nil
}
