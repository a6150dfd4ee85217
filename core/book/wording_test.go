package book

import (
	"testing"

	"ahbcheck/core/lang"
)

func TestWordsOfACondition(t *testing.T) {
	const question = `ask de:"Ja?" en:"Yes?"`
	for _, c := range []struct {
		Condition
		language                lang.Lang
		sentence, wording, gist string
	}{
		{Condition{Kind: Question, Formula: question}, lang.German, "Ja?", "Ja?", "Ja?"},
		{Condition{Kind: Question, Formula: question, Text: "Quelle"}, lang.German, "Ja?", "Quelle", "Quelle"},
		{Condition{Kind: Question, Formula: question, Text: "Quelle"}, lang.English, "Yes?", "Quelle", "Yes?"},
		{Condition{Kind: Question, Formula: question, Text: "Dazu", English: "Also"}, lang.English, "Yes?", "Also", "Yes? – Also"},
		{Condition{Kind: Formula, Formula: "(", Text: "Quelle"}, lang.English, "Quelle", "Quelle", "Quelle"},
		{Condition{Kind: Hint, Text: "Hinweis", English: "Hint"}, lang.English, "Hint", "Hint", "Hint"},
		{Condition{Kind: Question, Formula: question, Text: "Rest", Scrap: true}, lang.German, "Ja?", "Ja?", "Ja?"},
		{Condition{Kind: Question, Formula: question, Text: "([931] U [932]) X [UB2]"}, lang.German, "Ja?", "Ja?", "Ja?"},
		{Condition{Kind: Unread, Text: "[1] ∧ [2]"}, lang.German, "[1] ∧ [2]", "[1] ∧ [2]", "[1] ∧ [2]"},
		{Condition{Kind: Unread}, lang.English, "", "", noWording.EN},
		{Condition{Kind: Package}, lang.English, "", "", packageAlways.EN},
		{Condition{Kind: Package, Formula: "[1]"}, lang.English, "The package applies if [1]", "The package applies if [1]", "The package applies if [1]"},
	} {
		got := [3]string{c.Sentence(c.language), c.Wording(c.language), c.Gist(c.language)}
		if want := [3]string{c.sentence, c.wording, c.gist}; got != want {
			t.Errorf("%+v in %s: got %q, want %q", c.Condition, c.language, got, want)
		}
	}
}
