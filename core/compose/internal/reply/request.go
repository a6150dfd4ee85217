package reply

import (
	"cmp"
	"slices"

	"ahbcheck/core/check"
	"ahbcheck/core/edifact/directory"
	"ahbcheck/core/message"
)

// request is one Geschäftsvorfall of a file: a Vorgang, or a message that has none.
type request struct {
	input         int           // which of the files
	message, unit *message.Node // the same, where there is no Vorgang
	// segments are those of the unit, and then those of the message that lie in no Vorgang.
	segments     []*message.Node
	pid, edition string
	sparte       string
	answers      []string // as the book's head guesses them
	from, to     string
	test         bool
}

// requestsOf returns the Geschäftsvorfälle that name a Prüfidentifikator.
func requestsOf(input int, file *message.File, report *check.Report) (all []*request) {
	checked := map[int]*check.Message{}
	for i := range report.Messages {
		checked[report.Messages[i].Segment] = &report.Messages[i]
	}
	for _, m := range file.Messages() {
		about := cmp.Or(checked[m.Number()], &check.Message{})
		units, head := split(m, about.Type)
		shared := request{input: input, message: m, edition: about.Edition, test: isTest(m)}
		shared.from, shared.to = valueIn(head, "NAD+MS DE3039"), valueIn(head, "NAD+MR DE3039")
		for _, unit := range units {
			r := shared
			r.unit, r.segments = unit, segmentsOf(head)
			if unit != m {
				r.segments = append(slices.Collect(unit.Segments()), r.segments...)
			}
			r.pid = valueIn(append([]*message.Node{unit}, head...), "RFF+Z13 DE1154")
			for _, b := range about.Books {
				if b.PID == r.pid {
					r.sparte, r.answers = b.Sparte, b.Answers
				}
			}
			if r.pid != "" {
				all = append(all, &r)
			}
		}
	}
	return all
}

// split parts a message into its Vorgänge and the rest. One without Vorgänge is its own unit.
func split(m *message.Node, typ string) (units, head []*message.Node) {
	for _, child := range m.Children() {
		if child.Kind() == message.Group && directory.OpensVorgang(typ, opener(child).Tag()) {
			units = append(units, child)
		} else {
			head = append(head, child)
		}
	}
	if units == nil {
		units = []*message.Node{m}
	}
	return units, head
}

func opener(group *message.Node) *message.Node {
	for first := range group.Segments() {
		return first
	}
	return group
}

func segmentsOf(nodes []*message.Node) (all []*message.Node) {
	for _, n := range nodes {
		all = slices.AppendSeq(all, n.Segments())
	}
	return all
}

func isTest(m *message.Node) bool {
	const indicator = 10 // DE0035
	header := opener(m.Parent())
	return header.Tag() == "UNB" && header.Value(indicator, 0) == "1"
}

// valueIn returns the first value that a path has in some nodes. Our paths can be read, so an error means that
// the segment has no such place.
func valueIn(nodes []*message.Node, path string) string {
	for _, n := range nodes {
		if value, err := n.Get(path); err == nil && value != "" {
			return value
		}
	}
	return ""
}

// value looks for a path in the Vorgang, and then in the message's head.
func (r *request) value(path string) string { return valueIn(r.segments, path) }

func (r *request) has(path string) bool {
	return slices.ContainsFunc(r.segments, func(segment *message.Node) bool {
		found, _ := segment.Find(path) // the tables of the processes are tested
		return len(found) > 0
	})
}

// name tells the user which Geschäftsvorfall is meant.
func (r *request) name() string {
	return r.pid + " " + cmp.Or(r.value("IDE DE7402"), r.value("BGM DE1004"), "?")
}
