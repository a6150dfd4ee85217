package compose_test

import (
	"os"
	"testing"

	"ahbcheck/ahbdocs"
	"ahbcheck/core/book/library"
	"ahbcheck/core/check"
	"ahbcheck/core/compose"
	"ahbcheck/testdata/testenv/imported"
)

// The process names a list of codes for Strom, which the table forbids between partners of the Sparte Gas. No draft
// can mend that, and the search must see it soon. Allocations stand for the work.
func TestAHopelessSearchEnds(t *testing.T) {
	const status = "UNB+UNOC:3+9800000000004:502+9800000000011:502+261130:0800+A1'UNH+1+IFTSTA:D:18A:UN:2.0e'BGM+Z09+D1'" +
		"DTM+137:202611300800?+00:303'NAD+MR+9800000000011::332'NAD+MS+9800000000004::332'CNI+1'" +
		"LOC+172+DE0001231234500000000000000004711'STS+Z10+Z13'RFF+Z13:21009'UNT+10+1'UNZ+1+A1'"
	d := newDesk(t)
	allocations := testing.AllocsPerRun(1, func() { d.wantIn(d.reply(compose.ReplyOptions{}, []byte(status)).Text, "RFF+Z13:21011'", "G_0055") })
	if allocations > 20e6 {
		t.Errorf("%.0f allocations", allocations)
	}
}

// FuzzWrite holds that a value is either refused, or gives a message that is as good as it is said to be.
func FuzzWrite(f *testing.F) {
	books := library.New(ahbdocs.FS)
	key, err := books.Find("17301", "FV2304")
	if err != nil {
		f.Fatal(err)
	}
	f.Add("LOC+172", "41373559241")
	f.Add("DTM+203", "1.7.2023")
	f.Add("BGM DE1004", "a'+:?ü")
	f.Add("SG2 NAD+DP", "")
	composer, checker := compose.New(books), check.New(books)
	f.Fuzz(func(t *testing.T, path, text string) {
		e, err := composer.Write(key, compose.Wishes{Values: []compose.Value{{Path: path, Text: text}}})
		if err != nil || len(e.Faults) > 0 {
			return
		}
		if report, err := checker.Check(e.Text, check.Options{Now: e.Created, Edition: key.Edition}); err != nil || report.Verdict == check.Invalid {
			t.Errorf("%s=%q gives\n%s%v", path, text, e.Text, err)
		}
	})
}

// FuzzMigrate holds that the input stays as it is where no change is named.
func FuzzMigrate(f *testing.F) {
	f.Add(order)
	composer := twoEditions(map[string][]string{"17001": edited("|BGM|1001|Z01||X", "|BGM|1001|Z02||X")})
	f.Fuzz(func(t *testing.T, input string) {
		m, err := composer.Migrate([]byte(input), "FV3101", check.Options{Now: december})
		if err == nil && len(m.Changes) == 0 && string(m.Text) != input {
			t.Errorf("%q becomes %q", input, m.Text)
		}
	})
}

// FuzzReply holds that each file gets an answer or a reason.
func FuzzReply(f *testing.F) {
	f.Add(anmeldung)
	composer := compose.New(library.New(os.DirFS(imported.Current(f))))
	f.Fuzz(func(t *testing.T, input string) {
		if replies, notes := composer.Reply([][]byte{[]byte(input)}, compose.ReplyOptions{Now: december}); replies == nil && notes == nil {
			t.Errorf("nothing is said on %q", input)
		}
	})
}
