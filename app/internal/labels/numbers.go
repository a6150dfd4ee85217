package labels

// Thousands sets those of a whole number apart by a mark.
func Thousands(whole, mark string) string {
	for i := len(whole) - 3; i > 0 && whole[i-1] != '-'; i -= 3 {
		whole = whole[:i] + mark + whole[i:]
	}
	return whole
}
