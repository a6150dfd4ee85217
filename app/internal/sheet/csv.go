package sheet

import "strings"

// CSV is a table being written: UTF-8 with a byte order mark, semicolons and CRLF. The zero value is empty.
type CSV struct {
	data   []byte
	midRow bool
}

// Text adds a cell of text. One that a spreadsheet would take for a formula gets an apostrophe in front.
func (c *CSV) Text(s string) {
	if start := strings.TrimLeft(s, " \t\r\n"); start != "" && strings.ContainsRune("=+-@", rune(start[0])) {
		s = "'" + s
	}
	// Commas and tabs are quoted too, since a spreadsheet in another language may split at them.
	if strings.ContainsAny(s, ";,\t\"\r\n") {
		s = `"` + strings.ReplaceAll(s, `"`, `""`) + `"`
	}
	c.add(s)
}

// Number adds a decimal number such as "-1.5" with a decimal comma. Anything else is added as text.
func (c *CSV) Number(s string) {
	whole, fraction, _ := strings.Cut(strings.Replace(strings.TrimPrefix(s, "-"), ".", ",", 1), ",")
	if digits := whole + fraction; digits == "" || strings.Trim(digits, "0123456789") != "" {
		c.Text(s)
		return
	}
	c.add(strings.Replace(s, ".", ",", 1))
}

// Row adds cells of text, if any, and ends the row.
func (c *CSV) Row(texts ...string) {
	for _, s := range texts {
		c.Text(s)
	}
	c.data, c.midRow = append(c.Bytes(), "\r\n"...), false
}

// Bytes returns the file.
func (c *CSV) Bytes() []byte {
	if c.data == nil {
		return []byte("\uFEFF")
	}
	return c.data
}

func (c *CSV) add(cell string) {
	c.data = c.Bytes()
	if c.midRow {
		c.data = append(c.data, ';')
	}
	c.data, c.midRow = append(c.data, cell...), true
}
