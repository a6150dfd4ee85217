package check_test

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"testing/fstest"
	"time"

	"ahbcheck/core/book"
	"ahbcheck/core/book/library"
	"ahbcheck/core/book/markdown"
	"ahbcheck/core/check"
	"ahbcheck/core/cond"
	"ahbcheck/core/edifact/directory"
)

var now = time.Date(2026, 12, 25, 12, 0, 0, 0, time.UTC)

// TestRules runs testdata/*.txt, in which each paragraph is a small table for a Vorgang of UTILMD with
// some messages:
//
//	# its name
//	SG8 SEQ+Z01+* : Muss [1]   a segment, or the group that it opens, with its codes; * is a free value
//	  1229 Z02 : X [2]         one more row of that segment
//	mig SG4 DTM+92:*:303 : R 1 a row of the MIG, with its maximum
//	[1] present(DTM+92)        a condition; "unread", "hint", or a package's prerequisite
//	list Name A B              a code list
//	> DTM+92 => code@2[1]      what follows IDE, and its findings: the segment from IDE on, the conditions
//
// Options stand before the =>, as "| role ID=NB" or "| assume 1=no". RFF+Z13 is put in where a ~ stands,
// and a blank for an _ beside a separator or at the end of a segment. The status "lost" is one that the source lacks.
func TestRules(t *testing.T) {
	files, _ := filepath.Glob("testdata/*.txt")
	if len(files) == 0 {
		t.Fatal("no cases")
	}
	for _, file := range files {
		src, err := os.ReadFile(file)
		if err != nil {
			t.Fatal(err)
		}
		for paragraph := range strings.SplitSeq(strings.TrimSpace(string(src)), "\n\n") {
			lines := strings.Split(paragraph, "\n")
			t.Run(strings.TrimPrefix(lines[0], "# "), func(t *testing.T) { runParagraph(t, lines[1:]) })
		}
	}
}

func runParagraph(t *testing.T, lines []string) {
	books := library.New(booksOf(lines))
	if faults := books.Verify(); faults != nil {
		t.Fatal(faults)
	}
	checker := check.New(books)
	for _, line := range lines {
		input, ok := strings.CutPrefix(line, "> ")
		if !ok {
			continue
		}
		input, want, _ := strings.Cut(input, " =>")
		body, settings, _ := strings.Cut(input, " | ")
		report, err := checker.Check(utilmd(body), optionsOf(settings))
		if err != nil {
			t.Fatal(err)
		}
		if got := brief(report); got != strings.TrimSpace(want) {
			t.Errorf("%s\n got: %s\nwant: %s\n%v", input, got, want, texts(report))
		}
	}
}

func optionsOf(settings string) check.Options {
	o := check.Options{Now: now, Lang: "en", Roles: map[string]string{}, Sparten: map[string]string{}, Assume: map[string]bool{}}
	for words := range slices.Chunk(strings.Fields(settings), 2) {
		key, value, _ := strings.Cut(words[1], "=")
		key = strings.NewReplacer("MS", sender, "MR", receiver).Replace(key)
		switch words[0] {
		case "role":
			o.Roles[key] = value
		case "sparte":
			o.Sparten[key] = value
		default:
			o.Assume[key] = value == "yes"
		}
	}
	return o
}

const (
	sender, receiver = "9900357000003", "4012345000009"
	beforeVorgang    = 6 // segments
)

// utilmd wraps the body of a Vorgang, whose segments are set apart by blanks, in a message.
func utilmd(body string) []byte {
	if !strings.Contains(body, "~") {
		body = "~ " + body
	}
	segments := strings.Fields("UNH+1+UTILMD:D:11A:UN:S9.9 BGM+E01+1 DTM+137:202612010700?+00:303 NAD+MS+" + sender + "::293 NAD+MR+" +
		receiver + "::9 IDE+24+V1 " + strings.ReplaceAll(body, "~", "RFF+Z13:55999"))
	for i, segment := range segments {
		segments[i] = strings.TrimSuffix(strings.NewReplacer("+_", "+ ", "_+", " +").Replace(segment+"+"), "+")
	}
	return fmt.Appendf(nil, "UNB+UNOC:3+%s:500+%s:14+261201:0800+R1'%s'UNT+%d+1'UNZ+1+R1'", sender, receiver, strings.Join(segments, "'"), len(segments)+1)
}

// brief writes a report's findings in the notation of the cases. A ! marks a warning.
func brief(report *check.Report) string {
	var words []string
	for _, f := range report.Findings {
		word := fmt.Sprintf("%s@%d", f.Code, f.Segment-beforeVorgang)
		if f.Severity == check.Warning {
			word += "!"
		}
		if len(f.Conditions) > 0 {
			word += "[" + strings.Join(f.Conditions, ",") + "]"
		}
		words = append(words, word)
	}
	return strings.Join(words, " ")
}

func texts(report *check.Report) (all []string) {
	for _, f := range report.Findings {
		all = append(all, f.Text+"\n")
	}
	return all
}

var frame = []string{
	"UNH+*+UTILMD:D:11A:UN:S9.9", "BGM+E01+*", "DTM+137:*:303", "SG2 NAD+MS+*::293", "SG2 NAD+MR+*::9", "SG4 IDE+24+*", "SG6 RFF+Z13:55999",
}

func booksOf(lines []string) fstest.MapFS {
	meta := book.Meta{Key: book.Key{Edition: "FV2610", Type: "UTILMD", Version: "S9.9"}, Directory: "D11A"}
	mig, conditions := &book.Book{Meta: meta}, &book.Conditions{Meta: meta}
	meta.PID = "55999"
	table, files := &book.Book{Meta: meta}, fstest.MapFS{}
	for _, segment := range frame {
		addSegment(table, segment, "Muss")
		addSegment(mig, segment, "R 99")
	}
	hasMIG := false
	for _, line := range lines {
		word, rest, _ := strings.Cut(line, " ")
		row, status, _ := strings.Cut(line, " : ")
		switch {
		case word == ">":
		case word == "from":
			table.From, table.To = strings.Split(strings.Fields(rest)[0], ","), strings.Split(strings.Fields(rest)[2], ",")
		case word == "list":
			name, codes, _ := strings.Cut(rest, " ")
			files["lists/"+name+".csv"] = &fstest.MapFile{Data: []byte(strings.ReplaceAll(codes, " ", "\n"))}
		case word == "mig":
			hasMIG = true
			addSegment(mig, strings.TrimPrefix(row, "mig "), status)
		case line[0] == '[':
			conditions.List = append(conditions.List, conditionOf(strings.Trim(word, "[]"), rest))
		case word == "":
			addElement(table, strings.Fields(row), status)
		default:
			addSegment(table, row, status)
		}
	}
	files[table.File()] = &fstest.MapFile{Data: markdown.WriteBook(table)}
	files[table.Folder()+"/conditions.md"] = &fstest.MapFile{Data: markdown.WriteConditions(conditions)}
	if hasMIG {
		files[mig.File()] = &fstest.MapFile{Data: markdown.WriteBook(mig)}
	}
	return files
}

func conditionOf(number, rest string) book.Condition {
	c := book.Condition{Number: number, Kind: book.Formula, Formula: rest}
	if formula, err := cond.Parse(rest); err == nil && formula.Outside() {
		c.Kind = book.Question
	}
	if strings.HasSuffix(number, "P") {
		c.Kind = book.Package
	} else if rest == "unread" || rest == "hint" {
		c.Kind, c.Formula = book.ConditionKind(rest), ""
	}
	return c
}

func addElement(b *book.Book, words []string, status string) {
	last := b.Rows[len(b.Rows)-1]
	row := book.Row{Group: last.Group, Segment: last.Segment, Element: words[0], Code: strings.Join(words[1:], ""), Status: status}
	if strings.HasSuffix(status, "∧") {
		row.Defect = "cut off"
	}
	b.Rows = append(b.Rows, row)
}

func addSegment(b *book.Book, pattern, status string) {
	row, operand := book.Row{Status: status}, "X"
	if status == "lost" {
		row.Status, row.Defect = "", status
	}
	if b.PID == "" {
		_, _ = fmt.Sscan(status, &row.Status, &row.Max)
		operand = "R"
	}
	if group, rest, ok := strings.Cut(pattern, " "); ok {
		row.Group, pattern = group, rest
	}
	elements := strings.Split(pattern, "+")
	row.Segment = elements[0]
	b.Rows = append(b.Rows, row)
	layout := directory.Layout("D11A", row.Segment)
	for i, field := range layout.Fields {
		if field.Element+1 >= len(elements) {
			break
		}
		components := strings.Split(elements[field.Element+1], ":")
		if field.Component >= len(components) || components[field.Component] == "" {
			continue
		}
		for code := range strings.SplitSeq(strings.Trim(components[field.Component], "*"), "|") {
			b.Rows = append(b.Rows, book.Row{Group: row.Group, Segment: row.Segment, Element: layout.Name(i), Code: code, Status: operand})
		}
	}
}
