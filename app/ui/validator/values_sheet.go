//go:build !lean

package validator

import (
	"encoding/base64"
	"path"
	"slices"
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"ahbcheck/core/check"
	"ahbcheck/core/compose"
	"ahbcheck/core/lang"
	"ahbcheck/core/message"
)

// viewSheetOffer is the button for which later-sheet.js asks for a file.
func (a *App) viewSheetOffer() g.Node {
	return g.Group{g.Text(" "), button(h.ID("pick-sheet"), a.words(sheetOffer))}
}

// writeFromSheet opens a new MSCONS like the open one, with the values of a CSV file that comes in Base64.
func (a *App) writeFromSheet(name, encoded string) {
	e, err := a.messageFromSheet(encoded)
	if err != nil {
		a.notice = h.P(h.Class("notice error"), g.Text(name+": "), a.words(lang.OfError(err)))
		return
	}
	a.openAsNew(strings.TrimSuffix(name, path.Ext(name))+".edi", e.Text, action("tab", tabValues))
}

func (a *App) messageFromSheet(encoded string) (*compose.Example, error) {
	sheet, err := base64.StdEncoding.DecodeString(encoded)
	if err != nil {
		return nil, err
	}
	messages := a.doc.report.Messages
	i := slices.IndexFunc(messages, func(m check.Message) bool { return m.Type == "MSCONS" && len(m.Books) > 0 })
	if i < 0 {
		return nil, sheetNeedsBook.Err()
	}
	key := messages[i].Books[0].Key
	for _, b := range messages[i].Books {
		if b.PID != "" {
			key = b.Key
		}
	}
	open := message.Read(a.doc.input).Segment(messages[i].Segment).Parent()
	valueAt := func(path string) string {
		value, _ := open.Get(path) // without one, ours stays
		return value
	}
	composer := a.composer()
	w := compose.Wishes{From: valueAt("NAD+MS DE3039"), To: valueAt("NAD+MR DE3039"), Sheet: append([]byte{}, sheet...)}
	e, err := composer.Write(key, w)
	if err != nil {
		return nil, err
	}
	// What the sheet does not name has been invented. For location, meter and product, the open message knows better.
	written := message.Read(e.Text)
	for _, invented := range e.Invented {
		segment := written.Segment(invented.Segment)
		names := segment.Tag() == "LOC" || segment.Tag() == "PIA" || segment.Tag() == "RFF" && segment.Value(0, 0) == "MG"
		if !names || invented.Choice {
			continue
		}
		twins, _ := open.Find(segment.Tag() + "+" + segment.Value(0, 0)) // the path is made of our own codes
		if len(twins) == 0 {
			continue
		}
		v := compose.Value{Path: invented.Path, Text: twins[0].Value(invented.Position-1, max(invented.Component-1, 0))}
		if v.Text != "" && !slices.Contains(w.Values, v) {
			w.Values = append(w.Values, v)
		}
	}
	if w.Values == nil {
		return e, nil
	}
	return composer.Write(key, w)
}

var (
	sheetOffer     = lang.T{DE: "Neue Nachricht aus CSV …", EN: "New message from CSV …"}
	sheetNeedsBook = lang.T{DE: "für diese Nachricht liegt kein Regelwerk vor", EN: "there is no book for this message"}
)
