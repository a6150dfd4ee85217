package docs

import (
	"bytes"
	"io"
	"net/url"
	"path"

	"github.com/yuin/goldmark"
	"github.com/yuin/goldmark/ast"
	"github.com/yuin/goldmark/extension"
	"github.com/yuin/goldmark/parser"
	mdtext "github.com/yuin/goldmark/text"
	"github.com/yuin/goldmark/util"
	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"ahbcheck/app/internal/crossref"
	"ahbcheck/core/lang"
)

// commonMark has no parsers for HTML, so that markup in a book shows as text. Its tables align by
// attribute, since the security policy forbids inline styles.
var commonMark = goldmark.New(
	goldmark.WithParser(parser.NewParser(
		parser.WithBlockParsers(
			util.Prioritized(parser.NewListParser(), 300), util.Prioritized(parser.NewListItemParser(), 400),
			util.Prioritized(parser.NewATXHeadingParser(), 600), util.Prioritized(parser.NewFencedCodeBlockParser(), 700),
			util.Prioritized(parser.NewBlockquoteParser(), 800), util.Prioritized(parser.NewParagraphParser(), 1000)),
		parser.WithInlineParsers(
			util.Prioritized(parser.NewCodeSpanParser(), 100), util.Prioritized(parser.NewLinkParser(), 200),
			util.Prioritized(parser.NewEmphasisParser(), 500)))),
	goldmark.WithExtensions(extension.NewTable(extension.WithTableCellAlignMethod(extension.TableCellAlignAttribute))))

// prose renders Markdown from a folder of the library. The anchors of its headings start with prefix.
func (p page) prose(markdown, dir, prefix string) g.Node {
	source := []byte(markdown)
	document := commonMark.Parser().Parse(mdtext.NewReader(source))
	for _, n := range descendants(document) {
		switch n := n.(type) {
		case *ast.Heading:
			n.SetAttributeString("id", []byte(prefix+crossref.Plain(string(n.Lines().Value(source)))))
		case *ast.Image:
			unwrap(n)
		case *ast.Link:
			if target := p.site.target(dir, string(n.Destination)); target != "" {
				n.Destination = []byte(p.Href(target))
			} else if !bytes.HasPrefix(n.Destination, []byte("https://")) {
				unwrap(n)
			}
		}
	}
	return g.NodeFunc(func(w io.Writer) error { return commonMark.Renderer().Render(w, source, document) })
}

// twinProse renders a German text and its English twin, if it has one.
func (p page) twinProse(markdown lang.T, dir string) g.Node {
	german := h.Div(h.Class("prose"), h.Lang("de"), p.prose(markdown.DE, dir, ""))
	if markdown.EN == "" {
		return german
	}
	return g.Group{h.Div(h.Class("de"), german), h.Div(h.Class("en prose"), p.prose(markdown.EN, dir, "en-"))}
}

func descendants(parent ast.Node) (all []ast.Node) {
	for n := parent.FirstChild(); n != nil; n = n.NextSibling() {
		all = append(append(all, n), descendants(n)...)
	}
	return all
}

// unwrap leaves only the words of a link or an image.
func unwrap(n ast.Node) {
	parent := n.Parent()
	for n.HasChildren() {
		parent.InsertBefore(parent, n, n.FirstChild())
	}
	parent.RemoveChild(parent, n)
}

// target turns a link to a Markdown file of the library into the path of its page; "" if it has none.
func (s *site) target(dir, destination string) string {
	link, err := url.Parse(destination)
	if err != nil || link.Scheme != "" || link.Host != "" {
		return ""
	}
	target := s.pageOf[path.Join(dir, link.Path)]
	if target != "" && link.Fragment != "" {
		target += "#" + link.Fragment
	}
	return target
}
