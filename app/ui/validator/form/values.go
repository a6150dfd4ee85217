package form

import (
	"strings"
	"time"
	"unicode"

	"ahbcheck/core/market/ident"
	"ahbcheck/core/market/legaltime"
)

// This file turns a value into what a field shows, and what the user types into a value.

// format returns the format code beside a date, and "" for any other field.
func (field *Field) format() string {
	if field.DE != "2380" {
		return ""
	}
	return field.Item.Segment().Value(field.Element, field.Component+1)
}

// IsDate reports whether the field takes a point in German time.
func (field *Field) IsDate() bool {
	_, ok := formatOf(field.format())
	return ok
}

// Text returns what the field shows.
func (field *Field) Text() string {
	if format, ok := formatOf(field.format()); ok {
		if t, ok := legaltime.Parse([]byte(field.Value), field.format()); ok {
			return format.show(t)
		}
	}
	return field.Value
}

// Sample shows how a value is typed, or is empty.
func (field *Field) Sample() string {
	if format, ok := formatOf(field.format()); ok {
		return format.sample()
	}
	return legaltime.Picture(field.format())
}

// valueOf returns what the message gets for a text. The error is for the user.
func (f *Form) valueOf(field *Field, text string) (string, error) {
	text = strings.TrimSpace(text)
	for _, r := range text {
		if unicode.IsControl(r) {
			return "", problemControl.Err(r)
		} else if r > unicode.MaxLatin1 {
			return "", problemCharacter.Err(r, r)
		}
	}
	format, isDate := formatOf(field.format())
	switch {
	case text == "", field.Row != nil && text == field.Row.Book.Erases:
		return text, nil
	case isDate:
		return f.dateOf(field, format, text)
	case field.numeric:
		return numberOf(text, f.syntax().Decimal), nil
	}
	return text, nil
}

func (f *Form) dateOf(field *Field, format dateFormat, text string) (string, error) {
	t, timed, err := format.read(text)
	if err != nil {
		return "", err
	}
	value := format.write(t)
	if timed || format.precision > legaltime.Minute {
		return value, nil
	}
	// A day alone means its start. Whether that is midnight or the start of the gas day, the row's rule tells.
	const gasDayStarts = 6
	year, month, day := legaltime.German(t).Date()
	gasDay := format.write(legaltime.Date(year, month, day, gasDayStarts, 0, 0))
	if faults := len(f.tryValue(field, value)); faults > 0 && len(f.tryValue(field, gasDay)) < faults {
		return gasDay, nil
	}
	return value, nil
}

// redated returns a segment's date as another format code writes it, if both name a point in time.
func (field *Field) redated(code string) (value string, ok bool) {
	format, known := formatOf(code)
	var t time.Time
	if t, ok = legaltime.Parse([]byte(field.Value), field.format()); !ok || !known || !field.IsDate() {
		return "", false
	}
	return format.write(t), true
}

// numberOf writes 1234.5, 1234,5 and 1.234,5 with the file's decimal mark. Any other text stays, for the check to judge.
func numberOf(text string, mark byte) string {
	whole, fraction, found := strings.Cut(text, ",")
	if !found {
		whole, fraction, found = strings.Cut(text, ".")
	}
	groups := strings.Split(strings.TrimPrefix(whole, "-"), ".")
	for i, group := range groups {
		if !ident.Digits([]byte(group)) || i > 0 && len(group) != 3 {
			return text
		}
	}
	if !found || !ident.Digits([]byte(fraction)) {
		return text
	}
	return strings.ReplaceAll(whole, ".", "") + string(rune(mark)) + fraction
}
