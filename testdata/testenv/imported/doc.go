// Package imported gives tests a folder of books that were imported from the reference material.
// The test binaries of all packages share each import, through build/test-books.
package imported
