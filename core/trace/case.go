package trace

import (
	"cmp"
	"time"

	"ahbcheck/core/book/process"
	"ahbcheck/core/check"
	"ahbcheck/core/codes"
	"ahbcheck/core/lang"
	"ahbcheck/core/trace/internal/join"
	"ahbcheck/core/trace/internal/record"
)

// Case is a request with all that refers to it, between two partners.
type Case struct {
	Process   string // in German
	Location  string // the first that a step names
	State     State
	Cancelled bool      // the request was withdrawn; the state is then Done, unless more is awaited or contradicts
	Due       time.Time // the last second for the answer that is awaited; zero if no document gives one
	// Steps are in the order of time, and there is at least one. Each transaction of the files is a step of one
	// case; a CONTRL or an APERAK is a step of each case that it is about.
	Steps    []Step
	Findings []Finding
}

// State is how far a case has come.
type State string

// The states.
const (
	Waiting       State = "waiting"
	Accepted      State = "accepted"
	Rejected      State = "rejected" // by an answer, a CONTRL or an APERAK
	Contradictory State = "contradictory"
	Done          State = "done" // no answer is expected, or the answer neither consents nor refuses
)

// Step is a transaction in its case.
type Step struct {
	*Transaction
	Kind Kind
	// FromRole and ToRole hide those of the transaction, and add what the other steps tell of the two partners.
	FromRole, ToRole  string
	Consents, Refuses bool      // at most one holds
	Void              bool      // a CONTRL or an APERAK has rejected it, so it does not count
	Due               time.Time // the last second for its answer; zero if no document gives one
	Asked             time.Time // the request's date, if this answer names another
}

// Kind is what a step does in its case.
type Kind string

// The kinds.
const (
	Starts    Kind = "starts" // it refers to nothing in this case
	Confirms       = Kind(process.Confirms)
	Rejects        = Kind(process.Rejects)
	Answers        = Kind(process.Answers) // its code says whether it consents
	Delivers       = Kind(process.Delivers)
	Cancels        = Kind(process.Cancels)
	Follows        = Kind(process.Follows)
	Receipt   Kind = "receipt"   // a CONTRL or an APERAK
	Repeats   Kind = "repeats"   // another step has the same number, and counts in its place
	Continues Kind = "continues" // a further part of a split list
)

// Finding is something that is wrong, or worth a remark, between the files.
type Finding struct {
	Severity check.Severity
	Code     *codes.Code // one of [Codes]
	File     string
	Segment  int
	Text     lang.T
	// At is the step that has the finding, and Other what it was held against, or nil.
	At, Other *Transaction
}

// Codes lists the codes of the findings across files. The site has a page for each at findings/<name>/.
func Codes() []*codes.Code {
	return []*codes.Code{
		join.Contradiction, join.Duplicate, join.PartnerDiffers, join.LocationDiffers, join.AmountDiffers,
		join.Overdue, join.Late, join.RequestAbsent,
	}
}

// Options steer [Join].
type Options struct {
	Now time.Time // decides what is overdue; the zero value stands for the present
}

// Join makes cases of files that [Reader.Read] has given, and sorts them by their first step's time. The order
// of the files does not matter. A nil file is passed over.
func Join(files []*File, o Options) []*Case {
	if o.Now.IsZero() {
		o.Now = time.Now()
	}
	var records []*record.Record
	transactions := make(map[*record.Record]*Transaction, len(files))
	for _, f := range files {
		if f == nil {
			continue
		}
		for _, t := range f.Transactions {
			if t.record == nil || transactions[t.record] != nil {
				continue
			}
			records, transactions[t.record] = append(records, t.record), t
			for _, item := range t.Items {
				transactions[item.record] = item
			}
		}
	}
	var cases []*Case
	for _, c := range join.Join(records, o.Now) {
		cases = append(cases, caseOf(c, transactions))
	}
	return cases
}

func caseOf(from *join.Case, transactions map[*record.Record]*Transaction) *Case {
	c := &Case{Process: from.Process, State: State(from.State), Cancelled: from.Cancelled, Due: from.Due, Steps: make([]Step, len(from.Steps))}
	roles := map[string]string{}
	for i, n := range from.Steps {
		t := transactions[n.Record]
		c.Steps[i] = Step{
			Transaction: t, Kind: Kind(n.Kind), Consents: n.Stand == record.Consent, Refuses: n.Stand == record.Refusal,
			Void: n.Void, Due: n.Due, Asked: n.Asked,
		}
		if n.Kind != join.Repeats {
			c.Location = cmp.Or(c.Location, t.Location())
		}
		roles[t.From], roles[t.To] = cmp.Or(roles[t.From], t.FromRole), cmp.Or(roles[t.To], t.ToRole)
	}
	for i := range c.Steps {
		s := &c.Steps[i]
		s.FromRole, s.ToRole = cmp.Or(s.Transaction.FromRole, roles[s.From]), cmp.Or(s.Transaction.ToRole, roles[s.To])
	}
	for _, f := range from.Findings {
		c.Findings = append(c.Findings, Finding{check.Severity(f.Severity), f.Code, f.At.File, f.Segment, f.Text, transactions[f.At], transactions[f.Other]})
	}
	return c
}
