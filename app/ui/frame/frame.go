package frame

import (
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"ahbcheck/app/internal/labels"
	"ahbcheck/core/lang"
)

// Policy is the Content-Security-Policy of every page. It is a meta tag because GitHub Pages sets no headers.
const Policy = "default-src 'none'; script-src 'self' 'wasm-unsafe-eval'; style-src 'self'; img-src 'self'; " +
	"connect-src 'self'; worker-src 'self' blob:; manifest-src 'self'; base-uri 'none'; form-action 'self'"

// Assets is the folder of the site that holds the files of web/.
const Assets = "assets/"

// Section is an entry of the navigation, named by its path.
type Section string

// The sections of the site.
const (
	Validator Section = ""
	Books     Section = "ahb/"
	Processes Section = "processes/"
	Compare   Section = "compare/"
	Guides    Section = "guides/"
)

// Page describes one page of the site.
type Page struct {
	Path        string // from the site's root, ending in a slash; "" is the validator
	Section     Section
	Title       lang.T
	Description string
	Styles      []string // files of web/, after base.css
	Modules     []string // files of web/, loaded as JavaScript modules
	Head        g.Node   // more for the head, or nil
	Class       string   // of the main element
	Age         lang.T   // for the footer: how old the site's books are
}

// Href is the relative link from this page to a path of the site, so that the site works under any sub-path.
func (p Page) Href(target string) string {
	from := p.Path
	for {
		dir, rest, ok := strings.Cut(from, "/")
		if !ok || !strings.HasPrefix(target, dir+"/") {
			break
		}
		from, target = rest, target[len(dir)+1:]
	}
	if href := strings.Repeat("../", strings.Count(from, "/")) + target; href != "" {
		return href
	}
	return "./"
}

// Document is the whole page, with content in its main element.
func (p Page) Document(content ...g.Node) g.Node {
	return h.Doctype(h.HTML(h.Lang("de"), h.Data("root", p.Href("")),
		p.head(),
		h.Body(
			h.A(h.Class("skip"), h.Href("#main"), T(frameSkip)),
			p.header(),
			h.Main(h.ID("main"), g.If(p.Class != "", h.Class(p.Class)), g.Group(content)),
			h.Footer(h.Class("site-footer"), g.If(p.Age.DE != "", h.P(h.Class("age"), T(p.Age))), h.P(T(labels.Independent))),
		),
	))
}

func (p Page) head() g.Node {
	return h.Head(
		h.Meta(h.Charset("utf-8")),
		h.Meta(g.Attr("http-equiv", "Content-Security-Policy"), h.Content(Policy)),
		h.Meta(h.Name("viewport"), h.Content("width=device-width, initial-scale=1")),
		h.Meta(h.Name("referrer"), h.Content("no-referrer")),
		g.If(p.Description != "", h.Meta(h.Name("description"), h.Content(p.Description))),
		h.TitleEl(Plain(lang.T{DE: "%s · ahbcheck"}.With(p.Title))),
		h.Link(h.Rel("icon"), h.Href(p.Href(Assets+"icon.svg"))),
		g.Map(append([]string{"base.css"}, p.Styles...), func(name string) g.Node {
			return h.Link(h.Rel("stylesheet"), h.Href(p.Href(Assets+name)))
		}),
		// Not deferred, so that the first paint already has the user's language and theme.
		h.Script(h.Src(p.Href(Assets+"settings.js"))),
		g.Map(append([]string{"search.js"}, p.Modules...), func(name string) g.Node {
			return h.Script(h.Type("module"), h.Src(p.Href(Assets+name)))
		}),
		p.Head,
	)
}

func (p Page) header() g.Node {
	entry := func(s Section, label lang.T) g.Node {
		return h.A(h.Href(p.Href(string(s))), g.If(s == p.Section, h.Aria("current", "true")), T(label))
	}
	return h.Header(h.Class("site-header"),
		h.A(h.Class("brand"), h.Href(p.Href("")),
			h.Img(h.Src(p.Href(Assets+"icon.svg")), h.Alt(""), h.Width("22"), h.Height("22")), g.Text("ahbcheck")),
		h.Nav(Attr("aria-label", frameNavigation),
			entry(Validator, frameValidator), entry(Books, BooksTitle), entry(Processes, ProcessesTitle),
			entry(Compare, CompareTitle), entry(Guides, GuidesTitle)),
		searchBox(),
		h.Div(h.Class("switches needs-js"),
			h.Button(h.ID("switch-lang"), h.Type("button"), h.Class("quiet"), T(frameOtherLang)),
			h.Button(h.ID("switch-theme"), h.Type("button"), h.Class("quiet"), Attr("aria-label", frameTheme),
				h.Span(h.Class("theme-icon")))),
	)
}

func searchBox() g.Node {
	state := func(name string, t lang.T) g.Node { return h.Span(h.Class("when-"+name), T(t)) }
	sparte := func(value string, t lang.T) g.Node {
		return h.Label(h.Input(h.Type("radio"), h.Name("search-sparte"), h.Value(value), g.If(value == "", h.Checked())), T(t))
	}
	return h.Div(h.Class("search needs-js"), h.Role("search"),
		h.Input(h.ID("search"), h.Type("search"), h.Role("combobox"), h.AutoComplete("off"), g.Attr("spellcheck", "false"),
			h.Aria("expanded", "false"), h.Aria("controls", "search-results"), h.Aria("autocomplete", "list"),
			h.Aria("keyshortcuts", "/"), Attr("aria-label", frameSearch), Attr("placeholder", frameSearchHint)),
		h.Div(h.ID("search-panel"), g.Attr("hidden"),
			h.Div(h.ID("search-sparte"), h.Role("group"), Attr("aria-label", frameSparte),
				sparte("", frameBothSparten), sparte("Strom", lang.T{DE: "Strom"}), sparte("Gas", lang.T{DE: "Gas"})),
			h.Div(h.ID("search-results"), h.Role("listbox"), Attr("aria-label", frameSearch)),
			h.P(h.Role("status"), state("none", frameSearchNone), state("wait", frameSearchWait),
				state("error", frameSearchError))),
	)
}
