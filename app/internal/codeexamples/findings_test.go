package codeexamples_test

import (
	"slices"
	"testing"
	"time"

	"ahbcheck/app/internal/codeexamples"
	"ahbcheck/core/book/library"
	"ahbcheck/core/check"
	"ahbcheck/core/codes"
	"ahbcheck/core/trace"
	"ahbcheck/core/unpack"
)

func TestEachCodeHasAnExampleThatGivesIt(t *testing.T) {
	books := library.New(codeexamples.Books()...)
	if faults := books.Verify(); faults != nil {
		t.Fatal(faults)
	}
	checker := check.New(books)
	for _, code := range codes.All() {
		if code.Title.DE == "" || code.Title.EN == "" || code.Help.DE == "" || code.Help.EN == "" {
			t.Errorf("%s lacks a title or its help", code.Name)
		}
		input, err := books.ReadFile("findings/" + code.Name + ".edi")
		if err != nil {
			t.Error(err)
			continue
		}
		input, encoding := unpack.Decode(input)
		report, err := checker.Check(input, check.Options{Now: time.Date(2026, 12, 25, 0, 0, 0, 0, time.UTC), Lang: "en", Decoded: encoding})
		if err != nil {
			t.Fatal(err)
		}
		if !slices.ContainsFunc(report.Findings, func(f check.Finding) bool { return f.Code == code.Name }) {
			t.Errorf("the example of %s does not give it", code.Name)
		}
		for _, f := range report.Findings {
			if f.Severity == check.Error && f.Code != code.Name && code != codes.FaultsCapped && code != codes.LimitExceeded {
				t.Errorf("the example of %s has another error: %s", code.Name, f.Text)
			}
		}
	}
}

func TestEachCodeAcrossFilesHasAnExampleThatGivesIt(t *testing.T) {
	books := library.New(codeexamples.Books()...)
	for _, code := range trace.Codes() {
		if code.Title.DE == "" || code.Title.EN == "" || code.Help.DE == "" || code.Help.EN == "" || codes.Named(code.Name) != nil {
			t.Errorf("%s lacks a title or its help, or is a code of the check too", code.Name)
		}
		if _, err := codeexamples.Case(books, code); err != nil {
			t.Error(err)
		}
	}
}
