package rejection

import (
	"cmp"
	"slices"
	"strings"

	"ahbcheck/core/check"
	"ahbcheck/core/codes/reason"
	"ahbcheck/core/message"
)

// messageOf finds the message that an APERAK names. The document's number counts for more than the
// reference, which many senders begin anew in each file.
func (x *explaining) messageOf(k *complaint, in *interchange) (m *digest, trouble string) {
	reference, document := identifier(k.message, referenceChars), identifier(k.document, numberChars)
	byReference := in.find(messageKey{reference: reference})
	switch {
	case k.document != "":
		unnumbered := messageKey{reference, identifier("", numberChars)} // a receiver has to make up a number for it
		m = cmp.Or(first(in.find(messageKey{reference, document})), first(in.find(messageKey{document: document})), first(in.find(unnumbered)))
		if m == nil && byReference != nil {
			return nil, x.say(rejectOtherDocument, document, byReference[0].document)
		}
	case k.message != "":
		m = first(byReference)
	case len(in.messages) == 1:
		m = in.messages[0]
	}
	if m == nil {
		return nil, x.say(rejectNoMessage, writable(strings.TrimSpace(k.message+" "+k.document), numberChars))
	}
	return m, ""
}

// scopesOf finds the Vorgänge of the number that a complaint gives, or else its whole message.
func (x *explaining) scopesOf(k *complaint, m *digest) (scopes []*scope, trouble string) {
	if k.vorgang == "" || x.Original.vorgaenge(m) == nil {
		return []*scope{x.Original.whole(m)}, ""
	}
	wanted := identifier(k.vorgang, numberChars)
	if scopes = x.Original.vorgaenge(m)[wanted]; scopes == nil {
		return nil, x.say(rejectNoVorgang, wanted)
	}
	return scopes, ""
}

// site is what the original has at the place that a complaint describes.
type site struct {
	segments []int
	same     queue          // our findings of the kind that it names
	other    *check.Finding // one of another kind
	unplaced *check.Finding // one of that kind in the scope, where the description fits no segment
}

type siteKey struct {
	scope *scope
	description
}

// place finds what a complaint is about, and takes the stance. We agree only where place and kind both match.
func (x *explaining) place(c *Claim, k *complaint, in *interchange) {
	m, trouble := x.messageOf(k, in)
	var scopes []*scope
	if m != nil {
		x.concerns(in)
		scopes, trouble = x.scopesOf(k, m)
	}
	if trouble != "" {
		c.lose(trouble)
		return
	}
	s, at, why := scopes[0], x.siteOf(k.description, scopes), k.reason()
	if ours := at.same.next(x.claimed); ours != nil {
		x.agree(c, ours)
		return
	}
	if len(at.segments) == 0 && k.quote != "" && k.code != reason.Missing {
		c.lose(x.say(rejectNoQuote))
		return
	}
	if x.markFirst(c, k, s, at.segments); why.Code != "" && why.Kind == "" {
		x.depend(c)
	} else {
		x.contest(c, k, s, at)
	}
	if at.other != nil {
		c.Judgement += x.say(rejectAlso, at.other.Text)
	} else if len(at.segments) > 1 && k.name+k.quote != "" {
		c.Judgement += x.say(rejectSeveral, len(at.segments))
	}
}

// siteOf looks for a described place in the scopes, and if a Vorgang has none, in the header. Equal
// complaints share the site, and take its findings in turn.
func (x *explaining) siteOf(d description, scopes []*scope) *site {
	key := siteKey{scopes[0], d}
	if at := x.sites[key]; at != nil {
		return at
	}
	at := &site{}
	for _, s := range scopes {
		x.search(at, d, s)
	}
	if s := scopes[0]; s.unit >= 0 && at.segments == nil && at.same.findings == nil {
		x.search(at, d, x.Original.header(s.message))
	}
	slices.SortStableFunc(at.same.findings, func(a, b *check.Finding) int { return weight(b) - weight(a) })
	x.sites[key] = at
	return at
}

// search adds to a site what one scope has.
func (x *explaining) search(at *site, d description, s *scope) {
	segments := x.segmentsOf(d, s)
	var present []*check.Finding
	for _, n := range segments {
		for _, finding := range s.findingsIn(n, n) {
			switch {
			case finding.Absent || !isFault(finding):
			case errorCode(finding) == d.code && x.Original.mayMean(d, finding):
				present = append(present, finding)
			case at.other == nil:
				at.other = finding
			}
		}
	}
	if at.segments = append(at.segments, segments...); d.quote == "" || present == nil {
		for _, repeats := range s.byRule() {
			switch finding := repeats[0]; {
			case !isFault(finding) || errorCode(finding) != d.code:
			case finding.Absent && x.namesGap(d, s, finding, segments), d.name+d.quote+d.content == "":
				at.same.findings = append(at.same.findings, repeats...)
			case segments == nil && d.quote == "" && at.unplaced == nil:
				at.unplaced = finding
			}
		}
	}
	if d.name+d.quote == "" && segments == nil {
		present = x.Original.mentioned(d, s)
	}
	at.same.findings = append(at.same.findings, present...)
}

// mentioned lists our findings of a complaint's kind whose value is a word of its content. Some partners
// write a sentence there, and name no place.
func (f *File) mentioned(d description, s *scope) (findings []*check.Finding) {
	words := strings.Fields(d.content + " " + d.end)
	for i := range words {
		words[i] = strings.Trim(words[i], `"'()[]<>.,:;!`)
	}
	slices.Sort(words)
	for _, word := range slices.Compact(words) {
		for _, n := range s.holding(word) {
			for _, finding := range s.findingsIn(n, n) {
				if finding.Absent || !isFault(finding) || errorCode(finding) != d.code {
					continue
				}
				if _, _, value := f.elementOf(finding); value == word {
					findings = append(findings, finding)
				}
			}
		}
	}
	return findings
}

// mayMean reports whether a description of a segment can mean a finding in it. It cannot if it names
// another data element of that segment, or gives another of its values.
func (f *File) mayMean(d description, finding *check.Finding) bool {
	if finding.Position == 0 {
		return true
	}
	_, own, value := f.elementOf(finding)
	if named := readNaming(d.name).element; named != own.ID && f.layout(finding.Segment).Find(named) != nil {
		return false
	}
	return d.content == "" || value == "" || value == d.content ||
		!slices.ContainsFunc(f.segment(finding.Segment).Fields()[1:], func(field message.Field) bool { return field.Value == d.content })
}

// namesGap reports whether a description means the segment that a finding misses. Of a missing segment,
// some partners quote how it would begin.
func (x *explaining) namesGap(d description, s *scope, finding *check.Finding, present []int) bool {
	row, name := segmentRow(finding.Node), readNaming(d.name)
	names := x.namesOf(s.message, row, finding.Tag)
	if d.name+d.quote == "" { // the content may be a sentence that has the name or the start
		name = readNaming(d.content)
		return present == nil && (name.describes(row, finding.Tag, names) || slices.ContainsFunc(names, name.holds))
	}
	if d.quote != "" && present == nil && begins(row, shortened(quotable(d.quote))) {
		return true
	}
	return name.calls(names) || d.quote == "" && name.describes(row, finding.Tag, names)
}

// segmentsOf finds the segments that a complaint quotes, else those that it names, else those with its content.
func (x *explaining) segmentsOf(d description, s *scope) []int {
	switch {
	case d.quote != "":
		return s.quoted(d.quote)
	case d.name != "":
		return x.segmentsNamed(readNaming(d.name), s)
	case d.content == "":
		return nil
	case d.code == reason.IntervalReversed && d.end != "": // our finding lies at the end
		return s.quoted(d.end)
	case strings.Index(d.content, "+") == len("TAG"):
		if quoted := s.quoted(d.content); quoted != nil {
			return quoted
		}
	}
	return s.holding(d.content)
}

func (x *explaining) segmentsNamed(name naming, s *scope) []int {
	if name.start != "" {
		return s.quoted(name.start)
	}
	var called, described []int
	for _, v := range s.variants() {
		if names := x.namesOf(s.message, v.row, v.tag); name.calls(names) {
			called = append(called, v.segments...)
		} else if name.describes(v.row, v.tag, names) {
			described = append(described, v.segments...)
		}
	}
	if called == nil {
		called = described
	}
	slices.Sort(called)
	return called
}

// markFirst marks the first of the segments, or the content in it; without one, the head of the scope.
func (x *explaining) markFirst(c *Claim, k *complaint, s *scope, segments []int) {
	f := x.Original
	if len(segments) == 0 {
		f.mark(c, s.first)
		return
	}
	f.mark(c, segments[0])
	for _, field := range f.segment(segments[0]).Fields()[1:] {
		if k.content != "" && field.Value == k.content {
			f.markElement(c, segments[0], field.Element, field.Component)
			break
		}
	}
}

// contest judges a complaint about a rule where we have no finding of its kind.
func (x *explaining) contest(c *Claim, k *complaint, s *scope, at *site) {
	found := len(at.segments) > 0
	if !found {
		c.Node = x.rowNamed(readNaming(k.name), s)
	}
	x.defend(c, s, aperak)
	switch {
	case c.Stance != Disagree:
	case k.reason().PartlyChecked:
		c.Stance, c.Judgement = Undecided, x.say(rejectPartly)
	case c.Node == nil && at.unplaced != nil && !found:
		c.Stance, c.Judgement = Undecided, x.say(rejectUnplaced, at.unplaced.Text)
	case c.Node == nil && !found || k.reason().Kind == "":
		c.Stance, c.Judgement = Undecided, x.say(rejectVague)
	case at.other != nil:
		c.Judgement = x.say(rejectOtherKind)
	}
}
