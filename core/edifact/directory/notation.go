package directory

import (
	"strconv"
	"strings"
)

// records calls visit with the first word and the rest of each record in an embedded file.
func records(file string, visit func(key, rest string)) {
	for file != "" {
		end := 0
		for {
			end += strings.IndexByte(file[end:], '\n') + 1
			if end == len(file) || file[end] != ' ' {
				break
			}
		}
		if file[0] != '#' {
			key, rest, _ := strings.Cut(file[:end], " ")
			visit(key, rest)
		}
		file = file[end:]
	}
}

// item is one term of the notation: NAME, then optionally "!", "*count" and "(items)".
type item struct {
	name     string
	required bool
	count    int
	inner    []item
}

// parseItems reads terms up to the closing bracket or the end, and returns what follows.
func parseItems(s string) (items []item, rest string) {
	for {
		s = strings.TrimLeft(s, " \n")
		if s == "" {
			return items, ""
		}
		if s[0] == ')' {
			return items, s[1:]
		}
		end := strings.IndexAny(s, " \n()")
		word, count, _ := strings.Cut(s[:end], "*")
		it := item{count: 1}
		it.name, it.required = strings.CutSuffix(word, "!")
		if n, err := strconv.Atoi(count); err == nil {
			it.count = n
		}
		if s = s[end:]; s[0] == '(' {
			it.inner, s = parseItems(s[1:])
		}
		items = append(items, it)
	}
}

// releases are those in which something that we hold changed, oldest first.
var releases = [...]string{"D04B", "D05A", "D06A", "D07B", "D09B", "D10A", "D11A", "D17A", "D18A", "D20B"}

// age puts releases in order of time: D96A, D04B, D11A. Anything else counts as the newest.
func age(release string) int {
	if len(release) != 4 || !isDigit(release[1]) || !isDigit(release[2]) {
		return 1 << 20
	}
	year := int(release[1]-'0')*10 + int(release[2]-'0')
	if year < 80 {
		year += 100
	}
	return year*4 + int(release[3]-'A')&3
}

// releaseIndex finds the latest known release that is not after this one, or else the oldest.
func releaseIndex(release string) int {
	wanted, i := age(release), len(releases)-1
	for i > 0 && age(releases[i]) > wanted {
		i--
	}
	return i
}

func isDigit(c byte) bool { return '0' <= c && c <= '9' }
