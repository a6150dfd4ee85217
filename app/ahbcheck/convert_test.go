package main

import (
	"strings"
	"testing"

	"ahbcheck/core/message"
	"ahbcheck/testdata/testenv"
)

func TestConvertThereAndBack(t *testing.T) {
	original := string(testenv.ReadFile(t, casesDir, "17301-unt-count.edi"))
	there := ahbcheck("", "convert", casesDir+"/17301-unt-count.edi")
	if there.status != exitOK || !strings.Contains(there.stdout, `{"group": "SG2", "name": "MP-ID Absender"`) {
		t.Fatalf("%+v", there)
	}
	for args, want := range map[string]string{"-": original, "--to edifact -": original, "--to json -": there.stdout} {
		if o := ahbcheck(there.stdout, strings.Fields("convert "+args)...); o != (outcome{exitOK, want, ""}) {
			t.Errorf("%s: %+v", args, o)
		}
	}
	recounted := ahbcheck(there.stdout, "convert", "--recount", "-").stdout
	if before, after := ahbcheck(original, "validate", "-"), ahbcheck(recounted, "validate", "-"); before.status != exitInvalid || after.status != exitOK {
		t.Errorf("before --recount %+v, and after it %+v", before, after)
	}
	if o := ahbcheck("", "convert", "--schema"); o.stdout != message.Schema() {
		t.Errorf("--schema: %+v", o)
	}
}

func TestConvertNamesWhatIsWrong(t *testing.T) {
	for _, c := range []struct{ stdin, args, want string }{
		{"", "", "exactly one file"},
		{"", "--to xml -", "json"},
		{"", "-", "empty"},
		{"%PDF-1.7", "-", "PDF"},
		{`{"segments": []}`, "-", `line 1, .: "format" is missing`},
		{"[1]", "--to edifact -", "expected an object"},
		{`{"format": 1, "interchanges": [{"items": [7]}]}`, "--lang de -", "Zeile 1, .interchanges[0].items[0]: erwartet: ein Objekt"},
	} {
		if o := ahbcheck(c.stdin, strings.Fields("convert "+c.args)...); o.status != exitTrouble || o.stdout != "" || !strings.Contains(o.stderr, c.want) {
			t.Errorf("%q with %s: %+v", c.stdin, c.args, o)
		}
	}
}
