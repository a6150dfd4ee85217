// Package comparison compares two books. All that it knows of books goes into an Outline: keys that say which
// rows belong together, and digests of what they mean, in which no condition's number has a part. What
// is left is to pair rows by their keys, which web/compare.js does in the same way for any two outlines.
package comparison
