package general_test

import (
	"strings"
	"testing"
)

const (
	vat     = "TAX+7+VAT+++:::19+S'"
	invoice = "INVOIC:D:06A:UN:2.8e'BGM+380+RE1+9'DTM+137:202611020800?+00:303'RFF+Z13:31002'" + nads +
		"LIN+1'QTY+47:1234:KWH'MOA+203:88.97'PRI+CAL:0.0721'" + vat +
		"LIN+2'QTY+47:1:H87'QTY+136:31:DAY'MOA+203:6.03'PRI+CAL:71::::ANN'" + vat +
		"LIN+3'QTY+47:10:KWH'QTY+Z17:-1'MOA+203:5'MOA+131:15'PRI+CAL:1'" + vat + "ALC+A+:Z01'PCD+3:10'MOA+25:40'MOA+Z01:4'" +
		"UNS+S'MOA+77:119'MOA+113:20'MOA+113:30'MOA+Z01:4'MOA+9:65'" + vat + "MOA+113:50'MOA+125:100.00'MOA+161:19'"
)

func TestSums(t *testing.T) {
	const wrong = "warning sum-mismatch MOA"
	remittance := with(message(t, "sum-mismatch"), "187.5", "178.50")
	cases{
		{"an invoice", file("", invoice), ""},
		{"with a decimal comma", "UNA:+,? '" + with(file("", invoice), ".8e", ".8e", ".", ","), ""},
		{"prepayments named once", file("", with(invoice, "MOA+113:50'", "")), ""},
		{"a cancellation has no positions", file("", upTo(invoice, "LIN")+from(invoice, "UNS")), ""},
		{"no number", file("", with(invoice, "161:19", "161:x")), "error value-characters MOA"},
		{"a remittance", file("", remittance), ""},
		{"a refund in it", file("", with(remittance, ":59.5", ":-59.5", "178.50", "59.5")), ""},
		{"a cent too much", file("", with(remittance, "178.50", "178.51")), wrong},
	}.run(t, builtIn)
	cases{
		{"a missing amount spoils no sum", file("", with(remittance, "MOA+12:119'", "")), "error segment-missing MOA"},
	}.run(t, current(t))
	for right, changed := range map[string]string{"203:88.97": "203:89.97", "125:100.00": "125:101", "77:119": "77:120", "9:65": "9:69"} {
		input := file("", with(invoice, "MOA+"+right, "MOA+"+changed))
		got, report := faults(t, builtIn, input)
		if f := report.Findings[len(report.Findings)-1]; got != wrong || !strings.HasSuffix(input[:f.Offset+f.Length], changed) {
			t.Errorf("MOA+%s gives %q: %s", changed, got, f.Text)
		}
	}
}

// The one rule in working days is a condition of the INVOIC tables, for gas. Between 23 December and 13 January,
// 24, 25 and 31 December and 1 and 6 January do not count.
func TestTheDueDateCountsWorkingDays(t *testing.T) {
	for due, early := range map[string]bool{"202701112300": true, "202701122300": false} {
		dated := with(invoice, "137:202611020800", "137:202612230800", "LIN+1'", "CUX+2:EUR:4'PYT+3'DTM+265:"+due+"?+00:303'LIN+1'")
		if got, _ := faults(t, current(t), forGas(file("", dated))); strings.Contains(got, "time-implausible") != early {
			t.Errorf("due on %s: %s", due, got)
		}
	}
}

// The answer codes are those of the steps of E_0406.
func TestAnInvoiceIsReckonedAsItsTreeDoes(t *testing.T) {
	for _, c := range []struct{ name, right, changed, answer string }{
		{"31 days of 71 a year are 6.03", "136:31:DAY", "136:13:DAY", "A23"},
		{"a month of it is 5.92", "136:31:DAY", "136:1:MON", "A23"},
		{"a position at another rate", "0.0721'" + vat, "0.0721'TAX+7+VAT+++:::7+S'", "A66"},
		{"19% of 100", "161:19", "161:7", "A69"},
		{"the discounts of the positions", "25:40'MOA+Z01:4", "25:50'MOA+Z01:5", "A72"},
	} {
		got, report := faults(t, builtIn, file("", with(invoice, c.right, c.changed)))
		if text := report.Findings[len(report.Findings)-1].Text; got != "warning sum-mismatch MOA" || !strings.Contains(text, c.answer+" of E_0406") {
			t.Errorf("%s: got %q: %s", c.name, got, text)
		}
	}
	period := with(invoice, "RFF+Z13", "DTM+155:202609302200?+00:303'DTM+156:202610312300?+00:303'IMD++JVR'RFF+Z13",
		"QTY+47:1234:KWH'", "QTY+47:1234:KWH'DTM+155:202609302200?+00:303'DTM+156:202610312300?+00:303'")
	early, late := with(period, "KWH'DTM+155:202609", "KWH'DTM+155:202606"), with(period, "10312300?+00:303'MOA", "11302300?+00:303'MOA")
	cases{
		{"a position of the whole period", file("", period), ""},
		{"one that starts early", file("", early), "warning position-outside DTM"},
		{"a monthly invoice reckons earlier months anew", file("", with(early, "JVR", "MVR")), ""},
		{"one that ends late", file("", late), "warning position-outside DTM"},
	}.run(t, builtIn)
}
