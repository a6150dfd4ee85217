// Package bundle is the form in which the site offers its books to the validator: files named by their
// content, and indexes that map paths to those names.
//
// An index has a line "name path" for each file. A path that ends in a slash is a folder, and its name
// is that of a further index, which lists the files in it. Folders of one message type share an index, so
// a check loads the root, one further index and the files that it applies, however many editions there are.
//
// A folder has no conditions.md. Each book's file ends in the conditions that this book names.
package bundle
