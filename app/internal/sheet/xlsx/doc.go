// Package xlsx writes Excel workbooks that hold only text, with excelize.
package xlsx
