package german

import (
	"regexp"
	"strings"
	"sync"
	"unicode"
	"unicode/utf8"
)

// maxSteps bounds the search for readings. A sentence that needs more stays unread.
const maxSteps = 400_000

// A rule calls next once for each way in which it can read on from s.
type rule func(s state, next func(state))

// state is a place in the sentence, and what the way there has to say about the draft.
type state struct {
	rest  string
	notes *note
	steps *int
}

// note is a change to the draft. Notes are kept until a reading is complete, so that a rule
// which fails leaves nothing to undo.
type note struct {
	apply  func(*draft)
	before *note
}

func (n *note) replay(d *draft) {
	if n != nil {
		n.before.replay(d)
		n.apply(d)
	}
}

// readings returns a draft for each way to read all of the sentence, and none if there are too many to try.
func readings(r rule, sentence string) []*draft {
	var drafts []*draft
	steps := 0
	r(state{rest: sentence, steps: &steps}, func(s state) {
		if strings.Trim(s.rest, " .") == "" {
			steps += len(sentence)
			d := new(draft)
			s.notes.replay(d)
			drafts = append(drafts, d)
		}
	})
	if steps > maxSteps {
		return nil
	}
	return drafts
}

// terminal makes a rule of a function that returns the length of its match, or -1.
func terminal(length func(string) int) rule {
	return func(s state, next func(state)) {
		if *s.steps++; *s.steps > maxSteps {
			return
		}
		text := strings.TrimLeft(s.rest, " ")
		if n := length(text); n >= 0 && !withinWord(text, n) {
			s.rest = text[n:]
			next(s)
		}
	}
}

func withinWord(text string, at int) bool {
	before, _ := utf8.DecodeLastRuneInString(text[:at])
	after, _ := utf8.DecodeRuneInString(text[at:])
	return isWordRune(before) && isWordRune(after)
}

func isWordRune(r rune) bool { return unicode.IsLetter(r) || unicode.IsDigit(r) || r == '_' }

// say reads one of the phrases, which are separated by "|". Case does not count, nor do blanks and
// hyphens after the first letter: the sources break words wherever a table cell ends.
func say(phrases string) rule {
	var rules []rule
	for phrase := range strings.SplitSeq(phrases, "|") {
		want := strings.ToLower(strings.ReplaceAll(strings.ReplaceAll(phrase, " ", ""), "-", ""))
		rules = append(rules, terminal(func(text string) int { return spelled(text, want) }))
	}
	return or(rules...)
}

func spelled(text, want string) int {
	for i, r := range text {
		if r == ' ' || r == '-' && i > 0 && i+1 < len(text) && !unicode.IsDigit(rune(text[i+1])) {
			continue
		}
		first, size := utf8.DecodeRuneInString(want)
		if unicode.ToLower(r) != first {
			break
		}
		if want = want[size:]; want == "" {
			return i + utf8.RuneLen(r)
		}
	}
	return -1
}

// token reads what the pattern matches.
func token(pattern string) rule {
	// Rules are made when any command starts, and few commands import.
	compiled := sync.OnceValue(func() *regexp.Regexp {
		re := regexp.MustCompile(`^(?:` + pattern + `)`)
		re.Longest()
		return re
	})
	return terminal(func(text string) int {
		if found := compiled().FindStringIndex(text); found != nil {
			return found[1]
		}
		return -1
	})
}

func seq(rules ...rule) rule {
	if len(rules) == 1 {
		return rules[0]
	}
	first, others := rules[0], seq(rules[1:]...)
	return func(s state, next func(state)) {
		first(s, func(s state) { others(s, next) })
	}
}

func or(rules ...rule) rule {
	return func(s state, next func(state)) {
		for _, r := range rules {
			r(s, next)
		}
	}
}

func opt(rules ...rule) rule {
	r := seq(rules...)
	return func(s state, next func(state)) {
		next(s)
		r(s, next)
	}
}

// many reads the sequence any number of times. It must consume something.
func many(rules ...rule) rule {
	r := seq(rules...)
	var again rule
	again = func(s state, next func(state)) {
		next(s)
		r(s, func(s state) { again(s, next) })
	}
	return again
}

// unless reads nothing, and fails where r could be read.
func unless(r rule) rule {
	return func(s state, next func(state)) {
		found := false
		r(s, func(state) { found = true })
		if !found {
			next(s)
		}
	}
}

// before reads nothing, and fails unless r could be read.
func before(r rule) rule { return unless(unless(r)) }

// do reads nothing, and notes a change.
func do(apply func(*draft)) rule {
	return func(s state, next func(state)) {
		s.notes = &note{apply, s.notes}
		next(s)
	}
}

// take reads r and notes a change that is given the text read.
func take(r rule, apply func(d *draft, text string)) rule {
	return func(s state, next func(state)) {
		r(s, func(after state) {
			text := strings.TrimSpace(s.rest[:len(s.rest)-len(after.rest)])
			after.notes = &note{func(d *draft) { apply(d, text) }, after.notes}
			next(after)
		})
	}
}

// only reads r where the text read passes a test.
func only(r rule, ok func(text string) bool) rule {
	return func(s state, next func(state)) {
		r(s, func(after state) {
			if ok(strings.TrimSpace(s.rest[:len(s.rest)-len(after.rest)])) {
				next(after)
			}
		})
	}
}
