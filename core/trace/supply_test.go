package trace_test

import (
	"slices"
	"testing"
	"time"

	"ahbcheck/core/trace"
)

// A change of supplier that starts on Tuesday, 1 December 2026.
var (
	register = utilmd("REG", supplier, grid, "01 0800", "E01", "IDE+24+V1", "DTM+92:202612312300?+00:303", "STS+7++E03", "LOC+Z16+"+home, "RFF+Z13:55001", "NAD+Z09+++Muster:Eva::::Z01")
	askOld   = utilmd("ASK", grid, oldSupplier, "01 0900", "E02", "IDE+24+N1", "DTM+93:202612312300?+00:303", "DTM+154:202612010800?+00:303", "LOC+Z16+"+home, "RFF+Z13:55010")
	letGo    = utilmd("GO", oldSupplier, grid, "01 1000", "E02", "IDE+24+A1", "DTM+93:202612312300?+00:303", "STS+E01++A36:E_0624", "RFF+Z13:55011", "RFF+TN:N1")
	confirm  = utilmd("YES", grid, supplier, "01 1100", "E01", "IDE+24+N2", "DTM+92:202612312300?+00:303", "STS+E01++A51:E_0623", "LOC+Z16+"+home, "LOC+Z17+"+meter, "RFF+Z13:55002", "RFF+TN:V1")
	refuse   = utilmd("NO", grid, supplier, "01 1200", "E01", "IDE+24+N3", "STS+E01++A50:E_0623", "RFF+Z13:55003", "RFF+TN:V1")

	cancel        = utilmd("CANCEL", supplier, grid, "01 0830", "E01", "IDE+24+V2", "STS+7++E05", "RFF+Z13:55022", "RFF+ACW:V1")
	cancelGranted = utilmd("GRANT", grid, supplier, "01 0930", "E01", "IDE+24+N4", "RFF+Z13:55023", "RFF+TN:V2")
	cancelDenied  = utilmd("DENY", grid, supplier, "01 0940", "E01", "IDE+24+N5", "RFF+Z13:55024", "RFF+TN:V2")
)

func TestAChangeOfSupplier(t *testing.T) {
	tell(t, december(1, 13), []story{
		{"clean", []file{register, aperak("ACK", "01 0810", register, "V1", ""), askOld, letGo, confirm}, "accepted REG ACK YES; accepted ASK GO"},
		{"unanswered", []file{register}, "waiting REG"},
		{"refused", []file{register, refuse}, "rejected REG NO"},
		{"confirmed and refused", []file{register, confirm, refuse}, "contradictory REG YES NO, error contradiction in NO"},
		{"confirmed and refused, without the request", []file{confirm, refuse}, "contradictory YES NO, note request-absent in YES, error contradiction in NO"},
		{"confirmed twice", []file{register, confirm, confirm.sent("AGAIN", "01 1130").with("N2", "N9")}, "accepted REG YES AGAIN, warning duplicate in AGAIN"},
		{"a confirmation sent twice", []file{register, confirm, confirm.sent("AGAIN", "01 1130")}, "accepted REG YES AGAIN, warning duplicate in AGAIN"},
		{"a request sent twice", []file{register, register.sent("AGAIN", "01 0900"), confirm}, "accepted REG AGAIN YES, warning duplicate in AGAIN"},
		{"one number for two things", []file{register, register.sent("END", "01 0900").with("55001", "55004")}, "waiting REG; waiting END, warning duplicate in END"},
		{"one file at hand twice", []file{register, register.sent("REG2", register.at).under("REG"), confirm}, "accepted REG REG2 YES, note duplicate in REG2"},
		{"sent again after a refusal", []file{register, refuse.sent("NO", "01 0900"), register.sent("AGAIN", "01 1000"), confirm}, "accepted REG NO AGAIN YES, warning duplicate in AGAIN"},
		{"each sending has its answer", []file{register, register.sent("AGAIN", "01 0900"), confirm, refuse}, "contradictory REG AGAIN YES NO, warning duplicate in AGAIN, warning contradiction in NO"},
		{"an answer alone", []file{confirm}, "accepted YES, note request-absent in YES"},
		{"an answer of another process", []file{register, confirm.with("55002", "55005")}, "waiting REG; accepted YES, note request-absent in YES"},
		{"answers to two absent requests", []file{confirm, refuse.with("55003", "55006")}, "accepted YES, note request-absent in YES; rejected NO, note request-absent in NO"},
		{"all at one time", []file{confirm.sent("A", "01 0800"), register}, "accepted REG A"},
		{"without envelopes", []file{register.withoutUNB(), aperak("ACK", "01 0810", register, "V1", ""), confirm.withoutUNB()}, "accepted REG ACK YES"},
	})
}

func TestLocations(t *testing.T) {
	byAddress, byMeter := register.with("'LOC+Z16+"+home, ""), register.with("Z16+"+home, "Z17+"+meter)
	enquiry := file{name: "ASK", from: supplier, to: grid, at: "01 0800", typ: "ORDERS:D:09B:UN:1.4c", body: []string{"BGM+Z14+O1", "$head", "RFF+Z13:17132", "$partners", "NAD+DP", "LOC+172+" + home, "UNS+S"}}
	data := utilmd("DATA", grid, supplier, "01 1100", "Z14", "IDE+24+N2", "LOC+Z16+"+home, "RFF+Z13:55035", "RFF+AAV:O1")
	tell(t, december(1, 13), []story{
		{"another", []file{register, confirm.with(home, elsewhere)}, "accepted REG YES, error location-differs in YES"},
		{"another, and then the right one", []file{register, confirm.with(home, elsewhere), confirm.sent("MENDED", "01 1130").with("N2", "N9")}, "accepted REG YES MENDED, error location-differs in YES"},
		{"a request by all its data", []file{register.with("STS", "IMD++Z36+Z13'STS"), confirm.with(home, elsewhere)}, "accepted REG YES, warning location-differs in YES"},
		{"a request by address", []file{byAddress, confirm}, "accepted REG YES"},
		{"a request by its meter", []file{byMeter, confirm}, "accepted REG YES"},
		{"a request by another meter", []file{byMeter.with("269", "270"), confirm}, "accepted REG YES, error location-differs in YES"},
		{"the location is dormant", []file{register, confirm.with("Z16+"+home, "Z16+"+elsewhere+"'LOC+Z22+"+home)}, "accepted REG YES"},
		{"a Tranche of it", []file{register, confirm.with("Z16+"+home, "Z21+"+elsewhere)}, "accepted REG YES"},
		{"kinds by their shape", []file{byMeter.with("LOC+Z17", "LOC+172"), confirm.with("Z16", "172", "'LOC+Z17+"+meter, "")}, "accepted REG YES"},
		{"data of it and of others", []file{enquiry, data, data.sent("MORE", "01 1101").with("N2", "N3", home, elsewhere)}, "accepted ASK DATA MORE"},
		{"data of another only", []file{enquiry, data.with(home, elsewhere)}, "accepted ASK DATA, warning location-differs in DATA"},
		{"one kind by its shape", []file{register.with("Z16", "172"), confirm.with("Z16+"+home, "172+"+elsewhere)}, "accepted REG YES, error location-differs in YES"},
	})
}

func TestPartners(t *testing.T) {
	tell(t, december(1, 13), []story{
		{"equal numbers between others", []file{register, confirm.between(stranger, oldSupplier)}, "waiting REG; accepted YES, note request-absent in YES"},
		{
			"two suppliers use one number",
			[]file{register, confirm, register.sent("REG2", "01 0801").between(oldSupplier, grid), refuse.between(grid, oldSupplier)},
			"accepted REG YES; rejected REG2 NO",
		},
		{"from someone else", []file{register, confirm.between(stranger, supplier)}, "waiting REG; accepted YES, error partner-differs in YES"},
		{"to someone else", []file{register, confirm.between(grid, stranger)}, "waiting REG; accepted YES, warning partner-differs in YES"},
		{"the wrong way", []file{register, confirm.between(supplier, grid)}, "waiting REG; accepted YES, warning partner-differs in YES"},
		{"another supplier's number", []file{register, confirm.between(grid, stranger).with(home, elsewhere)}, "waiting REG; accepted YES, note request-absent in YES"},
		{"a receipt between others", []file{register, contrl("BAD", "01 0810", register.between(supplier, stranger), "4+2")}, "waiting REG; rejected BAD, note request-absent in BAD"},
	})
}

func TestCancellations(t *testing.T) {
	tell(t, december(1, 13), []story{
		{"asked for", []file{register, cancel}, "waiting REG CANCEL"},
		{"denied", []file{register, cancel, cancelDenied}, "waiting REG CANCEL DENY"},
		{"denied, and the request confirmed", []file{register, cancel, cancelDenied, confirm}, "accepted REG CANCEL DENY YES"},
		{"granted and denied", []file{register, cancel, cancelGranted, cancelDenied}, "contradictory REG CANCEL GRANT DENY, error contradiction in DENY"},
		{"without the request", []file{cancel, cancelGranted}, "done CANCEL GRANT, note request-absent in CANCEL"},
		{"sent to someone else", []file{register, cancel.between(supplier, stranger)}, "waiting REG; waiting CANCEL, warning partner-differs in CANCEL"},
		{"and for the same location", []file{register, cancel.between(supplier, stranger).with("E05", "E05'LOC+Z16+"+home)}, "waiting REG; waiting CANCEL, error partner-differs in CANCEL"},
	})
	tell(t, december(30, 0), []story{
		{"a contradiction makes nothing overdue", []file{register, cancel, cancelGranted, cancelDenied}, "contradictory REG CANCEL GRANT DENY, error contradiction in DENY"},
	})
	// A request that was withdrawn needs no answer, however long we wait.
	cases := joined(t, read(t, register, cancel, cancelGranted), december(30, 0))
	if got := brief(cases); got != "done REG CANCEL GRANT" || !cases[0].Cancelled {
		t.Errorf("%s, cancelled: %v", got, cases[0].Cancelled)
	}
}

func TestReceipts(t *testing.T) {
	two := register.with("::::Z01", "::::Z01'IDE+24+V7'DTM+92:202612312300?+00:303'LOC+Z16+"+elsewhere+"'RFF+Z13:55001")
	broken, faulty := contrl("BAD", "01 0810", register, "4", "UCM+1+UTILMD:D:11A:UN:S2.2+4", "UCS+5+13"), aperak("BAD", "01 0810", register, "V1", "Z29")
	again, ack := register.sent("AGAIN", "01 0900").with("E03", "E01"), aperak("ACK", "01 0820", register, "V1", "")
	tell(t, december(1, 13), []story{
		{"a CONTRL rejects the whole file", []file{two, broken}, "rejected REG BAD; rejected REG BAD"},
		{"an APERAK rejects one Vorgang", []file{two, faulty}, "rejected REG BAD; waiting REG"},
		{"an APERAK for a Vorgang that is not there", []file{register, aperak("BAD", "01 0810", register, "V8", "Z29")}, "waiting REG; rejected BAD, note request-absent in BAD"},
		{"sent again after a CONTRL", []file{register, broken, again, confirm}, "accepted REG BAD AGAIN YES"},
		{"sent again after an APERAK", []file{register, faulty, again}, "waiting REG BAD AGAIN"},
		{"sent again under the same reference", []file{register, broken, again.under("REG"), contrl("FINE", "01 0910", register, "7"), confirm}, "accepted REG BAD AGAIN FINE YES"},
		{"mended on the way", []file{register.with(home, elsewhere), faulty, again, confirm}, "accepted REG BAD AGAIN YES"},
		{"a duplicate that was rejected", []file{register, again, aperak("BAD", "01 0910", again, "V1", "Z14"), confirm}, "accepted REG AGAIN BAD YES"},
		{"an answer that was rejected", []file{register, confirm, aperak("BAD", "01 1110", confirm, "N2", "Z29")}, "waiting REG YES BAD"},
		{"and then another", []file{register, confirm.with(home, elsewhere), aperak("BAD", "01 1110", confirm, "N2", "Z10"), refuse}, "rejected REG YES BAD NO"},
		{"a CONTRL for an APERAK", []file{register, faulty, contrl("FINE", "01 0820", faulty, "7")}, "rejected REG BAD FINE"},
		{"rejected, then acknowledged", []file{register, faulty, ack}, "contradictory REG BAD ACK, warning contradiction in ACK"},
		{"rejected, then confirmed", []file{register, faulty, confirm}, "contradictory REG BAD YES, warning contradiction in YES"},
		{"rejected, then refused", []file{register, faulty, refuse}, "rejected REG BAD NO"},
		{"rejected as a duplicate, and confirmed", []file{register, contrl("BAD", "01 0810", register, "4+26"), confirm}, "accepted REG BAD YES"},
		{"acknowledged, then rejected as a duplicate", []file{register, contrl("FINE", "01 0805", register, "7"), contrl("BAD", "01 0810", register, "4+26")}, "waiting REG FINE BAD"},
		{"mended, with its old date", []file{register, broken, again.under("REG").with("$head", "DTM+137:202612010800?+00:303")}, "waiting REG AGAIN BAD"},
		{"an acknowledgement alone", []file{ack}, "done ACK, note request-absent in ACK"},
		{"a receipt at hand twice", []file{register, faulty, faulty.sent("BAD2", faulty.at).under("BAD")}, "rejected REG BAD BAD2, note duplicate in BAD2"},
		{"a rejected file at hand twice", []file{register, register.sent("REG2", register.at).under("REG"), broken}, "rejected REG REG2 BAD, note duplicate in REG2"},
	})
}

func TestTestFiles(t *testing.T) {
	tell(t, december(1, 13), []story{
		{"a test copy beside the real files", []file{register, confirm, register.sent("T", "01 0801").asTest(), refuse.asTest()}, "accepted REG YES; rejected T NO"},
		{"a reply that is marked as a test", []file{register, confirm.asTest()}, "accepted REG YES"},
		{"it does not overrule the real one", []file{register, confirm, refuse.asTest()}, "accepted REG YES NO, note contradiction in NO"},
		{"nor does a receipt", []file{register, confirm, aperak("BAD", "01 1110", confirm, "N2", "Z29").asTest(), aperak("ACK", "01 1120", confirm, "N2", "")}, "accepted REG YES BAD ACK"},
	})
}

// GPKE Teil 2, 2.1.2: the answer is due at 11:00 on the first working day after the registration, which itself
// must come a day before the last working day before the start. An APERAK is due after 45 minutes.
func TestDeadlines(t *testing.T) {
	later := register.sent("LATER", "01 0900").with("V1", "V5")
	tell(t, december(2, 9), []story{
		{"still time", []file{register}, "waiting REG"},
		{"in the last minute", []file{register, confirm.sent("YES", "02 1000")}, "accepted REG YES"},
		{"late", []file{register, confirm.sent("YES", "02 1001")}, "accepted REG YES, warning late in YES"},
		{"counted from the second sending", []file{register, contrl("BAD", "01 0810", register, "4+2"), register.sent("AGAIN", "02 0800"), confirm.sent("YES", "02 1400")}, "accepted REG BAD AGAIN YES"},
		{"a start the day after tomorrow", []file{register.with("20261231", "20261202")}, "waiting REG"},
		{"a start tomorrow", []file{register.with("20261231", "20261201")}, "waiting REG, warning late in REG"},
		{"a late APERAK", []file{register, aperak("ACK", "01 0846", register, "V1", "")}, "waiting REG ACK, warning late in ACK"},
		{"a CONTRL whose UNB may have German time", []file{register, contrl("FINE", "01 1500", register, "7")}, "waiting REG FINE"},
		{"a late CONTRL", []file{register, contrl("FINE", "01 1700", register, "7")}, "waiting REG FINE, warning late in FINE"},
		{"an APERAK that was left out", []file{register, later, aperak("ACK", "01 0910", later, "V5", "")}, "waiting REG, warning overdue in REG; waiting LATER ACK"},
	})
	tell(t, december(2, 11), []story{
		{"overdue", []file{register}, "waiting REG, warning overdue in REG"},
		{"no document gives one for Gas", []file{register.with("55001", "44001")}, "waiting REG"},
	})
}

// BDEW's guide "Lieferantenwechsel 24 Stunden (Strom)" 1.7, chapters 9.1, 9.2 and 10.2. German midnight is 22:00 UTC.
func TestTheWorkedDatesOfTheGuide(t *testing.T) {
	for _, c := range []struct{ end, lastDay string }{{"20251006", "20251005"}, {"20251004", "20251001"}, {"20250822", "20250821"}} {
		leave := func(clock string) []file {
			return []file{register.withoutUNB().with("55001", "55004", "92:202612312300", "93:"+c.end+"2200", "$head", "DTM+137:"+c.lastDay+clock+"?+00:303")}
		}
		tell(t, time.Date(2025, 8, 1, 0, 0, 0, 0, time.UTC), []story{
			{"in the last minute of " + c.lastDay, leave("2159"), "waiting REG"},
			{"a minute later", leave("2200"), "waiting REG, warning late in REG"},
		})
	}
}

func TestWhatACaseShows(t *testing.T) {
	moved := confirm.with("20261231", "20270131")
	c := joined(t, read(t, register, moved), december(1, 13))[0]
	request, answer := c.Steps[0], c.Steps[1]
	if c.Process != "Lieferbeginn" || c.Location != home || c.Findings != nil || !c.Due.IsZero() {
		t.Errorf("the case is %+v", c)
	}
	if request.ID != "V1" || request.Segment != 7 || request.Customer != "Muster Eva" || request.FromRole != "LF" || request.ToRole != "NB" ||
		request.Kind != trace.Starts || !request.Time.Equal(december(1, 8)) || !request.Due.Equal(december(2, 10)) {
		t.Errorf("the request is %+v, %+v", request, request.Transaction)
	}
	if answer.Kind != trace.Confirms || !answer.Consents || answer.Refers != "V1" || answer.Code != "A51:E_0623" || !slices.Equal(answer.Locations, []string{home, meter}) ||
		!answer.Asked.Equal(december(31, 23)) || !answer.Date.Equal(time.Date(2027, 1, 31, 23, 0, 0, 0, time.UTC)) {
		t.Errorf("the answer is %+v, %+v", answer, answer.Transaction)
	}
	if c := joined(t, read(t, register), december(1, 13))[0]; !c.Due.Equal(december(2, 10)) {
		t.Errorf("the answer is due by %v", c.Due)
	}
	if f := joined(t, read(t, register, confirm.with(home, elsewhere)), december(1, 13))[0].Findings[0]; f.Segment != 10 || f.Other.ID != "V1" {
		t.Errorf("the finding is %+v", f)
	}
}
