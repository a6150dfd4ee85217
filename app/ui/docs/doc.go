// Package docs draws the documentation: the pages for books, conditions, comparisons, guides and finding
// codes, with their downloads and their entries for the search. docs/site.md lists the paths. It writes
// no files, and nothing in it runs in the browser.
package docs
