package main

import (
	"slices"
	"strings"
	"time"

	"ahbcheck/app/internal/labels"
	"ahbcheck/app/internal/terminal"
	"ahbcheck/core/check"
	"ahbcheck/core/compose"
	"ahbcheck/core/lang"
)

var (
	cmdReply            = lang.T{DE: "die fachliche Antwort auf eine Anfrage oder Rechnung schreiben", EN: "write the business answer to a request or an invoice"}
	flagReplyList       = lang.T{DE: "nur die möglichen Antworten mit ihren Codes nennen", EN: "only list the possible answers with their codes"}
	flagReplyPID        = lang.T{DE: "Prüfidentifikator der Antwort; sonst die zustimmende", EN: "the answer's Prüfidentifikator; by default the one that agrees"}
	flagReplyCode       = lang.T{DE: "Antwortcode: A02 oder A02:E_0622", EN: "the answer code: A02 or A02:E_0622"}
	flagReplyNow        = lang.T{DE: "Datum der Antwort; sonst jetzt", EN: "the answer's date; by default the present"}
	flagReplyProduction = lang.T{DE: "ohne Testkennzeichen, und nur wenn kein Wert erfunden ist", EN: "without the test mark, and only if no value is invented"}
	replyToSupply       = lang.T{DE: "%s: Noch erfunden, mit --set zu ersetzen:", EN: "%s: still invented, to be replaced with --set:"}
	replyQuestion       = lang.T{DE: "%s: Noch zu klären: %s", EN: "%s: still to be settled: %s"}
	replyNothing        = lang.T{DE: "Keine der Dateien verlangt eine solche Antwort.", EN: "none of the files asks for such an answer"}
)

// replier holds the files of one call of reply.
type replier struct {
	*call
	composer *compose.Composer
	options  compose.ReplyOptions
	args     []string
	names    []string
	inputs   [][]byte
	status   int
}

func setupReply(c *call) action {
	load := c.booksFlag()
	r := &replier{call: c}
	list := c.boolFlag("list", flagReplyList)
	pid, code := c.stringFlag("pid", "PID", flagReplyPID), c.stringFlag("code", "CODE", flagReplyCode)
	c.setFlag(&r.options.Values)
	r.options.Now = time.Now()
	c.nowFlag(&r.options.Now, flagReplyNow)
	send := c.outFlag()
	production := c.boolFlag("production", flagReplyProduction)
	return func(args []string) (int, error) {
		if len(args) == 0 {
			return exitTrouble, c.misuse(cmdNoInput.Err())
		} else if namesStdinTwice(args) {
			return exitTrouble, c.misuse(cmdStdinTwice.Err())
		}
		r.options.PID, r.options.Code, r.options.Production, r.options.Language = *pid, strings.ToUpper(*code), *production, c.lang
		r.composer, r.args = compose.New(load()), args
		r.readAll()
		if *list {
			return r.list(), nil
		}
		return r.reply(send)
	}
}

func (r *replier) readAll() {
	for _, s := range sources(r.args) {
		for file := range r.open(s) {
			if file.Err != nil {
				r.trouble(file.Name, file.Err)
				continue
			}
			r.names, r.inputs = append(r.names, file.Name), append(r.inputs, r.decoded(file))
		}
	}
}

func (r *replier) trouble(name string, err error) {
	r.warn(about(name, err))
	r.status = exitTrouble
}

// idle tells of a file that asks for no answer. An inbox has many, so that is trouble only if the user has named it.
func (r *replier) idle(name string, err error) {
	if slices.Contains(r.args, name) {
		r.trouble(name, err)
	} else {
		r.warn(about(name, err))
	}
}

func (r *replier) list() int {
	for i, input := range r.inputs {
		offers, err := r.composer.Replies(input, r.options)
		if err != nil {
			r.idle(r.names[i], err)
		}
		for _, offer := range offers {
			r.printf("%s\n", terminal.Safe(r.names[i]+": "+offer.Request+" → "+offer.PID+" "+offer.Name+" ("+labels.OfLink(offer.Kind).In(r.lang)+")"))
			if offer.Err != nil {
				r.printf("  %s\n", terminal.Safe(lang.OfError(offer.Err).In(r.lang)))
			}
			for _, code := range offer.Codes {
				r.printf("  %s\n", terminal.Safe(code.Code+":"+code.Tree+"  "+code.Meaning))
			}
		}
	}
	return r.status
}

func (r *replier) reply(send func([]byte) error) (int, error) {
	replies, notes := r.composer.Reply(r.inputs, r.options)
	for _, note := range notes {
		switch name, text := r.names[note.Input], (lang.Problem{Text: note.Text}); {
		case note.Failed:
			r.trouble(name, text)
		case note.Idle:
			r.idle(name, text)
		default:
			r.warn(about(name, text))
		}
	}
	for _, reply := range replies {
		if err := send(reply.Text); err != nil {
			return exitTrouble, err
		}
		r.tellWhatIsLeft(reply)
	}
	if replies == nil && r.status == exitOK {
		return exitTrouble, replyNothing.Err()
	}
	return r.status, nil
}

// tellWhatIsLeft names each invented value and each finding once, however many Vorgänge have it.
func (r *replier) tellWhatIsLeft(reply *compose.Reply) {
	name := r.names[reply.Inputs[0]] + " → " + reply.PID
	told := map[string]bool{}
	for i, value := range reply.Invented {
		if i == 0 {
			r.warn(replyToSupply.Err(name))
		}
		if !told[value.Path] {
			told[value.Path] = true
			r.warn(lang.T{DE: "  %s=%s  (%s)"}.Err(value.Path, value.Text, value.Name))
		}
	}
	for _, f := range reply.Report.Findings {
		switch {
		case told[f.Rule], f.Severity == check.Note:
		case f.Severity == check.Question:
			r.warn(replyQuestion.Err(name, f.Text))
		default:
			r.warn(about(name, lang.T{DE: "%s"}.Err(f.Text)))
		}
		told[f.Rule] = true
		if f.Severity == check.Error {
			r.status = max(r.status, exitInvalid)
		}
	}
}
