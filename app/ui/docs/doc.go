// Package docs draws the documentation: the pages for books, conditions, comparisons, guides and finding
// codes, with their downloads and their entries for the search. docs/site.md lists the paths. It writes
// no files, and nothing in it runs in the browser.
//
// [Files] plans the site and draws nothing: each of the parts in site.go adds the paths of its pages, with a
// function that draws each, and its entries for the search. The caller then draws them on all cores. A part has the
// file that is named after its pages. They share page.go (links and headings), table.go (a book's rows), places.go
// (lists of rows) and prose.go (Markdown). The links between books come from app/internal/crossref.
package docs
