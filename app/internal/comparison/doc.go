// Package comparison compares two books. All that it knows of books goes into an Outline: keys that say which
// rows belong together, and digests of what they mean, in which no condition's number has a part. What
// is left is to pair rows by their keys, which web/compare.js does in the same way for any two outlines.
//
// [Of] makes the outline of a book, and [Compare] pairs the rows of two and says what became of each. [Since] does
// so for all books of a folder against their last older version, for the pages of changes, and [Trees] for two
// editions' decision trees.
package comparison
