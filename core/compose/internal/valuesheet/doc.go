// Package valuesheet reads measured values from a CSV file as people and spreadsheets save it. It tells the
// columns by what they hold and by their headings. Where a file can be read in two ways, it refuses with the
// line, the value and the remedy, and never guesses.
//
// rows.go splits the file and finds the table in it, and columns.go says what each column is for. number.go
// reads a value, and times.go the times of a row. periods.go makes an unbroken series of them, also where
// the clocks change.
package valuesheet
