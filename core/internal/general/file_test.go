package general_test

import (
	"strconv"
	"strings"
	"testing"

	"ahbcheck/core/check"
)

func TestPartners(t *testing.T) {
	right := file("TL", curve(4))
	cases{
		{"right", right, ""},
		{"a GLN", with(right, "9900357000003:500", "4041407000008:14", "9900357000003::293", "4041407000008::9"), ""},
		{"another sender", with(right, "9900357000003:500", "9903100000006:500"), "warning partner-mismatch NAD"},
		{"swapped", with(right, partners, "9900259000002:500+9900357000003:500"), "warning partner-mismatch NAD"},
		{"a typo in NAD alone", with(right, "MS+9900357000003", "MS+9900357000004"), "warning partner-mismatch NAD"},
		{"a check digit in both", with(right, "9900357000003", "9900357000004"), "warning partner-id NAD"},
		{"twelve digits", with(right, "9900357000003", "990035700000"), "warning partner-id NAD"},
		{"the issuer in UNB", with(right, "9900357000003:500", "9900357000003:14"), "warning partner-issuer UNB"},
		{"the issuer in both", with(right, "3:500", "3:14", "3::293", "3::9"), "warning partner-issuer NAD"},
		{"a row says it", with(right, "3::293", "3::332"), "error code-not-allowed NAD"},
		{"UNB once for all messages", file("VL", curve(4), with(curve(4), "DOC1", "DOC2")), "error application-reference UNB"},
		{"no reference", with(right, "++TL", ""), "error application-reference UNB"},
	}.run(t, current(t))
}

// orders is a file from the Umweltbundesamt.
func orders(messages ...string) string {
	return with(file("", messages...), partners, "4399902157025:14+9900357000003:500")
}

func TestWhatAFileMayHold(t *testing.T) {
	first := message(t, "document-number-repeated")
	second, third := with(first, "DOC1", "DOC2"), with(first, "DOC1", "DOC3")
	utilmd := message(t, "file-one-message")
	cases{
		{"two orders", orders(first, second), ""},
		{"one number", orders(first, second, first), "warning document-number-repeated BGM"},
		{"two files", file("", utilmd) + with(file("", utilmd), "R1", "R2"), ""},
		{"three UTILMD", file("", utilmd, utilmd, utilmd), "warning file-one-message UNH"},
		{"two types", orders(first, with(utilmd, nads, "NAD+MS+4399902157025::9'NAD+MR+9900357000003::293'")), "warning file-mixed UNH"},
		{"two kinds of values", orders(first, with(second, "Z11", "Z12"), with(third, "Z11", "Z12")), "warning file-mixed IMD"},
		{"a wrong code is no kind", orders(with(first, "BGM+7", "BGM+999", "IMD++Z11'", ""), second, third), "error code-not-allowed BGM"},
	}.run(t, builtIn)
	location := with(curve(4), "Z48+DOC1", "7+DOC2", "13025", "13018", "51238696781", "DE0001234567800000000000000000001")
	cases{{"two document codes", file("TL", curve(4), location), "warning file-mixed BGM"}}.run(t, current(t))
}

func TestALargeFileIsComparedInOrder(t *testing.T) {
	var messages []string
	for i := range 1000 {
		messages = append(messages, with(curve(4), "DOC1", "DOC"+strconv.Itoa(i%999)))
	}
	got, report := faults(t, current(t), file("TL", messages...))
	if got != "warning document-number-repeated BGM" || report.Units[999].Warnings != 1 {
		t.Errorf("got %q, and %+v", got, report.Units[999])
	}
}

func TestLists(t *testing.T) {
	whole := with(message(t, "list-part"), "+R0+1:C", "")
	part := func(mark string) string { return with(whole, "S1.1a'", "S1.1a+"+mark+"'") }
	head, entry := upTo(from(whole, "IDE+Z01"), "IDE+24"), from(whole, "IDE+24")
	number := upTo(entry[len("IDE+24+"):], "'")
	single := message(t, "file-one-message")
	cases{
		{"whole", file("", whole), ""},
		{"first", file("", part("R1+1:C")), ""},
		{"second", file("", part("R0+2")), ""},
		{"last", file("", part("R0+3:F")), ""},
		{"later, without the head", file("", with(part("R0+2"), head, "")), ""},
		{"later, without the PID", file("", with(part("R0+2"), "RFF+Z13:55065'", "")), ""},
		{"first, without the head", file("", with(part("R1+1:C"), head, "")), "error pid-missing RFF, error pid-missing RFF"},
		{"first, of another file", file("", part("R0+1:C")), "warning list-part UNH"},
		{"counted from 0", file("", part("R1+0")), "warning list-part UNH"},
		{"a row says it", file("", part("R0+2:C")), "error code-condition UNH"},
		{"an order in parts", orders(with(message(t, "partner-mismatch"), "1.2b'", "1.2b+R1+1:C'")), "warning list-part UNH"},
		{"the list's number again", file("", with(whole, "IDE+24+"+number, "IDE+24+LIST1")), "warning vorgang-number-repeated IDE"},
		{"a Vorgang twice", file("", single+from(single, "IDE+")), "warning vorgang-number-repeated IDE"},
	}.run(t, builtIn)
	if _, report := faults(t, builtIn, file("", with(part("R0+2"), head, ""))); report.Verdict != check.Unchecked {
		t.Errorf("a part without a table is %s", report.Verdict)
	}
	if got, _ := faults(t, builtIn, file("", with(part("R0+2"), head, "")+"RFF+Z13:55065'")); strings.Contains(got, "missing IDE") {
		t.Errorf("a later part is blamed for the head: %s", got)
	}
}
