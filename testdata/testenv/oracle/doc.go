// Package oracle reads the AHB tables that Hochfrequenz scraped into CSV files, and compares a book
// with them. Only tests use it: the tables are an independent reading, never a source of books.
package oracle
