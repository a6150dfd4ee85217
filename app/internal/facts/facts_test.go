package facts

import (
	"reflect"
	"strings"
	"testing"

	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"

	"ahbcheck/core/lang"
)

// stored is a file of format 1. It must open for ever.
const stored = `{
  "format": 1,
  "roles": {
    "4399902157025": "ÜNB",
    "9900259000002": "NB"
  },
  "sparten": {
    "4399902157025": "Strom"
  },
  "answers": {
    "98": true,
    "UTILMD-S2.2:37": false
  }
}
`

var want = Facts{
	Roles: map[string]string{"4399902157025": "ÜNB", "9900259000002": "NB"}, Sparten: map[string]string{"4399902157025": "Strom"},
	Answers: map[string]bool{"98": true, "UTILMD-S2.2:37": false},
}

func TestAFileIsReadHoweverItWasSaved(t *testing.T) {
	wide, _ := unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().String(stored)
	latin1, _ := charmap.ISO8859_1.NewEncoder().String(stored)
	typed := strings.NewReplacer("ÜNB", "uenb", `"NB"`, `" nb"`, "Strom", "strom", "true", `"Ja"`, "false", `"no"`, ": 1", `: "1"`).Replace(stored)
	for name, text := range map[string]string{"plain": stored, "marked": "\uFEFF" + stored, "UTF-16": wide, "ISO 8859-1": latin1, "typed": typed} {
		if got, err := Read([]byte(text)); err != nil || !reflect.DeepEqual(got, want) {
			t.Errorf("%s: %v, %v", name, got, err)
		}
	}
	if got := string(want.File()); got != stored {
		t.Errorf("wrote %s", got)
	}
}

func TestErrorsNameLineAndCause(t *testing.T) {
	edited := func(pairs ...string) string { return strings.NewReplacer(pairs...).Replace(stored) }
	for text, cause := range map[string]string{
		"":                           "line 1: expected is JSON such as",
		"9900259000002;NB":           "line 1: expected is JSON such as",
		stored[:40]:                  "line 4: the file ends too soon",
		stored + "{}":                "there is more after the last brace",
		edited(`"format": 1,`, ""):   `line 1: "format": 1 is missing`,
		edited(": 1", ": 2"):         `line 2: the format "2" is unknown`,
		`{"later": [], "format": 2}`: `the format "2" is unknown`,
		edited("roles", "rollen"):    `line 3: "rollen": unknown field`,
		edited(`"NB"`, `"Netz"`):     `line 5: "9900259000002": expected LF | NB`,
		edited(`"NB"`, `"NB",`):      "no valid JSON",
		edited("Strom", "Wasser"):    `line 8: "4399902157025": expected Strom | Gas`,
		edited("true", "null"):       `line 11: "98": expected true | false`,
		edited(`"98"`, `"[98]"`):     `line 11: "[98]": no condition`,
		`{"format": 1, "roles": []}`: `"roles": expected is JSON such as`,

		edited("9900259000002", "9,9E+12"):       `line 5: "9,9E+12": an MP-ID consists of digits`,
		edited("9900259000002", "4399902157025"): "line 5: no valid JSON (duplicate",
	} {
		got, err := Read([]byte(text))
		if err == nil || !strings.Contains(lang.OfError(err).In(lang.English), cause) || got.Len() > 0 {
			t.Errorf("want %q, got %v and %v from\n%s", cause, err, got, text)
		}
	}
}

func FuzzRead(f *testing.F) {
	f.Add([]byte(stored))
	f.Fuzz(func(t *testing.T, data []byte) {
		first, err := Read(data)
		if err != nil {
			return
		}
		if again, err := Read(first.File()); err != nil || !reflect.DeepEqual(first, again) {
			t.Errorf("%v became %v: %v", first, again, err)
		}
	})
}
