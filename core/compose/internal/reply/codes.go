package reply

import (
	"slices"
	"strings"

	"ahbcheck/core/book/process"
	"ahbcheck/core/compose/internal/example"
)

// Offer is a message that may follow the requests of one Prüfidentifikator.
type Offer struct {
	process.Link
	Name    string
	Answers []example.Answer
	Err     error // why it cannot be written
}

// Offers lists what may follow the requests in a file, with the codes for the first of each kind.
func (c *Clerk) Offers(data []byte) (offers []Offer, err error) {
	requests, _, err := c.read(0, data)
	seen := map[[2]string]bool{}
	for _, r := range requests {
		for _, link := range c.links(r) {
			if pair := [2]string{link.Request, link.Reply}; !seen[pair] && (c.PID == "" || c.PID == link.Reply) {
				seen[pair], offers = true, append(offers, c.offer(r, link))
			}
		}
	}
	return offers, err
}

func (c *Clerk) offer(r *request, link process.Link) Offer {
	o := Offer{Link: link}
	d, err := c.draft(r, link)
	if d.writer != nil {
		o.Name = d.writer.Table().Book.Name
	}
	if o.Err = err; err == nil {
		o.Answers = answersOf(d.Decision(), link, "")
	}
	return o
}

// likelyTrees returns those of a table's trees that the processes name, or else all.
func likelyTrees(d *example.Decision, link process.Link) (likely []string) {
	for _, tree := range treesOf(link) {
		if slices.Contains(d.Trees, tree) && !slices.Contains(likely, tree) {
			likely = append(likely, tree)
		}
	}
	if likely == nil {
		return d.Trees
	}
	return likely
}

// answersOf lists the codes that an answer may give, or those that fit "A01" or "A01:E_0622". It looks
// beyond the likely trees only if they have none.
func answersOf(d *example.Decision, link process.Link, wanted string) (answers []example.Answer) {
	if d == nil {
		return nil
	}
	code, named, _ := strings.Cut(wanted, ":")
	for _, trees := range [][]string{likelyTrees(d, link), d.Trees} {
		for _, tree := range trees {
			if named == "" || named == tree {
				answers = append(answers, d.Answers(tree, code)...)
			}
		}
		if answers != nil {
			break
		}
	}
	return answers
}

// withCode returns the links whose answer may give the user's code.
func (c *Clerk) withCode(r *request, links []process.Link) []process.Link {
	return slices.DeleteFunc(links, func(link process.Link) bool {
		d, err := c.draft(r, link)
		return err != nil || answersOf(d.Decision(), link, c.Code) == nil
	})
}

// decide returns the wishes for an answer's code and its tree.
func (c *Clerk) decide(r *request, link process.Link, d draft) ([]example.Wish, error) {
	place := d.Decision()
	switch {
	case place == nil && c.Code != "":
		return nil, takesNoCode.Err(link.Reply)
	case place == nil:
		return nil, nil
	case c.Code == "":
		if likely := likelyTrees(place, link); !slices.Contains(likely, place.Tree) {
			return []example.Wish{{Path: place.TreePath, Text: likely[0]}}, nil
		}
		return nil, nil
	}
	code, tree, _ := strings.Cut(c.Code, ":")
	// Where no tree at hand accepts the code, the check has the last word: it names the rule, or lacks the tree too.
	if answers := answersOf(place, link, c.Code); answers != nil {
		var others []string
		for _, other := range answers[1:] {
			others = append(others, other.Code+":"+other.Tree)
		}
		if tree = answers[0].Tree; others != nil && c.Production {
			return nil, chooseTree.Err(code+":"+tree, strings.Join(others, ", "))
		} else if others != nil {
			c.note(Note{Input: r.input, Text: treeChosen.With(code+":"+tree, strings.Join(others, ", "))})
		}
	}
	wishes := []example.Wish{{Path: place.CodePath, Text: code}}
	if tree != "" {
		wishes = append(wishes, example.Wish{Path: place.TreePath, Text: tree})
	}
	return wishes, nil
}
