//go:build !js

package main

import (
	"slices"
	"strings"
	"unicode"
)

// model is what docs/validator.md says of the editor, on plain lines of text. It knows nothing of bytes,
// rows or the engine. Its methods never change a slice in place, so that a copy is a snapshot.
type model struct {
	lines     []string // "" is the empty line that the caret may stand on; it is not in the file
	lineBreak string
	utf8      bool // the file was opened as UTF-8

	line, from, to int // the selection within a line
	rows           int // how many whole lines are selected, from line on
	clipboard      string

	undo, redo [][]string
	run        run
}

// run is the last keystroke, which the next one may join in a step of undo.
type run struct {
	key          string
	line, column int
}

func (m *model) written() []string {
	return slices.DeleteFunc(slices.Clone(m.lines), func(line string) bool { return line == "" })
}

func (m *model) text() string { return strings.Join(m.written(), m.lineBreak) + m.lineBreak }

// bytes is ISO 8859-1 whenever that can hold the text.
func (m *model) bytes() []byte {
	text := m.text()
	if m.utf8 || strings.ContainsFunc(text, func(c rune) bool { return c > unicode.MaxLatin1 }) {
		return []byte(text)
	}
	var narrow []byte
	for _, c := range text {
		narrow = append(narrow, byte(c))
	}
	return narrow
}

func (m *model) current() []rune { return []rune(m.lines[m.line]) }

// moveTo puts the caret somewhere in the written lines.
func (m *model) moveTo(line, column int) {
	m.lines, m.line, m.from, m.to, m.rows = m.written(), line, column, column, 0
}

// change puts lines in place of some, from the caret's on, and the caret into the last of them.
func (m *model) change(count int, lines []string, column int, key string) {
	before := m.written()
	joins := key != "" && m.from == m.to && m.lines[m.line] != "" && m.run == run{key, m.line, m.from}
	m.lines = slices.Concat(m.lines[:m.line], lines, m.lines[m.line+count:])
	m.line += max(len(lines)-1, 0)
	m.from, m.to, m.rows, m.redo, m.run = column, column, 0, nil, run{key, m.line, column}
	if !joins {
		m.undo = append(slices.Clip(m.undo), before)
	}
}

func terminated(line string) string { return strings.TrimSuffix(line, "'") + "'" }

// replace puts text in place of some characters of the caret's line.
func (m *model) replace(from, to int, text, key string) {
	old := m.current()
	now := string(old[:from]) + text + string(old[to:])
	column := from + len([]rune(text))
	switch whole := m.to-m.from == len(old); {
	case now == "":
		key = ""
	case len(old) == 0, whole && old[len(old)-1] == '\'':
		now = terminated(now)
	}
	if now == string(old) {
		m.from, m.to = column, column
		return
	}
	m.change(1, []string{now}, column, key)
}

// enter types or pastes text without a line break.
func (m *model) enter(text, key string) {
	line := m.current()
	switch {
	case m.rows > 0:
		m.change(m.rows, []string{terminated(text)}, len([]rune(text)), "")
	case text == "'" && string(line[m.from:]) == "'" && !strings.HasSuffix(string(line[:m.from]), "?"):
		m.from, m.to = len(line), len(line)
	default:
		m.replace(m.from, m.to, text, key)
	}
}

// erase is Backspace with a direction of -1, and Delete with 1. Neither reaches beyond the line.
func (m *model) erase(direction int, key string) {
	switch to := m.from + direction; {
	case m.rows > 0:
		m.change(m.rows, nil, 0, "")
	case m.lines[m.line] == "'":
		m.replace(0, 1, "", "")
	case m.from < m.to:
		m.replace(m.from, m.to, "", key)
	case to >= 0 && to <= len(m.current()):
		m.replace(min(m.from, to), max(m.from, to), "", key)
	}
}

func (m *model) copy() {
	if m.rows > 0 {
		m.clipboard = strings.Join(m.lines[m.line:m.line+m.rows], m.lineBreak) + m.lineBreak
	} else {
		m.clipboard = string(m.current()[m.from:m.to])
	}
}

// paste gives whole segments lines of their own; all else goes in at the caret, without its line break.
func (m *model) paste(text string) {
	lines := strings.Fields(text)
	if m.lineBreak == "" {
		lines = strings.SplitAfter(strings.Join(lines, ""), "'")
		lines = slices.DeleteFunc(lines, func(line string) bool { return line == "" })
	}
	last := len(lines) - 1
	end, own := len([]rune(lines[last])), m.lines[m.line]
	beside := startsWithTag(text) && strings.HasSuffix(lines[last], "'") && own != "" && m.rows == 0 && m.from == m.to
	switch {
	case beside && m.from == 0:
		m.change(0, lines, end, "")
	case beside && (m.from == len(m.current()) || strings.HasSuffix(text, "\n")):
		m.change(1, append([]string{own}, lines...), end, "")
	case last == 0:
		m.enter(lines[0], "")
	case m.rows > 0 || own == "":
		lines[last] = terminated(lines[last])
		m.change(max(m.rows, 1), lines, end, "")
	default:
		lines[0] = string(m.current()[:m.from]) + lines[0]
		end = len([]rune(lines[last]))
		lines[last] += string(m.current()[m.to:])
		m.change(1, lines, end, "")
	}
}

func startsWithTag(text string) bool {
	rest := []rune(strings.TrimLeft(text, "ABCDEFGHIJKLMNOPQRSTUVWXYZ"))
	if len([]rune(text))-len(rest) != 3 || len(rest) == 0 {
		return false
	}
	return rest[0] > unicode.MaxASCII || strings.ContainsRune("+:'?-.@", rest[0])
}

// openLine is Enter.
func (m *model) openLine() {
	if m.to > 0 {
		m.line++
	}
	m.lines, m.from, m.to = slices.Concat(m.lines[:m.line], []string{""}, m.lines[m.line:]), 0, 0
}

// travel is undo from m.undo to m.redo, or redo the other way.
func (m *model) travel(from, to *[][]string) {
	last := len(*from) - 1
	*to = append(slices.Clip(*to), m.written())
	m.lines, *from, m.run = (*from)[last], (*from)[:last], run{}
}
