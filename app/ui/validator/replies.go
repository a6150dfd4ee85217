package validator

import (
	"slices"
	"sort"

	h "maragu.dev/gomponents/html"

	"ahbcheck/core/check"
	"ahbcheck/core/lang"
	"ahbcheck/core/rejection"
)

// exchange is a reply with what it is about. One of the two is the open file; both are, if it holds both.
type exchange struct {
	*rejection.Explanation
	reply    *file
	original *file // nil if it is not at hand
}

// claimed names a claim by its exchange and its place in it.
type claimed struct{ exchange, claim int }

// linksOf reads a file's references, once for each state of its text.
func (a *App) linksOf(f *file) rejection.Links {
	if f.links == nil {
		var input []byte
		if f == a.file && a.doc != nil {
			input = a.doc.input
		} else {
			input = a.read(f).input // the file's verdict tells why it cannot be read
		}
		links := rejection.LinksOf(input)
		f.links = &links
	}
	return *f.links
}

// pairs lists the replies to the open file, and then the file itself if it is one.
func (a *App) pairs() (pairs []exchange) {
	if a.aloneWithValues() || a.stillNoReply() {
		return nil
	}
	own, self := a.linksOf(a.file), exchange{reply: a.file}
	if !own.Replies() {
		a.earlier.noReply = a.doc.summary.subject
	}
	for _, f := range a.files {
		switch other := a.linksOf(f); {
		case f == a.file:
		case a.isAbout(other, own):
			pairs = append(pairs, exchange{reply: f, original: a.file})
		case a.isAbout(own, other) && self.original == nil && !own.Answers(own):
			self.original = f
		}
	}
	if own.Replies() {
		pairs = append(pairs, self)
	}
	return pairs
}

// aloneWithValues reports whether the only file is a time series, which answers nothing and can be long.
func (a *App) aloneWithValues() bool {
	return len(a.files) == 1 && !slices.ContainsFunc(a.doc.report.Messages, func(m check.Message) bool { return m.Type != "MSCONS" })
}

// isAbout pairs two files. Of only two, a rejection is taken to be about the other, so that a mix-up is named.
func (a *App) isAbout(reply, original rejection.Links) bool {
	return answers(reply, original) || len(a.files) == 2 && reply.Formal() && !original.Formal()
}

// explainReplies explains the exchanges of the open file, and marks their places in it.
func (a *App) explainReplies() {
	if !full {
		return
	}
	d := a.doc
	d.exchanges, d.marks = nil, slices.DeleteFunc(d.marks, func(m mark) bool { return m.group < 0 })
	if d.report.Verdict == "" {
		return
	}
	opened := map[*file]*rejection.File{nil: nil}
	var explanations []*rejection.Explanation
	for _, e := range a.pairs() {
		if e.Explanation = a.explain(e, opened); e.Explanation == nil {
			continue
		}
		explanations = append(explanations, e.Explanation)
		for _, sibling := range a.siblings(e) {
			if other := a.explain(sibling, opened); other != nil {
				explanations = append(explanations, other)
			}
		}
		if e.Original != nil && e.original == nil {
			e.original = e.reply
		}
		if d.exchanges = append(d.exchanges, e); e.original == a.file {
			d.markClaims(e.Claims)
		}
	}
	if len(explanations) > 1 {
		rejection.Reconcile(explanations...)
	}
	sort.SliceStable(d.marks, func(i, j int) bool { return d.marks[i].Offset < d.marks[j].Offset })
}

func answers(reply, original rejection.Links) bool {
	return reply.Answers(original) && !original.Outranks(reply)
}

// siblings lists the other replies to the original of the open file. They are not shown, but what they name
// has been reported.
func (a *App) siblings(e exchange) (others []exchange) {
	if e.reply != a.file || e.original == nil {
		return nil
	}
	for _, f := range a.files {
		if f != e.reply && f != e.original && answers(a.linksOf(f), a.linksOf(e.original)) {
			others = append(others, exchange{reply: f, original: e.original})
		}
	}
	return others
}

// explain explains an exchange, and checks those of its files that are not among the opened ones. It returns
// nil if one has no verdict.
func (a *App) explain(e exchange, opened map[*file]*rejection.File) *rejection.Explanation {
	for _, f := range []*file{e.reply, e.original} {
		if _, known := opened[f]; !known {
			opened[f] = a.inFull(f)
		}
		if f != nil && opened[f] == nil {
			return nil
		}
	}
	explanation, err := a.desk.Explain(opened[e.reply], opened[e.original], a.lang)
	if err != nil {
		a.notice = h.P(h.Class("notice error"), a.words(pageRulesFailed, lang.OfError(err)))
		return nil
	}
	return explanation
}

// inFull returns a file with all its faults, or nil if it has no verdict.
func (a *App) inFull(f *file) *rejection.File {
	d := a.listedInFull(f)
	if d.report.Verdict == "" {
		return nil
	}
	return rejection.NewFile(d.input, d.report)
}

// markClaims marks the places that no finding of ours marks already.
func (d *document) markClaims(claims []*rejection.Claim) {
	for _, c := range claims {
		if c.Ours == nil && placed(&c.Finding) {
			d.marks = append(d.marks, mark{claimFinding(c), -1, 0})
		}
	}
}

// claimFinding is a claim as the editor shows it. A gap lies at the end of the segment before it.
func claimFinding(c *rejection.Claim) *check.Finding {
	f := c.Finding
	if f.Severity, f.Text = check.Question, c.Label+": "+c.Meaning; f.Length == 0 && f.Position == 0 {
		f.Segment--
	}
	return &f
}

// meetReplies follows a change in the list of files. If files have come, it shows what a reply is about.
func (a *App) meetReplies() {
	changed, arrived := a.filesChanged, a.filesArrived && !a.frame.Moved
	if a.filesChanged, a.filesArrived = false, false; !changed || a.file == nil {
		return
	}
	if !full {
		a.repliesUnmet = arrived
		return
	}
	if a.doc != nil {
		a.explainReplies()
	}
	if a.load(); !arrived || a.doc.exchanges == nil {
		return
	}
	// A business answer by itself is first of all a message to check.
	if i := len(a.doc.exchanges) - 1; a.doc.exchanges[0].original != nil || a.linksOf(a.file).Formal() {
		a.tab = tabReplies
		a.showClaim(slices.IndexFunc(a.doc.exchanges, func(e exchange) bool { return len(e.Claims) > 0 || e == a.doc.exchanges[i] }), 0)
	}
}

// showClaim goes to a claim's place in the original, which it opens; without one, to the claim in the reply.
func (a *App) showClaim(index, claim int) {
	if index < 0 || index >= len(a.doc.exchanges) || claim < 0 || claim >= len(a.doc.exchanges[index].Claims) {
		return
	}
	e := a.doc.exchanges[index]
	if placed(&e.Claims[claim].Finding) && e.original != a.file {
		a.open(e.original.id)
		a.load()
		if index = slices.IndexFunc(a.doc.exchanges, func(other exchange) bool { return other.reply == e.reply }); index < 0 {
			return
		}
		e = a.doc.exchanges[index]
	}
	a.claimed = claimed{index, claim}
	switch c := e.Claims[min(claim, len(e.Claims)-1)]; {
	case c.Ours != nil:
		a.goToFinding(c.Ours)
	case placed(&c.Finding):
		a.goToFinding(claimFinding(c))
	case e.reply == a.file:
		a.goToSegment(c.Source)
	}
}

// showUnreported goes to one of our errors in an exchange's original.
func (a *App) showUnreported(id, offset int, code string) {
	if a.open(id); a.file == nil {
		return
	}
	a.load()
	for i, gr := range a.doc.groups {
		if n := slices.IndexFunc(gr.findings, func(f *check.Finding) bool { return f.Offset == offset && f.Code == code }); n >= 0 {
			a.selectFinding(i, n)
			return
		}
	}
	// It lies past those that are marked.
	a.goToSegment(a.doc.row(a.doc.rowAt(offset)).segments + 1)
}
