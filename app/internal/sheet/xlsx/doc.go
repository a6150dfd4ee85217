// Package xlsx writes Excel workbooks. Unlike in CSV, an MP-ID stays text there, and is not rounded to 9,9E+12.
//
// It runs in the browser too, where a library for Excel would double what the page loads. Its tests read
// what it writes with such a library.
package xlsx
