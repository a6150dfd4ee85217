package validator

import (
	"slices"
	"strconv"
	"strings"
	"time"

	g "maragu.dev/gomponents"

	"ahbcheck/core/book/ebd"
	"ahbcheck/core/book/library"
	"ahbcheck/core/book/lists"
	"ahbcheck/core/check"
	"ahbcheck/core/lang"
	"ahbcheck/core/rejection"
)

// Host is the shell, as App sees it.
type Host interface {
	// Read returns the bytes of a file. An error's text is one of the reasons in unreadable, with a detail.
	Read(file int) ([]byte, error)
	// MakeRoom announces work that needs as much memory as reading and checking a file of this size.
	MakeRoom(size int)
	Progress(done, total int)
	// Show fills a panel ahead of the frame.
	Show(panel, html string)
}

// Frame is what the shell shows and does after a script.
type Frame struct {
	Panels    map[string]string // HTML by the id of its element
	File      int               // the open file; 0 if there is none
	Encoding  string            // of that file
	Rows      int               // how many rows it has
	First     int               // the first of them in the panel "lines"
	Line      *Line             // the row with the caret
	Moved     bool              // the script moved the caret, and the shell must follow
	Edits     []Edit            // to apply to the file, as one step of undo
	Behind    int               // how many characters of the first edit lie behind the caret afterwards
	Converted []byte            // to keep in place of the open file's JSON
	Save      *Download
	Saved     bool   // Save is the open file itself, so that its changes are safe
	Then      string // "print", the id of a dialog to open, or one of the words in form.go
	Printable bool   // the last panel "paper" is still the report on all files
	Partners  *Partners
	More      bool   // there is work for a quiet moment: send "idle"
	Room      int    // the size of a file whose next edit is worth making room for now; or 0
	Resume    string // the script that brings a new worker into this state

	Verdict  check.Verdict // of the open file; "" if there is none
	Handover *Handover     // nil in the full engine
	Deferred []string      // the actions that must wait for the full engine
}

// Edit replaces bytes of the open file.
type Edit struct {
	Offset, Length int
	With           string
}

// Download is a file to save, or to copy if it has no name.
type Download struct {
	Name, Type string
	Data       []byte
}

// Partners is what to keep on the device from now on; nothing unless Remember is set.
type Partners struct {
	Remember       bool
	Roles, Sparten map[string]string
}

// App is the state of one page. It is not safe for concurrent use.
type App struct {
	host    Host
	books   *library.Library
	checker *check.Checker
	desk    *rejection.Desk
	trees   *ebd.Forest
	lists   *lists.Shelf // see shelf

	lang      lang.Lang
	root      string // the site's address, for reports that leave it
	top, tall int    // the rows in view
	paused    bool   // the user cancelled: show the text, but do not check
	warm      bool   // the engine has run
	partners  Partners
	preset    map[string]bool // the imported answers, with which each new file starts

	files     []*file
	byID      map[int]*file
	allClues  *check.Clues // of all files; nil until they are needed
	file      *file        // the open one, or nil
	doc       *document    // of the open file; nil until it is needed
	earlier   earlier
	cursor    cursor
	selected  selection
	tab       string
	why       bool
	series    int
	fileList  pager
	unitList  pager
	groupList pager
	claimList pager
	claimed   claimed // the selected claim of a reply
	answered  savedAnswer
	paper     paper
	plain     plainChoices
	migration *migration // nil until the user asks for it
	forms     forms
	inbox     inboxState
	inboxList pager

	filesChanged, filesArrived bool // in this script

	// What the lean engine leaves to the full one.
	repliesUnmet  bool // files have arrived, and were not searched for replies
	viewIsAwaited bool

	frame  Frame  // in the making
	notice g.Node // for this frame

	shown     Frame // the last one in which the editor was drawn
	listDrawn time.Time
}

// New returns a page without files.
func New(books *library.Library, host Host) *App {
	return &App{
		host: host, books: books, checker: check.New(books), tall: 60, tab: tabFindings,
		desk: rejection.New(books), trees: ebd.Of(books), preset: map[string]bool{},
		partners: Partners{Roles: map[string]string{}, Sparten: map[string]string{}},
	}
}

// Do carries out a script: one action a line, its words escaped and separated by blanks.
func (a *App) Do(script string) Frame {
	a.frame, a.notice = Frame{Panels: map[string]string{}}, nil
	if script == "idle" && a.doc != nil {
		return a.workQuietly()
	}
	panelsStay := a.doc != nil
	for line := range strings.Lines(script) {
		words := strings.Split(strings.TrimSuffix(line, "\n"), " ")
		for i, word := range words {
			words[i] = unescape.Replace(word)
		}
		a.act(words[0], words[1:])
		panelsStay = panelsStay && (words[0] == "view" || words[0] == "paper")
	}
	a.drawInbox(script)
	if a.meetReplies(); a.file != nil {
		a.drawEditor()
		a.handConverted()
	}
	if !panelsStay {
		a.drawPanels()
	}
	a.shown = a.frame
	a.shown.Save, a.shown.Converted = nil, nil // these may be large
	return a.completeFrame()
}

// listPause is the least time between two drawings of the list of files, while these are being checked.
const listPause = 250 * time.Millisecond

// workQuietly checks waiting files. Nothing in view changes by that but their list, and drawing all of it
// would take a good part of the time.
func (a *App) workQuietly() Frame {
	a.act("idle", nil)
	f, last := &a.frame, a.shown
	f.File, f.Encoding, f.Rows, f.First, f.Line, f.Panels["lines"] = last.File, last.Encoding, last.Rows, last.First, last.Line, last.Panels["lines"]
	a.handConverted()
	if full {
		a.migrateSome()
	}
	if time.Since(a.listDrawn) > listPause || !slices.ContainsFunc(a.files, a.waits) {
		a.draw("files", a.viewFiles())
		a.listDrawn = time.Now()
	}
	return a.completeFrame()
}

// completeFrame adds what every frame says.
func (a *App) completeFrame() Frame {
	a.frame.More = slices.ContainsFunc(a.files, a.waits) || a.cold() || full && a.migrationWaits() || a.inboxWaits()
	a.frame.Printable = full && a.printable()
	a.frame.Resume = a.resume()
	if a.file != nil {
		a.frame.Verdict = a.doc.report.Verdict
	}
	if !full {
		a.frame.Handover = a.handover()
	}
	return a.frame
}

func (a *App) drawPanels() {
	a.viewIsAwaited = false
	a.draw("notice", a.notice)
	a.draw("files", a.viewFiles())
	if a.file == nil {
		return
	}
	a.draw("verdict", a.viewVerdict(a.doc))
	a.draw("spoken", g.Text(a.spokenVerdict(a.doc.summary)))
	a.draw("reading", a.viewReading())
	tabs, panel := a.viewSide()
	a.draw("tabs", tabs)
	a.draw("side", panel)
}

func (a *App) draw(panel string, content g.Node) { a.frame.Panels[panel] = render(content) }

func render(content g.Node) string {
	var html strings.Builder
	if content != nil {
		_ = content.Render(&html) // a Builder never fails
	}
	return html.String()
}

var (
	escape   = strings.NewReplacer("%", "%25", " ", "%20", "\n", "%0A")
	unescape = strings.NewReplacer("%25", "%", "%20", " ", "%0A", "\n")
)

// action writes one line of a script.
func action(name string, args ...any) string {
	for _, arg := range args {
		if n, ok := arg.(int); ok {
			name += " " + strconv.Itoa(n)
		} else {
			name += " " + escape.Replace(arg.(string))
		}
	}
	return name
}

// does makes an element carry out an action when it is clicked or, for a select, changed.
func does(name string, args ...any) g.Node { return g.Attr("data-do", action(name, args...)) }

type args []string

func (words args) text(i int) string {
	if i < len(words) {
		return words[i]
	}
	return ""
}

func (words args) yes(i int) bool { return words.text(i) == "yes" }

// script writes the line that these words came from.
func (words args) script(name string) string {
	for _, word := range words {
		name = action(name, word)
	}
	return name
}

func (words args) number(i int) int {
	n, _ := strconv.Atoi(words.text(i))
	return n
}
