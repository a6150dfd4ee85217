package general_test

import (
	"strings"
	"testing"
)

// Allgemeine Festlegungen, chapter 5. The table of this order has no rows for UNB.
func TestTheEnvelopeNeedsNoRows(t *testing.T) {
	const odd = "warning envelope-rule UNB"
	right := orders(message(t, "envelope-rule"))
	ending := func(rest string) string { return with(right, "0800+R1'", "0800+R1"+rest+"'") }
	cases{
		{"right", right, ""},
		{"a test", ending("++++++1"), ""},
		{"no test, said with 0", ending("++++++0"), odd},
		{"a password", ending("+SECRET"), odd},
		{"a priority", ending("+++A"), odd},
		{"a request for acknowledgement", ending("++++1"), odd},
		{"an agreement", ending("+++++ABC"), odd},
		{"an unknown application", ending("++XY"), odd},
		{"an address for routing", with(right, "9900357000003:500", "9900357000003:500:X"), odd},
		{"small letters", with(right, "R1", "r1"), odd},
		{"no issuer", with(right, "9900357000003:500", "9900357000003"), odd},
		{"an issuer of its own", with(right, "9900357000003:500", "9900357000003:ZZ"), "error envelope-rule UNB"},
		{"another character set", with(right, "UNOC:3", "UNOB:3"), "warning syntax-identifier UNB"},
		{"another syntax", with(right, "UNOC:3", "UNOC:2"), "error syntax-identifier UNB"},
		{"a third element in UNT", with(right, "+1'UNZ", "+1+X'UNZ"), "error envelope-element UNT"},
		{"a second component in UNZ", with(right, "UNZ+1+", "UNZ+1:1+"), "error envelope-element UNZ"},
	}.run(t, builtIn)
}

func TestValuesWithoutACondition(t *testing.T) {
	const group, odd = "11XBEISPIEL-BK-Q", "warning value-implausible CCI"
	right := with(file("", message(t, "question-fact")), partners, "9901234560003:500+4399902157025:14")
	cases{
		{"right", right, ""},
		{"a short Bilanzkreis", with(right, group, "11XBEISPIEL"), odd},
		{"one in small letters", with(right, group, strings.ToLower(group)), odd},
		{"its check character gets only a note", with(right, group, "11XBEISPIEL-BK-1"), ""},
		{"a name for an MP-ID", with(right, "Z89:9903456780005", "Z89:STADTWERKE"), "warning partner-id CAV"},
		{"its check digit", with(right, "Z89:9903456780005", "Z89:9903456780006"), "warning partner-id CAV"},
	}.run(t, builtIn)
}

func TestAPERAKsAreBundledSinceFV2504(t *testing.T) {
	const aperak = "APERAK:D:07B:UN:2.1i'BGM+312+DOC1'DTM+137:202506060800?+00:303'RFF+ACE:R0'DTM+171:202506050800?+00:303'" + nads
	for day, bundled := range map[string]bool{"20250605": false, "20250606": true} {
		first := with(aperak, "20250606", day)
		if got, _ := faults(t, builtIn, file("", first, with(first, "DOC1", "DOC2"))); strings.Contains(got, "file-one-message") == bundled {
			t.Errorf("on %s: %s", day, got)
		}
	}
}
