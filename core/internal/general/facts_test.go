package general

import (
	"reflect"
	"strings"
	"testing"

	"ahbcheck/testdata/testenv"
)

func TestBothGuidesHaveTheSameFacts(t *testing.T) {
	src := testenv.ReadFile(t, testenv.Root(t), "ahbdocs/guides/across.en.md")
	if english, err := readFacts("across.en.md", src); err != nil || !reflect.DeepEqual(english, facts()) {
		t.Errorf("the English table differs from the German one (%v)", err)
	}
}

func TestTheTableHasEachRuleAndNoOther(t *testing.T) {
	rules := []string{
		ruleOneMessage, ruleOneDocumentCode, ruleOneItem, ruleOneSparte, ruleParts, ruleReference,
		ruleInterval, ruleNoEmptyInterval, ruleIntervalWarning, ruleSeries, ruleSeriesError, ruleSeriesExcept,
	}
	for _, rule := range rules {
		if facts()[rule] == nil {
			t.Errorf("no row for %s", rule)
		}
	}
	if len(facts()) != len(rules) {
		t.Errorf("the table has %d rules, want %d", len(facts()), len(rules))
	}
	for _, f := range facts()[ruleInterval] {
		if len(f.values) != 2 || len(f.types)+len(f.cases) > 0 || !f.since.IsZero() {
			t.Errorf("an interval has two qualifiers and holds everywhere: %+v", f)
		}
	}
}

func TestABrokenTableNamesItsLine(t *testing.T) {
	const src = "---\nformat: 1\n---\n| a | b | c | d | e | f |\n|-|-|-|-|-|-|\n| parts | | | | soon | |\n"
	if _, err := readFacts("x.md", []byte(src)); err == nil || !strings.HasPrefix(err.Error(), "x.md:6:") {
		t.Errorf("got %v", err)
	}
}
