package ahbdocs_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"ahbcheck/core/check"
)

const (
	partners = "NAD+MS+9900357000003::293 NAD+MR+9900259000002::293 "
	point    = "DE0001234567800000000000000000001"

	values = "UNH+1+MSCONS:D:04B:UN:2.4 BGM+7+D1+9 DTM+137:202206012330?+00:303 RFF+Z13:13018 " + partners +
		"UNS+D NAD+DP LOC+172+" + point + " LIN+1 PIA+5+1-1?:1.29.0:SRW QTY+220:1.5"
	answer = "UNH+1+UTILMD:D:11A:UN:S1.1a BGM+Z07+D1 DTM+137:202404150800?+00:303 " + partners +
		"IDE+24+V1 DTM+158:202404302200?+00:303 STS+E01++A01:E_0020 LOC+Z15+" + point + " RFF+Z13:55064 RFF+TN:V0"
	deactivation = "UNH+1+UTILMD:D:11A:UN:S1.1a BGM+Z07+D1 DTM+137:202404150800?+00:303 " + partners +
		"IDE+24+V1 DTM+159:202404302200?+00:303 LOC+Z15+" + point + " RFF+Z13:55063"
	termination = "UNH+1+UTILMD:D:11A:UN:5.1b BGM+E35+D1 DTM+137:201411030800:203 " + partners +
		"IDE+24+V1 IMD++Z14+Z07 DTM+471:20141231:102 STS+7++E03 RFF+Z13:11016 NAD+UD+++Muster:::::Z01 NAD+DP++++Weg::1+Bonn++53111+DE"
	change = "UNH+1+UTILMD:D:11A:UN:5.1b BGM+E03+D1 DTM+137:201411030800:203 " + partners +
		"IDE+24+V1 IMD++Z14+Z07 DTM+92:20141201:102 DTM+157:20141201:102 DTM+752:0315:106 STS+7++Z46 LOC+172+" + point + " RFF+Z13:11025"
	list = "UNH+1+UTILMD:D:11A:UN:5.1b BGM+E06+D1 DTM+137:201411030800:203 DTM+157:201412:610 " + partners +
		"IDE+24+V1 IMD++Z14+Z07 DTM+92:20140101:102 DTM+158:20140201:102 AGR+11:E02 LOC+107+11YR000000011247 LOC+237+11XBEISPIEL-BK-Q " +
		"LOC+172+" + point + " RFF+Z13:11019 CCI+++E02 CAV+E01 CCI+++Z18 SEQ+Z01 RFF+AVE:" + point +
		" NAD+UD+++Muster:::::Z01 NAD+DP++++Weg::1+Bonn++53111+DE"

	// A plant with one Tranche and one meter on a gateway.
	tranche = "SEQ+Z15 RFF+Z20:41373559241 QTY+11:50:P1 CCI+++ZB3 CAV+Z89:9900259000002 CCI+Z19++11XBEISPIEL-BK-Q CCI+Z37++ZD1 "
	meter   = "SEQ+Z03 RFF+Z19:" + point + " RFF+Z14:EBSP0023456789 CCI+++E13 CAV+MME CAV+Z30:::1 CAV+ETZ CAV+ERZ "
	counter = "SEQ+Z20 RFF+Z14:EBSP0023456789 RFF+Z19:" + point + " RFF+AGK:K1 PIA+5+1-65?:2.8.0:SRW CCI+++ZE4 CAV+ZD9 CCI+11++Z33 CAV+:::6:1 "
	plant   = "UNH+1+UTILMD:D:11A:UN:S1.0 BGM+Z14+D1 DTM+137:202310160815?+00:303 RFF+AAV:O1 NAD+MS+9900357000003::293 " +
		"NAD+MR+4399902157025::9 IDE+24+V1 DTM+157:202310312300?+00:303 LOC+172+51238696781 LOC+172+41373559241 LOC+172+" + point +
		" RFF+Z13:55074 SEQ+Z01 RFF+Z18:51238696781 CCI+15++Z21 CAV+SOL CCI+++Z34 CAV+Z33 CCI+Z22++Z90 " + tranche +
		"SEQ+Z17 RFF+Z20:41373559241 PIA+5+1-1?:2.29.0:SRW " + meter + counter + "SEQ+Z13 CCI+++Z75 CAV+Z30:::EBSP0023456789"
)

// Each case edits a right message, whose segments are parted by blanks, and names the one finding that follows.
var ruleCases = []struct {
	name, message string
	edits         []string
	want          string
}{
	{"values", values, nil, ""},
	{"first part without its number", values, []string{":2.4", ":2.4+R0+:C"}, "error UNH R1"},
	{"cancellation without its reference", values, []string{"D1+9", "D1+1"}, "error RFF R2"},
	{"cancellation", values, []string{"D1+9", "D1+1", "RFF+Z13:13018", "RFF+ACW:D0 RFF+Z13:13006"}, ""},
	{"EEG series without balancing groups", values, []string{"BGM+7", "BGM+Z15", "LIN+1", "CCI+15++BI1 LIN+1"}, "error LOC R3"},
	{"position with decimals", values, []string{"LIN+1", "LIN+1.5"}, "error LIN R4"},
	{"two telephones", values, []string{"NAD+MR", "CTA+IC+:Muster COM+1:TE COM+2:TE NAD+MR"}, "error COM 1P"},
	{"telephone and fax", values, []string{"NAD+MR", "CTA+IC+:Muster COM+1:TE COM+2:FX NAD+MR"}, ""},

	{"answer", answer, nil, ""},
	{"start in the answer to a deactivation", answer, []string{"E_0020", "E_0010"}, "warning DTM 30"},
	{"two codes of one tree", answer, []string{"LOC+", "STS+E01++A02:E_0020 LOC+"}, ""},
	{"codes of two trees", answer, []string{"LOC+", "STS+E01++A02:E_0024 LOC+"}, "error STS 249"},
	{"answer without a status", answer, []string{"STS+E01++A01:E_0020 ", ""}, "error STS 249"},
	{"deactivation", deactivation, nil, ""},
	{"deactivation inside a month", deactivation, []string{"20240430", "20240429"}, "error DTM R1"},

	{"plant", plant, nil, ""},
	{"Tranche twice", plant, []string{tranche, tranche + tranche}, "error SEQ 2307"},
	{"Tranche without OBIS data", plant, []string{"SEQ+Z17 RFF+Z20:41373559241 PIA+5+1-1?:2.29.0:SRW", ""}, "error SEQ 2308"},
	{"Messlokation without a meter", plant, []string{meter + counter, ""}, "error SEQ 2309"},
	{"meter without OBIS data", plant, []string{counter, ""}, "error SEQ 2350"},
	{"gateway without its configuration", plant, []string{"RFF+AGK:K1", ""}, "error RFF 402 420"},
	{"receiver other than the UBA", plant, []string{"MR+4399902157025", "MR+4012345000023"}, "error NAD R1"},

	{"termination", termination, nil, ""},
	{"termination with both dates", termination, []string{"STS+7", "DTM+93:20141231:102 STS+7"}, "warning DTM 16, error DTM R1"},
	{"change", change, nil, ""},
	{"deleted reading date", change, []string{"0315", "###"}, ""},
	{"deleted date of the change", change, []string{"157:20141201", "157:###"}, "error DTM"},
	{"corrected ID", change, []string{"DTM+752:0315:106 ", "", ":11025", ":11025 RFF+AVE:" + point}, ""},
	{"corrected ID beside a change", change, []string{":11025", ":11025 RFF+AVE:" + point}, "error RFF R2"},
	{"list", list, nil, ""},
	{"entry from the month's last day", list, []string{"20140101", "20141231", "20140201", "20150201"}, ""},
	{"entry from the next month", list, []string{"20140101", "20150101", "20140201", "20150201"}, "error DTM R3"},
	{"entry still balanced", list, []string{"AGR+", "DTM+93:20141115:102 DTM+159:20141231:102 AGR+"}, ""},
	{"entry that has ended", list, []string{"AGR+", "DTM+93:20141115:102 DTM+159:20141130:102 AGR+"}, "error DTM R4"},
}

// interchange puts a message into an envelope that fits it.
func interchange(message string) []byte {
	_, receiver, _ := strings.Cut(message, "NAD+MR+")
	receiver, _, _ = strings.Cut(receiver, " ")
	receiver = strings.NewReplacer("::293", ":500", "::9", ":14").Replace(receiver)
	header := "UNB+UNOC:3+9900357000003:500+" + receiver + "+241201:0800+R1"
	if strings.Contains(message, "MSCONS") {
		header += "++TL"
	}
	segments := strings.Fields(message)
	return fmt.Appendf(nil, "%s'%s'UNT+%d+1'UNZ+1+R1'", header, strings.Join(segments, "'"), len(segments)+1)
}

func TestRulesBeyondTheTables(t *testing.T) {
	checker := check.New(shipped)
	for _, c := range ruleCases {
		report, err := checker.Check(interchange(strings.NewReplacer(c.edits...).Replace(c.message)), check.Options{})
		if err != nil {
			t.Fatal(err)
		}
		var got []string
		for _, f := range report.Findings {
			if f.Severity == check.Error || f.Severity == check.Warning {
				got = append(got, strings.Join(slices.Concat([]string{fmt.Sprint(f.Severity), f.Tag}, f.Conditions), " "))
			}
		}
		slices.Sort(got)
		want := strings.FieldsFunc(strings.ReplaceAll(c.want, ", ", ","), func(r rune) bool { return r == ',' })
		if slices.Sort(want); !slices.Equal(got, want) {
			t.Errorf("%s: got %q, want %q\n%+v", c.name, got, want, report.Findings)
		}
	}
}
