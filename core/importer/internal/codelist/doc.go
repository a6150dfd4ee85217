// Package codelist reads a list of codes from a CSV file as a spreadsheet saves it.
package codelist
