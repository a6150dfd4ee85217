package validator

import (
	"bytes"

	h "maragu.dev/gomponents/html"

	"ahbcheck/app/internal/labels"
	"ahbcheck/core/edifact"
	"ahbcheck/core/lang"
	"ahbcheck/core/message"
)

// A file may arrive in the JSON form of docs/convert.md, or encoded for transport. The page only ever shows, checks and edits EDIFACT:
// read converts such a file for all who need it, and once it is open, the shell keeps the EDIFACT in its place.

var (
	pageAsJSON    = lang.T{DE: "Als JSON", EN: "As JSON"}
	pageAsJSONTip = lang.T{
		DE: "Die Nachricht als JSON speichern, mit Namen und Bedeutungen. Solches JSON lässt sich hier auch öffnen.",
		EN: "Save the message as JSON, with names and meanings. Such JSON can be opened here too.",
	}
	pageFromJSON          = lang.T{DE: "Das JSON wurde in EDIFACT umgewandelt.", EN: "The JSON was converted to EDIFACT."}
	pageConversionAwaited = lang.T{DE: "Die Umwandlung in EDIFACT ist noch nicht geladen.", EN: "The conversion to EDIFACT has not loaded yet."}
	pageBadJSON           = lang.T{DE: "Das JSON lässt sich nicht umwandeln: %s", EN: "The JSON cannot be converted: %s"}
	pageNoJSON            = lang.T{DE: "Nicht als JSON gespeichert: %s", EN: "Not saved as JSON: %s"}
	pageNoSegments        = lang.T{DE: "die Datei enthält kein Segment", EN: "the file holds no segment"}
)

// read returns a file as EDIFACT, or with a failure as much of it as can be shown.
func (a *App) read(f *file) result {
	input, err := a.host.Read(f.id)
	switch {
	case err != nil:
		return result{failure: pageUnreadable.With(unreadable(err))}
	case !message.IsJSON(input) && edifact.EncodedAs(input) == "":
		return result{input: input}
	case !full:
		return result{input: input, failure: pageConversionAwaited}
	case !message.IsJSON(input):
		plain, encoding := decode(input)
		return result{input: plain, converted: encoding != "", decoded: encoding}
	}
	converted, err := message.ReadJSON(input)
	if err != nil {
		return result{input: input, failure: pageBadJSON.With(lang.OfError(err))}
	}
	return result{input: converted.Input, converted: true}
}

// handConverted gives the shell the EDIFACT of an open file that it still holds in another form. Every frame has it
// until the shell says that the file has changed, since the shell does not show every frame.
func (a *App) handConverted() {
	if full && a.doc.converted {
		a.frame.Converted = append([]byte{}, a.doc.input...) // not nil, even if it is empty
		a.notice = h.P(h.Class("notice ok"), a.words(pageFromJSON))
		if a.doc.decoded != "" {
			a.notice = h.P(h.Class("notice ok"), a.words(labels.Decoded, a.doc.decoded))
		}
	}
}

// saveJSON saves the open file as ahbcheck convert writes it.
func (a *App) saveJSON() {
	var out bytes.Buffer
	err := pageNoSegments.Err()
	if file := a.doc.report.Tree(a.doc.input); file.Len() > 0 {
		err = file.WriteJSON(&out, message.JSONOptions{Lang: a.lang, Trees: a.trees, Lists: a.shelf()})
	}
	if err != nil {
		a.notice = h.P(h.Class("notice error"), a.words(pageNoJSON, lang.OfError(err)))
		return
	}
	a.frame.Save = &Download{a.stem(a.file) + ".json", "application/json", out.Bytes()}
}
