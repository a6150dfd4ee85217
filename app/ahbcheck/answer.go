package main

import (
	"ahbcheck/core/edifact"
	"ahbcheck/core/lang"
	"ahbcheck/core/rejection"
)

func setupAnswer(c *call) action {
	prepare := c.checkFlags()
	acknowledge := c.boolFlag("acknowledge", flagAcknowledge)
	return func(args []string) (int, error) {
		if len(args) != 1 {
			return exitTrouble, c.misuse(cmdAnswerArgs.Err())
		}
		books, options, err := prepare()
		if err != nil {
			return exitTrouble, err
		}
		desk := rejection.New(books)
		file, err := c.checkInFull(desk, args[0], options)
		if err != nil {
			return exitTrouble, err
		}
		answer, err := desk.Answer(file, rejection.AnswerOptions{Now: options.Now, Acknowledge: *acknowledge, Sparten: options.Sparten})
		if err != nil {
			return exitTrouble, about(args[0], err)
		}
		if c.onTerminal { // which cannot show ISO 8859-1
			answer.Text = []byte(edifact.Excerpt(answer.Text, 0, len(answer.Text)))
		}
		c.write(answer.Text)
		for _, remark := range answer.Remarks {
			c.warn(lang.Problem{Text: remark})
		}
		return statusOf(file.Report.Verdict), nil
	}
}
