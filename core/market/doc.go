// Package market groups the facts of the German energy market that hold whatever a rule book says. It has no
// code of its own:
//
//   - ident knows the shapes and check digits of identifiers,
//   - legaltime knows German legal time, the date formats of DTM and the working days,
//   - role knows the market roles,
//   - decimal computes with the numbers of a message exactly.
//
// None of them knows a message or a book.
package market
