package validator

import (
	"cmp"
	"path"
	"slices"
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"ahbcheck/app/internal/outbox"
	"ahbcheck/core/message"
)

// baseName is a file's name without the folders of its archive, and without the endings of its packing.
func (a *App) baseName(f *file) string {
	name := f.name[strings.LastIndexByte(f.name, '/')+1:]
	for slices.Contains([]string{".gz", ".gzip", ".zip"}, strings.ToLower(path.Ext(name))) {
		name = strings.TrimSuffix(name, path.Ext(name))
	}
	if ext := path.Ext(name); strings.EqualFold(ext, ".json") { // it is EDIFACT by now
		return strings.TrimSuffix(name, ext) + ".edi"
	}
	return cmp.Or(name, a.say(pageFileName)+".edi")
}

// download saves the file in ISO 8859-1. It refuses to lose a character.
func (a *App) download() {
	data, lacking := a.doc.latin1()
	if lacking == nil {
		a.frame.Save = &Download{a.baseName(a.file), ediType, data}
		if full && a.composed(a.file) { // it is named by what it says now
			a.frame.Save.Name = outbox.Name(data)
		}
		a.frame.Saved = true
		return
	}
	a.goTo(a.doc.rowAt(lacking.Offset), lacking.Offset)
	var fix g.Node
	if i := slices.IndexFunc(a.doc.marks, func(m mark) bool { return m.group >= 0 && m.Fix != nil && m.Fix.Offset == lacking.Offset }); i >= 0 {
		a.highlight(a.doc.marks[i])
		fix = a.viewFix(a.doc.marks[i].group, a.doc.marks[i].occurrence)
	}
	a.notice = h.P(h.Class("notice error"), a.words(pageNotLatin1, lacking.Rune, lacking.Rune), fix)
}

// latin1 returns what the rows show in ISO 8859-1, or else the first character that this encoding lacks.
// In a file that is patched together, single segments are UTF-8.
func (d *document) latin1() (out []byte, lacking *message.Char) {
	if d.text.Encoding != message.Latin1 {
		return d.text.Latin1()
	}
	done := 0
	for offset, length := range d.text.Places() {
		raw := d.input[offset : offset+length]
		if !slices.ContainsFunc(raw, func(c byte) bool { return c > 0x7F }) || len(d.text.Chars(offset, length)) == length {
			continue
		}
		narrow, lacking := message.Text{Input: raw, Encoding: message.UTF8}.Latin1()
		if lacking != nil {
			lacking.Offset += offset
			return nil, lacking
		}
		out, done = append(append(out, d.input[done:offset]...), narrow...), offset+length
	}
	return append(out, d.input[done:]...), nil
}
