package evaluate

import (
	"time"

	"ahbcheck/core/cond/formula"
	"ahbcheck/core/expr"
	"ahbcheck/core/lang"
	"ahbcheck/core/market/legaltime"
)

// Advice says what would be right, where a value narrowly misses a format.
type Advice struct {
	Text lang.T
	// Digits replace as many at the start of the value, if that is the one right repair.
	Digits string
	// CheckDigit replaces the last character of the value; 0 if the advice is about something else.
	CheckDigit byte
}

// Advise looks at a constraint that the row's value does not meet.
func (e *Env) Advise(x *Expr) (Advice, bool) {
	switch {
	case x.op == formula.If && len(x.args) == 2:
		return e.Advise(x.args[1])
	case x.op == formula.And || x.op == formula.Or || x.op == formula.Xor:
		for _, arg := range x.args {
			if e.applies(arg) {
				if advice, ok := e.Advise(arg); ok {
					return advice, true
				}
			}
		}
	case x.op == formula.IsFormat && x.args[0].op == formula.Value && !x.Source.Negated && !e.ownFits(&x.format):
		return e.adviseFormat(x)
	}
	return Advice{}, false
}

// applies reports whether no guard switches a branch off.
func (e *Env) applies(branch *Expr) bool {
	for _, part := range branch.args {
		if branch.op == formula.And && !part.Has(formula.Value) && e.Truth(part) != expr.True {
			return false
		}
	}
	return true
}

func (e *Env) adviseFormat(x *Expr) (Advice, bool) {
	own, name := e.ownText(), x.Source.Text
	if x.format.checked != nil {
		checked := x.format.checked(own)
		return Advice{Text: checkDigit.With(string(own), string(checked.Digit)), CheckDigit: checked.Digit}, checked.Shaped
	}
	if x.format.utc && e.Value.Timed && (e.Value.Format == "303" || e.Value.Format == "304") && !inUTC(own) {
		return Advice{Text: checkOffset.With(string(own), e.written(e.Value.Unix)+"+00")}, true
	}
	if !e.Value.Timed || name != "daystart" && name != "gasdaystart" {
		return Advice{}, false
	}
	hour := 0
	if name == "gasdaystart" {
		hour = gasDay
	}
	given := legaltime.German(time.Unix(e.Value.Unix, 0))
	year, month, day := given.Add(time.Duration(12-hour) * time.Hour).Date()
	nearest := legaltime.Date(year, month, day, hour, 0, 0)
	digits := e.written(nearest.Unix())
	advice := Advice{Text: checkDayStart.With(string(own), given.Format("02.01.2006 15:04"), hour, digits+string(own[len(digits):]))}
	// An hour or two off, the sender has mixed up the zones; further off, another day may be meant.
	if given.Sub(nearest).Abs() <= 2*time.Hour {
		advice.Digits = digits
	}
	return advice, true
}

// written returns the digits of an instant in the format of the row's value.
func (e *Env) written(unix int64) string {
	t, layout := time.Unix(unix, 0).UTC(), "200601021504"
	if e.Value.Format[0] == '2' {
		t = legaltime.German(t)
	}
	if e.Value.Precision == legaltime.Second {
		layout += "05"
	}
	return t.Format(layout)
}
