package rejection

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"ahbcheck/core/book/ebd"
	"ahbcheck/core/check"
)

func TestAnswerCodesOfAList(t *testing.T) {
	list := &ebd.Tree{Edition: "FV2610", Name: "G_9001", Title: "Antwort auf Wunsch", Listed: []ebd.Outcome{
		{Code: "E15", Meaning: "Zustimmung ohne Korrekturen"},
		{Code: "E17", Meaning: "Ablehnung wg. Frist", Hint: "Früher fragen.", Condition: "Nur im Mai."},
		{Code: "ZG4", Meaning: "Datenstand"},
		{Code: "ZC5", Meaning: "Ablehnung: vergeben", Hint: "Warten."},
		{Code: "ZC5", Meaning: "Ablehnung: in Arbeit", Hint: "Nachfragen."},
	}}
	dir := t.TempDir()
	file := filepath.Join(dir, list.File())
	if err := os.MkdirAll(filepath.Dir(file), 0o700); err != nil {
		t.Fatal(err)
	}
	if err := os.WriteFile(file, list.Markdown(), 0o600); err != nil {
		t.Fatal(err)
	}
	d := newDesk(t, dir)
	for _, c := range []struct {
		code, meaning, hint string
		verdict             check.Verdict
	}{
		{"E15", "Zustimmung ohne Korrekturen", "", check.Valid},
		{"E17", "Ablehnung wg. Frist", "Früher fragen. Nur im Mai.", check.Invalid},
		{"ZG4", "Datenstand", "", check.Open},
		{"ZC5", "Ablehnung: vergeben / Ablehnung: in Arbeit", "Warten. Nachfragen.", check.Invalid},
		{"Z77", "The code list G_9001 (FV2610) does not name this code.", "", check.Open},
	} {
		e := d.explain("UNH+1+ORDRSP:D:10A:UN:9.9'BGM+7+D1'RFF+Z13:19999'AJT+" + c.code + "+G_9001'UNT+5+1'")
		if got := e.Claims[0]; got.Meaning != c.meaning || got.Hint != c.hint || got.Path != nil || e.Verdict != c.verdict ||
			!strings.HasPrefix(got.Doc, list.Page()) {
			t.Errorf("%s gave %v, %+v", c.code, e.Verdict, got)
		}
	}
}
