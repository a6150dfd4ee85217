package frame

import (
	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"ahbcheck/core/lang"
)

func bilingual(t lang.T) bool { return t.EN != "" && t.EN != t.DE }

// T is a text in both languages; base.css shows the one that <html lang> names.
func T(t lang.T) g.Node {
	if !bilingual(t) {
		return g.Text(t.DE)
	}
	return g.Group{h.Span(h.Class("de"), g.Text(t.DE)), h.Span(h.Class("en"), g.Text(t.EN))}
}

// Plain is T for elements that can hold no markup, such as option and title; settings.js swaps the text.
func Plain(t lang.T) g.Node {
	return g.Group{g.If(bilingual(t), h.Data("en", t.EN)), g.Text(t.DE)}
}

// Attr is an aria-label, placeholder or title in both languages; settings.js swaps the value.
func Attr(name string, t lang.T) g.Node {
	return g.Group{g.Attr(name, t.DE), g.If(bilingual(t), h.Data("en-"+name, t.EN))}
}
