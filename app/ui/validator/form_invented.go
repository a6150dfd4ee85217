//go:build !lean

package validator

import (
	"slices"
	"strconv"
	"strings"

	"ahbcheck/app/ui/validator/form"
	"ahbcheck/core/book"
	"ahbcheck/core/message"
)

// invented holds the values of a file that we made up. A value is known by its text and its place in a
// segment of some tag, and not by the segment's number. So the mark outlasts any edit around it, goes when
// the value is replaced, and comes back when that is undone.
type invented map[form.Guess]bool

func guessOf(field *form.Field) form.Guess {
	return form.Guess{Tag: field.Item.Segment().Tag(), Element: field.Element, Component: field.Component, Value: field.Value}
}

// has reports whether the value of a row is invented. The same code in a row that knows no other is not.
func (marks invented) has(value form.Guess, row *book.Node) bool {
	return marks[value] && (row == nil || len(row.Children) != 1)
}

func (marks invented) hasField(field *form.Field) bool { return marks.has(guessOf(field), field.Row) }

// inventedPlace is where a file still has an invented value.
type inventedPlace struct {
	segment int
	message.Field
}

// inventedLeft lists the invented values that the open file still has. UNB only repeats those of the message.
func (a *App) inventedLeft() (left []inventedPlace) {
	marks, text := a.formFile(a.file.id).invented, a.doc.text
	for number := 1; len(marks) > 0 && number <= text.Len(); number++ {
		segment := text.Segment(number)
		fields := segment.Fields()
		for _, f := range fields[1:] {
			value := form.Guess{Tag: fields[0].Value, Element: f.Element, Component: f.Component, Value: f.Value}
			if marks[value] && marks.has(value, segment.Describe(f).Row) { // describing costs more
				left = append(left, inventedPlace{number, f})
			}
		}
	}
	return left
}

// keepInvented makes an invented value the user's own.
func (a *App) keepInvented(field *form.Field) { delete(a.formFile(a.file.id).invented, guessOf(field)) }

// nextInvented goes to the first invented value after the caret, or else to the first of all.
func (a *App) nextInvented() {
	left := a.inventedLeft()
	if len(left) == 0 {
		return
	}
	next := left[max(slices.IndexFunc(left, func(p inventedPlace) bool { return p.Offset > a.cursor.caret }), 0)]
	a.goTo(a.doc.rowOfSegment(next.segment), next.Offset)
	if it := a.form().Owner(next.segment); it != nil {
		for _, field := range it.Fields {
			if field.Element == next.Element && field.Component == next.Component {
				a.forms.focus = field.ID
			}
		}
	}
}

// inventedFormat is the version of the words below, which a tab keeps while it shows another page.
const inventedFormat = "1"

// words writes the format, and then each value as tag, element, component and text, with colons between.
func (marks invented) words() args {
	var words args
	for m := range marks {
		words = append(words, m.Tag+":"+strconv.Itoa(m.Element)+":"+strconv.Itoa(m.Component)+":"+m.Value)
	}
	slices.Sort(words)
	return append(args{inventedFormat}, words...)
}

func readInvented(words args) invented {
	marks := invented{}
	if words.text(0) != inventedFormat {
		return marks
	}
	for _, word := range words[1:] {
		parts := args(strings.SplitN(word, ":", 4))
		marks[form.Guess{Tag: parts.text(0), Element: parts.number(1), Component: parts.number(2), Value: parts.text(3)}] = true
	}
	return marks
}
