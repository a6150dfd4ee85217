// Package labels holds the words that the command, the validator and the books' pages all say, so that
// they say them alike. Words that one package says alone stand in that package.
package labels
