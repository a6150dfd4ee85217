package cond_test

import (
	"fmt"
	"strings"
	"testing"

	"ahbcheck/core/cond"
	"ahbcheck/core/cond/formula"
	"ahbcheck/testdata/testenv"
)

// cases returns the blocks of testdata/sentences.txt: a formula, its German and its English sentence.
func cases(t testing.TB) [][]string {
	t.Helper()
	data := testenv.ReadFile(t, "testdata/sentences.txt")
	var blocks [][]string
	for block := range strings.SplitSeq(strings.TrimSpace(string(data)), "\n\n") {
		blocks = append(blocks, strings.Split(block, "\n"))
	}
	return blocks
}

func parse(t *testing.T, src string) *cond.Formula {
	t.Helper()
	f, err := cond.Parse(src)
	if err != nil {
		t.Fatalf("%s: %v", src, err)
	}
	return f
}

func TestSentence(t *testing.T) {
	seen := map[formula.Op]bool{}
	for _, c := range cases(t) {
		for i, lang := range []string{"de", "en"} {
			if got := parse(t, c[0]).Sentence(lang); got != c[i+1] {
				t.Errorf("%s\n got %s\nwant %s", c[0], got, c[i+1])
			}
		}
		root, _ := formula.Parse(c[0])
		root.Walk(func(n *formula.Node) { seen[n.Op] = true })
	}
	for op := formula.True; op <= formula.Previous; op++ {
		if !seen[op] {
			t.Errorf("no case has the operation %d", op)
		}
	}
}

func TestEveryFormatHasWordsAndDocs(t *testing.T) {
	docs := testenv.ReadFile(t, "../../docs/formulas.md")
	for _, name := range formula.Formats() {
		f := parse(t, "value is not "+name)
		if de, en := f.Sentence("de"), f.Sentence("en"); !strings.HasPrefix(de, "Der Wert ist kein") || !strings.HasPrefix(en, "The value is not ") {
			t.Errorf("%s: %q, %q", name, de, en)
		}
		if !strings.Contains(string(docs), "`"+name+"`") {
			t.Errorf("docs/formulas.md lacks the format %s", name)
		}
	}
}

func TestPatterns(t *testing.T) {
	for src, want := range map[string]string{
		`value is malo`:                                              "[]",
		`present(BGM+7) or not present(BGM+7)`:                       "[BGM+7]",
		`in SG8: CCI+++ZB4 / CAV DE7111 is ZF1`:                      "[CCI+++ZB4 / CAV]",
		`present(SEQ+Z02[RFF+Z18 DE1154 = this(SG8 RFF+MG DE1154)])`: "[SEQ+Z02 SEQ+Z02 / RFF+Z18 SG8 RFF+MG]",
		`present(LOC[in unit: present(SEQ[filled(outer(DE3225))])])`: "[LOC SEQ]",
		`present(LIN[present(QTY[filled(outer(PIA DE7140))])])`:      "[LIN LIN / QTY LIN / PIA]",
		`all(SEQ+Z01: present(CCI))`:                                 "[SEQ+Z01 SEQ+Z01 / CCI]",
		`all(in unit: SEQ+Z01: present(CCI))`:                        "[SEQ+Z01 SEQ+Z01 / CCI]",
		`times 1..1 per each(LOC+Z21 DE3225) by RFF+Z18 DE1154`:      "[LOC+Z21 RFF+Z18]",
	} {
		if got := fmt.Sprint(parse(t, src).Patterns()); got != want {
			t.Errorf("%s: got %s, want %s", src, got, want)
		}
	}
}

func FuzzSentence(f *testing.F) {
	for _, c := range cases(f) {
		f.Add(c[0])
	}
	f.Fuzz(func(t *testing.T, src string) {
		parsed, err := cond.Parse(src)
		if err != nil {
			return
		}
		parsed.Patterns()
		for _, lang := range []string{"de", "en"} {
			if s := parsed.Sentence(lang); strings.Contains(s, "%!") && !strings.Contains(src, "%") {
				t.Errorf("%s: %s", src, s)
			}
		}
	})
}
