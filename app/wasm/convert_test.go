//go:build !js

package main

import (
	"bytes"
	"strings"
	"testing"

	"ahbcheck/ahbdocs"
	"ahbcheck/core/book/library"
	"ahbcheck/core/check"
	"ahbcheck/core/message"
)

// asJSON converts an example as the command does.
func asJSON(t *testing.T, name string) []byte {
	t.Helper()
	var out bytes.Buffer
	file, _, err := check.New(library.New(ahbdocs.FS)).Read(example(t, name), check.Options{})
	if err == nil {
		err = file.WriteJSON(&out, message.JSONOptions{})
	}
	if err != nil {
		t.Fatal(err)
	}
	return out.Bytes()
}

func TestSaveAsJSONAndOpenItAgain(t *testing.T) {
	const name = "anforderung-fehlerhaft"
	p := openPage(t)
	p.pick(name)
	saved, data := p.saved(func() { p.Click("[data-do=json]") })
	if saved != name+".json" || !bytes.Equal(data, asJSON(t, name)) {
		t.Fatalf("%s is not what the command writes:\n%.600s", saved, data)
	}
	p.drop(upload{"zurück.json", data}, upload{"gültig.json", asJSON(t, "anforderung")})
	p.WaitText("#notice", "in EDIFACT umgewandelt")
	p.WaitText("#verdict", "4 Fehler")
	p.WaitText("#files .totals", "1 Gültig") // the second, which is not open
	if saved, data = p.saved(func() { p.Click("[data-do=download]") }); saved != "zurück.edi" || !bytes.Equal(data, example(t, name)) {
		t.Errorf("%s is not the message:\n%s", saved, data)
	}
	p.WaitFor("[data-command=undo]:disabled")
}

func TestPastedJSONWaitsForTheFullEngineAndCanBeEdited(t *testing.T) {
	p, release := openLeanPage(t)
	p.paste(string(asJSON(t, "anforderung")))
	p.Wait(`document.querySelector("#verdict [data-verdict=none]")`)
	release()
	p.Wait(`document.querySelector("[data-running=full] #verdict [data-verdict=valid]")`)
	p.waitVerdict("valid")
	p.Type("X")
	p.WaitText("#verdict", "1 Hinweis")
	p.wantFile("X" + string(example(t, "anforderung")))
}

func TestBadJSONNamesItsPlaceAndCanBeMended(t *testing.T) {
	p := openPage(t)
	good := string(asJSON(t, "anforderung"))
	p.paste(strings.Replace(good, `"DE1153": {"value": "Z13"`, `"DE1153": {"value": 13`, 1))
	p.WaitText("#verdict", ".items[0].elements.DE1153.value: schreiben Sie die Zahl in Anführungszeichen")
	p.Click("[data-command=new]")
	p.paste(strings.Replace(good, `"format": 1`, `"format": 12`, 1))
	p.WaitText("#verdict", "Zeile 1, .format: Format 12 ist unbekannt")
	p.Run(`document.getElementById("line").setSelectionRange(13, 13)`)
	p.Press("\b")
	p.waitVerdict("valid")
	p.Click("[data-command=undo]")
	p.WaitText("#verdict", "Format 12 ist unbekannt")
}
