package trace_test

import "testing"

// A round of billing. The invoices are due on Friday, 18 December 2026, and so their answers on the 14th.
var (
	bill1   = invoice("I1", "01 0800", "380", "31002", "R1", "119")
	bill2   = invoice("I2", "01 0801", "380", "31002", "R2", "238.50")
	credit  = invoice("I3", "01 0802", "389", "31002", "R3", "50")
	payment = remadv("PAY", "07 0800", "33001", "DOC+380+R1'MOA+9:119.00'MOA+12:119", "DOC+389+R3'MOA+9:50'MOA+12:-50")
	payOne  = remadv("PAY", "07 0800", "33001", "DOC+380+R1'MOA+9:119'MOA+12:119")
	refusal = remadv("REFUSE", "04 0800", "33002", "DOC+380+R1'MOA+9:119'MOA+12:0'AJT+A02+E_0406")
	storno  = invoice("STORNO", "08 0800", "457", "31004", "S1", "-119", "RFF+OI:R1")

	objection = file{name: "OBJECT", from: grid, to: supplier, at: "05 0800", typ: "COMDIS:D:17A:UN:1.0g", body: []string{"BGM+456+C1", "RFF+Z13:29001", "$head", "$partners", "DOC+380+R1'MOA+9:119'AJT+A01+E_0452"}}
)

func TestABillingRound(t *testing.T) {
	refuseAgain := refusal.sent("STILL", "07 0800").with("+REFUSE", "+STILL", "'AJT", "'RFF+ACW:C1'AJT")
	note := file{name: "NOTE", from: grid, to: supplier, at: "01 0700", typ: "MSCONS:D:04B:UN:2.5", body: []string{"BGM+Z41+L1+9", "$head", "RFF+Z13:13019", "$partners", "UNS+D", "NAD+DP", "LOC+172+" + home}}
	tell(t, december(10, 0), []story{
		{"clean", []file{bill1, bill2, credit, payment, refusal.with("R1", "R2", "119", "238,5")}, "accepted I1 PAY; rejected I2 REFUSE; accepted I3 PAY"},
		{"19 paid on 119", []file{bill1, credit, payment.with("12:119", "12:19")}, "accepted I1 PAY, error amount-differs in PAY; accepted I3 PAY"},
		{"19 named and paid", []file{bill1, payOne.with(":119", ":19")}, "accepted I1 PAY, error amount-differs in PAY"},
		{"a refusal of another amount", []file{bill1, refusal.with(":119", ":19")}, "rejected I1 REFUSE, error amount-differs in REFUSE"},
		{"another sign", []file{bill1, payOne.with(":119", ":-119")}, "accepted I1 PAY, warning amount-differs in PAY"},
		{"nothing is due", []file{bill1.with(":119", ":0"), payOne.with(":119", ":0")}, "accepted I1 PAY"},
		{"paid twice", []file{bill1, payOne, payOne.sent("AGAIN", "08 0800").with("+PAY", "+P2")}, "accepted I1 PAY AGAIN, warning duplicate in AGAIN"},
		{"paid twice in one advice", []file{bill1, payment.with("389+R3'MOA+9:50'MOA+12:-50", "380+R1'MOA+9:119'MOA+12:119")}, "accepted I1 PAY PAY, warning duplicate in PAY"},
		{"billed twice", []file{bill1, bill1.sent("AGAIN", "02 0800"), payOne}, "accepted I1 AGAIN PAY, warning duplicate in AGAIN"},
		{"a duplicate that says so", []file{bill1, bill1.sent("AGAIN", "02 0800").with("R1+9", "R1+7"), payOne}, "accepted I1 AGAIN PAY"},
		{"paid, then refused", []file{bill1, payOne, refusal.sent("REFUSE", "08 0800")}, "contradictory I1 PAY REFUSE, error contradiction in REFUSE"},
		{"refused, then paid", []file{bill1, refusal, payOne}, "contradictory I1 REFUSE PAY, warning contradiction in PAY"},
		{"an objection", []file{bill1, refusal, objection}, "waiting I1 REFUSE OBJECT"},
		{"paid after an objection", []file{bill1, refusal, objection, payOne}, "accepted I1 REFUSE OBJECT PAY"},
		{"all that within a minute", []file{bill1, refusal, objection.sent("OBJECT", refusal.at), payOne.sent("PAY", refusal.at)}, "accepted I1 REFUSE OBJECT PAY"},
		{"refused after an objection", []file{bill1, refusal, objection, refuseAgain}, "rejected I1 REFUSE OBJECT STILL"},
		{
			"one objection for two invoices",
			[]file{bill1, bill2, refusal, objection.with("E_0452", "E_0452'DOC+380+R2'MOA+9:238.5"), refuseAgain.with("R1", "R2", "119", "238.5")},
			"waiting I1 REFUSE OBJECT; rejected I2 OBJECT STILL",
		},
		{"only the answers to an objection", []file{refusal, refuseAgain}, "rejected REFUSE STILL, note request-absent in REFUSE"},
		{"cancelled", []file{bill1, refusal, storno}, "done I1 REFUSE STORNO"},
		{"cancelled twice", []file{bill1, storno, storno.sent("AGAIN", "09 0800").with("S1", "S2")}, "done I1 STORNO AGAIN, warning duplicate in AGAIN"},
		{"cancelled and paid back", []file{bill1, payOne, storno, remadv("BACK", "09 0800", "33001", "DOC+457+S1'MOA+9:-119'MOA+12:-119")}, "done I1 PAY STORNO BACK"},
		{"the cancellation is refused", []file{bill1, payOne, storno, remadv("NO", "09 0800", "33002", "DOC+457+S1'MOA+9:-119'MOA+12:0")}, "accepted I1 PAY STORNO NO"},
		{"a cancellation of another amount", []file{bill1, storno.with(":-119", ":-19")}, "done I1 STORNO, warning amount-differs in STORNO"},
		{"an invoice is a case of its own", []file{note, bill1.with("31002", "31002'RFF+ACE:L1"), payOne}, "done NOTE; accepted I1 PAY"},
		{"also without its Lieferschein", []file{bill1.with("31002", "31002'RFF+ACE:L1")}, "waiting I1"},
		{"paid to another", []file{bill1, payOne.between(supplier, stranger)}, "waiting I1; accepted PAY, warning partner-differs in PAY"},
		{"another's invoice of that number", []file{bill1, payOne.between(supplier, stranger).with(":119", ":7")}, "waiting I1; accepted PAY, note request-absent in PAY"},
		{"an APERAK for the whole advice", []file{bill1, credit, payment, aperak("BAD", "07 0900", payment, "PAY", "Z29")}, "waiting I1 PAY BAD; waiting I3 PAY BAD"},
	})
	tell(t, december(15, 0), []story{
		{"overdue", []file{bill1}, "waiting I1, warning overdue in I1"},
		{"late", []file{bill1, payOne.sent("PAY", "15 0800")}, "accepted I1 PAY, warning late in PAY"},
		{"an objection gives time until the day of payment", []file{bill1, refusal, objection, payOne.sent("PAY", "18 0800")}, "accepted I1 REFUSE OBJECT PAY"},
		{"a cancelled invoice is never overdue", []file{bill1, storno}, "done I1 STORNO"},
	})
}

func TestASplitList(t *testing.T) {
	part := func(name, at, number string, vorgaenge ...string) file {
		return utilmd(name, grid, supplier, at, "Z05", vorgaenge...).asPart("P1", number)
	}
	const head = "IDE+Z01+L1'RFF+Z13:55065"
	first, second, third := part("P1", "01 0800", "1:C", head, "IDE+24+A", "IDE+24+B"), part("P2", "01 0801", "2", head, "IDE+24+C"), part("P3", "01 0802", "3:F", "IDE+24+D")
	answer := utilmd("FIX", supplier, grid, "02 0800", "Z05", "IDE+Z01+K1'RFF+Z13:55066'RFF+TN:L1", "IDE+24+K2'RFF+TN:C")
	tell(t, december(3, 0), []story{
		{"whole, with its answer", []file{first, second, third, answer}, "done P1 P2 P3 FIX"},
		{"a part is lacking", []file{first, third}, "waiting P1 P3, note request-absent in P1"},
		{"the end is lacking", []file{first, second}, "waiting P1 P2, note request-absent in P1"},
		{"a Vorgang in two parts", []file{first, second, third.with("+D", "+B")}, "done P1 P2 P3, warning duplicate in P3"},
		{"a part twice", []file{first, second, second.sent("AGAIN", "01 0900"), third}, "done P1 P2 P3 AGAIN, warning duplicate in AGAIN"},
		{"another list's number", []file{first, second.with("L1", "L2"), third}, "contradictory P1 P2 P3, error contradiction in P2"},
		{"a part after the end", []file{first, second.asPart("P1", "2:F"), third}, "contradictory P1 P2 P3, error contradiction in P3"},
		{"a part that was mended", []file{first, second, contrl("BAD", "01 0830", second, "4+2"), second.sent("AGAIN", "01 0900"), third}, "done P1 P2 P3 BAD AGAIN"},
		{"an APERAK for one of its Vorgänge", []file{first, second, third, aperak("BAD", "01 0810", first, "B", "Z10")}, "done P1 P2 P3 BAD"},
		{"another list's part", []file{first, third.asPart("Q1", "2:F")}, "waiting P1, note request-absent in P1; waiting P3, note request-absent in P3"},
		{"another partner's parts", []file{first, third.asPart("P1", "2:F").between(grid, stranger)}, "waiting P1, note request-absent in P1; waiting P3, note request-absent in P3"},
	})
}
