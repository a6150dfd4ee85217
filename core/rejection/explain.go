package rejection

import (
	"slices"
	"strings"

	"ahbcheck/core/book"
	"ahbcheck/core/check"
	"ahbcheck/core/codes/reason"
	"ahbcheck/core/lang"
	"ahbcheck/core/limits"
)

// Stance is our verdict on a claim.
type Stance string

// The stances. A claim has none if the original is not at hand.
const (
	Agree     Stance = "agree"
	Disagree  Stance = "disagree"
	Depends   Stance = "depends" // on the receiver's data
	Undecided Stance = "open"
	Lost      Stance = "lost" // the original has no such place
)

// Claim is one error that a reply names, or one answer code. Its finding lies in the original, or nowhere.
type Claim struct {
	check.Finding
	Label     string   `json:"label"` // "CONTRL 13", "APERAK Z29", "A01:E_0020"
	Meaning   string   `json:"meaning"`
	Where     string   `json:"where"`             // the place as the reply names it
	Said      []string `json:"partner,omitempty"` // the partner's own words
	Cause     string   `json:"cause,omitempty"`
	Remedy    string   `json:"remedy,omitempty"`
	Hint      string   `json:"hint,omitempty"` // of a decision tree
	Path      []string `json:"path,omitempty"` // the questions that lead to an answer code
	Stance    Stance   `json:"stance,omitempty"`
	Judgement string   `json:"judgement,omitempty"`
	Rules     []string `json:"rules,omitempty"` // to quote back

	Source int            `json:"-"` // the segment of the reply that makes the claim
	Ours   *check.Finding `json:"-"` // the finding that agrees, if any
}

// Explanation is a report in the shape of check.Report, with a claim for each finding.
type Explanation struct {
	File       string          `json:"file"`
	Verdict    check.Verdict   `json:"verdict"` // invalid if the reply rejects
	Messages   []check.Message `json:"messages"`
	Claims     []*Claim        `json:"findings"`
	Summary    []string        `json:"summary"`
	Unreported []check.Finding `json:"unreported"` // our errors that no claim names

	Original *File `json:"-"` // nil if none is at hand
}

// explaining is the work on one reply.
type explaining struct {
	*Desk
	*Explanation
	lang       lang.Lang
	reply      *File
	candidates []*interchange // of the original
	matched    []*interchange
	claimed    map[*check.Finding]bool
	rows       map[rowKey]*book.Node
	counted    map[*check.Finding]counters
	requests   map[string]request // by their number; nil until it is needed
	err        error
}

// Explain explains the replies in one file against another, which may be nil and may also come first. A file
// alone can hold both. The error says that there is nothing to explain, or that a book could not be loaded.
func (d *Desk) Explain(reply, original *File, language lang.Lang) (*Explanation, error) {
	if original != nil && (original.links.Outranks(reply.links) ||
		!reply.links.Outranks(original.links) && original.links.Answers(reply.links)) {
		reply, original = original, reply
	}
	if !reply.links.Replies() {
		return nil, rejectNone.Err()
	}
	x := &explaining{
		Desk: d, lang: language, reply: reply, claimed: map[*check.Finding]bool{}, counted: map[*check.Finding]counters{},
		rows:        map[rowKey]*book.Node{},
		Explanation: &Explanation{Verdict: check.Valid, Messages: reply.Report.Messages, Claims: []*Claim{}, Unreported: []check.Finding{}},
	}
	replies := reply.replies()
	x.findCandidates(original, replies)
	for _, m := range replies {
		switch m.typ {
		case contrl:
			x.readContrl(m)
		case aperak:
			x.readAperak(m)
		default:
			x.readAnswers(m)
		}
	}
	x.finish()
	return x.Explanation, x.err
}

// replies lists the messages to explain: each CONTRL, each APERAK that no CONTRL beside it is about, and only
// without those, the business answers.
func (f *File) replies() []*digest {
	answered := map[string]bool{}
	for _, m := range f.messages {
		answered[m.about] = answered[m.about] || m.typ == contrl
	}
	return slices.DeleteFunc(slices.Clone(f.messages), func(m *digest) bool {
		return m.rank() < min(f.links.rank, 2) || m.typ == aperak && answered[m.in.reference]
	})
}

func (x *explaining) findCandidates(original *File, replies []*digest) {
	if original != nil {
		x.Original, x.candidates, x.Messages = original, original.interchanges, original.Report.Messages
		return
	}
	replying := map[*interchange]int{}
	for _, m := range replies {
		replying[m.in]++
	}
	for _, in := range x.reply.interchanges {
		if replying[in] == 0 || in.unb == 0 && replying[in] < len(in.messages) {
			x.Original, x.candidates = x.reply, append(x.candidates, in)
		}
	}
}

func (x *explaining) say(words lang.T, args ...any) string { return words.Format(x.lang, args...) }

func (x *explaining) note(words lang.T, args ...any) {
	const most = 20
	if line := x.say(words, args...); len(x.Summary) < most && !slices.Contains(x.Summary, line) {
		x.Summary = append(x.Summary, line)
	}
}

// match finds the interchange that a reply is about. Otherwise it returns what to say of each claim, which is
// nothing if there is no original.
func (x *explaining) match(reference, sender string) (in *interchange, trouble string) {
	if x.Original == nil {
		return nil, ""
	}
	reference = identifier(reference, referenceChars)
	fit := func(in *interchange) int {
		switch {
		case in.unb == 0:
			return 1
		case in.reference != reference:
			return 0
		case sender != "" && sender != writable(in.header.Value(1, 0), partnerChars):
			return 2
		}
		return 3
	}
	if len(x.candidates) == 0 {
		return nil, x.say(rejectNoService, "UNB")
	}
	switch in = slices.MaxFunc(x.candidates, func(a, b *interchange) int { return fit(a) - fit(b) }); fit(in) {
	case 0:
		x.note(rejectOtherFile, reference, in.reference)
		return nil, x.say(rejectOtherFile, reference, in.reference)
	case 1:
		x.note(rejectNoEnvelope, reference)
	case 2:
		x.note(rejectOtherSender, sender, in.header.Value(1, 0))
	}
	x.concerns(in)
	return in, ""
}

func (x *explaining) concerns(in *interchange) {
	if !slices.Contains(x.matched, in) {
		x.matched = append(x.matched, in)
	}
}

// claim adds a claim without a place. It returns nil once there are too many.
func (x *explaining) claim(source int, where []string) *Claim {
	if len(x.Claims) == limits.Findings {
		x.note(rejectCapped, limits.Findings)
		return nil
	}
	c := &Claim{Source: source, Where: strings.Join(where, ", ")}
	c.Finding = check.Finding{Severity: check.Error, Kind: "consistency", Conditions: []string{}, Message: -1, Unit: -1}
	x.Claims = append(x.Claims, c)
	return c
}

// word gives a claim the words for its code.
func (x *explaining) word(c *Claim, typ, code string) {
	c.Label, c.Code, c.Doc = strings.TrimSpace(typ+" "+writable(code, referenceChars)), reason.Anchor(typ, "unknown"), reason.Page
	why, known := reason.Find(typ, code)
	switch {
	case known:
		c.Code = reason.Anchor(typ, code)
		c.Doc += "#" + c.Code
	case code == "":
		why = rejectNoReason
	default:
		why = rejectOddCode
	}
	c.Meaning, c.Cause, c.Remedy = why.Meaning.In(x.lang), why.Cause.In(x.lang), why.Remedy.In(x.lang)
}

// lose leaves a claim without a place, for a reason.
func (c *Claim) lose(trouble string) {
	if trouble != "" {
		c.Stance, c.Judgement = Lost, trouble
	}
}

func (x *explaining) finish() {
	for _, c := range x.Claims {
		if c.Stance == Disagree {
			c.Remedy = x.say(rejectQuoteBack)
		}
		if c.Text = strings.TrimSpace(c.Label + ": " + c.Meaning + " " + c.Judgement); c.Severity == check.Error {
			x.Verdict = check.Invalid
		}
	}
	for _, in := range x.matched {
		for _, finding := range in.findings {
			if finding.Severity == check.Error && !x.claimed[finding] {
				x.Unreported = append(x.Unreported, *finding)
			}
		}
	}
}
