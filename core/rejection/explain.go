package rejection

import (
	"maps"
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

	// Unlisted counts the errors that the reply names and that are left out of Claims, since there are so many.
	Unlisted int `json:"unlisted,omitempty"`

	Original *File `json:"-"` // nil if none is at hand

	matched []*interchange          // those of the original that the reply concerns
	claimed map[*check.Finding]bool // our findings with which a claim agrees
}

// explaining is the work on one reply.
type explaining struct {
	*Desk
	*Explanation
	lang       lang.Lang
	reply      *File
	candidates []*interchange // of the original
	listed     map[listKey]int
	err        error

	// What has been looked up, so that no claim searches for it again.
	byReference map[string][]*interchange // the candidates; those without UNB under ""
	matches     map[fileKey]matching
	concerned   map[*interchange]bool
	sites       map[siteKey]*site
	names       map[namesKey][]string
	rows        map[rowKey]*book.Node
	doubts      map[*book.Node]*check.Finding
	counted     map[*check.Finding]counters
	requests    map[string][]request // by their number
}

// Explain explains the replies in one file against another, which may be nil and may also come first. A file
// alone can hold both. The error says that there is nothing to explain, or that a book could not be loaded.
func (d *Desk) Explain(reply, original *File, language lang.Lang) (*Explanation, error) {
	if original != nil && isReplyTo(original, reply) {
		reply, original = original, reply
	}
	if reply.rank == 0 {
		return nil, rejectNone.Err()
	}
	x := &explaining{
		Desk: d, lang: language, reply: reply, listed: map[listKey]int{},
		matches: map[fileKey]matching{}, concerned: map[*interchange]bool{}, sites: map[siteKey]*site{}, names: map[namesKey][]string{},
		rows: map[rowKey]*book.Node{}, doubts: map[*book.Node]*check.Finding{}, counted: map[*check.Finding]counters{},
		Explanation: &Explanation{
			Verdict: check.Valid, Messages: reply.Report.Messages, Claims: []*Claim{}, Unreported: []check.Finding{},
			claimed: map[*check.Finding]bool{},
		},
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
	x.listUnreported(x.claimed)
	return x.Explanation, x.err
}

// isReplyTo tells which of two files is the reply: by the kinds of their messages, else by their references.
func isReplyTo(f, other *File) bool {
	return f.rank > other.rank || f.rank == other.rank && linksOf(f.messages).Answers(linksOf(other.messages))
}

// Reconcile takes the explanations of several replies. From the errors that each leaves unreported, it removes
// those that another names. They must have been made with the same File for the same original.
func Reconcile(explanations ...*Explanation) {
	claimed := map[*check.Finding]bool{}
	for _, e := range explanations {
		maps.Copy(claimed, e.claimed)
	}
	for _, e := range explanations {
		e.listUnreported(claimed)
	}
}

// replies lists the messages to explain: each CONTRL, each APERAK that no CONTRL beside it is about, and only
// without those, the business answers.
func (f *File) replies() []*digest {
	answered := map[string]bool{}
	for _, m := range f.messages {
		answered[m.about] = answered[m.about] || m.typ == contrl
	}
	return slices.DeleteFunc(slices.Clone(f.messages), func(m *digest) bool {
		return m.rank() < min(f.rank, 2) || m.typ == aperak && answered[m.in.reference]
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

func (x *explaining) note(words lang.T, args ...any) { x.noteLine(x.say(words, args...)) }

func (x *explaining) noteLine(line string) {
	const most = 20
	if len(x.Summary) < most && !slices.Contains(x.Summary, line) {
		x.Summary = append(x.Summary, line)
	}
}

// newClaim makes a claim without a place.
func newClaim(source int, where []string) *Claim {
	c := &Claim{Source: source, Where: strings.Join(where, ", ")}
	c.Finding = check.Finding{Severity: check.Error, Kind: "consistency", Conditions: []string{}, Message: -1, Unit: -1}
	return c
}

// listKey is equal for the claims that share a cap, so that no flood of one sort hides another.
type listKey struct {
	Stance
	check.Severity
}

// add counts a claim that has been judged, and lists it unless there are too many of its sort.
func (x *explaining) add(c *Claim) {
	if c.Severity == check.Error {
		x.Verdict = check.Invalid
	}
	key := listKey{c.Stance, c.Severity}
	if x.listed[key]++; x.listed[key] > limits.Findings {
		if x.listed[key] == limits.Findings+1 {
			x.Summary = append(x.Summary, x.say(rejectCapped, limits.Findings))
		}
		if c.Severity == check.Error {
			x.Unlisted++
		}
		return
	}
	if c.Stance == Disagree {
		c.Remedy = x.say(rejectQuoteBack)
	}
	c.Text = strings.TrimSpace(c.Label + ": " + c.Meaning + " " + c.Judgement)
	x.Claims = append(x.Claims, c)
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

// listUnreported lists our errors in the interchanges that the reply concerns, but for the claimed ones.
func (e *Explanation) listUnreported(claimed map[*check.Finding]bool) {
	e.Unreported = e.Unreported[:0]
	for _, in := range e.matched {
		for _, finding := range in.findings {
			if finding.Severity == check.Error && !claimed[finding] {
				e.Unreported = append(e.Unreported, *finding)
			}
		}
	}
}
