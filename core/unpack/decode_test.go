package unpack_test

import (
	"archive/zip"
	"bytes"
	"encoding/base64"
	"encoding/json"
	"html"
	"mime/quotedprintable"
	"net/url"
	"slices"
	"strings"
	"testing"

	"ahbcheck/core/edifact"
	"ahbcheck/core/unpack"
	"ahbcheck/testdata/testenv"
)

const text = `UNA:+.? '
UNB+UNOC:3+4399902157025:14+9900357000003:500+230502:0800+R1'
UNH+1+ORDERS:D:09B:UN:1.2b'
DTM+137:202305020800?+00:303'
NAD+DP++Müller & "Söhne"+Straße 1/2'
FTX+ACB+++a=b, 5% <mehr> \ und so lang, dass die Zeile über sechsundsiebzig Zeichen hat'
UNT+5+1'
UNZ+1+R1'
`

var sent = strings.NewReplacer("ü", "\xFC", "ö", "\xF6", "ß", "\xDF").Replace(text)

func mail(encoding, body string) string {
	return "Subject: UNB\r\n\r\n--part\r\nContent-Transfer-Encoding: " + encoding + "\r\n\r\n" + body + "\r\n--part--\r\n"
}

func printable(s string) string {
	var out bytes.Buffer
	w := quotedprintable.NewWriter(&out)
	w.Binary = true
	_, _ = w.Write([]byte(s))
	_ = w.Close()
	return out.String()
}

func inLines(data []byte) string {
	return string(bytes.Join(slices.Collect(slices.Chunk(base64.StdEncoding.AppendEncode(nil, data), 76)), []byte("\r\n")))
}

func inJSON() string {
	quoted, _ := json.Marshal(map[string]string{"m": text})
	return strings.ReplaceAll(string(quoted), "'", `\u0027`)
}

func encoded() [][2]string {
	return [][2]string{
		{"XML/HTML", `<?xml version="1.0"?><m>` + strings.ReplaceAll(html.EscapeString(text), "&#39;", "&apos;") + "</m>"},
		{"XML/HTML", `<m data="` + strings.NewReplacer("+", "&#x2B;", "ü", "&uuml;").Replace(html.EscapeString(text)) + `" id="1"/>`},
		{"JSON", inJSON()},
		{"JSON", strings.NewReplacer("+", `\u002B`, "ü", `\u00fc`, "/", `\/`).Replace(inJSON())},
		{"URL", "id=1&m=" + url.QueryEscape(sent) + "&x=1"},
		{"URL", strings.ReplaceAll(url.PathEscape(sent), "&", "%26")},
		{"CSV", `"` + strings.NewReplacer(`"`, `""`, "\n", "\"\n\"").Replace(strings.TrimSpace(text)) + "\"\n"},
		{"quoted-printable", mail("quoted-printable", printable(sent))},
		{"Base64", base64.StdEncoding.EncodeToString([]byte(sent))},
		{"Base64", `{"m":"` + base64.StdEncoding.EncodeToString([]byte(sent)) + `"}`},
		{"Base64", mail("base64", inLines([]byte(sent)))},
		{"Base64", mail("base64", inLines(testenv.Gzip([]byte(sent))))},
	}
}

func TestDecodeGivesWhatWasSent(t *testing.T) {
	for _, in := range encoded() {
		if plain, encoding := unpack.Decode([]byte(in[1])); strings.TrimSuffix(string(plain), "\r\n") != sent || encoding != in[0] {
			t.Errorf("%s: got %q as %q from\n%s", in[0], plain, encoding, in[1])
		}
	}
	if plain, _ := unpack.Decode([]byte("[" + inJSON() + "," + inJSON() + "]")); string(plain) != sent+sent {
		t.Errorf("two interchanges give %q", plain)
	}
}

func TestDecodeLeavesWhatHasSeveralReadings(t *testing.T) {
	xml := html.EscapeString(text)
	for why, input := range map[string]string{
		"not encoded":            sent,
		"a bare ampersand":       strings.ReplaceAll(text, "'", "&apos;"),
		"an unknown entity":      strings.Replace(xml, "Stra", "&nix;", 1),
		"markup in between":      strings.ReplaceAll(xml, "\n", "<br>"),
		"half a character":       strings.Replace(inJSON(), "ü", `\ud83d`, 1),
		"a bare percent sign":    strings.Replace(url.QueryEscape(sent), "%25", "%", 1),
		"further columns":        `"` + strings.Replace(strings.NewReplacer(`"`, "", "\n", "\"\n\"").Replace(text), `UNT+5+1'"`, `UNT+5+1'";"x"`, 1) + `"`,
		"cut off":                inLines([]byte(sent))[:200],
		"encoded twice":          inLines([]byte(xml)),
		"another in another way": mail("quoted-printable", printable(sent)) + mail("base64", inLines([]byte(sent))),
	} {
		if plain, encoding := unpack.Decode([]byte(input)); string(plain) != input || encoding != "" {
			t.Errorf("%s: got %q as %q", why, plain, encoding)
		}
	}
}

func TestNamesInTheCodePageOfDOS(t *testing.T) {
	var archive bytes.Buffer
	w := zip.NewWriter(&archive)
	for _, name := range []string{"Z\x84hlerst\x84nde \x9Abersicht \xE1.txt", "Zähler.txt"} { // macOS does not flag its UTF-8
		if _, err := w.CreateHeader(&zip.FileHeader{Name: name, NonUTF8: true}); err != nil {
			t.Fatal(err)
		}
	}
	_ = w.Close()
	var names []string
	for file := range unpack.Files("a.zip", archive.Bytes()) {
		names = append(names, file.Name)
	}
	if want := []string{"a.zip/Zählerstände Übersicht ß.txt", "a.zip/Zähler.txt"}; !slices.Equal(names, want) {
		t.Errorf("got %q, want %q", names, want)
	}
}

func FuzzDecode(f *testing.F) {
	for _, in := range encoded() {
		f.Add([]byte(in[1]))
	}
	f.Fuzz(func(t *testing.T, input []byte) {
		plain, encoding := unpack.Decode(input)
		if encoding == "" && !bytes.Equal(plain, input) || encoding != "" && edifact.EncodedAs(plain) != "" {
			t.Fatalf("%q became %q as %q", input, plain, encoding)
		}
	})
}
