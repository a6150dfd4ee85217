// Package passtest gives the tests of the passes small books and messages, in a notation of one line a row.
// The books are a table, and perhaps a MIG, for a Vorgang of a made-up version of UTILMD:
//
//	SG8 SEQ+Z01+* : Muss [1]   a segment, or the group that it opens, with its codes; * is a free value
//	  1229 Z02 : X [2]         one more row of that segment
//	mig SG4 DTM+92:*:303 : R 1 a row of the MIG, with its maximum
//	[1] present(DTM+92)        a condition; "unread", "hint", or a package's prerequisite
//	list Name A B              a code list
//	from LF,MSB to NB,NB       the directions of the use case
//
// The status "lost" is one that the source lacks. The rows of the header, of IDE and of RFF+Z13 are always there.
package passtest

import (
	"fmt"
	"strings"
	"testing/fstest"

	"ahbcheck/core/book"
	"ahbcheck/core/book/markdown"
	"ahbcheck/core/cond"
	"ahbcheck/core/edifact/directory"
)

var frame = []string{
	"UNH+*+UTILMD:D:11A:UN:S9.9", "BGM+E01+*", "DTM+137:*:303", "SG2 NAD+MS+*::293", "SG2 NAD+MR+*::9", "SG4 IDE+24+*", "SG6 RFF+Z13:55999",
}

// Books returns the files of a library. It passes over lines that start with ">".
func Books(lines []string) fstest.MapFS {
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
	rest, gap, _ := strings.Cut(rest, " but not ")
	c := book.Condition{Number: number, Kind: book.Formula, Formula: rest}
	c.Gap.Words.DE, c.Gap.Outside = strings.CutSuffix(gap, " (outside)")
	if formula, err := cond.Parse(rest); err == nil && formula.Outside() {
		c.Kind = book.Question
	}
	if formula, isHint := strings.CutPrefix(rest, "hint: "); isHint {
		c.Kind, c.Formula = book.Hint, formula
	} else if strings.HasSuffix(number, "P") {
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
