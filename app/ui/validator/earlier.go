package validator

import (
	"ahbcheck/core/check"
	"ahbcheck/core/message"
)

// remembered is the size from which a file is not read and checked afresh after each key.
const remembered = 64 << 10

// earlier is what the open file's last state leaves to its next.
type earlier struct {
	memory  *check.Memory
	text    *message.File
	noReply string // the file's subject when it was last found to hold no reply
}

// checks returns the memory for the file's checks. The lean engine is gone before it would pay.
func (e *earlier) checks() *check.Memory {
	if full && e.memory == nil {
		e.memory = check.NewMemory()
	}
	return e.memory
}

// worthKeeping reports whether an edit can leave most of a large document as it is.
func (d *document) worthKeeping() bool { return len(d.input) >= remembered && len(d.report.Units) > 1 }

// letGo is for the moment before a check. The text knows its rows through the last document, which must not stay in memory.
func (e *earlier) letGo() {
	if e.text != nil {
		e.text.Tie(nil)
	}
}

// read returns the text of a document.
func (e *earlier) read(d *document) (text *message.File) {
	if full && e.text != nil {
		text = e.text.Reread(d.input)
	} else {
		text = message.Read(d.input)
	}
	if e.text = nil; d.worthKeeping() {
		e.text = text
	}
	return text
}

// stillNoReply reports whether the only file need not be searched for replies again. A large one is not, as long as
// it keeps its use case.
func (a *App) stillNoReply() bool {
	return len(a.files) == 1 && len(a.doc.input) >= remembered && a.earlier.noReply != "" && a.earlier.noReply == a.doc.summary.subject
}
