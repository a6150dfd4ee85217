package formula_test

import (
	"reflect"
	"strings"
	"testing"

	"ahbcheck/core/cond/formula"
	"ahbcheck/testdata/testenv"
)

// samples are formulas with every operation in them.
func samples(t testing.TB) (all []string) {
	t.Helper()
	data := testenv.ReadFile(t, "../testdata/sentences.txt")
	for block := range strings.SplitSeq(strings.TrimSpace(string(data)), "\n\n") {
		src, _, _ := strings.Cut(block, "\n")
		all = append(all, src)
	}
	return append(all,
		`present(PIA+5+"1-1:1.8.0") and present(STS+7++*) and present(CAV+ZV4:::X)`, `value is "abc"|"a\"b\\"`,
		`value = 1 - (2 - 3) * -4`, `(if true then false) or (in unit: true) or not (true xor false)`,
		`if true then (if false then true) else false`, `all(LOC: (true or false) and true)`,
		`if true then times 1..1 else if false then times 2..2 else times 3..3`)
}

func FuzzParse(f *testing.F) {
	for _, src := range samples(f) {
		if _, err := formula.Parse(src); err != nil {
			f.Errorf("%s: %v", src, err)
		}
		f.Add(src)
	}
	f.Fuzz(func(t *testing.T, src string) {
		n, err := formula.Parse(src)
		if err != nil || len(n.String()) > formula.MaxLength {
			return
		}
		if again, err := formula.Parse(n.String()); err != nil || !reflect.DeepEqual(n, again) {
			t.Errorf("%q prints as %q, which reads as %q, %v", src, n, again, err)
		}
	})
}

func TestBinding(t *testing.T) {
	n, err := formula.Parse("not true and false xor true or in SG4: false or true")
	if err != nil {
		t.Fatal(err)
	}
	for i, want := range []formula.Op{formula.Or, formula.Xor, formula.And, formula.Not, formula.True} {
		if n.Op != want || i == 0 && n.Args[1].Args[0].Op != formula.Or {
			t.Fatalf("level %d is %s", i, n)
		}
		if len(n.Args) > 0 {
			n = n.Args[0]
		}
	}
}

func TestFaults(t *testing.T) {
	for src, want := range map[string]string{
		``:                                  "column 1: expected a statement",
		`present(BGM+7`:                     `column 14: expected ")"`,
		`present(BGM) present(DTM)`:         "column 14: expected the end",
		`value is mallo`:                    `"mallo" is no format`,
		`value`:                             "where a statement is needed",
		`present(value)`:                    "where a path is needed",
		`time(value) > 3`:                   "where an instant is needed",
		`time(value) + 3 > created`:         "where a duration is needed",
		`role(NAD+MS) = "NB"`:               "is an outside fact",
		`true and times 1..1`:               "a repetition stands alone",
		`if true then times 1..1 else true`: "only one branch",
		`times 2..1`:                        "below the minimum",
		`times 1..1 per unit`:               "a repetition counts per",
		`outer(DE1154) = 1`:                 "outside any brackets",
		`round(value) = 1`:                  "takes 2 arguments",
		`part(value, 1, 0.5) = 1`:           "must be a whole number",
		`part(value, 0, 2) = 1`:             "count from 1",
		`DE9013#0 is A`:                     "count from 1",
		`created > date("2024-02-30")`:      "a date is written",
		`value matches "x3"`:                "a shape is written",
		`value matches obis "1.8.0"`:        "an OBIS pattern is written",
		`value contains "a`:                 "closing quote",
		`ask de:"" en:"x"`:                  "the text is empty",
		`in SG0: true`:                      "expected segment, unit, message or a group",
		strings.Repeat("not ", 40) + "true": "too deeply",
		strings.Repeat("(", 5000):           "too deeply",
		strings.Repeat(" ", 9000):           "longer than",
	} {
		if _, err := formula.Parse(src); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%.40s: got %v, want %q", src, err, want)
		}
	}
}

func TestShapesAndOBIS(t *testing.T) {
	for _, c := range []struct {
		pattern, value string
		want           bool
	}{
		{"n1-n2", "1-02", true}, {"n1-n2", "1-2", false}, {"n1-n2", "1-023", false},
		{"a2an..3", "DE1A", true}, {"a2an..3", "DE", false}, {"a2an..3", "de1", false},
		{"1-b:1.8.e", "1-65:1.8.0", true}, {"1-b:1.8.e", "1-1:1.8.0*255", true}, {"1-b:1.8.e", "1-1:2.8.0", false},
		{"1-b:1.8.e", "1-1:1.8", false}, {"1-b:1.8.e", "1-256:1.8.0", false}, {"1-b:1.8.e", "1-b:1.8.0", false},
	} {
		shape, isShape := formula.ParseShape(c.pattern)
		pattern, _ := formula.ParseOBIS([]byte(c.pattern), true)
		code, isCode := formula.ParseOBIS([]byte(c.value), false)
		if got := isShape && shape.Match([]byte(c.value)) || isCode && pattern.Match(code); got != c.want {
			t.Errorf("%s against %s: %v", c.value, c.pattern, got)
		}
	}
}
