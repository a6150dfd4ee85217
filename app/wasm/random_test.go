//go:build !js

package main

import (
	"flag"
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"

	"ahbcheck/ahbdocs"
	"ahbcheck/app/tools/browsertest"
	"ahbcheck/core/book/library"
	"ahbcheck/core/check"
	"ahbcheck/core/message"
)

var (
	editCount = flag.Int("edits", 500, "how many random edits to make in each kind of file")
	editSeed  = flag.Uint64("seed", 1, "the seed of the random edits")
)

// The tabs share one clipboard, so the kinds of file take turns.
func TestRandomEditsAreThoseOfAPlainModel(t *testing.T) {
	valid := strings.NewReplacer("O'Neill", "O?'Neill", "NB23050302", "NB23050301", " ", "").Replace(fromLatin1(example(t, "ablehnung")))
	lines := strings.Fields(valid)[1:] // without the UNA, which would change what a terminator is
	checker := check.New(library.New(ahbdocs.FS))
	verdicts := map[check.Verdict]int{}
	for i, kind := range []struct {
		name, lineBreak string
		utf8            bool
	}{{"LF", "\n", false}, {"CRLF", "\r\n", false}, {"one line", "", false}, {"UTF-8", "\n", true}} {
		t.Run(kind.name, func(t *testing.T) {
			m := &monkey{
				page: openPage(t), random: rand.New(rand.NewPCG(*editSeed, uint64(i))), checker: checker, original: lines, verdicts: verdicts,
				model: model{lines: lines, lineBreak: kind.lineBreak, utf8: kind.utf8}, lost: true,
			}
			m.drop(upload{"a.edi", m.bytes()})
			m.waitVerdict("valid")
			m.Run(probe)
			for m.edits < *editCount {
				m.step()
			}
		})
	}
	if t.Logf("verdicts: %v", verdicts); verdicts[check.Valid] == 0 || verdicts[check.Invalid] == 0 {
		t.Error("the edits did not meet both verdicts")
	}
}

// probe lets the test see the file's bytes without a download, which would refuse some and convert others.
const probe = `import(new URL("files.js", document.querySelector("script[src$='/main.js']").src)).then(({files}) => {
	const page = document.getElementById("validator");
	const rested = () => new Promise((resolve) => {
		const look = () => page.matches("[data-busy], [data-outdated]") || (observer.disconnect(), resolve());
		const observer = new MutationObserver(look);
		observer.observe(page, {attributes: true});
		look();
	});
	window.look = () => rested().then(() => ({
		bytes: String.fromCharCode(...files.get(1).bytes), verdict: document.querySelector("[data-verdict]").dataset.verdict,
		line: line.value, from: line.selectionStart, to: line.selectionEnd,
	}));
	window.pointAt = (n, column) => rested().then(() => {
		const code = [...document.querySelectorAll(".row:not(.ghost) code")].filter((code) => code.textContent)[n];
		code.scrollIntoView({block: "center"});
		const box = code.getBoundingClientRect();
		return [box.x + column * ruler.offsetWidth / 100 + 1, box.y + box.height / 2];
	});
})`

// monkey does the same to the page and to the model.
type monkey struct {
	*page
	model
	random   *rand.Rand
	checker  *check.Checker
	original []string

	lost     bool // the model does not say where the caret is
	edits    int
	verdicts map[check.Verdict]int
	log      []string
}

// move is something that a user does.
type move struct {
	name    string
	inModel func(*model)
	inPage  func()
	loses   bool // the caret
}

func (m *monkey) keys(name, keys string, inModel func(*model), modifiers ...chromedp.Modifier) move {
	return move{name: name, inModel: inModel, inPage: func() { m.Press(keys, modifiers...) }}
}

func pickOne[T any](m *monkey, from ...T) T { return from[m.random.IntN(len(from))] }

func (m *monkey) step() {
	next := m.choose()
	if next.inModel == nil {
		return
	}
	trial := m.model
	if next.inModel(&trial); !trial.hasARowALine() {
		return
	}
	changed := trial.text() != m.text()
	m.model, m.lost = trial, next.loses
	next.inPage()
	if m.log = append(m.log, next.name); changed {
		m.edits++
		m.compare()
	}
}

// hasARowALine reports whether the page can be expected to show each line as one row. It shows two segments
// as two rows even on one line, and in a file without line breaks only the reader knows where a row ends.
func (m *model) hasARowALine() bool {
	lines := m.written()
	if len(lines) < 8 || len(lines) > 20 || slices.ContainsFunc(lines, func(line string) bool { return len(line) > 80 }) {
		return false
	}
	file := message.Read(m.bytes())
	starts, ends, at := map[int]bool{}, map[int]bool{}, 0
	for _, line := range lines {
		starts[at] = true
		if file.Encoding == message.UTF8 {
			at += len(line)
		} else {
			at += len([]rune(line))
		}
		ends[at], at = true, at+len(m.lineBreak)
	}
	for offset, length := range file.Places() {
		if !starts[offset] || !ends[offset+length] {
			return false
		}
	}
	return file.LineBreak() == m.lineBreak && file.Len() > 1 && (m.lineBreak != "" || file.Len() == len(lines) && wellEnded(lines))
}

func wellEnded(lines []string) bool {
	return !slices.ContainsFunc(lines, func(line string) bool {
		return strings.Index(line, "'") != len(line)-1 && !strings.Contains(line, "?'N")
	})
}

func (m *monkey) compare() {
	m.t.Helper()
	got := browsertest.Eval[struct {
		Bytes, Verdict, Line string
		From, To             int
	}](m.Tab, "look()")
	report, err := m.checker.Check(m.bytes(), check.Options{})
	if err != nil {
		m.t.Fatal(err)
	}
	m.verdicts[report.Verdict]++
	switch done := strings.Join(m.log[max(len(m.log)-12, 0):], "\n"); {
	case got.Bytes != fromLatin1(m.bytes()):
		m.t.Fatalf("after edit %d:\n%s\nthe bytes are\n%q\nwant\n%q", m.edits, done, got.Bytes, fromLatin1(m.bytes()))
	case got.Verdict != string(report.Verdict):
		m.t.Fatalf("after edit %d:\n%s\nthe verdict is %s, want %s, for\n%s", m.edits, done, got.Verdict, report.Verdict, m.text())
	case !m.lost && (got.Line != m.lines[m.line] || got.From != m.from || got.To != m.to):
		m.t.Fatalf("after edit %d:\n%s\nthe caret is at %d in %q, want %d in %q, of\n%q", m.edits, done, got.From, got.Line, m.from, m.lines[m.line], m.text())
	}
}

// choose returns a move, or the zero move if the one that it drew cannot be made now.
func (m *monkey) choose() move {
	// Half of the time it finds its way back to the valid message, where one edit decides the verdict.
	if len(m.undo) > 0 && m.edits%100 >= 80 {
		return m.history()
	}
	if m.lost {
		return pickOne(m, m.click, m.click, m.history)()
	}
	return pickOne(m, m.click, m.typing, m.typing, m.typing, m.typing, m.erasing, m.erasing, m.selectSome, m.selectLine, m.selectRows,
		m.cutOrCopy, m.cutOrCopy, m.pasteOwn, m.pasteOwn, m.pasteForeign, m.newLine, m.history)()
}

func (m *monkey) clickAt(line, column int, options ...chromedp.MouseOption) {
	point := browsertest.Eval[[2]float64](m.Tab, fmt.Sprintf("pointAt(%d, %d)", line, column))
	m.Do("click", chromedp.MouseClickXY(point[0], point[1], options...))
}

func (m *monkey) click() move {
	line := m.random.IntN(len(m.written()))
	length := len([]rune(m.written()[line]))
	column := pickOne(m, 0, length, length-1, m.random.IntN(length), m.random.IntN(length))
	return move{name: fmt.Sprint("click ", line, column), inModel: func(m *model) { m.moveTo(line, column) }, inPage: func() { m.clickAt(line, column) }}
}

func (m *monkey) typing() move {
	key := string(pickOne(m, []rune("ABDLMNOTZaz0159++::'?üßéš’–€")...))
	return m.keys("type "+key, key, func(m *model) { m.enter(key, "type") })
}

func (m *monkey) erasing() move {
	if len(m.current()) == 0 {
		return move{}
	}
	name, key, direction := "Backspace", kb.Backspace, -1
	if m.random.IntN(2) == 0 {
		name, key, direction = "Delete", kb.Delete, 1
	}
	next := m.keys(name, key, func(m *model) { m.erase(direction, name) })
	next.loses = m.rows > 0
	return next
}

func (m *monkey) selectSome() move {
	count := min(1+m.random.IntN(4), len(m.current())-m.to)
	if m.rows > 0 || m.from < m.to || count == 0 {
		return move{}
	}
	return m.keys(fmt.Sprint("select ", count), strings.Repeat(kb.ArrowRight, count), func(m *model) { m.to += count }, chromedp.ModifierShift)
}

func (m *monkey) selectLine() move {
	if m.rows > 0 || m.to-m.from == len(m.current()) {
		return move{}
	}
	return m.keys("Ctrl+A", "a", func(m *model) { m.from, m.to = 0, len(m.current()) }, chromedp.ModifierCtrl)
}

func (m *monkey) selectRows() move {
	line := m.line
	other := line + pickOne(m, -2, -1, 1, 2)
	if m.rows > 0 || len(m.current()) == 0 || other < 0 || other >= len(m.lines) {
		return move{}
	}
	return move{
		name:    fmt.Sprint("select the lines ", line, other),
		inModel: func(m *model) { m.line, m.rows = min(line, other), max(line, other)-min(line, other)+1 },
		inPage:  func() { m.clickAt(other, 0, chromedp.ButtonModifiers(chromedp.ModifierShift)); m.Run("look()") },
	}
}

func (m *monkey) cutOrCopy() move {
	if m.rows == 0 && m.from == m.to {
		return move{}
	}
	next := m.keys("Ctrl+X", "x", func(m *model) { m.copy(); m.erase(1, "") }, chromedp.ModifierCtrl)
	if next.loses = m.rows > 0; m.random.IntN(3) == 0 {
		next = m.keys("Ctrl+C", "c", (*model).copy, chromedp.ModifierCtrl)
	}
	press := next.inPage
	next.inPage = func() { m.Run("look()"); press() } // a page may only write to the clipboard at once
	return next
}

func (m *monkey) pasteOwn() move {
	if m.clipboard == "" || strings.Count(m.clipboard, "UN") > 1 { // a whole message would open as a new file
		return move{}
	}
	return m.keys(fmt.Sprintf("Ctrl+V %q", m.clipboard), "v", func(m *model) { m.paste(m.clipboard) }, chromedp.ModifierCtrl)
}

func (m *monkey) pasteForeign() move {
	text := pickOne(m, "51238696781\r\n", "Müller\n", "Dvořák–1€", pickOne(m, m.original...)+"\r\n", "FTX+ACB+++süß'\nFTX+ACB+++š'\n")
	return move{name: fmt.Sprintf("paste %q", text), inModel: func(m *model) { m.paste(text) }, inPage: func() { m.page.paste(text) }}
}

func (m *monkey) newLine() move {
	if m.rows > 0 || len(m.current()) == 0 {
		return move{}
	}
	return m.keys("Enter", kb.Enter, (*model).openLine)
}

func (m *monkey) history() move {
	var next move
	if len(m.redo) > 0 && m.random.IntN(4) == 0 {
		next = m.keys("Ctrl+Y", "y", func(m *model) { m.travel(&m.redo, &m.undo) }, chromedp.ModifierCtrl)
	} else if len(m.undo) > 0 {
		next = m.keys("Ctrl+Z", "z", func(m *model) { m.travel(&m.undo, &m.redo) }, chromedp.ModifierCtrl)
	}
	next.loses = true
	return next
}
