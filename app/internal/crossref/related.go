package crossref

import (
	"cmp"
	"slices"
	"strings"
	"unicode"

	"ahbcheck/core/book/process"
	"ahbcheck/core/cond/formula"
)

// Plain reduces words to what they say, without case, blanks and punctuation: sources split words and
// lines at random. A sign or a decimal mark stays.
func Plain(words string) string {
	var b strings.Builder
	for i, r := range words {
		ofNumber := strings.ContainsRune("-,.", r) && i+1 < len(words) && unicode.IsDigit(rune(words[i+1]))
		if ofNumber || unicode.IsLetter(r) || unicode.IsDigit(r) || unicode.IsSymbol(r) {
			b.WriteRune(unicode.ToLower(r))
		}
	}
	return b.String()
}

// Line names what stays the same from edition to edition: the type, and for UTILMD the Sparte, which
// is the letter that starts its version.
func (f *Folder) Line() string {
	letters, _, _ := strings.Cut(strings.TrimRight(f.Version, "abcdefghijklmnopqrstuvwxyz"), ".")
	return strings.TrimSpace(f.Type + " " + strings.TrimRight(letters, "0123456789"))
}

func (g *Graph) linkSiblings() {
	name := func(b *Book) string {
		if b.PID == "" {
			return b.Folder.Line()
		}
		return b.Type + "/" + b.PID
	}
	siblings := map[string][]*Book{}
	for _, b := range g.Books {
		siblings[name(b)] = append(siblings[name(b)], b)
	}
	for _, b := range g.Books {
		b.Siblings = siblings[name(b)]
	}
}

func (g *Graph) linkReadings() {
	readings := map[[2]string]*formula.Node{}
	for range 2 { // the second round reaches those that are newer than the formula
		for _, f := range g.Folders {
			for _, c := range f.Conditions {
				c.Reading = c.Tree
				for _, e := range c.Exceptions {
					e.Reading = e.Tree
				}
				if wording := [2]string{f.Line(), Plain(c.Text)}; c.Text != "" && c.English == "" && !c.Scrap {
					c.Reading = cmp.Or(readings[wording], c.Tree)
					readings[wording] = c.Reading
				}
			}
		}
	}
}

// In returns the same use case in another edition, or nil.
func (b *Book) In(e *Edition) *Book {
	for _, sibling := range b.Siblings {
		if sibling.Folder.Edition == e {
			return sibling
		}
	}
	return nil
}

// Before is the next older edition that has books, or nil.
func (g *Graph) Before(e *Edition) *Edition {
	if i := slices.Index(g.Editions, e) + 1; i < len(g.Editions) {
		return g.Editions[i]
	}
	return nil
}

func (g *Graph) linkReplies() {
	for _, e := range g.Editions {
		suggested := repliesByName(e)
		for _, b := range e.Books {
			// What an import says of answers is a guess from the names, so the tables beat it even where they are silent.
			if links := process.Replies(e.Name, b.PID); links != nil || b.Origin != "" && process.Covers(e.Name) {
				b.link(links)
				continue
			}
			for _, pid := range b.Answers {
				if reply := g.nearest(pid, e); reply != nil {
					b.Replies = append(b.Replies, reply)
				}
			}
			if b.Answers == nil && b.Origin != "" {
				b.Replies = slices.DeleteFunc(slices.Clone(suggested[Plain(b.Name)]), func(r *Book) bool { return !r.answers(b) })
				b.RepliesByName = true
			}
			for _, reply := range b.Replies {
				reply.Requests = append(reply.Requests, b)
			}
		}
	}
}

// link ties a book to those of its edition that may follow it.
func (b *Book) link(links []process.Link) {
	for _, link := range links {
		switch next := b.Folder.Edition.Use(link.Reply); {
		case next == nil, slices.Contains(b.Replies, next), slices.Contains(b.Later, next):
		case link.Kind.IsAnswer():
			b.Replies, next.Requests = append(b.Replies, next), append(next.Requests, b)
		default:
			b.Later, next.Earlier = append(b.Later, next), append(next.Earlier, b)
		}
	}
}

// Use returns the edition's table of a Prüfidentifikator, or nil.
func (e *Edition) Use(pid string) *Book {
	if i := slices.IndexFunc(e.Books, func(b *Book) bool { return b.PID == pid }); i >= 0 {
		return e.Books[i]
	}
	return nil
}

// nearest finds a PID in an edition, or else in the one closest in time.
func (g *Graph) nearest(pid string, e *Edition) (found *Book) {
	distance := func(b *Book) int64 { return int64(b.Folder.Edition.Start.Sub(e.Start).Abs()) }
	for _, b := range g.Books {
		if b.PID == pid && (found == nil || distance(b) < distance(found)) {
			found = b
		}
	}
	return found
}

// repliesByName files the books called "Bestätigung X" or "Antwort auf X" under X.
func repliesByName(e *Edition) map[string][]*Book {
	replies := map[string][]*Book{}
	for _, b := range e.Books {
		for _, word := range []string{"bestätigung", "ablehnung", "abweisung", "zustimmung", "antwort", "rückmeldung"} {
			rest, ok := strings.CutPrefix(Plain(b.Name), word)
			for _, link := range []string{"", "auf", "aufdie", "der", "zur"} {
				if request, linked := strings.CutPrefix(rest, link); ok && linked && request != "" {
					replies[request] = append(replies[request], b)
				}
			}
		}
	}
	return replies
}

// answers reports whether b goes back the way that request came, in the same Sparte.
func (b *Book) answers(request *Book) bool {
	if b.Sparte != "" && request.Sparte != "" && b.Sparte != request.Sparte {
		return false
	}
	for i := range min(len(b.From), len(b.To)) {
		if slices.Contains(request.To, b.From[i]) && slices.Contains(request.From, b.To[i]) {
			return true
		}
	}
	return false
}

// Older is the latest version of the same use case before b, or nil.
func (b *Book) Older() *Book {
	if i := slices.Index(b.Siblings, b) + 1; i < len(b.Siblings) {
		return b.Siblings[i]
	}
	return nil
}
