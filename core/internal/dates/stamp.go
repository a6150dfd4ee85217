package dates

import (
	"slices"
	"strconv"
	"strings"
	"time"
	"unicode"
)

// Stamp is a date, a time of day or both, as people and spreadsheets spell them.
type Stamp struct {
	Dated, Clocked, Zoned bool
	Year, Month, Day      int
	Slashed               bool // as in 01/02/2026, where day and month may be the other way round
	Abridged              bool // the year has two digits, or nothing parts it from the month
	Legal                 bool // the zone is named as one of Germany's two
	Clock                 time.Duration
	Until                 time.Duration // the end in "00:00-00:15"; 0 if there is none
	Offset                time.Duration // from UTC
}

// Wall returns what the clock shows, as a time in UTC. It fails for a day that the calendar lacks.
func (s Stamp) Wall() (time.Time, bool) {
	day := time.Date(s.Year, time.Month(s.Month), s.Day, 0, 0, 0, 0, time.UTC)
	return day.Add(s.Clock), day.Day() == s.Day && int(day.Month()) == s.Month
}

const digits = "0123456789"

func isDigits(s string) bool { return s != "" && strings.Trim(s, digits) == "" }

// ReadStamp reads a cell, or what a user has typed.
func ReadStamp(cell string) (s Stamp, ok bool) {
	const longest = 60
	if len(cell) > longest {
		return s, false
	}
	cell = strings.ToLower(strings.Join(strings.Fields(cell), " "))
	if compact := strings.Replace(cell, "t", "", 1); len(compact) >= 12 && isDigits(compact[:12]) { // 202609010015+00
		cell = compact[:8] + " " + compact[8:10] + ":" + compact[10:12]
		if rest := compact[12:]; len(rest) >= 2 && isDigits(rest[:2]) {
			cell += ":" + rest
		} else {
			cell += rest
		}
	}
	colon := strings.IndexByte(cell, ':')
	if colon < 0 {
		ok = s.readDate(cell)
		return s, ok
	}
	start := len(strings.TrimRight(cell[:colon], digits))
	if strings.HasSuffix(cell[:colon], "2a") || strings.HasSuffix(cell[:colon], "2b") {
		start = len(strings.TrimRight(cell[:colon-1], digits))
	}
	date := strings.TrimRight(strings.TrimSuffix(cell[:start], "t"), " ,-_")
	ok = s.readClock(cell[start:]) && (start == 0 || s.readDate(date))
	return s, ok
}

var (
	months = [...]string{
		"januar january jänner", "februar february", "märz march mrz maerz", "april", "mai may", "juni june", "juli july", "august",
		"september", "oktober october", "november", "dezember december",
	}
	weekdays = "montag dienstag mittwoch donnerstag freitag samstag sonnabend sonntag monday tuesday wednesday thursday friday saturday sunday"
)

// abbreviates reports whether a word is the start of one of some names.
func abbreviates(word, names string) bool {
	return slices.ContainsFunc(strings.Fields(names), func(name string) bool { return strings.HasPrefix(name, word) })
}

func (s *Stamp) readDate(text string) bool {
	if len(text) == len("20260901") && isDigits(text) {
		text, s.Abridged = text[:4]+"-"+text[4:6]+"-"+text[6:], true
	}
	var parts []string
	for word := range strings.FieldsFuncSeq(text, func(r rune) bool { return strings.ContainsRune(" .,/-", r) }) {
		switch month := slices.IndexFunc(months[:], func(names string) bool { return abbreviates(word, names) }); {
		case isDigits(word):
			parts = append(parts, word)
		case len(word) >= 3 && month >= 0 && s.Month == 0:
			s.Month = month + 1
		case len(word) < 2 || !abbreviates(word, weekdays):
			return false
		}
	}
	named := s.Month != 0
	if named && len(parts) == 2 {
		parts = []string{parts[0], strconv.Itoa(s.Month), parts[1]}
	} else if named || len(parts) != 3 || strings.Count(text, ".") != 2 && strings.Count(text, "/") != 2 && strings.Count(text, "-") != 2 {
		return false
	}
	dotted := strings.Count(text, ".") == 2
	switch {
	case len(parts[0]) == 4:
		slices.Reverse(parts)
	case len(parts[2]) == 2 && (named || dotted || strings.Contains(text, "/")):
		parts[2], s.Abridged = "20"+parts[2], true
		fallthrough
	default:
		s.Slashed = !named && !dotted
	}
	if len(parts[0]) > 2 || len(parts[1]) > 2 || len(parts[2]) != 4 {
		return false
	}
	s.Day, s.Month, s.Year, s.Dated = atoi(parts[0]), atoi(parts[1]), atoi(parts[2]), true
	const firstYear = 1900
	return s.Year >= firstYear && min(s.Day, s.Month) >= 1 && max(s.Day, s.Month) <= 31 && (s.Slashed || s.Month <= 12)
}

// atoi is for a few digits.
func atoi(text string) int {
	n, _ := strconv.Atoi(text)
	return n
}

func (s *Stamp) readClock(text string) bool {
	// The hour that occurs twice is officially 2A and 2B.
	for letter, offset := range map[string]time.Duration{"2a:": 2 * time.Hour, "2b:": time.Hour} {
		if at := strings.Index(text, letter); at == 0 || at == 1 {
			s.Zoned, s.Legal, s.Offset = true, true, offset
		}
		text = strings.ReplaceAll(text, letter, "2:")
	}
	var rest string
	if s.Clock, rest, s.Clocked = cutClock(text); !s.Clocked || rest == "" {
		return s.Clocked
	}
	// No value of this market has a time west of Greenwich, so a dash leads to the end.
	for _, dash := range []string{"-", "–", "bis"} {
		if end, isRange := strings.CutPrefix(rest, dash); isRange {
			until, rest, ok := cutClock(strings.TrimSpace(end))
			if s.Until = until; until == 0 {
				s.Until = 24 * time.Hour
			}
			return ok && rest == ""
		}
	}
	s.Offset, s.Zoned = ReadZone(rest)
	s.Legal = strings.Contains(rest, "e") // of the zones, only MEZ, MESZ, CET and CEST have that letter
	return s.Zoned
}

// cutClock reads the time of day at the start of a text: 0:15, 00:15:00.000, 12:15 am, 24:00 Uhr.
func cutClock(text string) (clock time.Duration, rest string, ok bool) {
	rest = strings.TrimLeft(text, digits+":")
	parts := append(strings.Split(text[:len(text)-len(rest)], ":"), "00")
	if len(parts) < 3 || len(parts) > 4 || len(parts[0]) > 2 || parts[0] == "" || len(parts[1]) != 2 || len(parts[2]) != 2 {
		return 0, "", false
	}
	if len(parts) == 4 && strings.HasPrefix(rest, ".0") {
		rest = strings.TrimLeft(rest[1:], "0")
	}
	hours, minutes, seconds := atoi(parts[0]), atoi(parts[1]), atoi(parts[2])
	rest = strings.TrimSpace(rest)
	if strings.HasPrefix(rest, "am") || strings.HasPrefix(rest, "pm") {
		if hours > 12 {
			return 0, "", false
		}
		if hours %= 12; rest[0] == 'p' {
			hours += 12
		}
		rest = rest[2:]
	}
	clock = time.Duration(hours*3600+minutes*60+seconds) * time.Second
	return clock, strings.TrimSpace(strings.TrimPrefix(rest, "uhr")), minutes < 60 && seconds < 60 && clock <= 24*time.Hour
}

// ReadZone reads Z, UTC, MESZ, +02 and +02:00.
func ReadZone(text string) (offset time.Duration, ok bool) {
	text = strings.ToLower(strings.TrimFunc(text, func(r rune) bool { return unicode.IsSpace(r) || r == '(' || r == ')' }))
	switch text {
	case "z", "utc", "gmt":
		return 0, true
	case "mez", "cet":
		return time.Hour, true
	case "mesz", "cest":
		return 2 * time.Hour, true
	}
	hours, signed := strings.CutPrefix(strings.TrimPrefix(strings.TrimPrefix(text, "utc"), "gmt"), "+")
	if len(hours) > 2 {
		hours = strings.TrimSuffix(strings.TrimSuffix(hours, "00"), ":")
	}
	return time.Duration(atoi(hours)) * time.Hour, signed && isDigits(hours) && len(hours) <= 2 && atoi(hours) <= 14
}
