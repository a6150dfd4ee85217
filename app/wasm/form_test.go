//go:build !js

package main

import (
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"

	"ahbcheck/app/tools/browsertest"
	"ahbcheck/core/market/legaltime"
	"ahbcheck/testdata/testenv"
	"ahbcheck/testdata/testenv/imported"
)

// someBooks copies a few files of the current books, since a site with all of them takes long to build.
func someBooks(t *testing.T, patterns ...string) string {
	t.Helper()
	from, to := imported.Current(t), t.TempDir()
	for _, pattern := range patterns {
		files, _ := filepath.Glob(filepath.Join(from, pattern))
		for _, file := range files {
			target := filepath.Join(to, strings.TrimPrefix(file, from))
			if err := os.MkdirAll(filepath.Dir(target), 0o750); err != nil {
				t.Fatal(err)
			}
			if err := os.WriteFile(target, testenv.ReadFile(t, file), 0o600); err != nil {
				t.Fatal(err)
			}
		}
	}
	return to
}

// focusedField names the field with the focus by its segment and its label: "NAD+Z09 Vorname".
const focusedField = `((field) => (field.closest(".form-own")?.querySelector(".form-name code").textContent ?? "") + " " +
	(field.labels?.[0]?.textContent ?? field.ariaLabel ?? ""))(document.activeElement)`

// reach presses a key until a field has the focus. Tab and Enter move it at once, without the engine.
func (p *page) reach(key, field string) {
	p.t.Helper()
	var passed []string
	for range 80 {
		p.settle()
		at := browsertest.Eval[string](p.Tab, focusedField)
		if strings.HasPrefix(at, field) {
			return
		}
		passed = append(passed, at)
		p.Press(key)
	}
	p.t.Fatalf("the keyboard does not reach %q, but %q", field, passed)
}

func (p *page) waitFieldText(text string) {
	p.t.Helper()
	p.Wait("document.activeElement.value === " + browsertest.Quote(text))
	p.settle()
}

func TestRegistrationIsWrittenWithTheKeyboardAlone(t *testing.T) {
	p := openPage(t, someBooks(t, "FV2610/UTILMD-S2.2/55001.md", "FV2610/UTILMD-S2.2/conditions.md"))
	p.Wait(`document.activeElement.id === "paste" && document.querySelector("[data-running]")`)
	p.Press(kb.Tab + kb.Tab + kb.Enter)
	p.waitFullEngine()
	p.Wait(`document.activeElement.id === "form-query"`)
	p.Press("anmeldung malo")
	p.WaitText("#form-cases", "55001")
	p.Axe()
	p.Press(kb.Enter)
	p.WaitFor("#form [data-invented]:focus")

	// Enter accepts an invented value and selects the next, so typing replaces it. No key waits for the engine.
	p.reach(kb.Enter, "NAD+MS")
	p.Press("9900000000003" + kb.Enter + "4012345000009")
	p.reach(kb.Enter, "DTM+92")
	now := time.Now()
	start := legaltime.Date(now.Year(), now.Month()+2, 1, 0, 0, 0)
	p.Press("1.")
	p.WaitText("#form-untaken", "1 Eingabe nicht übernommen")
	p.waitFieldText("1.")
	p.Press(legaltime.German(start).Format("1.2006"))
	p.WaitText("#lines", "DTM+92:"+start.UTC().Format("200601021504")+"?+00:303'")
	p.waitFieldText(legaltime.German(start).Format("2.1.2006"))

	// A code is chosen by name, and what it demands appears. Each step can be undone.
	p.reach(kb.Tab, "STS+7 Ergänzung")
	p.Press("r")
	p.WaitText(".form-gap.error", "Ruhende Marktlokation")
	p.waitVerdict("invalid")
	p.Axe()
	p.Press("z", chromedp.ModifierCtrl)
	p.waitFieldText("ZW4")
	p.Wait(`!document.querySelector(".form-gap.error")`)

	p.reach(kb.Enter, "LOC+Z16")
	p.Press("41373559241")
	p.reach(kb.Enter, "NAD+Z09 Familienname")
	p.Press("O'Brien+Co" + kb.Enter)
	p.Type("Ł")
	p.WaitText(".form-problem", "Das Zeichen Ł (U+0141)")
	p.Press(kb.Backspace + "Jörg")
	p.WaitText("#lines", "NAD+Z09+++O?'Brien?+Co:Jörg:")
	for range 20 { // more than are left
		p.Press(kb.Enter)
	}
	p.Wait(`!document.querySelector("#form-invented, #form-untaken")`)
	p.waitVerdict("valid")

	_, data := p.saved(func() { p.Press("s", chromedp.ModifierCtrl) })
	for _, want := range []string{
		"UNB+UNOC:3+9900000000003:500+4012345000009:14+", "NAD+MS+9900000000003::293'", "NAD+MR+4012345000009::9'",
		"LOC+Z16+41373559241'", "RFF+Z13:55001'", "NAD+Z09+++O?'Brien?+Co:J\xf6rg::::Z01'",
	} {
		if !strings.Contains(string(data), want) {
			t.Errorf("the file lacks %q:\n%s", want, data)
		}
	}

	// An edit in the text shows in the form.
	p.clickText("NAD+Z09", "Jörg")
	p.Press("Hans-")
	p.Wait(`[...document.querySelectorAll("#form input")].some((field) => field.value === "Hans-Jörg")`)
}
