package check_test

import (
	"fmt"
	"os"
	"slices"
	"strconv"
	"strings"
	"testing"
	"time"

	"ahbcheck/core/book/library"
	"ahbcheck/core/check"
	"ahbcheck/core/market/legaltime"
	"ahbcheck/testdata/testenv/imported"
)

// TestWorkedExamplesOfPeriods builds the periods that BDEW works through in its guide "Lieferantenwechsel
// 24 Stunden (Strom)" 1.7 into requests and their answers. The guide leaves the rest of each message out;
// vorgaenge.txt has ours.
func TestWorkedExamplesOfPeriods(t *testing.T) {
	checker := check.New(library.New(os.DirFS(imported.Current(t))))
	bodies := map[string][]string{}
	for paragraph := range strings.SplitSeq(periodsFile(t, "vorgaenge.txt"), "\n\n") {
		lines := strings.Split(paragraph, "\n")
		bodies[lines[0]] = lines[1:]
	}
	for _, row := range strings.Split(periodsFile(t, "examples.tsv"), "\n")[1:] {
		cells := strings.Split(row, "\t")
		section, sent, periods := cells[0], inUTC(t, cells[2]), periodsOf(t, cells[3])
		for pid := range strings.FieldsSeq(cells[1]) {
			for edition, version := range map[string]string{"FV2604": "S2.1", "FV2610": "S2.2"} {
				input := messageOfPeriods(pid, version, sent, expand(bodies[pid], edition, periods))
				report, err := checker.Check([]byte(input), check.Options{Now: now, Lang: "en", Edition: edition})
				if err != nil {
					t.Fatal(err)
				}
				if m := report.Messages[0]; !slices.Equal(m.PIDs, []string{pid}) || !slices.Contains(m.Checked, "ahb") {
					t.Errorf("%s, %s in %s: no table was applied", section, pid, edition)
				}
				for _, f := range report.Findings {
					if f.Severity == check.Error || f.Code == "reference-unknown" {
						t.Errorf("%s, %s in %s: %s", section, pid, edition, f.Text)
					}
				}
			}
		}
	}
}

func periodsFile(t *testing.T, name string) string {
	src, err := os.ReadFile("testdata/periods/" + name)
	if err != nil {
		t.Fatal(err)
	}
	return strings.TrimSpace(string(src))
}

// inUTC writes a German time as a DTM holds it.
func inUTC(t *testing.T, german string) string {
	d, err := time.Parse("2006-01-02 15:04", german)
	if err != nil {
		t.Fatal(err)
	}
	return legaltime.Date(d.Year(), d.Month(), d.Day(), d.Hour(), d.Minute(), 0).UTC().Format("200601021504") + "?+00:303'"
}

// period lasts until the next begins.
type period struct{ quality, from string }

func periodsOf(t *testing.T, cell string) (all []period) {
	for pair := range slices.Chunk(strings.Fields(cell), 2) {
		all = append(all, period{pair[0], inUTC(t, pair[1]+" 00:00")})
	}
	return all
}

func expand(lines []string, edition string, periods []period) string {
	var body strings.Builder
	for _, line := range lines {
		if line = strings.TrimPrefix(line, edition+" "); strings.HasPrefix(line, "FV") {
			continue
		}
		which, segments, _ := strings.Cut(line, " ")
		if which != "PERIODS" && which != "valid" && which != "every" {
			body.WriteString(line)
			continue
		}
		for i, p := range periods {
			switch id := strconv.Itoa(i + 1); {
			case which == "PERIODS":
				body.WriteString("RFF+" + p.quality + "::" + id + "'DTM+Z25:" + p.from)
				if i+1 < len(periods) {
					body.WriteString("DTM+Z26:" + periods[i+1].from)
				}
			case which == "every" || p.quality == "Z49":
				body.WriteString(strings.ReplaceAll(segments, "#", id))
			}
		}
	}
	return body.String()
}

func messageOfPeriods(pid, version, sent, body string) string {
	head := "UNH+1+UTILMD:D:11A:UN:" + version + "'BGM+E03+1'"
	if strings.HasPrefix(pid, "25") {
		head = "UNH+1+UTILTS:D:18A:UN:1.1e'BGM+Z36+1'"
	}
	message := head + "DTM+137:" + sent + "NAD+MS+9900357000003::293'NAD+MR+9900259000002::293'IDE+24+V1'" + body
	return fmt.Sprintf("UNB+UNOC:3+9900357000003:500+9900259000002:500+%s:%s+R1'%sUNT+%d+1'UNZ+1+R1'",
		sent[2:8], sent[8:12], message, strings.Count(message, "'")+1)
}
