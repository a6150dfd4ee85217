// Package mdtable reads and writes the form that all our Markdown data has: a head of keys, some
// prose, and one table. It does not know what the keys and columns mean.
package mdtable
