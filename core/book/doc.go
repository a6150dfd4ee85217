// Package book owns the model of a rule book: its rows as written, and the tree that the UN directory
// makes of them. It knows neither files nor messages.
//
// A [Book] is one AHB table or one MIG: a [Key] that names it, a head, and a flat list of [Row]. [Build] nests the
// rows into a tree of [Node]: the message, its groups, their segments, data elements and codes. Each node has its
// parsed status, its place in the UN directory, and an anchor that is its address on the site.
//
// The numbers in a status, as in "Muss [2]", refer to the [Conditions] that all books of a message type and version
// share. A [Condition] is put into words here and nowhere else: by its Sentence, its Wording or its Gist.
//
// Below this package, markdown reads and writes books, library finds them in folders, rowpath finds rows in one,
// and ebd holds the decision trees.
package book
