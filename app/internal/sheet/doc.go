// Package sheet writes CSV that German Excel opens rightly, and in which no text becomes a formula.
// It runs in the browser too, and so imports next to nothing.
package sheet
