package main

import (
	"os"
	"slices"
	"testing"
	"time"

	"ahbcheck/ahbdocs"
	"ahbcheck/app/ui/validator"
	"ahbcheck/core/book/library"
	"ahbcheck/core/check"
	"ahbcheck/testdata/testenv/imported"
)

func TestExamplesComeFromTheEditionInForce(t *testing.T) {
	books := library.New(ahbdocs.FS, os.DirFS(imported.FV2610(t)))
	want := []string{"UTILMD 55001, FV2610", "MSCONS 13025, FV2610", "INVOIC 31002, FV2610", "UTILMD 55003, FV2610"}
	for _, at := range []string{"2026-12-25T10:00:00Z", "2026-09-30T22:30:00Z"} { // the second is the edition's first hour
		now, _ := time.Parse(time.RFC3339, at)
		examples, err := makeExamples(books, now)
		if err != nil {
			t.Fatal(err)
		}
		var got []string
		for _, example := range examples.under("") {
			got = append(got, example.Subject)
			report, err := check.New(books).Check(examples.files[example.Path], check.Options{Now: now})
			if err != nil || report.Verdict != check.Valid && report.Verdict != check.Open {
				t.Errorf("at %s, %s gives %+v, %v", at, example.Subject, report, err)
			}
		}
		if !slices.Equal(got, want) {
			t.Errorf("at %s: got %q, want %q", at, got, want)
		}
	}
}

func TestExamplesWithoutTheEditionInForce(t *testing.T) {
	examples, err := makeExamples(library.New(ahbdocs.FS), time.Date(2026, 12, 25, 0, 0, 0, 0, time.UTC))
	if err != nil || !slices.Equal(examples.under("x/"), validator.Examples("x/")) {
		t.Errorf("got %+v, %v; want the built-in examples", examples, err)
	}
}
