package rejection

import (
	"cmp"
	"strings"

	"ahbcheck/core/book"
	"ahbcheck/core/book/ebd"
	"ahbcheck/core/check"
	"ahbcheck/core/codes/reason"
	"ahbcheck/core/internal/refer"
	"ahbcheck/core/message"
)

// readAnswers makes a claim of each answer code in a business answer.
func (x *explaining) readAnswers(m *digest) {
	x.note(rejectBusiness)
	from, to := x.reply.units(m)
	units := x.reply.Report.Units[from:to]
	for _, n := range m.answers {
		for len(units) > 1 && units[0].Last < n {
			units = units[1:]
		}
		where, first, last := []string{x.say(rejectAtDocument, m.document)}, m.first, m.last
		if len(units) > 0 && units[0].First != m.first {
			where, first, last = append(where, x.say(rejectAtVorgang, writable(units[0].ID, numberChars))), units[0].First, units[0].Last
		}
		c := newClaim(n, where)
		x.wordAnswer(c, m, n)
		c.Said = x.reply.remarksAfter(n, last)
		x.markRequest(c, m, x.reply.referencesAround(n, first, last))
		x.add(c)
	}
}

func (x *explaining) wordAnswer(c *Claim, m *digest, n int) {
	s, row := x.reply.segment(n), x.reply.row(n)
	code, list := refer.AnswerIn(s.Tag(), s.Value)
	c.Label, c.Code, c.Doc = writable(strings.TrimSuffix(code+":"+list, ":"), partnerChars), "answer-code", reason.Page
	c.Meaning = x.say(rejectNoMeaning)
	if list != "" {
		c.Meaning = x.say(rejectNoList, writable(list, partnerChars))
	}
	outcome := "" // words that tell a refusal
	if row != nil {
		outcome = row.Book.Name
		row.Walk(func(known *book.Node) {
			if id := known.Row.Element; known.Row.Code == code && known.Row.Name != "" && (id == "4465" || strings.HasPrefix(id, "9013")) {
				c.Meaning, c.Doc, outcome = known.Row.Name, known.Doc(), outcome+known.Row.Name
			}
		})
	}
	edition := x.reply.Report.Messages[m.index].Edition
	answer, err := x.trees.Nearest(edition, list, code)
	if x.err = cmp.Or(x.err, err); answer.Tree != nil {
		x.wordFromTree(c, answer, edition)
	}
	if c.Severity = check.Note; refer.Refuses(answer.Cluster(), outcome+refer.ListedAs(answer)) {
		c.Severity = check.Error
	} else if answer.Cluster() == "" && row == nil && !refer.Grants(refer.ListedAs(answer)) && x.Verdict == check.Valid { // nothing says whether it is a refusal
		x.Verdict = check.Open
	}
}

func (x *explaining) wordFromTree(c *Claim, answer ebd.Answer, edition string) {
	if answer.Ends == nil {
		if answer.Lacking && answer.Tree.IsList() {
			c.Meaning, c.Doc = x.say(rejectNotInList, answer.Tree.Name, answer.Tree.Edition), answer.Doc()
		} else if answer.Lacking || answer.Tree.Steps != nil && answer.Tree.Partial == "" {
			c.Meaning, c.Doc = x.say(rejectNotInTree, answer.Tree.Name), answer.Doc()
		}
		return
	}
	c.Meaning, c.Doc = answer.Meaning(), answer.Doc()
	if answer.Tree.Edition != edition {
		x.note(ebd.OfEdition, answer.Tree.Edition)
	}
	if answer.Ambiguous() {
		c.Hint, c.Path = x.say(ebd.SeveralSteps, len(answer.Ends)), answer.Steps(x.lang)
		return
	}
	for _, end := range answer.Ends { // a list may have a code twice
		c.Hint = strings.TrimSpace(c.Hint + " " + strings.TrimSpace(end.Hint+" "+end.Condition))
	}
	for _, turn := range answer.Tree.Path(answer.Ends[0]) {
		c.Path = append(c.Path, turn.Line(x.lang))
	}
}

// remarksAfter collects the free texts between an answer code and the next.
func (f *File) remarksAfter(n, last int) (remarks []string) {
	for n++; n <= last; n++ {
		s := f.segment(n)
		if s.Tag() == "AJT" || s.Tag() == "DOC" {
			break
		} else if words := freeText(s); s.Tag() == "FTX" && words != "" {
			remarks = append(remarks, words)
		}
	}
	return remarks
}

// referencesAround lists the numbers that an answer refers to, the nearest before its code first.
func (f *File) referencesAround(n, first, last int) (references []string) {
	const reach = 200
	add := func(s *message.Node) {
		if reference := referenceIn(s.Tag(), s.Value); reference != "" {
			references = append(references, reference)
		}
	}
	for i := n - 1; i >= max(first, n-reach); i-- {
		s := f.segment(i)
		if add(s); s.Tag() == "DOC" { // each document has its own answer
			return references
		}
	}
	for i := n + 1; i <= min(last, n+reach); i++ {
		add(f.segment(i))
	}
	return references
}

// markRequest marks the Vorgang or the document that an answer refers to.
func (x *explaining) markRequest(c *Claim, answer *digest, references []string) {
	if x.Original == nil {
		return
	}
	if x.requests == nil {
		x.findRequests()
	}
	for _, reference := range references {
		for _, r := range x.requests[reference] {
			if r.digest == answer || !answer.dealsWith(r.digest) {
				continue
			}
			x.Original.mark(c, r.segment)
			x.concerns(r.in)
			if c.Node = nil; c.Severity == check.Error {
				x.depend(c)
			}
			return
		}
	}
	c.lose(x.say(rejectOtherRequest))
}

// request is a Vorgang or a document of the original.
type request struct {
	*digest
	segment int
}

func (x *explaining) findRequests() {
	x.requests = map[string][]request{}
	for _, in := range x.candidates {
		for _, m := range in.messages {
			for i, end := x.Original.units(m); i < end; i++ {
				if u := x.Original.Report.Units[i]; u.First != m.first {
					x.requests[u.ID] = append(x.requests[u.ID], request{m, u.First})
				}
			}
			x.requests[m.document] = append(x.requests[m.document], request{m, min(m.first+1, m.last)})
		}
	}
}
