package rejection

import (
	"io/fs"
	"os"
	"strconv"
	"strings"
	"testing"
	"time"

	"ahbcheck/ahbdocs"
	"ahbcheck/core/book/library"
	"ahbcheck/core/check"
	"ahbcheck/core/lang"
)

var now = time.Date(2026, 12, 25, 12, 0, 0, 0, time.UTC)

// desk checks, answers and explains with one set of books.
type desk struct {
	testing.TB
	*Desk
}

func newDesk(t testing.TB, folders ...string) desk {
	layers := []fs.FS{ahbdocs.FS}
	for _, dir := range folders {
		layers = append(layers, os.DirFS(dir))
	}
	return desk{t, New(library.New(layers...))}
}

func (d desk) open(input string) *File {
	d.Helper()
	f, err := d.Read([]byte(input), check.Options{Now: now, Lang: "en"})
	if err != nil {
		d.Fatal(err)
	}
	return f
}

func (d desk) explain(inputs ...string) *Explanation {
	d.Helper()
	var files [2]*File
	for i, input := range inputs {
		files[i] = d.open(input)
	}
	e, err := d.Explain(files[0], files[1], lang.English)
	if err != nil {
		d.Fatal(err)
	}
	return e
}

func (d desk) answer(input string, acknowledge bool) string {
	d.Helper()
	answer, err := d.Answer(d.open(input), AnswerOptions{Now: now, Acknowledge: acknowledge})
	if err != nil {
		d.Fatal(err)
	}
	return string(answer.Text)
}

// order is a valid request. Its segments count from UNH: BGM is 2, and LOC is 11.
const order = `UNA:+.? '
UNB+UNOC:3+4399902157025:14+9900357000003:500+230502:0800+R1'
UNH+M7+ORDERS:D:09B:UN:1.2b'
BGM+7+DOC1'
DTM+137:202305020800?+00:303'
DTM+203:202305312200?+00:303'
IMD++Z01'
IMD++Z11'
RFF+Z13:17301'
NAD+MS+4399902157025::9'
NAD+MR+9900357000003::293'
NAD+DP'
LOC+172+51238696781'
UNS+S'
UNT+13+M7'
UNZ+1+R1'
`

// edited is order with pairs of texts replaced, and its count mended.
func edited(pairs ...string) string {
	input := strings.NewReplacer(pairs...).Replace(order)
	return strings.Replace(input, "UNT+13", "UNT+"+strconv.Itoa(strings.Count(input, "\n")-3), 1)
}

func reply(identity, body string) string {
	return "UNB+UNOC:3+9900357000003:500+4399902157025:14+230502:0900+A1'UNH+1+" + identity + "'" + body +
		"UNT+" + strconv.Itoa(strings.Count(body, "'")+2) + "+1'UNZ+1+A1'"
}

func contrlOf(rest string) string {
	return reply("CONTRL:D:3:UN:2.0b", "UCI+R1+4399902157025:14+9900357000003:500+"+rest)
}

const ucm = "4'UCM+M7+ORDERS:D:09B:UN:1.2b+4"

func aperakOf(code, rest string) string {
	return reply("APERAK:D:07B:UN:2.1h", "BGM+313+A1'DTM+137:202305020900?+00:303'RFF+ACE:R1'DTM+171:202305020800?+00:303'"+
		"NAD+MS+9900357000003::293'NAD+MR+4399902157025::9'ERC+"+code+"'"+rest)
}

const inOrder = "RFF+ACW:M7'RFF+AGO:DOC1'"

// marked shows a claim's place: its text, or for a gap the end of what comes before it.
func marked(e *Explanation, c *Claim) string {
	switch input := string(e.Original.Input); {
	case c.Offset+c.Length+c.Segment == 0:
		return ""
	case c.Length == 0:
		return input[c.Offset-6:c.Offset] + "‸"
	default:
		return input[c.Offset : c.Offset+c.Length]
	}
}
