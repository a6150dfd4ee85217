package trace_test

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
	"time"

	"ahbcheck/ahbdocs"
	"ahbcheck/core/book/library"
	"ahbcheck/core/trace"
)

// The partners and locations of the tests.
const (
	supplier    = "9900357000004"
	grid        = "9900259000002"
	oldSupplier = "9903790000002"
	stranger    = "9904446000007"

	home      = "51238696781"
	elsewhere = "41373559241"
	meter     = "DE0003277614900000000000000200269"
)

// The built-in books have none of the tables that these tests use: joining needs only the processes.
var reader = trace.NewReader(library.New(ahbdocs.FS))

// file is a message that is written by hand. Its name is also its reference in UNB.
type file struct {
	name, from, to string
	at             string // day and time in December 2026, UTC: "01 0800"
	typ            string
	body           []string // between UNH and UNT
	reference      string   // in UNB, if it is not the name
	unh            string   // what follows the type
	test, bare     bool     // marked as a test; without UNB
}

func (f file) text() string {
	stamp := "202612" + strings.ReplaceAll(f.at, " ", "")
	body := strings.NewReplacer("$head", "DTM+137:"+stamp+"?+00:303", "$partners", "NAD+MS+"+f.from+"::293'NAD+MR+"+f.to+"::293").Replace(strings.Join(f.body, "'"))
	message := fmt.Sprintf("UNH+1+%s%s'%s'UNT+%d+1'", f.typ, f.unh, body, strings.Count(body, "'")+3)
	if f.bare {
		return message
	}
	reference, mark := f.name, ""
	if f.reference != "" {
		reference = f.reference
	}
	if f.test {
		mark = "++++++1"
	}
	return fmt.Sprintf("UNB+UNOC:3+%s:500+%s:500+%s:%s+%s%s'%sUNZ+1+%s'", f.from, f.to, stamp[2:8], stamp[8:], reference, mark, message, reference)
}

// with returns the file after replacing pairs of texts in its body.
func (f file) with(oldNew ...string) file {
	for i := 0; i < len(oldNew); i += 2 {
		body := strings.Join(f.body, "'")
		if !strings.Contains(body, oldNew[i]) {
			panic(f.name + " lacks " + oldNew[i])
		}
		f.body = []string{strings.ReplaceAll(body, oldNew[i], oldNew[i+1])}
	}
	return f
}

func (f file) sent(name, at string) file     { f.name, f.at = name, at; return f }
func (f file) between(from, to string) file  { f.from, f.to = from, to; return f }
func (f file) under(reference string) file   { f.reference = reference; return f }
func (f file) asTest() file                  { f.test = true; return f }
func (f file) withoutUNB() file              { f.bare = true; return f }
func (f file) asPart(series, of string) file { f.unh = "+" + series + "+" + of; return f }

func utilmd(name, from, to, at, kind string, vorgaenge ...string) file {
	return file{name: name, from: from, to: to, at: at, typ: "UTILMD:D:11A:UN:S2.2", body: append([]string{"BGM+" + kind + "+D" + name, "$head", "$partners"}, vorgaenge...)}
}

func invoice(name, at, kind, pid, number, amount string, more ...string) file {
	body := slices.Concat([]string{"BGM+" + kind + "+" + number + "+9", "$head", "RFF+Z13:" + pid}, more,
		[]string{"$partners", "NAD+DP", "LOC+172+" + home, "PYT+3", "DTM+265:202612172300?+00:303", "UNS+S", "MOA+77:" + amount, "MOA+9:" + amount})
	return file{name: name, from: grid, to: supplier, at: at, typ: "INVOIC:D:06A:UN:2.8e", body: body}
}

func remadv(name, at, pid string, documents ...string) file {
	body := slices.Concat([]string{"BGM+481+" + name, "$head", "RFF+Z13:" + pid, "$partners"}, documents, []string{"UNS+S", "MOA+12:999"})
	return file{name: name, from: supplier, to: grid, at: at, typ: "REMADV:D:05A:UN:2.9e", body: body}
}

func contrl(name, at string, about file, result ...string) file {
	reference := about.name
	if about.reference != "" {
		reference = about.reference
	}
	body := []string{"UCI+" + reference + "+" + about.from + ":500+" + about.to + ":500+" + strings.Join(result, "'")}
	return file{name: name, from: about.to, to: about.from, at: at, typ: "CONTRL:D:3:UN:2.0b", body: body}
}

// aperak acknowledges a Vorgang of a UTILMD, or with a code rejects it.
func aperak(name, at string, about file, vorgang, code string) file {
	document := strings.Split(strings.Split(about.body[0], "'")[0], "+")[2]
	body := []string{"BGM+312+" + name, "$head", "RFF+ACE:" + about.name, "RFF+AGO:" + document, "RFF+TN:" + vorgang, "$partners"}
	if code != "" {
		body = []string{"BGM+313+" + name, "$head", "RFF+ACE:" + about.name, "$partners", "ERC+" + code, "RFF+ACW:1", "RFF+AGO:" + document, "RFF+TN:" + vorgang}
	}
	return file{name: name, from: about.to, to: about.from, at: at, typ: "APERAK:D:07B:UN:2.2", body: body}
}

func december(day, hour int) time.Time { return time.Date(2026, 12, day, hour, 0, 0, 0, time.UTC) }

func read(t testing.TB, files ...file) (all []*trace.File) {
	t.Helper()
	for _, f := range files {
		got, err := reader.Read(f.name, []byte(f.text()))
		if err != nil {
			t.Fatal(f.name, err)
		}
		all = append(all, got)
	}
	return all
}

// brief is a line for each case: its state, its files, and its findings with their files.
func brief(cases []*trace.Case) string {
	var lines []string
	for _, c := range cases {
		line := string(c.State)
		for _, s := range c.Steps {
			line += " " + s.File
		}
		for _, f := range c.Findings {
			line += fmt.Sprintf(", %s %s in %s", f.Severity, strings.TrimPrefix(f.Code.Name, "case-"), f.File)
		}
		lines = append(lines, line)
	}
	return strings.Join(lines, "; ")
}

// joined joins files, and makes sure that their order does not matter and that each transaction is a step.
func joined(t *testing.T, files []*trace.File, now time.Time) []*trace.Case {
	t.Helper()
	cases, random := trace.Join(files, trace.Options{Now: now}), rand.New(rand.NewPCG(19, uint64(len(files))))
	for range 12 {
		random.Shuffle(len(files), func(i, j int) { files[i], files[j] = files[j], files[i] })
		if got, want := brief(trace.Join(files, trace.Options{Now: now})), brief(cases); got != want {
			t.Fatalf("in another order\n got %s\nwant %s", got, want)
		}
	}
	steps := map[*trace.Transaction]int{}
	for _, c := range cases {
		for _, s := range c.Steps {
			steps[s.Transaction]++
		}
		for _, f := range c.Findings {
			if f.Segment < 1 || f.At == nil || strings.Contains(f.Text.DE+f.Text.EN, "%!") {
				t.Errorf("a malformed finding: %+v", f)
			}
		}
	}
	for _, f := range files {
		for _, x := range f.Transactions {
			if n := steps[x]; n == 0 || n > 1 && x.Type != "CONTRL" && x.Type != "APERAK" {
				t.Errorf("%s, segment %d is %d steps", x.File, x.Segment, n)
			}
		}
	}
	return cases
}

// story is some files and what must be said of them.
type story struct {
	name  string
	files []file
	want  string
}

func tell(t *testing.T, now time.Time, stories []story) {
	t.Helper()
	for _, s := range stories {
		t.Run(s.name, func(t *testing.T) {
			if got := brief(joined(t, read(t, s.files...), now)); got != s.want {
				t.Errorf("\n got %s\nwant %s", got, s.want)
			}
		})
	}
}
