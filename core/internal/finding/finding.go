package finding

import (
	"slices"
	"unicode/utf8"

	"ahbcheck/core/book"
	"ahbcheck/core/codes"
	"ahbcheck/core/expr"
	"ahbcheck/core/internal/compile"
	"ahbcheck/core/lang"
)

// Finding is a fault with its place and its words. Its fields mean what those of check.Finding do, but that
// offsets count in the reader's data, and Unit within its part.
type Finding struct {
	Code     *codes.Code
	Severity Severity
	Layer    compile.Layer
	Aperak   string
	Rule     string
	Count    int

	Message, Unit       int
	Segment             int
	Tag, Element        string
	Position, Component int
	Offset, Length      int
	Absent              bool

	Text       string
	Doc        string
	Node       *book.Node
	Conditions []string
	Why        *Why
	Terse      bool // it is a late repeat, and needs no Why
	Ask        *Ask
	Fix        *Fix

	lang  lang.Lang
	tally int // the index of its rule in its part
}

// Why is a row's expression as a tree, with the value of each part; see check.Why.
type Why struct {
	Label, Condition, Sentence, Gap string
	Truth                           expr.Truth
	Hint                            bool
	Segments                        []int
	Doc                             string
	Parts                           []*Why
}

// Ask is an outside fact that would decide a question; see check.Ask.
type Ask struct {
	Kind, Subject string
	Choices       []string
}

// Fix replaces bytes with ASCII text.
type Fix struct {
	Offset, Length int
	With           string
}

// New returns a finding that has no place and no words yet.
func New(code *codes.Code, severity Severity, language lang.Lang) *Finding {
	return &Finding{
		Code: code, Severity: severity, Aperak: code.Aperak, Conditions: []string{},
		Doc: "findings/" + code.Name + "/", Rule: code.Name, Message: -1, Unit: -1, lang: language,
	}
}

// Say words a finding, or goes on wording it.
func (f *Finding) Say(words lang.T, args ...any) { f.Text += words.Format(f.lang, args...) }

// Add appends words that have no verbs left to fill, and so may hold a user's text.
func (f *Finding) Add(words lang.T) { f.Text += words.In(f.lang) }

// Shorten cuts a user's text to a length that fits into a sentence.
func Shorten(s string) string {
	const most = 60
	if len(s) <= most || utf8.RuneCountInString(s) <= most {
		return s
	}
	return string([]rune(s)[:most]) + "…"
}

// Union appends to a list the items that it lacks.
func Union(list []string, more ...string) []string {
	for _, item := range more {
		if !slices.Contains(list, item) {
			list = append(list, item)
		}
	}
	return list
}
