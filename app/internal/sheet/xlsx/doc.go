// Package xlsx writes Excel workbooks that hold only text. The site has one for each of a thousand
// books, which a general library takes too long to write.
package xlsx
