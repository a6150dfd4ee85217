package validator

import (
	"slices"
	"strings"

	"ahbcheck/core/check"
)

// Handover is the state of the lean engine, as scripts that put the full one in its place. Unlike
// Frame.Resume it holds all that the user can see, since the user must not notice the change.
// web/validator/successor.js sends them, again and again until the full engine has caught up.
type Handover struct {
	// Choices is all that a check depends on, besides the files. It is for an engine that was reset.
	Choices string
	// View may be sent any number of times, and causes no new check of the same file.
	View string
	// Awaited says that something in view is missing until the full engine is there.
	Awaited bool
}

func (a *App) handover() *Handover {
	choices := a.choices()
	if a.warm {
		choices = append(choices, "warm")
	}
	var view []string
	for _, f := range a.files {
		s := f.summary
		if s == nil || s.verdict == "" || s.asksRole || f == a.file { // the full engine may get further
			continue
		}
		if s.handed == "" {
			s.handed = action("summary", f.id, string(s.verdict), s.subject, s.counts[0], s.counts[1], s.counts[2], s.counts[3])
		}
		view = append(view, s.handed)
	}
	if a.file == nil {
		view = append(view, action("open", 0))
	} else {
		c, r := a.cursor, a.doc.row(a.cursor.row)
		view = append(view, action("open", a.file.id), when(a.paused, "pause"),
			action("cursor", c.caret, c.row, c.column, c.anchor, yesOrNo(r.kind == draftRow), r.offset, r.depth, yesOrNo(r.above)))
	}
	view = append(view, action("view", a.top, a.tall), action("tab", a.tab), action("series", a.series),
		action("panels", a.selected.key, a.selected.occurrence, yesOrNo(a.why), yesOrNo(a.repliesUnmet),
			a.fileList.page, yesOrNo(a.fileList.faulty), a.unitList.page, yesOrNo(a.unitList.faulty), a.groupList.page))
	awaitsConversion := a.file != nil && a.doc.failure == pageConversionAwaited
	return &Handover{strings.Join(choices, "\n"), strings.Join(view, "\n"), a.viewIsAwaited || awaitsConversion || a.repliesUnmet && a.mayHoldReplies()}
}

// mayHoldReplies reports whether the full engine might open a reply as soon as it sees the files.
func (a *App) mayHoldReplies() bool {
	if a.file == nil || a.doc.report.Verdict == "" {
		return false
	}
	messages := a.doc.report.Messages
	return len(a.files) > 1 || slices.ContainsFunc(messages, func(m check.Message) bool {
		return m.Type == "APERAK" || m.Type == "CONTRL" || m.Type != messages[0].Type
	})
}

// reset forgets all but the rules that are loaded.
func (a *App) reset() {
	fresh := New(a.books, a.host)
	fresh.checker, fresh.frame = a.checker, a.frame
	fresh.warm = a.warm
	*a = *fresh
}

// takeSummary spares a file that is not open its second check.
func (a *App) takeSummary(words args) {
	if f := a.byID[words.number(0)]; f != nil {
		f.summary = &summary{verdict: check.Verdict(words.text(1)), subject: words.text(2)}
		for n := range f.summary.counts {
			f.summary.counts[n] = words.number(3 + n)
		}
	}
}

// takeCursor sets the caret, the selected rows, and the empty line that the caret may stand on.
func (a *App) takeCursor(words args) {
	d := a.doc
	// The user may have typed since the lean engine wrote this, so that its rows are not ours. Another
	// handover then follows, and this one only has to do no harm.
	inside := func(n, limit int) int { return max(min(n, limit), 0) }
	d.extras = slices.DeleteFunc(d.extras, func(r row) bool { return r.kind == draftRow })
	if words.yes(4) || d.rows() == 0 {
		index := inside(words.number(1), d.rows())
		above := d.extrasBefore(index)
		draft := row{kind: draftRow, offset: inside(words.number(5), len(d.input)), depth: words.number(6), segments: index - above, above: words.yes(7)}
		d.extras = slices.Insert(d.extras, above, draft)
	}
	a.cursor = cursor{
		caret: inside(words.number(0), len(d.input)), row: inside(words.number(1), d.rows()-1), column: words.number(2),
		anchor: max(min(words.number(3), d.rows()-1), -1), placed: true,
	}
	a.frame.Moved = false // the shell's caret and scroll position are right as they are
}

// takePanels sets what the lists show.
func (a *App) takePanels(words args) {
	a.selected, a.why = selection{words.text(0), max(words.number(1), 0)}, words.yes(2)
	a.filesChanged, a.filesArrived = words.yes(3), words.yes(3)
	a.fileList, a.unitList = pager{words.number(4), words.yes(5)}, pager{words.number(6), words.yes(7)}
	a.groupList.page = words.number(8)
}
