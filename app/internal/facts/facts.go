// Package facts holds what a user knows and no message says: partners' roles and Sparten, and the answers to
// conditions. It checks each one, whether it comes from a flag or a file, and reads and writes the file that the
// command and the page share. docs/command.md describes that.
package facts

import (
	"maps"
	"slices"
	"strings"

	"ahbcheck/core/expr"
	"ahbcheck/core/lang"
	"ahbcheck/core/market/role"
)

// Facts has the maps of check.Options. Use New.
type Facts struct {
	Roles, Sparten map[string]string // by MP-ID
	Answers        map[string]bool   // by "98" or "UTILMD-S2.2:98"
}

// New returns no facts.
func New() Facts {
	return Facts{Roles: map[string]string{}, Sparten: map[string]string{}, Answers: map[string]bool{}}
}

// Add takes in other facts, which beat those that f has.
func (f Facts) Add(other Facts) {
	maps.Copy(f.Roles, other.Roles)
	maps.Copy(f.Sparten, other.Sparten)
	maps.Copy(f.Answers, other.Answers)
}

// Len is the number of facts.
func (f Facts) Len() int { return len(f.Roles) + len(f.Sparten) + len(f.Answers) }

// SetRole gives a partner's role. A misspelt one would make conditions false, and so raise false errors.
func (f Facts) SetRole(mpid, name string) error { return set(f.Roles, mpid, role.Of(name), role.All()) }

// SetSparte gives a partner's Sparte.
func (f Facts) SetSparte(mpid, name string) error {
	return set(f.Sparten, mpid, strings.TrimSpace(name), []string{"Strom", "Gas"})
}

func set(facts map[string]string, mpid, value string, choices []string) error {
	i := slices.IndexFunc(choices, func(choice string) bool { return strings.EqualFold(choice, value) })
	if i < 0 {
		return textExpected.Err(strings.Join(choices, " | "))
	}
	facts[mpid] = choices[i]
	return nil
}

// AnswerForm is how a flag gives an answer.
const AnswerForm = "[TYPE-VERSION:]N=yes|no"

// SetAnswer answers a condition with yes or no, in either language, and reports whether both are well-formed.
func (f Facts) SetAnswer(key, word string) bool {
	answer, known := map[string]bool{"yes": true, "ja": true, "no": false, "nein": false}[strings.ToLower(word)]
	if known && isCondition(key) {
		f.Answers[key] = answer
	}
	return known && isCondition(key)
}

func isCondition(key string) bool {
	scope, number, scoped := strings.Cut(key, ":")
	if !scoped {
		number = key
	}
	ref, err := expr.ParseExpr("[" + number + "]")
	return err == nil && ref.Name == number && (!scoped || strings.Contains(scope, "-"))
}

var (
	textExpected  = lang.T{DE: "erwartet wird %s", EN: "expected %s"}
	textAt        = lang.T{DE: "Zeile %d: %s", EN: "line %d: %s"}
	textOf        = lang.T{DE: "%.60q: %s", EN: "%.60q: %s"}
	textNoJSON    = lang.T{DE: "kein gültiges JSON (%s)", EN: "no valid JSON (%s)"}
	textCut       = lang.T{DE: "die Datei endet zu früh", EN: "the file ends too soon"}
	textGoesOn    = lang.T{DE: "nach der letzten Klammer steht noch etwas", EN: "there is more after the last brace"}
	textNoObject  = lang.T{DE: `erwartet wird JSON wie {"format": 1, "roles": {"9900259000002": "NB"}}`, EN: `expected is JSON such as {"format": 1, "roles": {"9900259000002": "NB"}}`}
	textNoFormat  = lang.T{DE: `es fehlt "format": %d`, EN: `"format": %d is missing`}
	textFormat    = lang.T{DE: "das Format %.20s ist unbekannt; diese Version liest %d", EN: "the format %.20s is unknown; this version reads %d"}
	textKey       = lang.T{DE: "unbekanntes Feld; es gibt format, roles, sparten und answers", EN: "unknown field; there are format, roles, sparten and answers"}
	textNoMPID    = lang.T{DE: "eine MP-ID besteht aus Ziffern", EN: "an MP-ID consists of digits"}
	textCondition = lang.T{DE: `keine Bedingung wie "98" oder "UTILMD-S2.2:98"`, EN: `no condition such as "98" or "UTILMD-S2.2:98"`}
)
