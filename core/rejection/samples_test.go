package rejection

import (
	"slices"
	"strings"
	"testing"

	"ahbcheck/core/check"
	"ahbcheck/core/lang"
	"ahbcheck/testdata/testenv"
)

// sample reads a file of testdata/replies. Its orig.edi has four Vorgänge: VG1 is sound, VG2 has a wrong check
// digit, VG3 lacks its date, and VG4 has a code that is not allowed.
func sample(t *testing.T, name string) string {
	return string(testenv.ReadFile(t, testenv.Root(t), "testdata", "replies", name+".edi"))
}

func TestWeAgreeOnlyWherePlaceAndKindMatch(t *testing.T) {
	d := allBooks(t)
	const vorgang, wrongID, noDate, date = "IDE+24+VG3", "LOC+Z16+51238696782", "4+VG3'‸", "DTM+92:202611302300?+00:303"
	type want struct {
		stance Stance
		mark   string // its start
	}
	for name, claims := range map[string][]want{
		"ap-wrong": {
			{Disagree, "NAD+Z09"}, {Undecided, vorgang}, {Undecided, vorgang}, {Disagree, wrongID}, {Disagree, "ZW4"},
			{Disagree, wrongID}, {Disagree, date}, {Disagree, "NAD+Z09"}, {Disagree, "NAD+Z04"},
		},
		"ap-quote": {
			{Agree, "51238696782"}, {Agree, "51238696782"}, {Agree, "E99"}, {Agree, noDate}, {Agree, noDate},
			{Disagree, date}, {Disagree, date}, {Agree, "E99"},
		},
	} {
		e := d.explain(sample(t, name), sample(t, "orig"))
		if len(e.Claims) != len(claims) {
			t.Fatalf("%s has %d claims", name, len(e.Claims))
		}
		for i, c := range e.Claims {
			if got := marked(e, c); c.Stance != claims[i].stance || !strings.HasPrefix(got, claims[i].mark) {
				t.Errorf("%s, %s: %s at %q, want %v", name, c.Where, c.Stance, got, claims[i])
			}
		}
		if want := map[string]int{"ap-wrong": 3}[name]; len(e.Unreported) != want {
			t.Errorf("%s leaves %d errors unreported, want %d", name, len(e.Unreported), want)
		}
	}
}

func TestAReferenceAloneMakesNoPair(t *testing.T) {
	d := allBooks(t)
	theirPartners := strings.NewReplacer("9900357000003", "9900321000005", "9900259000002", "9903790000002", "REF6000", "REF0001")
	for _, c := range []struct{ why, reply, original string }{
		{"other partners", "ap-sameref", sample(t, "orig")},
		{"other partners, without UNB", "ap-sameref", sample(t, "orig-bare")},
		{"another document", "ap-sameref", theirPartners.Replace(sample(t, "orig"))},
		{"another sender", "ct-othersender", sample(t, "orig2")},
		{"another type", "ct-othertype", theirPartners.Replace(sample(t, "orig2"))},
		{"another type, without UNB", "ct-othertype", theirPartners.Replace(sample(t, "orig-bare"))},
	} {
		reply := sample(t, c.reply)
		e := d.explain(reply, c.original)
		if len(e.Claims) == 0 || len(e.Unreported) > 0 || slices.ContainsFunc(e.Claims, func(c *Claim) bool { return c.Stance != Lost || marked(e, c) != "" }) {
			t.Errorf("%s: %+v, and unreported %+v", c.why, e.Claims, e.Unreported)
		}
		if LinksOf([]byte(reply)).Answers(LinksOf([]byte(c.original))) {
			t.Errorf("%s: the files are paired", c.why)
		}
	}
	for original, want := range map[string]bool{"orig": true, "orig-bare": true, "good": false, "orig2": false} {
		if LinksOf([]byte(sample(t, "ap-vg2"))).Answers(LinksOf([]byte(sample(t, original)))) != want {
			t.Errorf("paired with %s: %v", original, !want)
		}
	}
}

func TestWhatAnotherReplyNamesIsReported(t *testing.T) {
	d := allBooks(t)
	original := d.open(sample(t, "orig"))
	var all []*Explanation
	for _, name := range []string{"ap-vg2", "ap-vg4"} {
		e, err := d.Explain(d.open(sample(t, name)), original, lang.English)
		if err != nil || len(e.Unreported) != 2 {
			t.Fatalf("%s alone: %+v, %v", name, e, err)
		}
		all = append(all, e)
	}
	Reconcile(all...)
	for _, e := range all {
		if len(e.Unreported) != 1 || e.Unreported[0].Tag != "DTM" {
			t.Errorf("unreported: %+v", e.Unreported)
		}
	}
}

func TestACodeOfSeveralStepsShowsThemAll(t *testing.T) {
	d := allBooks(t)
	for name, steps := range map[string]string{"biz-erz": "60 450 600", "cl": "6 7 8 9 10 11 12 13 14"} {
		e := d.explain(sample(t, name))
		var shown []string
		for _, line := range e.Claims[0].Path {
			shown = append(shown, strings.Fields(line)[0])
		}
		if c := e.Claims[0]; strings.Join(shown, " ") != steps || !strings.Contains(c.Hint, "does not tell which") || e.Verdict != check.Invalid {
			t.Errorf("%s gave %+v", name, c)
		}
	}
}
