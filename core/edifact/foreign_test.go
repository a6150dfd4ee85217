package edifact_test

import (
	"bytes"
	"encoding/base64"
	"html"
	"mime/quotedprintable"
	"net/url"
	"strings"
	"testing"

	"ahbcheck/core/codes"
)

const interchange = `UNA:+.? '
UNB+UNOC:3+4399902157025:14+9900357000003:500+230502:0800+R1'
UNH+1+ORDERS:D:09B:UN:1.2b'
DTM+137:202305020800?+00:303'
NAD+DP++Müller+Große Straße 1'
FTX+ACB+++Ein Text, der so lang ist, dass die Zeile über sechsundsiebzig Zeichen hat'
UNT+5+1'
UNZ+1+R1'
`

const mailHeader = "Subject: Bestellung\r\nContent-Transfer-Encoding: "

func printable(s string) string {
	var out bytes.Buffer
	w := quotedprintable.NewWriter(&out)
	_, _ = w.Write([]byte(s))
	_ = w.Close()
	return out.String()
}

func TestAnEncodedInterchangeGivesOneErrorThatNamesTheEncoding(t *testing.T) {
	oneLine := strings.ReplaceAll(interchange, "\n", "")
	_, message, _ := strings.Cut(interchange, "+R1'\n")
	inputs := [][2]string{
		{"CSV", `"` + strings.ReplaceAll(strings.TrimSpace(interchange), "\n", "\"\r\n\"") + `"`},
		{"quoted-printable", printable(oneLine)},
		{"XML/HTML", strings.ReplaceAll(message, "'", "&#x27;")},
	}
	for _, s := range []string{interchange, oneLine} {
		inputs = append(inputs, [][2]string{
			{"XML/HTML", `<?xml version="1.0"?><m>` + strings.ReplaceAll(s, "'", "&apos;") + "</m>"},
			{"XML/HTML", "<pre>" + html.EscapeString(s) + "</pre>"},
			{"XML/HTML", strings.ReplaceAll(html.EscapeString(s), "+", "&#x2B;")},
			{"JSON", `{"m":"` + strings.NewReplacer("'", `\u0027`, "\n", `\n`).Replace(s) + `"}`},
			{"JSON", `{"m":"` + strings.NewReplacer("'", `\u0027`, "+", `\u002B`, "\n", `\n`).Replace(s) + `"}`},
			{"URL", "m=" + url.QueryEscape(s)},
			{"quoted-printable", mailHeader + "Quoted-Printable\r\n\r\n" + printable(s)},
			{"Base64", base64.StdEncoding.EncodeToString([]byte(s))},
			{"Base64", mailHeader + "base64\r\n\r\n" + base64.StdEncoding.EncodeToString([]byte(s))},
		}...)
	}
	for _, in := range inputs {
		r := read([]byte(in[1]))
		if len(r.messages) > 0 || len(r.faults) != 1 || r.faults[0].Code != codes.InputNotEDIFACT || !strings.Contains(r.faults[0].Text.EN, in[0]) {
			t.Errorf("%s: %d messages and %v from\n%s", in[0], len(r.messages), r.faults, in[1])
		}
	}
}

func TestWhatOnlyLooksEncodedIsRead(t *testing.T) {
	const plain = "UNB+UNOC:3+A:500+B:500+230502:0800+R1'\nUNH+1+ORDERS:D:09B:UN:1.2b'\nBGM+7+A'\nUNT+3+1'\nUNZ+1+R1'\n"
	quoted := `"` + strings.ReplaceAll(plain, "\n", "") + "\"\n"
	for _, input := range []string{
		mailHeader + "quoted-printable\n\n" + plain + "-- \nGr=FC=DFe",
		mailHeader + "quoted-printable\n\nAnbei\n--part\n" + mailHeader + "8bit\n\n" + strings.Replace(plain, "7+A", "7+A=B", 1),
		strings.ReplaceAll(plain, "R1", "R%27"),
		strings.Replace(plain, "7+A", "7+D&apos;Arc", 1),
		quoted + quoted,
	} {
		r := read([]byte(input))
		for _, f := range r.faults {
			if f.Severity != "note" {
				t.Errorf("%s from\n%s", f.Code.Name, input)
			}
		}
		if len(r.messages) == 0 {
			t.Errorf("no message from\n%s", input)
		}
	}
}
