package message_test

import (
	"bytes"
	"io/fs"
	"path/filepath"
	"strconv"
	"strings"
	"testing"
	"unicode/utf16"

	"ahbcheck/core/message"
	"ahbcheck/testdata/testenv"
)

const envelope = "UNB+UNOC:3+A:500+B:500+261201:0800+R1'"

// spellings returns a text in every encoding.
func spellings(s string) map[message.Encoding][]byte {
	all := map[message.Encoding][]byte{message.UTF8: []byte("\uFEFF" + s), message.UTF16LE: {0xFF, 0xFE}}
	for _, unit := range utf16.Encode([]rune(s)) {
		all[message.Latin1] = append(all[message.Latin1], byte(unit))
		all[message.UTF16LE] = append(all[message.UTF16LE], byte(unit), byte(unit>>8))
		all[message.UTF16BE] = append(all[message.UTF16BE], byte(unit>>8), byte(unit))
	}
	return all
}

// wrapped has other separators, an umlaut, releases, and a line break between a release and its character.
const wrapped = "UNA;*,! ~UNH*1*UTILMD;D;11A;UN;S1.1a~CTA*IC*;Jörg!*O!\n~x~UNT*3*1~"

// oddFiles are those that a careless model would change.
func oddFiles() map[string][]byte {
	files := map[string][]byte{}
	for name, text := range map[string]string{
		"empty":                  "",
		"no EDIFACT":             "Guten Tag",
		"no envelope":            order,
		"wrong counts":           envelope + "UNH+1+ORDERS:D:09B:UN:1.2b'UNT+17+2'UNZ+5+R2'",
		"separators at the end":  "UNH+1+ORDERS:D:09B:UN:1.2b:+'BGM+Z14::+++'UNT+3+1'",
		"needless releases":      "UNH+1+ORDERS'FTX+ACB+++?a?.b'UNT+3+1'",
		"unknown type and tags":  "UNH+1+NOSUCH'XYZ+1:2+3'dtm+137'DTM:137'?+'UNT+6+1'",
		"more than the layout":   "UNH+1+ORDERS'UNS+S:x+y'UNT+3+1'",
		"terminators":            "UNH+1+ORDERS'\nBGM+Z14\nDTM+137’\nFTX+ACB+++Wie?'\nNAD+MS++O'Neill'\nUNS+S''\nUNT+7+1",
		"miswritten envelope":    envelope + "UNH+1+ORDERS'unb+1'UNz+1'UNT+4+1'UNZ+1+R1'",
		"cut":                    envelope + "UNH+1+ORDERS'BGM+Z1?",
		"in a mail":              "Hallo,\r\n\r\n> " + envelope + "\r\n>   UNH+1+ORDERS'\r\n> UNT+2+1'\r\n> UNZ+1+R1'\r\nGruß\r\n",
		"several interchanges":   "UNA;*,! ~UNB*UNOC;3*A*B~UNH*1*ORDERS~UNT*2*1~UNZ*1~UNH*2*ORDERS~UNT*2*2~\nUNA:+.? '" + envelope + "UNZ+0+R1'UNA:+.? '\n",
		"no release character":   "UNA:+.  'UNH+1+ORDERS'FTX+ACB+++Wie?'UNT+3+1'",
		"a broken UNA":           "UNA:+.?'" + envelope + "UNH+1+ORDERS'UNT+2+1'UNZ+1+R1'",
		"groups and strays":      envelope + "UNG+ORDERS+A+B+1:2+G1'UNH+1+ORDERS'UNT+2+1'UNE+1+G1'BGM+1'UNZ+1+R1'",
		"a group without a head": "UNH+1+ORDERS:D:09B:UN:1.2b'BGM+Z14'NAD+MS'COM+1:TE'COM+2:FX'UNS+S'UNT+7+1'",
		"two encodings":          "UNH+1+ORDERS'CTA+IC+:J\xF6rg'CTA+IC+:Jörg'FTX+\x00\x1B\x85'UNT+5+1'",
	} {
		files[name] = []byte(text)
	}
	for encoding, input := range spellings(wrapped) {
		files["wrapped in "+string(encoding)] = input
	}
	return files
}

// eachFile visits the messages below a folder.
func eachFile(t *testing.T, dir string, visit func(name string, input []byte)) {
	t.Helper()
	visited := 0
	err := filepath.WalkDir(dir, func(path string, entry fs.DirEntry, err error) error {
		if ext := filepath.Ext(path); err == nil && !entry.IsDir() && (ext == ".edi" || ext == ".txt") {
			visited++
			visit(path, testenv.ReadFile(t, path))
		}
		return err
	})
	if err != nil || visited == 0 {
		t.Fatalf("%d files in %s: %v", visited, dir, err)
	}
}

func toJSON(t testing.TB, file *message.File) []byte {
	t.Helper()
	var out bytes.Buffer
	if err := file.WriteJSON(&out, message.JSONOptions{}); err != nil {
		t.Fatal(err)
	}
	return out.Bytes()
}

// shape writes a tree as tags and brackets: "[UNH SG1(RFF) UNT]".
func shape(n *message.Node) string {
	var parts []string
	for _, child := range n.Children() {
		parts = append(parts, shape(child))
	}
	inner := strings.Join(parts, " ")
	return map[message.Kind]string{
		message.Root: inner, message.Interchange: "{" + inner + "}", message.Message: "[" + inner + "]",
		message.Group: "SG" + strconv.Itoa(n.Group()) + "(" + inner + ")", message.Segment: n.Tag(),
	}[n.Kind()]
}
