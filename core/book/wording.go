package book

import (
	"strings"
	"unicode"

	"ahbcheck/core/cond"
	"ahbcheck/core/lang"
)

// Sentence says what is checked: the formula in our words. Without a formula that can be read, it is the
// book's own words. For a package it names the prerequisite. It is empty if there is nothing to say.
func (c Condition) Sentence(language lang.Lang) string {
	switch {
	case c.Kind == Package && c.Formula != "":
		return packageIf.Format(language, c.Formula)
	case c.HasFormula():
		if formula, err := cond.Parse(c.Formula); err == nil {
			return formula.Sentence(string(language))
		}
	}
	return c.ownWords(language)
}

// Wording says what the book says: its own words, and the [Condition.Sentence] only where it has none
// that a reader could use.
func (c Condition) Wording(language lang.Lang) string {
	if c.Text != "" && (!c.HasFormula() || !c.Scrap && hasWords(c.Text)) {
		return c.ownWords(language)
	}
	return c.Sentence(language)
}

// Gist says all that a reader of the book should know, and is never empty. An imported book's German takes
// the place of our sentence. The words of a built-in book, which come in both languages, are a remark on it.
func (c Condition) Gist(language lang.Lang) string {
	hasFormula, sentence := c.HasFormula(), c.Sentence(language)
	switch {
	case c.Kind == Package && c.Formula == "":
		return packageAlways.In(language)
	case hasFormula && c.Text != "" && c.English != "":
		return sentence + " – " + c.ownWords(language)
	case hasFormula && language != lang.English:
		return c.Wording(language)
	case sentence == "":
		return noWording.In(language)
	}
	return sentence
}

// Sentence says what is not checked, and is empty if there is no gap.
func (g Gap) Sentence(language lang.Lang) string {
	switch {
	case g.Words == lang.T{}:
		return ""
	case g.Outside:
		return gapOutside.Format(language, g.Words.In(language))
	}
	return gapInside.Format(language, g.Words.In(language))
}

// hasWords is false for a text that only joins other conditions, as BDEW defines [UB1]: "([931] ∧ [932] [490]) ⊻ …".
func hasWords(text string) bool {
	return strings.ContainsFunc(text, unicode.IsLower) || !strings.Contains(text, "[")
}

func (c Condition) ownWords(language lang.Lang) string {
	return lang.T{DE: c.Text, EN: c.English}.In(language)
}

var (
	packageIf     = lang.T{DE: "Das Paket gilt, wenn %s", EN: "The package applies if %s"}
	packageAlways = lang.T{DE: "Paket ohne Voraussetzung; die Zahlen dahinter sagen, wie oft der Code vorkommt.", EN: "A package without a prerequisite; the numbers after it say how often the code occurs."}
	gapInside     = lang.T{DE: "Nicht geprüft: %s.", EN: "Not checked: %s."}
	gapOutside    = lang.T{DE: "Nicht geprüft, weil es die Nachricht nicht zeigt: %s.", EN: "Not checked, since the message does not show it: %s."}
	noWording     = lang.T{DE: "Die Quelle nennt keinen Wortlaut.", EN: "The source gives no wording."}
)
