package decision

import (
	"regexp"
	"slices"
	"strings"

	"ahbcheck/core/book/ebd"
	"ahbcheck/core/importer/internal/source"
	"ahbcheck/core/lang"
)

// endOfTree is what a result names in place of a next step.
const endOfTree = "Ende"

// usualColumns hold for a tree whose table has no head.
var usualColumns = columns{numberColumn, questionColumn, resultColumn, codeColumn, hintColumn}

var (
	roleLine  = regexp.MustCompile(`^Prüfende\s+Rolle\s*:?`)
	stepLabel = regexp.MustCompile(`^\d{1,6}[a-z]?\*?$`)
	// The arrow is from the font Wingdings, and arrives as U+F0E0 or as the letter that has its place there.
	resultCell = regexp.MustCompile(`(?i)^(ja|nein)?[ →⇒➔à\x{F0E0}\x{F0E8}\x{FFFD}>–-]*(\d{1,6}[a-z]?\*?|ende)?\.?$`)
	handOver   = regexp.MustCompile(`\bEBD\s+(E_\d{4})`)
)

// step is a step as far as it has been read. Its notes are split at the end, as a later row can go on with one.
type step struct {
	ebd.Step
	notes []string // one for each outcome
}

func looksLikeStep(cells []string) bool {
	if !usualColumns.fit(cells) || !stepLabel.MatchString(cells[0]) {
		return false
	}
	m := resultCell.FindStringSubmatch(source.OneLine(cells[2]))
	return m != nil && m[1] != ""
}

func (c *chapter) treeRow(cells []string) (why lang.T, lost bool) {
	if c.columns == nil {
		c.columns = usualColumns
	}
	heads := columnsOf(cells)
	switch {
	case roleLine.MatchString(cells[0]):
		role, _, _ := strings.Cut(strings.TrimSpace(roleLine.ReplaceAllString(cells[0], "")), "\n")
		c.Role = source.OneLine(role)
		if comment := strings.Join(cells[1:], " "); strings.TrimSpace(comment) != "" {
			c.prose = slices.Insert(c.prose, 0, "Hinweis zur Rolle: "+comment)
		}
	case heads.areOfTree():
		c.columns = heads
	case isSentence(cells):
		c.preface = source.OneLine(c.preface + " " + cells[0])
	case !c.columns.fit(cells):
		return otherCells.With(len(cells), len(c.columns)), true
	default:
		return c.stepRow(cells)
	}
	return lang.T{}, false
}

// isSentence reports whether a row is a sentence across the table, and no step whose cells were merged.
func isSentence(cells []string) bool {
	first, _, several := strings.Cut(source.OneLine(cells[0]), " ")
	return strings.Join(cells[1:], "") == "" && several && !stepLabel.MatchString(first) && !strings.Contains(cells[0], "Cluster:")
}

// stepRow reads one result. The rows of a step after its first have no number.
func (c *chapter) stepRow(cells []string) (why lang.T, lost bool) {
	cell := func(head string) string { return source.OneLine(c.columns.cell(cells, head)) }
	if number := strings.TrimSuffix(strings.ReplaceAll(cell(numberColumn), " ", ""), "."); number != "" {
		if why, c.refused = c.beginStep(number); c.refused {
			return why, true
		}
	}
	if c.steps == nil || c.refused {
		return noStep, true
	}
	s := c.steps[len(c.steps)-1]
	if question := cell(questionColumn); question != s.Question {
		s.Question = source.OneLine(s.Question + " " + question) // one step can ask several questions
	}
	return s.addResult(cell(resultColumn), strings.ReplaceAll(cell(codeColumn), " ", ""), c.columns.cell(cells, hintColumn))
}

func (c *chapter) beginStep(number string) (why lang.T, lost bool) {
	earlier := slices.IndexFunc(c.steps, func(s *step) bool { return s.Number == number })
	switch {
	case !stepLabel.MatchString(number):
		return badNumber, true
	case earlier < 0:
		c.steps, c.preface = append(c.steps, &step{Step: ebd.Step{Number: number, Preface: c.preface}}), ""
	case earlier < len(c.steps)-1: // the last step may be named again after a page break
		return numberTwice, true
	}
	return lang.T{}, false
}

func (s *step) addResult(result, code, note string) (why lang.T, lost bool) {
	m := resultCell.FindStringSubmatch(result)
	if code = strings.Trim(code, "-–"); code != "" && !answerCode.MatchString(code) {
		return badCode, true
	} else if m == nil {
		return badResult, true
	}
	o := ebd.Outcome{Answer: strings.ToLower(m[1]), Next: m[2], Code: code}
	if strings.EqualFold(o.Next, endOfTree) {
		o.Next = endOfTree
	}
	last := len(s.Outcomes) - 1
	// A further question with the same result, or the rest of a row that was split.
	goesOn := last >= 0 && o.Code == "" && o.Next == "" && (o.Answer == "" || o.Answer == s.Outcomes[last].Answer)
	if goesOn {
		s.notes[last] += "\n" + note
	} else {
		s.Outcomes, s.notes = append(s.Outcomes, o), append(s.notes, note)
	}
	return lang.T{}, false
}

// finishSteps gives the tree its steps, and looks for signs of rows that the document or we have lost.
func (c *chapter) finishSteps() {
	for _, s := range c.steps {
		done := s.Step
		done.Outcomes = nil
		for i, o := range s.Outcomes {
			done.Outcomes = append(done.Outcomes, withNote(o, s.notes[i])...)
			for _, m := range handOver.FindAllStringSubmatch(s.notes[i], -1) {
				c.Refers = append(c.Refers, m[1])
			}
		}
		if done.Outcomes != nil { // else its rows have been reported
			c.Steps = append(c.Steps, done)
		}
	}
	if c.preface != "" {
		c.prose = append(c.prose, "Hinweis: "+c.preface)
	}
	for _, gap := range gaps(c.Tree) {
		c.lose(lang.T{}, gap)
	}
}

// gaps names the steps that a result leads to and the tree lacks.
func gaps(t *ebd.Tree) (all []lang.T) {
	known := map[string]bool{"": true, endOfTree: true}
	for _, s := range t.Steps {
		known[strings.TrimSuffix(s.Number, "*")] = true
	}
	for _, s := range t.Steps {
		for _, o := range s.Outcomes {
			if !known[strings.TrimSuffix(o.Next, "*")] {
				all = append(all, leadsNowhere.With(s.Number, o.Next))
			}
		}
	}
	return all
}
