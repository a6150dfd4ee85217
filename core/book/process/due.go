package process

import (
	"cmp"
	"slices"
	"time"

	"ahbcheck/core/market/legaltime"
)

// Message is what deadlines need to know of a message, or of one Vorgang in it.
type Message struct {
	Type, PID string
	Sparte    string    // "Strom" or "Gas". The processes of one Sparte have no deadline for a message without.
	Time      time.Time // when it arrived, as far as that is known
	// Has reports whether a path selects a segment. Date returns the time in the DTM that one selects, or the
	// zero time. Without them, the message has neither.
	Has  func(path string) bool
	Date func(path string) time.Time
}

// Due is a deadline that has been computed.
type Due struct {
	Time     time.Time // the last second that keeps it, in German time: 23:59:59 where it names a day
	Process  *Process
	Step     *Step
	Deadline *Deadline
}

// AnswerDue returns by when a reply to a request must arrive. The reply is a Prüfidentifikator, "CONTRL" or
// "APERAK". Earlier holds the messages to which the request in turn refers, since the answer to an objection
// is due by a date in the invoice.
//
// Where several deadlines may hold and the messages do not tell which, it takes the latest. There is none if
// no document at hand gives one, if one of those cannot be computed, or if it had passed when the request came.
func AnswerDue(reply string, request Message, earlier ...Message) (Due, bool) {
	chain := append([]Message{request}, earlier...)
	due, ok := latest(reply, &request, func(d *Deadline) *Message {
		if d.upon == nil || !d.upon.takes(request) {
			return nil
		}
		if i := slices.IndexFunc(chain, cmp.Or(d.from, d.upon).takes); i >= 0 {
			return &chain[i]
		}
		return nil
	})
	if !ok || due.Time.Before(request.Time) || due.Process.paused(request.Time) || due.Process.paused(due.Time) {
		return Due{}, false
	}
	return due, true
}

// LeadTime returns by when a message must arrive for a date that it names itself, such as the start of supply.
// It chooses among several as [AnswerDue] does.
func LeadTime(m Message) (Due, bool) {
	return latest(m.PID, &m, func(d *Deadline) *Message {
		if d.upon != nil {
			return nil
		}
		return &m
	})
}

// Paths lists, sorted, all paths that links and deadlines name. A caller who notes what they select can let go of
// the message.
func Paths() (paths []string) {
	for _, rows := range links().byRequest {
		for _, row := range rows {
			paths = append(paths, row.If)
			for _, r := range row.References {
				paths = append(paths, r.InReply, r.InRequest)
			}
		}
	}
	for _, dues := range deadlinesOf() {
		for _, due := range dues {
			paths = append(append(paths, due.Deadline.date), due.Deadline.paths...)
		}
	}
	slices.Sort(paths)
	return slices.DeleteFunc(slices.Compact(paths), func(path string) bool { return path == "" })
}

// latest goes through the deadlines for a Prüfidentifikator. Start returns the message from which one runs,
// or nil if it is for other messages.
func latest(pid string, m *Message, start func(*Deadline) *Message) (found Due, ok bool) {
	for _, due := range deadlinesOf()[pid] {
		from := start(due.Deadline)
		if from == nil || !due.Process.governs(m) || slices.ContainsFunc(due.Deadline.tests, func(holds test) bool { return !holds(from) }) {
			continue
		}
		t := from.date(due.Deadline.date)
		if t.IsZero() || due.Deadline.moves == nil {
			return Due{}, false
		}
		if due.Time = due.Deadline.after(t); !ok || due.Time.After(found.Time) {
			found, ok = due, true
		}
	}
	return found, ok
}

// deadlinesOf has a Due without a time for each deadline, by the Prüfidentifikatoren of its step.
func deadlinesOf() map[string][]Due { return keptDeadlines.get(indexDeadlines) }

func indexDeadlines() map[string][]Due {
	byPID := map[string][]Due{}
	for _, p := range all() {
		for _, step := range p.Steps {
			for _, pid := range step.PIDs {
				for _, d := range step.Deadlines {
					byPID[pid] = append(byPID[pid], Due{Process: p, Step: step, Deadline: d})
				}
			}
		}
	}
	return byPID
}

func (s *Step) takes(m Message) bool { return len(s.PIDs) == 0 || slices.Contains(s.PIDs, m.PID) }

func (p *Process) governs(m *Message) bool {
	return (p.Sparte == "" || p.Sparte == m.Sparte) && !m.Time.Before(p.Since)
}

// paused reports whether a time lies on a day on which the formats change, or in the six hours before it.
func (p *Process) paused(t time.Time) bool {
	const before = 6
	return slices.ContainsFunc(p.pauses, func(day time.Time) bool {
		start := legaltime.Date(t.Year(), day.Month(), day.Day(), -before, 0, 0)
		return !t.Before(start) && t.Before(legaltime.Date(t.Year(), day.Month(), day.Day()+1, 0, 0, 0))
	})
}

// date returns the time at a path, and for an empty path when the message arrived.
func (m *Message) date(path string) time.Time {
	switch {
	case path == "":
		return m.Time
	case m.Date == nil:
		return time.Time{}
	}
	return m.Date(path)
}
