//go:build !js

package frame

import (
	"crypto/sha256"
	"encoding/base64"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"ahbcheck/core/lang"
)

// The words of the page for an address that the site does not have.
var (
	notFoundTitle = lang.T{DE: "Seite nicht gefunden", EN: "Page not found"}
	notFoundLead  = lang.T{
		DE: "Unter dieser Adresse steht nichts. Vielleicht ist sie vertippt, oder sie gehört zu einer Ausgabe, die diese Seite nicht enthält.",
		EN: "There is nothing at this address. It may be mistyped, or belong to an edition that this site does not hold.",
	}
	notFoundValidator = lang.T{DE: "Eine Nachricht prüfen", EN: "Validate a message"}
	notFoundBooks     = lang.T{DE: "Alle Handbücher", EN: "All rule books"}
	notFoundSameBook  = lang.T{DE: "Dieser Anwendungsfall in anderen Ausgaben", EN: "This use case in other editions"}
)

// NotFound is the page for an address that the site does not have. A server shows it at that address, of any depth,
// so no relative link can be written: it holds its styles and script, and the script finds the site's root.
// It shows both languages at once.
func NotFound(styles, script string) g.Node {
	policy := "default-src 'none'; style-src " + hashSource(styles) + "; script-src " + hashSource(script) +
		"; connect-src 'self'; img-src 'self'; base-uri 'none'; form-action 'none'"
	section := func(language lang.Lang, heading func(...g.Node) g.Node) g.Node {
		link := func(target string, label lang.T) g.Node {
			return h.Li(g.Attr("hidden"), h.A(h.Data("target", target), g.Text(label.In(language))))
		}
		return h.Section(h.Lang(string(language)),
			heading(g.Text(notFoundTitle.In(language))), h.P(g.Text(notFoundLead.In(language))),
			h.Ul(link("book", notFoundSameBook), link("validator", notFoundValidator), link("books", notFoundBooks)))
	}
	return h.Doctype(h.HTML(h.Lang("de"),
		h.Head(
			h.Meta(h.Charset("utf-8")),
			h.Meta(g.Attr("http-equiv", "Content-Security-Policy"), h.Content(policy)),
			h.Meta(h.Name("viewport"), h.Content("width=device-width, initial-scale=1")),
			h.Meta(h.Name("referrer"), h.Content("no-referrer")),
			h.TitleEl(g.Text(notFoundTitle.DE+" · "+notFoundTitle.EN+" · ahbcheck")),
			h.StyleEl(g.Raw(styles)),
			h.Script(h.Type("module"), g.Raw(script))),
		h.Body(
			h.Header(h.Class("site-header"), h.A(h.Class("brand"), h.Data("target", "validator"), g.Text("ahbcheck"))),
			h.Main(section(lang.German, h.H1), section(lang.English, h.H2)))))
}

// hashSource lets a Content-Security-Policy admit one inline text.
func hashSource(text string) string {
	sum := sha256.Sum256([]byte(text))
	return "'sha256-" + base64.StdEncoding.EncodeToString(sum[:]) + "'"
}
