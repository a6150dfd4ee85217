// Package book owns the model of a rule book: its rows as written, and the tree that the UN directory
// makes of them. It knows neither files nor messages.
package book
