package reply

import (
	"slices"
	"strings"

	"ahbcheck/core/book"
	"ahbcheck/core/book/library"
	"ahbcheck/core/book/process"
	"ahbcheck/core/book/rowpath"
	"ahbcheck/core/cond/formula"
	"ahbcheck/core/market/ident"
)

// links returns what may follow a request: the answers first, and among them those that agree.
func (c *Clerk) links(r *request) []process.Link {
	links := process.Replies(r.edition, r.pid)
	if !process.Covers(r.edition) {
		if links = process.Replies("", r.pid); links == nil {
			links = c.guessed(r)
		}
	}
	links = slices.DeleteFunc(slices.Clone(links), func(link process.Link) bool {
		// An answer that the user names is tried in any case, so that the error names its row.
		return link.If != "" && !r.has(link.If) || r.value(link.References[0].InRequest) == "" && isListHead(link) ||
			link.Reply != c.PID && c.isOtherSparte(r, link)
	})
	order := []process.Kind{process.Confirms, process.Delivers, process.Answers, process.Rejects, process.Cancels, process.Follows}
	slices.SortStableFunc(links, func(a, b process.Link) int { return slices.Index(order, a.Kind) - slices.Index(order, b.Kind) })
	return links
}

// isOtherSparte reports whether an answer is for Gas where both partners are of Strom, or the reverse. Some requests serve both.
func (c *Clerk) isOtherSparte(r *request, link process.Link) bool {
	key, err := c.keyOf(link.Reply, r)
	if err != nil {
		return false // writing it tells why
	}
	table, err := c.books.Tree(key)
	if err != nil {
		return false
	}
	other, known := map[string]ident.Issuer{"Strom": ident.DVGW(), "Gas": ident.BDEW()}[table.Book.Sparte]
	return known && ident.IssuerOf(r.from) == other && ident.IssuerOf(r.to) == other
}

// isListHead reports whether a link answers a list as a whole. The list's entries then get no answer of their own.
func isListHead(link process.Link) bool {
	inRequest := link.References[0].InRequest
	return strings.HasPrefix(inRequest, "IDE+") && inRequest != "IDE+24"
}

// usualReferences are those of most links. They serve where no table of processes has the request.
var usualReferences = []process.Reference{
	{InReply: "RFF+TN", InRequest: "IDE+24"}, {InReply: "RFF+ON", InRequest: "BGM DE1004"}, {InReply: "RFF+AAV", InRequest: "BGM DE1004"},
}

// guessed makes links of the answers that the import has guessed from the books' names.
func (c *Clerk) guessed(r *request) (links []process.Link) {
	for _, pid := range r.answers {
		key, err := c.keyOf(pid, r)
		if err != nil {
			continue
		}
		table, err := c.books.Tree(key)
		for _, reference := range usualReferences {
			path, _ := formula.ParsePath(reference.InReply) // they are ours
			if err == nil && rowpath.Select(table, path.Path) != nil && r.value(reference.InRequest) != "" {
				links = append(links, process.Link{Request: r.pid, Reply: pid, Kind: process.Answers, Back: true, References: []process.Reference{reference}})
				break
			}
		}
	}
	return links
}

// keyOf finds the table of an answer: in the edition that is in force at its date, or else in the request's.
func (c *Clerk) keyOf(pid string, r *request) (book.Key, error) {
	place := [2]string{pid, r.edition}
	if key, known := c.keys[place]; known {
		return key, nil
	}
	calendar, err := c.books.Calendar()
	if err != nil {
		return book.Key{}, err
	}
	key, err := c.books.Find(pid, library.InForce(calendar, c.Now))
	if err != nil {
		if key, err = c.books.Find(pid, r.edition); err != nil {
			return key, err
		}
	}
	c.keys[place] = key
	return key, nil
}

// treesOf returns the decision trees that the processes give for an answer to a request.
func treesOf(link process.Link) (trees []string) {
	for _, p := range process.All() {
		has := func(step *process.Step) bool { return slices.Contains(step.PIDs, link.Request) }
		for _, step := range p.Steps {
			if slices.Contains(step.PIDs, link.Reply) && slices.ContainsFunc(p.Steps, has) {
				trees = append(trees, step.Trees...)
			}
		}
	}
	return trees
}
