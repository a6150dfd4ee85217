package main

import (
	"strings"
	"testing"
)

func TestExampleValidates(t *testing.T) {
	for args, want := range map[string]string{
		"17301": "ORDERS:D:09B:UN:1.2b", "17301 --edition FV2110": "ORDERS:D:09B:UN:1.1m", "mscons": "MSCONS:D:04B:UN:2.4",
	} {
		o := ahbcheck("", strings.Fields("example "+args)...)
		if o.status != exitOK || !strings.Contains(o.stdout, want) {
			t.Errorf("%s: %+v", args, o)
		}
		if checked := ahbcheck(o.stdout, "validate", "-"); checked.status != exitOK || strings.Contains(checked.stdout, "warning") {
			t.Errorf("%s: %+v", args, checked)
		}
	}
}

func TestExampleNamesWhatIsWrong(t *testing.T) {
	for args, want := range map[string]string{
		"": "exactly one", "99999": `no book for "99999"`, "17301 --edition FV2404": "not in FV2404, but in FV2304, FV2110",
		"17301 --fault x": "possible here: ", "17301 --count 0": "--count", "17301 --seed x": "--seed", "17301 --from=": "--from",
		"17301 --set LOC+172=x": "row LOC", "mscons --values absent.csv": "absent.csv", "mscons --values -": "no line has a date",
	} {
		if o := ahbcheck("", strings.Fields("example "+args)...); o.status != exitTrouble || o.stdout != "" || !strings.Contains(o.stderr, want) {
			t.Errorf("%s: %+v", args, o)
		}
	}
}

func TestExampleTakesTheUsersValues(t *testing.T) {
	args := strings.Fields("example 17301 --from 4399902157025 --to 9900259000002 --now 2023-06-01T10:00:00Z --set LOC+172=41373559241 --count 2 --seed 5")
	o := ahbcheck("", args...)
	for _, want := range []string{"UNB+UNOC:3+4399902157025:14+9900259000002:500+230601:1000", "LOC+172+41373559241'", "UNZ+2+"} {
		if o.status != exitOK || !strings.Contains(o.stdout, want) {
			t.Errorf("no %s: %+v", want, o)
		}
	}
	if again := ahbcheck("", args...); again.stdout != o.stdout {
		t.Errorf("the second run gives %s", again.stdout)
	}
}

func TestExampleNamesTheFaultThatIsLeft(t *testing.T) {
	o := ahbcheck("", "example", "17301", "--to", "9900259000003")
	if o.status != exitInvalid || !strings.Contains(o.stderr, "check digit of the MP-ID 9900259000003") {
		t.Errorf("%+v", o)
	}
}

func TestNowTakesGermanTime(t *testing.T) {
	if o := ahbcheck("", "example", "17301", "--now", "1.6.2023 12:00"); !strings.Contains(o.stdout, "DTM+137:202306011000?+00") {
		t.Errorf("%+v", o)
	}
	if o := ahbcheck("", "example", "17301", "--now", "1.6.2023"); o.status != exitTrouble {
		t.Errorf("a day alone: %+v", o)
	}
}

func TestHelpGivesTheCommandsOwnStatuses(t *testing.T) {
	for command, want := range map[string]string{"validate": "3 unchecked", "reply": "2 wrong call or a request without an answer"} {
		if o := ahbcheck("", command, "--help"); !strings.Contains(o.stdout, want) {
			t.Errorf("%s: %+v", command, o)
		}
	}
}

func TestExampleFromASheetSaysWhatItRead(t *testing.T) {
	o := ahbcheck("Lastgang\nBeginn;Wert\n01.03.2022 00:00;1,5\n01.03.2022 00:15;1.000\n", "example", "mscons", "--values", "-")
	if o.status != exitOK || !strings.Contains(o.stdout, "QTY+220:1000'") || !strings.Contains(o.stderr, "00:30 German time, values: 2, sum 1001.5") {
		t.Errorf("%+v", o)
	}
}

func TestExampleWithAFaultSaysTheAnswer(t *testing.T) {
	for code, want := range map[string]string{"segment-missing": "APERAK Z29", "unt-count": "CONTRL 29", "element-surplus": "need not reject"} {
		o := ahbcheck("", "example", "17301", "--fault", code)
		if o.status != exitOK || !strings.Contains(o.stderr, code+" in segment") || !strings.Contains(o.stderr, want) {
			t.Errorf("%s: %+v", code, o)
		}
		if checked := ahbcheck(o.stdout, "validate", "-"); !strings.Contains(checked.stdout, "["+code) {
			t.Errorf("%s: %+v", code, checked)
		}
	}
}
