// Package crossref loads all books of a library and finds the links between them: which rows use a
// condition, which segments it reads, which MIG segment an AHB row narrows, which book answers which.
// It knows nothing of HTML.
package crossref
