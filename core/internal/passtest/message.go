package passtest

import (
	"fmt"
	"slices"
	"strings"
	"testing"
	"time"

	"ahbcheck/core/book/library"
	"ahbcheck/core/edifact"
	"ahbcheck/core/internal/choose"
	"ahbcheck/core/internal/compile"
	"ahbcheck/core/internal/finding"
	"ahbcheck/core/internal/nest"
	"ahbcheck/core/internal/survey"
)

// What every message has.
const (
	Sender        = "9900357000003"
	Receiver      = "4012345000009"
	BeforeVorgang = 6 // segments
)

// UTILMD wraps the body of a Vorgang, whose segments are set apart by blanks, in a message. RFF+Z13 is put
// in where a ~ stands, or else first, and a blank for an _ beside a separator or at the end of a segment.
func UTILMD(body string) []byte {
	if !strings.Contains(body, "~") {
		body = "~ " + body
	}
	segments := strings.Fields("UNH+1+UTILMD:D:11A:UN:S9.9 BGM+E01+1 DTM+137:202612010700?+00:303 NAD+MS+" + Sender + "::293 NAD+MR+" +
		Receiver + "::9 IDE+24+V1 " + strings.ReplaceAll(body, "~", "RFF+Z13:55999"))
	for i, segment := range segments {
		segments[i] = strings.TrimSuffix(strings.NewReplacer("+_", "+ ", "_+", " +").Replace(segment+"+"), "+")
	}
	return fmt.Appendf(nil, "UNB+UNOC:3+%s:500+%s:14+261201:0800+R1'%s'UNT+%d+1'UNZ+1+R1'", Sender, Receiver, strings.Join(segments, "'"), len(segments)+1)
}

// Now lies after the date of every message.
var Now = time.Date(2026, 12, 25, 12, 0, 0, 0, time.UTC)

// Survey reads, nests and surveys the first message of an input.
func Survey(t testing.TB, input []byte) *survey.Message {
	t.Helper()
	read, tree, m := new(edifact.Message), new(nest.Tree), new(survey.Message)
	if !edifact.NewReader(input).Next(read) {
		t.Fatalf("no message in %q", input)
	}
	value := func(component int) string { return string(read.Value(read.Head, 1, component)) }
	tree.Nest(read, nest.GrammarOf(value(0), value(1)+value(2)))
	m.Read(tree, Now)
	return m
}

// Case is a message of one Vorgang that is ready to be matched.
type Case struct {
	*survey.Message
	Books   *choose.Books
	Reading *choose.Reading
	Vorgang int32 // its node; the nth segment of the body is n nodes on
}

// Prepare takes the body of a Vorgang through the passes up to the choice of its book. The lines of the books
// are set apart by line breaks or semicolons.
func Prepare(t testing.TB, books, body string) Case {
	t.Helper()
	files := library.New(Books(strings.FieldsFunc(books, func(c rune) bool { return c == ';' || c == '\n' })))
	if faults := files.Verify(); faults != nil {
		t.Fatal(faults)
	}
	c := Case{Message: Survey(t, UTILMD(body)), Books: choose.New(files)}
	choice, err := c.Books.Choose(choose.Request{Message: c.Message})
	if err != nil {
		t.Fatal(err)
	}
	c.Reading, c.Vorgang = &choice.Readings[0], c.Units[0].Node
	return c
}

// Variant returns the first variant of the case's table with a label, such as "SG8 SEQ+Z01" or "DTM+92".
func (c Case) Variant(t testing.TB, label string) *compile.Variant {
	t.Helper()
	for queue := slices.Clone(c.Reading.Plan.Root.Children); len(queue) > 0; queue = append(queue[1:], queue[0].Children...) {
		if queue[0].Label() == label {
			return queue[0]
		}
	}
	t.Fatalf("the table has no %s", label)
	return nil
}

// Faults is a sink that keeps all that it is told, and asks for no words.
type Faults []finding.Fault

// Report implements finding.Sink.
func (all *Faults) Report(f finding.Fault) *finding.Finding {
	*all = append(*all, f)
	return nil
}

// CountQuestion implements finding.Sink.
func (*Faults) CountQuestion(finding.Spot) {}

// Codes lists the codes of the faults.
func (all Faults) Codes() string {
	var names []string
	for _, f := range all {
		names = append(names, f.Code.Name)
	}
	return strings.Join(names, " ")
}
