package compose

import (
	"time"

	"ahbcheck/core/book/process"
	"ahbcheck/core/check"
	"ahbcheck/core/compose/internal/reply"
	"ahbcheck/core/lang"
)

// ReplyOptions steer [Composer.Reply]. The zero value agrees to each request, in a test file that is dated now.
type ReplyOptions struct {
	PID    string // of the answer; without it, the one that has the Code, or else the one that agrees
	Code   string // "A02", or with its decision tree or list, "A02:E_0622"
	Values []Value
	Now    time.Time
	// Production leaves out the test mark. Then nothing is guessed: a file is kept back while a value is invented or
	// an error is left, and a test file gets no answer.
	Production bool
	Language   lang.Lang // of the findings
}

// Reply is one file that answers. Its Invented values are what the user must still supply.
type Reply struct {
	Example
	PID    string
	Inputs []int         // the indexes of the files that it answers
	Report *check.Report // on its text
}

// Note is a remark on one of the files that were to be answered.
type Note struct {
	Input int
	Text  lang.T
	// Failed says that a request in the file has got no answer. Idle says that the file has no request for such an
	// answer, as many in an inbox have not.
	Failed, Idle bool
}

// Reply writes the business answers to the requests and invoices in some files. It swaps the partners and carries over
// references, locations, dates and amounts. The Vorgänge of a file share an answer where the table allows that, and
// so do all invoices between two partners. What goes wrong with one request is a note, and the others are answered.
func (c *Composer) Reply(inputs [][]byte, o ReplyOptions) (replies []*Reply, notes []Note) {
	clerk := c.clerk(o)
	for i, input := range inputs {
		if err := clerk.Answer(i, input); err != nil {
			notes = append(notes, Note{Input: i, Text: lang.OfError(err), Failed: !reply.IsNoAnswer(err), Idle: reply.IsNoAnswer(err)})
		}
	}
	for _, file := range clerk.Post() {
		replies = append(replies, &Reply{*exampleOf(file.Example), file.PID, file.Inputs, file.Report})
	}
	for _, n := range clerk.Notes {
		notes = append(notes, Note{Input: n.Input, Text: n.Text, Failed: n.Failed})
	}
	return replies, notes
}

func (c *Composer) clerk(o ReplyOptions) *reply.Clerk {
	return reply.NewClerk(c.books, c.checker, c.examples, reply.Options{
		PID: o.PID, Code: o.Code, Wishes: wishesOf(o.Values), Now: o.Now, Production: o.Production, Language: o.Language,
	})
}

// Offer is a message that may follow a request.
type Offer struct {
	Request, PID string
	Name         string // of its table
	Kind         process.Kind
	Codes        []AnswerCode // none if it gives no code, or if its trees are not at hand
	Err          error        // why it cannot be written, such as a book that is not at hand
}

// AnswerCode is one that an answer may give. [ReplyOptions] names it as Code:Tree.
type AnswerCode struct {
	Code, Tree string
	Meaning    string // in German, as the tree has it
}

// Replies lists what may follow the requests in a file, the answers that agree first. Of the options, only
// PID, Now and Language count. The error says that the file cannot be read, or that nothing follows.
func (c *Composer) Replies(input []byte, o ReplyOptions) (offers []Offer, err error) {
	found, err := c.clerk(o).Offers(input)
	for _, f := range found {
		offer := Offer{Request: f.Request, PID: f.Reply, Name: f.Name, Kind: f.Kind, Err: f.Err}
		for _, answer := range f.Answers {
			offer.Codes = append(offer.Codes, AnswerCode(answer))
		}
		offers = append(offers, offer)
	}
	return offers, err
}
