package message_test

import (
	"bytes"
	"encoding/json"
	"errors"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/santhosh-tekuri/jsonschema/v6"

	"ahbcheck/ahbdocs"
	"ahbcheck/core/book/library"
	"ahbcheck/core/check"
	"ahbcheck/core/message"
	"ahbcheck/testdata/testenv"
)

// roundTrip converts an input with the built-in books, and back. It returns the JSON.
func roundTrip(t *testing.T, checker *check.Checker, name string, input []byte) []byte {
	t.Helper()
	file, _, err := checker.Read(input, check.Options{})
	if err != nil {
		t.Fatal(err)
	}
	data := toJSON(t, file)
	if back, err := message.ReadJSON(data); err != nil || !bytes.Equal(back.Input, input) || !message.IsJSON(data) || message.IsJSON(input) {
		t.Errorf("%s does not come back from its JSON: %v", name, err)
	}
	return data
}

func TestSharedMessagesComeBack(t *testing.T) {
	checker := check.New(library.New(ahbdocs.FS))
	for _, dir := range []string{"messages", "cases", "faults"} {
		eachFile(t, testenv.Shared(t, dir), func(name string, input []byte) { roundTrip(t, checker, name, input) })
	}
}

func TestJSONFitsItsSchemaInAnyOrderOfKeys(t *testing.T) {
	document, err := jsonschema.UnmarshalJSON(strings.NewReader(message.Schema()))
	compiler := jsonschema.NewCompiler()
	if err := errors.Join(err, compiler.AddResource("message.json", document)); err != nil {
		t.Fatal(err)
	}
	schema, checker, files := compiler.MustCompile("message.json"), check.New(library.New(ahbdocs.FS)), oddFiles()
	eachFile(t, filepath.Join(testenv.Root(t), "testdata", "cases"), func(name string, input []byte) { files[name] = input })
	for name, input := range files {
		var value any
		if err := json.Unmarshal(roundTrip(t, checker, name, input), &value); err != nil {
			t.Fatalf("%s: %v", name, err)
		}
		if err := schema.Validate(value); err != nil {
			t.Errorf("%s: %v", name, err)
		}
		sorted, err := json.Marshal(value)
		if back, bad := message.ReadJSON(sorted); errors.Join(err, bad) != nil || !bytes.Equal(back.Input, input) {
			t.Errorf("%s with sorted keys: %v", name, errors.Join(err, bad))
		}
	}
	if schema.Validate(map[string]any{"format": 1.0, "interchanges": []any{map[string]any{"items": []any{map[string]any{"tag": "UNB"}}}}}) == nil {
		t.Error("the schema takes an item that is nothing")
	}
}

func TestJSONHasNamesAndMeanings(t *testing.T) {
	input := strings.Replace(order, "RFF", "DTM+137:202307010800?+00:303'\nRFF", 1)
	data := string(roundTrip(t, check.New(library.New(ahbdocs.FS)), "order", []byte(input)))
	for _, want := range []string{
		`{"group": "SG2", "name": "MP-ID Absender", "items": [`,
		`"DE3155": {"value": "TE", "name": "Art der Kontaktadresse", "meaning": "Telefon"}`,
		`"meaning": "2023-07-01T10:00:00+02:00"`,
	} {
		if !strings.Contains(data, want) {
			t.Errorf("%s is not in\n%s", want, data)
		}
	}
}

func inFile(item string) string {
	return `{"format": 1, "interchanges": [{"items": [` + "\n" + item + `]}]}`
}

func TestAChangedValueBeatsTheOddSpelling(t *testing.T) {
	for item, want := range map[string]string{
		`{"segment": "BGM", "written": "BGM+Z14++", "elements": {"DE1001": "Z14"}}`: "BGM+Z14++'\n",
		`{"segment": "BGM", "written": "BGM+Z14++", "elements": {"DE1001": "Z15"}}`: "BGM+Z15'\n",
		`{"segment": "BGM", "written": "BGM+Z14++"}`:                                "BGM+Z14++'\n",
		`{"segment": "NAD", "elements": {"DE3036#2": "Eva", "DE3036": "Ö"}}`:        "NAD++++\xD6:Eva'\n",
	} {
		for encoding, data := range spellings(inFile(item)) {
			if file, err := message.ReadJSON(data); err != nil || string(file.Input) != want || !message.IsJSON(data) {
				t.Errorf("%s in %s: %v, want %q", item, encoding, err, want)
			}
		}
	}
}

const firstItem = "line 2, .interchanges[0].items[0]"

var badJSON = map[string]string{
	``:                                    "line 1, .: the JSON ends too early",
	`[]`:                                  "line 1, .: expected an object",
	`{"interchanges": []}`:                `line 1, .: "format" is missing`,
	`{"new": 1, "format": 2}`:             "line 1, .format: format 2 is unknown",
	`{"format": 1}`:                       `line 1, .: "interchanges" is missing`,
	`{"format": 1, "encodng": "utf-8"}`:   "line 1, .encodng: there is no such key here",
	`{"format": 1, "encoding": "ebcdic"}`: `line 1, .encoding: expected "latin1"`,
	`{"format": 1, "interchanges": [{}]}`: `line 1, .interchanges[0]: "items" is missing`,
	inFile(``) + "\n{}":                   "line 3, .: more text follows",

	inFile(`{"segment": "BGM",}`):                                      firstItem + ": not valid JSON",
	inFile(`{"segment": "BGM", "segment": "DTM"}`):                     firstItem + ".segment: not valid JSON: duplicate",
	inFile(`{"name": "x"}`):                                            firstItem + `: expected exactly one of "segment"`,
	inFile(`{"segment": ""}`):                                          firstItem + ".segment: expected a segment's tag",
	inFile(`{"segment": "BGM", "items": []}`):                          firstItem + `: "segment" and "items" exclude each other`,
	inFile(`{"group": "SG1", "items": [null]}`):                        firstItem + ".items[0]: expected an object",
	inFile(`{"segment": "BGM", "after": "€"}`):                         firstItem + ".after: ISO 8859-1 lacks",
	inFile(`{"segment": "BGM", "elements": {"DE3225": "1"}}`):          firstItem + `.elements.DE3225: "BGM" has no such data element`,
	inFile(`{"segment": "BGM", "elements": {"DE1001": {}}}`):           firstItem + `.elements.DE1001: "value" is missing`,
	inFile(`{"segment": "NAD", "elements": {"DE3036#2": "š"}}`):        firstItem + `.elements."DE3036#2": ISO 8859-1 lacks the character "š"`,
	inFile(`{"segment": "BGM", "elements": {"1:1": "a\nb"}}`):          firstItem + `.elements."1:1": a value cannot hold a line break`,
	inFile(`{"segment": "BGM", "elements": {"65000:65000": "a"}}`):     firstItem + ": the segment is longer than the limit",
	inFile(`{"segment": "UNS", "elements": {"1:1":"S","DE0081":"D"}}`): firstItem + ".elements: DE0081 is given twice",
}

func TestBadJSONIsNamedWithItsPath(t *testing.T) {
	for data, want := range badJSON {
		_, err := message.ReadJSON([]byte(data))
		if _, typed := errors.AsType[*message.JSONError](err); !typed || !strings.HasPrefix(err.Error(), want) {
			t.Errorf("%s\n got %v\nwant %s", data, err, want)
		}
	}
}

func TestDamagedUTF16IsRefusedAndNotChanged(t *testing.T) {
	input := slices.Concat(spellings(order)[message.UTF16LE], []byte{0x00, 0xD8})
	if err := message.Read(input).WriteJSON(new(bytes.Buffer), message.JSONOptions{}); err == nil {
		t.Error("half a character was converted")
	}
}

func FuzzReadJSON(f *testing.F) {
	for data := range badJSON {
		f.Add([]byte(data))
	}
	for _, input := range oddFiles() {
		f.Add(toJSON(f, message.Read(input)))
	}
	f.Fuzz(func(t *testing.T, data []byte) {
		file, err := message.ReadJSON(data)
		if err != nil {
			if bad, typed := errors.AsType[*message.JSONError](err); !typed || bad.Line < 1 || !strings.HasPrefix(bad.Path, ".") {
				t.Fatalf("%#v names no place", err)
			}
			return
		}
		if again, err := message.ReadJSON(toJSON(t, file)); err != nil || !bytes.Equal(again.Input, file.Input) {
			t.Fatalf("%q does not come back: %v", file.Input, err)
		}
	})
}
