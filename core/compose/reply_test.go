package compose_test

import (
	"bytes"
	"encoding/csv"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"ahbcheck/core/book/process"
	"ahbcheck/core/check"
	"ahbcheck/core/compose"
	"ahbcheck/core/message"
	"ahbcheck/testdata/testenv"
)

// reply returns the one answer to some files.
func (d desk) reply(o compose.ReplyOptions, inputs ...[]byte) *compose.Reply {
	d.Helper()
	o.Now = december
	replies, notes := d.Reply(inputs, o)
	if len(replies) != 1 {
		d.Fatalf("%d replies: %v", len(replies), notes)
	}
	d.wantNoError(replies[0].Text)
	return replies[0]
}

// refusal returns why some files get no answer.
func (d desk) refusal(o compose.ReplyOptions, inputs ...[]byte) string {
	d.Helper()
	o.Now = december
	replies, notes := d.Reply(inputs, o)
	if i := slices.IndexFunc(notes, func(n compose.Note) bool { return n.Failed || n.Idle }); len(replies) == 0 && i >= 0 {
		return notes[i].Text.EN
	}
	return fmt.Sprintf("%d replies, %v", len(replies), notes)
}

// anmeldung is written without the composer.
const anmeldung = `UNA:+.? '
UNB+UNOC:3+9900259000002:500+4012345000023:14+261130:0800+A1'
UNH+1+UTILMD:D:11A:UN:S2.2'BGM+E01+D1'DTM+137:202611300800?+00:303'NAD+MS+9900259000002::293'NAD+MR+4012345000023::9'
IDE+24+V?+1?:?'<b>'DTM+92:202612312300?+00:303'STS+7++E03+ZW4'LOC+Z16+41373559241'RFF+Z13:55001'
SEQ+Z79+1'PIA+5+9991000002082:Z11'CCI+Z66'CAV+ZV4:::11XBEISPIEL-BK-Q'SEQ+ZH0+1'CCI+Z65+++Z01'SEQ+Z01'CCI+++Z15'SEQ+Z75'CCI+Z61++ZF9'CAV+ZU5'
NAD+Z09+++Eva:Test::::Z01'NAD+Z04+++Eva:Test::::Z01+Weg::1+Ort++12345+DE'UNT+24+1'UNZ+1+A1'`

func TestAReplySwapsThePartnersAndCarriesTheRequest(t *testing.T) {
	d := newDesk(t)
	yes := d.reply(compose.ReplyOptions{}, []byte(anmeldung))
	d.wantIn(yes.Text, "UNB+UNOC:3+4012345000023:14+9900259000002:500+261201:0900+", "++++++1'", "NAD+MS+4012345000023::9'", "NAD+MR+9900259000002::293'",
		"RFF+Z13:55002'", "RFF+TN:V?+1?:?'<b>'", "LOC+Z16+41373559241'", "DTM+92:202612312300?+00:303'", "STS+7++E03+")
	if strings.Contains(string(yes.Text), "DTM+93") {
		t.Errorf("the request names no end:\n%s", yes.Text)
	}
	no := d.reply(compose.ReplyOptions{Code: "A04", Production: true}, []byte(anmeldung))
	d.wantIn(no.Text, "RFF+Z13:55003'", "STS+E01++A04:E_0622'", "STS+7++E03+ZW4'")
	if strings.Contains(string(no.Text), "++1'") || no.Invented != nil {
		t.Errorf("%v in\n%s", no.Invented, no.Text)
	}
}

func TestProductionGuessesNothing(t *testing.T) {
	d := newDesk(t)
	request := []byte(anmeldung)
	for _, c := range []struct {
		o       compose.ReplyOptions
		request []byte
		want    string
	}{
		{compose.ReplyOptions{}, request, "choose one of the answers: 55002, 55003"},
		{compose.ReplyOptions{PID: "55003"}, request, "invented: STS+E01"},
		{compose.ReplyOptions{Code: "A06"}, request, "invented: DTM+Z07"},
		{compose.ReplyOptions{Code: "A04"}, bytes.Replace(request, []byte("0800+A1"), []byte("0800+A1++++++1"), 1), "test file"},
		{compose.ReplyOptions{Code: "A51", PID: "55003"}, request, "A51"},
		{compose.ReplyOptions{Code: "Q7"}, request, "none of the possible answers"},
		{compose.ReplyOptions{PID: "33001"}, request, "33001 does not follow 55001"},
		{compose.ReplyOptions{}, []byte("hello"), "no message"},
	} {
		c.o.Production = true
		if got := d.refusal(c.o, c.request); !strings.Contains(got, c.want) {
			t.Errorf("%+v: got %q, want %q", c.o, got, c.want)
		}
	}
	supplied := valuesOf([]string{"DTM+Z07=2027-01-01", "DTM+Z08=2.12.2026"})
	d.wantIn(d.reply(compose.ReplyOptions{Code: "A06", Values: supplied, Production: true}, request).Text, "DTM+Z08:202612012300?+00:303'")
}

func TestTheOffersHaveTheCodesOfTheirCluster(t *testing.T) {
	offers, err := newDesk(t).Replies([]byte(anmeldung), compose.ReplyOptions{Now: december})
	if err != nil || len(offers) < 2 || offers[0].PID != "55002" || offers[1].PID != "55003" {
		t.Fatalf("%v, %+v", err, offers)
	}
	has := func(o compose.Offer, code, meaning string) bool {
		return slices.ContainsFunc(o.Codes, func(c compose.AnswerCode) bool { return c.Code == code && strings.Contains(c.Meaning, meaning) })
	}
	if !has(offers[0], "A51", "Zustimmung") || has(offers[0], "A50", "") || !has(offers[1], "A06", "Andere Anmeldung") || has(offers[1], "A51", "") {
		t.Errorf("%+v", offers[:2])
	}
}

func TestManyRequestsShareAnAnswer(t *testing.T) {
	d := newDesk(t)
	requests := d.write("55001", compose.Wishes{Count: 3}).Text
	answer := d.reply(compose.ReplyOptions{PID: "55002"}, requests).Text
	file := message.Read(answer)
	asked, _ := message.Read(requests).Root().Find("IDE+24")
	answered, _ := file.Root().Find("IDE+24")
	for i, number := range asked {
		location, _ := number.Parent().Get("LOC+Z16")
		d.wantIn([]byte(answered[i].Parent().String()), "RFF+TN:"+number.Value(1, 0), "LOC+Z16+"+location)
	}

	invoice := func(number, kind, amount string) []byte {
		text := string(d.write("31002", compose.Wishes{}, "BGM="+number).Text)
		return []byte(strings.NewReplacer("BGM+380", "BGM+"+kind, "MOA+9:119", "MOA+9:"+amount).Replace(text))
	}
	first := invoice("R1", "380", "119")
	payment := d.reply(compose.ReplyOptions{PID: "33001", Production: true}, first, invoice("R2", "380", "0.1"), first, invoice("R3", "389", "19.05"))
	d.wantIn(payment.Text, "DOC+380+R1'\nMOA+9:119'\nMOA+12:119'\nDTM+137:202612010900", "DOC+389+R3'\nMOA+9:19.05'\nMOA+12:-19.05'", "UNS+S'\nMOA+12:100.05'")
	if !slices.Equal(payment.Inputs, []int{0, 1, 3}) {
		t.Errorf("it answers the files %v", payment.Inputs)
	}
}

// flaw says what is wrong with the answers to a file, or nothing.
func (d desk) flaw(request []byte, link process.Link) string {
	replies, notes := d.Reply([][]byte{request}, compose.ReplyOptions{PID: link.Reply, Now: december})
	if i := slices.IndexFunc(notes, func(n compose.Note) bool { return n.Failed || n.Idle }); i >= 0 {
		return notes[i].Text.EN
	}
	if found := d.errors(replies[0].Text); found != nil {
		return found[0]
	}
	asked, _, _ := d.checker.Read(request, check.Options{Now: december})
	answer, _, _ := d.checker.Read(replies[0].Text, check.Options{Now: december})
	for _, reference := range link.References {
		want, _ := asked.Root().Get(reference.InRequest)
		if got, _ := answer.Root().Get(reference.InReply); got == "" || got != want {
			return fmt.Sprintf("%s is %q, want %q", reference.InReply, got, want)
		}
	}
	return ""
}

var partnersOf = map[string]compose.Wishes{
	"Strom": {From: "9901234560003", To: "9902345670004"}, "Gas": {From: "9801234560005", To: "9802345670006"},
}

func (d desk) sparte(pid string) string {
	key, _ := d.books.Find(pid, "FV2610")
	table, err := d.books.Tree(key)
	if err != nil {
		d.Fatal(err)
	}
	return table.Book.Sparte
}

func TestEachDirectAnswerCanBeWritten(t *testing.T) {
	t.Parallel()
	const edition, pid, next, direct = 0, 1, 2, 8
	d := newDesk(t)
	rows, err := csv.NewReader(bytes.NewReader(testenv.ReadFile(t, testenv.Shared(t, "oracles/follow-ups.csv")))).ReadAll()
	if err != nil {
		t.Fatal(err)
	}
	var links []process.Link
	for _, row := range rows[1:] {
		isInvoice := strings.HasPrefix(row[pid], "31") && strings.HasPrefix(row[next], "33")
		if row[edition] != "FV2610" || row[direct] != "yes" && row[direct] != "likely" && !isInvoice {
			continue
		}
		for _, link := range process.Requests("FV2610", row[next]) {
			known := slices.ContainsFunc(links, func(l process.Link) bool { return l.Request == link.Request && l.Reply == link.Reply })
			if !known && strings.HasPrefix(link.Request, strings.TrimSuffix(row[pid], "*")) {
				links = append(links, link)
			}
		}
	}
	failed := 0
	for _, link := range links {
		var values []string
		if link.If != "" {
			tag, code, _ := strings.Cut(link.If, "+")
			values = []string{tag + " DE1001=" + code}
		}
		var partners compose.Wishes
		if d.sparte(link.Request) == "" && d.sparte(link.Reply) != "" {
			partners = partnersOf[d.sparte(link.Reply)]
		}
		if flaw := d.flaw(d.write(link.Request, partners, values...).Text, link); flaw != "" {
			failed++
			t.Logf("%s → %s: %s", link.Request, link.Reply, flaw)
		}
	}
	if t.Logf("%d of %d pairs fail", failed, len(links)); len(links) < 100 || failed > 0 {
		t.Fail()
	}
}

func TestTheVendorsFaultlessRequestsCanBeAnswered(t *testing.T) {
	t.Parallel()
	d := newDesk(t)
	files, _ := filepath.Glob(filepath.Join(testenv.Shared(t, "messages/vendor"), "*", "*")) // the pattern is sound
	tried := 0
	for _, name := range files {
		request, err := os.ReadFile(name)
		if err != nil {
			t.Fatal(err)
		}
		report, err := d.checker.Check(request, check.Options{Now: december})
		if err != nil || report.Verdict == check.Invalid || report.Verdict == check.Unchecked || len(report.Messages[0].PIDs) != 1 {
			continue
		}
		for _, link := range process.Replies("FV2610", report.Messages[0].PIDs[0]) {
			isForGas := d.sparte(link.Reply) == "Gas" && bytes.Contains(request, []byte("NAD+MR+99"))
			if found, _ := message.Read(request).Root().Find(link.If); link.Kind.IsAnswer() && (link.If == "" || found != nil) && !isForGas {
				if tried++; d.flaw(request, link) != "" {
					t.Errorf("%s → %s: %s", filepath.Base(name), link.Reply, d.flaw(request, link))
				}
			}
		}
	}
	if t.Logf("%d answers", tried); tried < 50 {
		t.Fail()
	}
}
