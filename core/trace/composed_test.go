package trace_test

import (
	"bytes"
	"os"
	"strings"
	"testing"
	"time"

	"ahbcheck/core/book/library"
	"ahbcheck/core/check"
	"ahbcheck/core/compose"
	"ahbcheck/core/rejection"
	"ahbcheck/core/trace"
	"ahbcheck/testdata/testenv/imported"
)

// office writes whole messages by the books in force, as the commands example, reply and answer do, and keeps
// them by name. Each is five minutes younger than the one before, from Tuesday, 1 December 2026.
type office struct {
	*testing.T
	books    *library.Library
	composer *compose.Composer
	reader   *trace.Reader
	texts    map[string][]byte
}

func newOffice(t *testing.T) *office {
	books := library.New(os.DirFS(imported.Current(t)))
	return &office{t, books, compose.New(books), trace.NewReader(books), map[string][]byte{}}
}

func (o *office) now() time.Time {
	return december(1, 8).Add(time.Duration(len(o.texts)) * 5 * time.Minute)
}

func (o *office) must(err error) {
	o.Helper()
	if err != nil {
		o.Fatal(err)
	}
}

// write takes values as PATH=VALUE.
func (o *office) write(name, pid, from, to string, values ...string) {
	o.Helper()
	key, err := o.books.Find(pid, "FV2610")
	o.must(err)
	wishes := compose.Wishes{From: from, To: to, Now: o.now()}
	for _, pair := range values {
		path, text, _ := strings.Cut(pair, "=")
		wishes.Values = append(wishes.Values, compose.Value{Path: path, Text: text})
	}
	example, err := o.composer.Write(key, wishes)
	o.must(err)
	o.texts[name] = example.Text
}

func (o *office) reply(name, pid string, requests ...string) {
	o.Helper()
	var inputs [][]byte
	for _, request := range requests {
		inputs = append(inputs, o.texts[request])
	}
	replies, notes := o.composer.Reply(inputs, compose.ReplyOptions{PID: pid, Now: o.now()})
	if len(replies) != 1 {
		o.Fatalf("%s: %d replies, %v", name, len(replies), notes)
	}
	o.texts[name] = replies[0].Text
}

func (o *office) acknowledge(name, original string) {
	o.Helper()
	desk := rejection.New(o.books)
	file, err := desk.Read(o.texts[original], check.Options{Now: o.now()})
	o.must(err)
	answer, err := desk.Answer(file, rejection.AnswerOptions{Now: o.now()})
	o.must(err)
	o.texts[name] = answer.Text
}

// spoil keeps a copy of a message with a slip in it.
func (o *office) spoil(name, original, right, wrong string) {
	o.Helper()
	if !bytes.Contains(o.texts[original], []byte(right)) {
		o.Fatalf("%s is not in\n%s", right, o.texts[original])
	}
	o.texts[name] = bytes.ReplaceAll(o.texts[original], []byte(right), []byte(wrong))
}

// want traces the messages of some names, in many orders.
func (o *office) want(now time.Time, names, want string) {
	o.Helper()
	var files []*trace.File
	for name := range strings.FieldsSeq(names) {
		file, err := o.reader.Read(name, o.texts[name])
		o.must(err)
		files = append(files, file)
	}
	if got := brief(joined(o.T, files, now)); got != want {
		o.Errorf("%s\n got %s\nwant %s", names, got, want)
	}
}

func TestAChangeOfSupplierByReply(t *testing.T) {
	o, location := newOffice(t), "LOC+Z16="+home
	o.write("QUIT", "55016", supplier, oldSupplier, location)
	o.reply("OK", "55017", "QUIT")
	o.write("REG", "55001", supplier, grid, location, "DTM+92=2027-01-01")
	o.acknowledge("ACK", "REG")
	o.reply("TAKEN", "55036", "REG")
	o.write("ASK", "55010", grid, oldSupplier, location)
	o.reply("GO", "55011", "ASK")
	o.reply("YES", "55002", "REG")
	o.want(december(24, 0), "QUIT OK REG ACK TAKEN ASK GO YES", "accepted QUIT OK; accepted REG ACK TAKEN YES; accepted ASK GO")

	o.reply("NO", "55003", "REG")
	o.reply("AGAIN", "55002", "REG")
	o.spoil("ELSEWHERE", "YES", home, elsewhere)
	o.spoil("STRANGER", "YES", grid, stranger)
	o.spoil("MOVED", "YES", "DTM+92:20261231", "DTM+92:20270131")
	o.spoil("LATE", "YES", "261201", "261203")
	o.spoil("HASTY", "REG", "DTM+92:20261231", "DTM+92:20261201")
	o.spoil("REG2", "REG", supplier, stranger)
	o.spoil("NO2", "NO", supplier, stranger)
	for names, want := range map[string]string{
		"REG NO":           "rejected REG NO",
		"REG YES NO":       "contradictory REG YES NO, error contradiction in NO",
		"REG YES AGAIN":    "accepted REG YES AGAIN, warning duplicate in AGAIN",
		"REG ELSEWHERE":    "accepted REG ELSEWHERE, error location-differs in ELSEWHERE",
		"REG STRANGER":     "waiting REG; accepted STRANGER, error partner-differs in STRANGER",
		"REG MOVED":        "accepted REG MOVED",
		"REG LATE":         "accepted REG LATE, warning late in LATE",
		"HASTY":            "waiting HASTY, warning late in HASTY",
		"YES":              "accepted YES, note request-absent in YES",
		"REG YES REG2 NO2": "accepted REG YES; rejected REG2 NO2",
	} {
		o.want(december(1, 13), names, want)
	}
	o.want(december(24, 0), "REG ACK TAKEN", "waiting REG ACK TAKEN, warning overdue in REG")
}

func TestACancellationByReply(t *testing.T) {
	o := newOffice(t)
	o.write("REG", "55001", supplier, grid, "DTM+92=2027-01-01")
	o.reply("CANCEL", "55022", "REG")
	o.reply("GRANT", "55023", "CANCEL")
	o.reply("DENY", "55024", "CANCEL")
	o.reply("YES", "55002", "REG")
	o.want(december(24, 0), "REG CANCEL GRANT", "done REG CANCEL GRANT")
	o.want(december(24, 0), "REG CANCEL DENY YES", "accepted REG CANCEL DENY YES")
	o.want(december(24, 0), "REG CANCEL GRANT DENY", "contradictory REG CANCEL GRANT DENY, error contradiction in DENY")
}

func TestABillingRoundByReply(t *testing.T) {
	o := newOffice(t)
	for _, name := range []string{"I1", "I2", "I3"} {
		o.write(name, "31002", grid, supplier, "BGM="+name)
	}
	o.reply("PAY", "33001", "I1", "I2")
	o.reply("REFUSE", "33002", "I3")
	o.reply("OBJECT", "29001", "I3")
	o.reply("PAY3", "33001", "I3")
	o.reply("STORNO", "31004", "I1")
	o.reply("BACK", "33001", "STORNO")
	o.reply("AGAIN", "33001", "I3")
	o.spoil("SHORT", "PAY3", "MOA+12:119", "MOA+12:19")
	for names, want := range map[string]string{
		"I1 I2 I3 PAY REFUSE":   "accepted I1 PAY; accepted I2 PAY; rejected I3 REFUSE",
		"I3 REFUSE OBJECT PAY3": "accepted I3 REFUSE OBJECT PAY3",
		"I1 I2 PAY STORNO BACK": "done I1 PAY STORNO BACK; accepted I2 PAY",
		"I3 REFUSE PAY3":        "contradictory I3 REFUSE PAY3, warning contradiction in PAY3",
		"I3 PAY3 AGAIN":         "accepted I3 PAY3 AGAIN, warning duplicate in AGAIN",
		"I3 SHORT":              "accepted I3 SHORT, error amount-differs in SHORT",
	} {
		o.want(december(24, 0), names, want)
	}
}
