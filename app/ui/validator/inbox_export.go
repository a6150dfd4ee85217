//go:build !lean

package validator

import (
	"strings"
	"time"

	h "maragu.dev/gomponents/html"

	"ahbcheck/app/internal/inbox"
	"ahbcheck/app/internal/sheet/xlsx"
	"ahbcheck/core/lang"
	"ahbcheck/core/market/legaltime"
)

// exportInbox saves the rows that pass the filter. A sheet has no notice above it, so it is never saved half done.
func (a *App) exportInbox() {
	s := &a.inbox
	if !a.inboxShown() {
		return
	}
	a.renewModel()
	var data []byte
	err := inboxStillReads.Err()
	if !a.inboxWaits() && s.model.Awaited == 0 {
		table := a.inboxSheet()
		for _, r := range s.model.Select(s.filter, s.order) {
			table.Rows = append(table.Rows, a.cellsOf(r))
		}
		data, err = xlsx.Write(table)
	}
	if err != nil {
		a.notice = h.P(h.Class("notice warning"), a.words(inboxNotSaved, lang.OfError(err)))
		return
	}
	a.frame.Save = &Download{a.say(inboxFileName) + ".xlsx", xlsx.Type, data}
}

// inboxSheet has only the headings.
func (a *App) inboxSheet() xlsx.Sheet {
	widths := []int{30, 36, 9, 8, 24, 24, 15, 8, 15, 8, 20, 24, 17, 17, 16, 12, 14, 12, 9, 9, 16, 17, 50, 36, 9, 40}
	return xlsx.Sheet{Name: a.say(pageInbox), Widths: widths, Rows: xlsx.Wrapped([][]string{strings.Split(a.say(inboxHeadings), "|")})}
}

func (a *App) cellsOf(r *inbox.Row) []xlsx.Cell {
	text, count := xlsx.Text, xlsx.Count
	clock := func(t time.Time) xlsx.Cell {
		if t.IsZero() {
			return xlsx.Cell{}
		}
		return xlsx.Time(legaltime.German(t).Truncate(time.Minute))
	}
	var amount, state, due, findings xlsx.Cell
	if r.Amount != nil {
		amount = xlsx.Money(*r.Amount)
	}
	if c := r.Case; c != nil {
		// A split list has thousands of rows, and each would repeat all its findings.
		const mostFindings = 10
		var texts []string
		for _, f := range c.Findings[:min(len(c.Findings), mostFindings)] {
			texts = append(texts, a.severityName(f.Severity)+", "+f.File+": "+a.say(f.Text))
		}
		if more := len(c.Findings) - len(texts); more > 0 {
			texts = append(texts, a.say(pageMore, a.count(more)))
		}
		state, due, findings = text(a.stateName(c.Shown)), clock(c.Due), text(strings.Join(texts, "\n"))
	}
	return []xlsx.Cell{
		text(r.Process), text(r.Name), text(r.Type), text(r.PID), text(r.ID), text(r.Refers), text(r.From), text(r.FromRole), text(r.To), text(r.ToRole),
		text(r.Location), text(r.Customer), clock(r.Time), clock(r.Date), text(a.say(r.DateName)), amount, text(r.Code),
		text(a.verdictName(r.Verdict)), count(r.Errors), count(r.Warnings), state, due, findings, text(r.File.Name), count(r.Segment),
		text(joinFacts(when(r.Test, a.say(inboxTest)), when(r.InvalidElsewhere(), a.say(inboxFileInvalid)), a.say(r.File.Failure))),
	}
}
