package reply

import (
	"slices"
	"strings"
	"time"

	"ahbcheck/core/book"
	"ahbcheck/core/book/library"
	"ahbcheck/core/book/process"
	"ahbcheck/core/check"
	"ahbcheck/core/compose/internal/example"
	"ahbcheck/core/lang"
)

// Options are those of compose.ReplyOptions.
type Options struct {
	PID, Code  string
	Wishes     []example.Wish
	Now        time.Time
	Production bool
	Language   lang.Lang
}

// Note is a remark on one of the files. Failed says that something in it has got no answer.
type Note struct {
	Input  int
	Text   lang.T
	Failed bool
}

// Clerk answers one file after another, and then posts all answers. It serves one goroutine.
type Clerk struct {
	Options
	Notes []Note

	books    *library.Library
	checker  *check.Checker
	examples *example.Generator
	keys     map[[2]string]book.Key
	writers  map[writerKey]*example.Writer
	answered map[string]bool // each request by its partners and references
	noted    map[Note]bool
	answers  []answer
}

type writerKey struct {
	book.Key
	example.Order
}

// answer is what one Geschäftsvorfall gets.
type answer struct {
	*example.Example
	table writerKey
	input int
}

// NewClerk returns a clerk who has answered nothing yet.
func NewClerk(books *library.Library, checker *check.Checker, examples *example.Generator, o Options) *Clerk {
	if o.Now.IsZero() {
		o.Now = time.Now()
	}
	return &Clerk{
		Options: o, books: books, checker: checker, examples: examples,
		keys: map[[2]string]book.Key{}, writers: map[writerKey]*example.Writer{}, answered: map[string]bool{}, noted: map[Note]bool{},
	}
}

// note makes a remark, once for a file.
func (c *Clerk) note(n Note) {
	if !c.noted[n] {
		c.noted[n], c.Notes = true, append(c.Notes, n)
	}
}

func (c *Clerk) fail(input int, why lang.T) { c.note(Note{input, why, true}) }

// read returns the Geschäftsvorfälle of a file to which anything may follow.
func (c *Clerk) read(input int, data []byte) ([]*request, *check.Report, error) {
	file, report, err := c.checker.Read(data, check.Options{Now: c.Now, Language: c.Language})
	if err != nil {
		return nil, nil, err
	}
	all := requestsOf(input, file, report)
	if len(report.Messages) == 0 && len(report.Findings) > 0 { // the check tells what the file is instead
		return nil, nil, noAnswer{noMessage.With(report.Findings[0].Text)}
	} else if len(all) == 0 {
		return nil, nil, noAnswer{noRequest}
	}
	open := slices.DeleteFunc(slices.Clone(all), func(r *request) bool { return len(c.links(r)) == 0 })
	if len(open) == 0 {
		return nil, nil, noAnswer{nothingFollows.With(all[0].pid)}
	}
	return open, report, nil
}

// Answer writes the answers to a file. What goes wrong with one of them becomes a note; the error is about the whole file.
func (c *Clerk) Answer(input int, data []byte) error {
	requests, report, err := c.read(input, data)
	if err != nil {
		return err
	}
	before := len(c.answers)
	var unwanted error
	for _, r := range requests {
		switch err := c.answer(r); {
		case IsNoAnswer(err):
			unwanted = err
		case err != nil:
			c.fail(input, aboutRequest.With(r.name(), lang.OfError(err)))
		}
	}
	if unwanted != nil && len(c.answers) == before {
		return unwanted
	} else if unwanted != nil {
		c.fail(input, lang.OfError(unwanted))
	}
	if report.Verdict == check.Invalid && len(c.answers) > before {
		c.note(Note{Input: input, Text: requestFaulty})
	}
	return nil
}

func (c *Clerk) answer(r *request) error {
	link, err := c.choose(r)
	if err != nil {
		return err
	}
	if c.Production && r.test {
		return requestIsTest.Err()
	}
	identity := []string{r.from, r.to, r.pid}
	for _, reference := range link.References {
		identity = append(identity, r.value(reference.InRequest))
	}
	// Above all, an invoice that lies in the folder twice must not be paid twice.
	key := strings.Join(identity, "\n")
	if c.answered[key] {
		c.note(Note{Input: r.input, Text: aboutRequest.With(r.name(), answeredBefore)})
		return nil
	}
	a, err := c.write(r, link)
	if err == nil {
		c.answered[key], c.answers = true, append(c.answers, a)
	}
	return err
}

// choose returns the link that the user asks for. Without a word from them, a test file agrees.
func (c *Clerk) choose(r *request) (process.Link, error) {
	links := c.links(r)
	if c.PID != "" {
		if i := slices.IndexFunc(links, func(link process.Link) bool { return link.Reply == c.PID }); i >= 0 {
			return links[i], nil
		}
		return process.Link{}, noAnswer{notAnAnswer.With(c.PID, r.pid, pidsOf(links))}
	}
	answers := slices.DeleteFunc(slices.Clone(links), func(link process.Link) bool { return !link.Kind.IsAnswer() })
	if len(answers) == 0 {
		return process.Link{}, noAnswer{onlyFollows.With(r.pid, pidsOf(links))}
	}
	if c.Code != "" && len(answers) > 1 {
		if answers = c.withCode(r, answers); len(answers) == 0 {
			return process.Link{}, noSuchCode.Err(c.Code)
		}
	}
	if len(answers) > 1 {
		if c.Production {
			return process.Link{}, choosePID.Err(pidsOf(answers))
		}
		c.note(Note{Input: r.input, Text: pidChosen.With(r.pid, answers[0].Reply, pidsOf(answers[1:]))})
	}
	return answers[0], nil
}

func pidsOf(links []process.Link) string {
	var pids []string
	for _, link := range links {
		pids = append(pids, link.Reply)
	}
	return strings.Join(pids, ", ")
}

// draft is an answer in the making.
type draft struct {
	*example.Example
	table  writerKey
	writer *example.Writer
	wishes []example.Wish
	model  example.Model
}

// with writes the answer again, with further wishes. The user's own come last, and so have the last word.
func (d draft) with(own []example.Wish, further ...example.Wish) (*example.Example, error) {
	return d.writer.Write(slices.Concat(d.wishes, further, own), d.model)
}

// draft writes an answer with its references, and with a code of our own choice.
func (c *Clerk) draft(r *request, link process.Link) (d draft, err error) {
	if r.from == "" || r.to == "" {
		return d, noPartners.Err()
	}
	d.table.Order = example.Order{From: r.from, To: r.to, Sparte: r.sparte, Created: c.Now, Spare: true}
	if link.Back {
		d.table.From, d.table.To = r.to, r.from
	}
	if d.table.Key, err = c.keyOf(link.Reply, r); err != nil {
		return d, err
	}
	if d.writer = c.writers[d.table]; d.writer == nil {
		if d.writer, err = c.examples.Writer(d.table.Key, d.table.Order); err != nil {
			return d, err
		}
		c.writers[d.table] = d.writer
	}
	for _, reference := range link.References {
		value := r.value(reference.InRequest)
		if value == "" {
			return d, noReference.Err(reference.InRequest)
		}
		d.wishes = append(d.wishes, example.Wish{Path: reference.InReply, Text: value})
	}
	d.model = r.model(link.Back)
	d.Example, err = d.with(nil)
	return d, err
}

func (c *Clerk) write(r *request, link process.Link) (answer, error) {
	d, err := c.draft(r, link)
	if err != nil {
		return answer{}, err
	}
	decided, err := c.decide(r, link, d)
	if err != nil {
		return answer{}, err
	}
	e := d.Example
	if decided != nil || c.Wishes != nil {
		e, err = d.with(c.Wishes, decided...)
	}
	// A tree that we only prefer must not cost the answer.
	if err != nil && c.Code == "" && decided != nil {
		e, err = d.with(c.Wishes)
	}
	return answer{e, d.table, r.input}, err
}
