// Package head derives what the head of a book says from what sources give in words: roles, Sparte,
// process, and which use case answers which. Where the words leave a doubt, it says nothing.
package head
