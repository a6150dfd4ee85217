package record

import (
	"cmp"
	"hash/maphash"
	"slices"
	"strings"

	"ahbcheck/core/book/ebd"
	"ahbcheck/core/internal/nest"
	"ahbcheck/core/internal/refer"
	"ahbcheck/core/lang"
	"ahbcheck/core/market/legaltime"
)

// collect gives a record what the nodes in a range say.
func (m *reading) collect(r *Record, from, to int32) {
	t, probes := &m.tree, probes()
	for n := from; n < to; n++ {
		if t.Nodes[n].Flags&nest.Implied != 0 {
			continue
		}
		tag := t.Nodes[n].Tag
		m.probe(r, n, probes[opening{tag, 0}])
		if qualifier := t.Key(n, 0, 0); qualifier != 0 {
			m.probe(r, n, probes[opening{tag, qualifier}])
		}
		switch tag {
		case tagLOC:
			qualifier, id := m.text(n, 0, 0), m.text(n, 1, 0)
			if id != "" && slices.Contains(locationQualifiers, qualifier) {
				r.Locations = append(r.Locations, Location{qualifier, id, t.Number(n)})
			}
		case nest.NAD:
			if r.Customer == "" && slices.Contains(customerQualifiers, m.text(n, 0, 0)) {
				r.Customer = m.name(n)
			}
		case nest.STS, nest.AJT:
			if r.Answer.Code == "" && (tag == nest.AJT || m.head.Type != "MSCONS") { // the STS of a measured value is no answer
				code, list := refer.AnswerIn(tag.String(), func(element, component int) string { return m.text(n, element, component) })
				r.Answer.Code = strings.TrimSuffix(code+":"+list, ":")
			}
		}
	}
}

func (m *reading) probe(r *Record, n int32, candidates []*probe) {
	value := func(element, component int) string { return m.text(n, element, component) }
	for _, p := range candidates {
		if r.Has(p.path) || !p.step.Accepts(p.step.Tag, m.tree.Place(n).Group(), value) {
			continue
		}
		v := Value{Path: p.path, Text: value(p.field.Element, p.field.Component), Segment: m.tree.Number(n)}
		switch m.tree.Nodes[n].Tag {
		case nest.DTM:
			v.Time, _ = legaltime.Parse([]byte(v.Text), value(0, 2))
		case tagMOA:
			v.Text = strings.Replace(v.Text, ",", ".", 1)
		}
		r.Values = append(r.Values, v)
	}
}

// name joins the parts of the name in a NAD.
func (m *reading) name(n int32) string {
	const element, parts = 3, 5
	var words []string
	for component := range parts {
		if word := m.text(n, element, component); word != "" {
			words = append(words, word)
		}
	}
	return strings.Join(words, " ")
}

var seed = maphash.MakeSeed()

// hash is the same for the same segments, whatever stands between them and whatever the message's reference. An
// editor may have saved a copy as UTF-8, so it takes the characters as ISO 8859-1.
func (m *reading) hash(from, to int32) uint64 {
	var h maphash.Hash
	h.SetSeed(seed)
	for _, node := range m.tree.Nodes[from:to] {
		switch segment := m.tree.Data[node.Start:node.End]; {
		case node.Tag == nest.UNH || node.Tag == nest.UNT:
		case m.tree.UTF8:
			for _, c := range string(segment) {
				_ = h.WriteByte(byte(c)) // a hash never fails
			}
		default:
			_, _ = h.Write(segment)
		}
	}
	return h.Sum64()
}

// answerKey is an answer code, as [Answer] writes it, in an edition.
type answerKey struct{ edition, code string }

// explainAnswer looks a record's answer code up in its tree or list.
func (m *reading) explainAnswer(r *Record) {
	const longestCode = 3
	code, list, _ := strings.Cut(r.Answer.Code, ":")
	if !ebd.IsName(list) || len(code) > longestCode {
		return
	}
	answer, err := m.answers.Get(answerKey{r.Edition, r.Answer.Code}, func() (Answer, error) {
		found, err := m.trees.Nearest(r.Edition, list, code)
		answer := Answer{Code: r.Answer.Code, Meaning: lang.T{DE: found.Meaning()}}
		switch names := refer.ListedAs(found); {
		case found.Ends == nil || found.Tree.Edition != r.Edition: // codes change, so another edition decides nothing
		case refer.Refuses(found.Cluster(), names):
			answer.Stand = Refusal
		case refer.Grants(found.Cluster() + names):
			answer.Stand = Consent
		}
		return answer, err
	})
	r.Answer, m.err = answer, cmp.Or(m.err, err)
}
