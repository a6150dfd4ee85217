package main

import (
	"cmp"
	"strconv"
	"strings"

	"ahbcheck/app/internal/terminal"
	"ahbcheck/core/book"
	"ahbcheck/core/book/ebd"
	"ahbcheck/core/book/library"
	"ahbcheck/core/book/lists"
	"ahbcheck/core/lang"
)

// item is a line of a list: itself as JSON, or its cells in a table.
type item interface{ cells() []string }

type folder struct {
	Edition string `json:"edition"`
	Type    string `json:"type"`
	Version string `json:"version"`
}

func folderOf(key book.Key) folder { return folder{key.Edition, key.Type, key.Version} }

type bookItem struct {
	folder
	PID     string `json:"pid"`
	Name    string `json:"name"`
	Rows    int    `json:"rows"`
	Defects int    `json:"defects"`
	// The dates of the document and of its edition's first day; empty where they are not known.
	Published string `json:"published"`
	ValidFrom string `json:"valid_from"`
}

func (b bookItem) cells() []string {
	return []string{b.Edition, b.Type + " " + b.Version, cmp.Or(b.PID, "MIG"), strconv.Itoa(b.Rows), strconv.Itoa(b.Defects), b.Name}
}

type conditionItem struct {
	folder
	Number  string             `json:"number"`
	Kind    book.ConditionKind `json:"kind"`
	Formula string             `json:"formula"`
	Text    string             `json:"text"`
	// Unchecked says what of the wording the formula leaves out, and Outside that no message could show it.
	Unchecked string   `json:"unchecked,omitempty"`
	Outside   bool     `json:"outside,omitempty"`
	PIDs      []string `json:"pids,omitempty"` // if it holds in these tables only
}

func (c conditionItem) cells() []string {
	says := cmp.Or(c.Formula, c.Text)
	if c.Unchecked != "" {
		says += " – " + c.Unchecked
	}
	return []string{c.Edition, c.Type + " " + c.Version, strings.Join(append([]string{c.Number}, c.PIDs...), " "), string(c.Kind), says}
}

func setupBooks(c *call) action {
	load := c.booksFlag()
	var starts map[string]string
	list := c.setupList(load, cmdBooksHead, c.printAge, func(books *library.Library, key book.Key) ([]item, error) {
		b, err := books.Book(key)
		if err == nil && starts == nil {
			starts, err = editionStarts(books)
		}
		if err != nil {
			return nil, err
		}
		return []item{bookItem{folderOf(key), key.PID, b.Name, len(b.Rows), b.Defects(), b.Published, starts[key.Edition]}}, nil
	})
	verify := c.boolFlag("verify", flagVerify)
	return func(args []string) (int, error) {
		if !*verify {
			return list(args)
		}
		status := exitOK
		books := load()
		faults := append(books.Verify(), treeFaults(books)...)
		if _, err := lists.Of(books).Tables(); err != nil {
			faults = append(faults, err)
		}
		for _, fault := range faults {
			c.warn(fault)
			status = exitInvalid
		}
		return status, nil
	}
}

// treeFaults names the first faulty decision tree of each edition.
func treeFaults(books *library.Library) (faults []error) {
	editions, _ := books.Editions() // Verify names this error
	for _, edition := range editions {
		if _, err := ebd.Of(books).All(edition.Name); err != nil {
			faults = append(faults, err)
		}
	}
	return faults
}

func setupConditions(c *call) action {
	var last folder
	return c.setupList(c.booksFlag(), cmdConditionsHead, nil, func(books *library.Library, key book.Key) (items []item, err error) {
		if folderOf(key) == last {
			return nil, nil
		}
		last = folderOf(key)
		conditions, err := books.Conditions(key)
		if err != nil {
			return nil, err
		}
		add := func(entry book.Condition, pids []string) {
			items = append(items, conditionItem{
				last, entry.Number, entry.Kind, entry.Formula, entry.Wording(c.lang), entry.Gap.Sentence(c.lang), entry.Gap.Outside, pids,
			})
		}
		for _, entry := range conditions.List {
			if entry.Kind != book.Package {
				add(entry, nil)
			}
			for _, e := range conditions.Exceptions {
				if e.Number == entry.Number {
					add(e.Condition, e.PIDs)
				}
			}
		}
		return items, nil
	})
}

// setupList prints the items of all books. A broken book is named, and does not hide the others.
// A footer, if there is one, follows the table.
func (c *call) setupList(load func() *library.Library, head lang.T, footer func(*library.Library) error, itemsOf func(*library.Library, book.Key) ([]item, error)) action {
	asJSON := c.boolFlag("json", flagJSON)
	edition := c.stringFlag("edition", "E", flagEdition)
	return func([]string) (int, error) {
		books := load()
		keys, err := books.Keys()
		if err = cmp.Or(err, knownEdition(books, *edition)); err != nil {
			return exitTrouble, err
		}
		status := exitOK
		var all []item
		for _, key := range keys {
			if *edition != "" && key.Edition != *edition {
				continue
			}
			items, err := itemsOf(books, key)
			if err != nil {
				c.warn(err)
				status = exitTrouble
			}
			all = append(all, items...)
		}
		c.printList(head, all, *asJSON)
		if footer != nil && !*asJSON {
			if err := footer(books); err != nil {
				return exitTrouble, err
			}
		}
		return status, nil
	}
}

func (c *call) printList(head lang.T, items []item, asJSON bool) {
	if asJSON {
		for _, it := range items {
			c.printJSON(it)
		}
		return
	}
	lines := []string{head.In(c.lang)}
	for _, it := range items {
		cells := it.cells()
		for i := range cells {
			cells[i] = terminal.Safe(cells[i])
		}
		lines = append(lines, strings.Join(cells, "\t"))
	}
	c.printf("%s", table(lines))
}
