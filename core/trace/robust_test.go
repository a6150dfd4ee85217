package trace_test

import (
	"fmt"
	"strings"
	"testing"

	"ahbcheck/core/trace"
)

func TestWhatIsNoMessageIsAnError(t *testing.T) {
	for _, input := range []string{"", "Dear Sir", "UNH+1+NOTYPE:D:11A:UN:1'UNT+2+1'", "UNB+UNOC:3+A+B+261201:0800+1'UNZ+0+1'"} {
		if f, err := reader.Read("x", []byte(input)); f != nil || err == nil || !strings.Contains(err.Error(), "no EDIFACT message") {
			t.Errorf("%q gives %v, %v", input, f, err)
		}
	}
}

func TestAFileKeepsNoneOfItsBytes(t *testing.T) {
	input := []byte(register.text() + confirm.text())
	f, err := reader.Read("both", input)
	if err != nil {
		t.Fatal(err)
	}
	clear(input)
	c := trace.Join([]*trace.File{f, nil, f}, trace.Options{Now: december(1, 13)})
	if got := brief(c); got != "accepted both both" || c[0].Location != home || c[0].Steps[0].Customer != "Muster Eva" {
		t.Errorf("%s: %+v", got, c[0])
	}
}

func TestAFileThatBreaksOffHasNoOtherAmount(t *testing.T) {
	whole := payOne.text()
	for end := strings.Index(whole, "DOC+"); end <= len(whole); end++ {
		cut, err := reader.Read("CUT", []byte(whole[:end]))
		if got := brief(trace.Join(append(read(t, bill1), cut), trace.Options{Now: december(10, 0)})); err != nil || strings.Contains(got, ",") {
			t.Errorf("%v, %s: %s", err, got, whole[:end])
		}
	}
}

func TestACopyInAnotherFormIsNoSecondSending(t *testing.T) {
	text := register.with("Muster", "M\xfcller").text()
	for _, saved := range []string{strings.ReplaceAll(text, "\xfc", "ü"), strings.ReplaceAll(text, "'", "'\r\n")} {
		first, _ := reader.Read("A", []byte(text))
		second, _ := reader.Read("B", []byte(saved))
		if got := brief(joined(t, []*trace.File{first, second}, december(1, 13))); got != "waiting A B, note duplicate in B" {
			t.Errorf("%s: %q", got, saved)
		}
	}
}

func TestWhatNoProcessKnowsIsUnchecked(t *testing.T) {
	later := utilmd("P2", grid, supplier, "01 0800", "Z05", "IDE+24+A")
	for want, files := range map[bool][]file{
		true:  {register.with("55001", "55999"), register.with("55001", "11001"), later},
		false: {register, bill1, contrl("FINE", "01 0810", register, "7"), later.asPart("P1", "2:F")},
	} {
		for i, f := range read(t, files...) {
			if got := f.Transactions[0].Unchecked; got != want {
				t.Errorf("unchecked is %v: %s", got, files[i].text())
			}
		}
	}
}

func TestMessagesThatReferToEachOther(t *testing.T) {
	notice := func(name, id, refers string) file {
		return utilmd(name, grid, supplier, "01 0800", "E01", "IDE+24+"+id, "RFF+Z13:55013", "RFF+TN:"+refers)
	}
	joined(t, read(t, notice("A", "1", "2"), notice("B", "2", "1"), notice("C", "3", "3")), december(1, 9))
	joined(t, read(t, cancel.with("ACW:V1", "ACW:V2"), cancelGranted), december(1, 9))
}

// Every file uses the same numbers. The steps must not multiply.
func TestManyReceiptsForManyVorgaenge(t *testing.T) {
	const count = 300
	var vorgaenge []string
	var files []file
	for i := range count {
		vorgaenge = append(vorgaenge, fmt.Sprintf("IDE+24+V%d'RFF+Z13:55001", i))
		files = append(files, contrl(fmt.Sprint("C", i), "01 0810", register, "7"))
	}
	steps := 0
	for _, c := range joined(t, read(t, append(files, utilmd("REG", supplier, grid, "01 0800", "E01", vorgaenge...))...), december(1, 9)) {
		steps += len(c.Steps)
	}
	if steps > 10*count {
		t.Errorf("%d files make %d steps", count, steps)
	}
}

// FuzzTrace takes the input for two files, so that it meets itself.
func FuzzTrace(f *testing.F) {
	list := utilmd("P1", grid, supplier, "01 0800", "Z05", "IDE+Z01+L1'RFF+Z13:55065", "IDE+24+A")
	for _, files := range [][]file{
		{register, aperak("BAD", "01 0810", register, "V1", "Z29"), confirm, refuse, cancel, cancelGranted},
		{bill1, refusal, objection, payment, storno, contrl("BAD", "01 0810", bill1, "4", "UCM+1+INVOIC+4")},
		{list.asPart("P1", "1:C"), list.asPart("P1", "3:F"), register.withoutUNB()},
	} {
		var input string
		for _, one := range files {
			input += one.text()
		}
		f.Add([]byte(input))
	}
	f.Fuzz(func(t *testing.T, input []byte) {
		whole, _ := reader.Read("whole", input)
		half, _ := reader.Read("half", input[:len(input)/2])
		steps := map[*trace.Transaction]bool{}
		for _, c := range trace.Join([]*trace.File{whole, half}, trace.Options{Now: december(24, 0)}) {
			for _, s := range c.Steps {
				steps[s.Transaction] = true
			}
		}
		for _, file := range []*trace.File{whole, half} {
			for i := 0; file != nil && i < len(file.Transactions); i++ {
				if !steps[file.Transactions[i]] {
					t.Errorf("%+v is in no case", file.Transactions[i])
				}
			}
		}
	})
}
