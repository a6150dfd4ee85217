package crossref

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"ahbcheck/core/book"
	"ahbcheck/core/book/library"
	"ahbcheck/core/cond/formula"
	"ahbcheck/core/expr"
	"ahbcheck/core/lang"
)

// Condition is a condition or a package, with the rows of all books that use it.
type Condition struct {
	book.Condition
	Folder       *Folder
	Tree         *formula.Node // nil without a formula
	Prerequisite *expr.Expr    // of a package, or nil
	Packages     []*Condition  // those that have it as a prerequisite
	Uses         []Use
	Exceptions   []*Condition // what its number means in some books instead
	PIDs         []string     // of an exception, those books
	// Reading is the formula that stands for it in comparisons: its own, or in imported books the newest
	// one for the same wording. Words that stay the same are no change, however well they were read.
	Reading *formula.Node

	gist lang.T // worded once, since every page that uses the condition shows it
}

// Use is a row that names a condition, itself or through a package.
type Use struct {
	Place
	Reads []*book.Node // the rows that the condition looks at from there
}

// Doc is the path of the condition's definition on the site.
func (c *Condition) Doc() string { return c.Folder.ConditionDoc(c.Number) }

// Gist is [book.Condition.Gist] in both languages.
func (c *Condition) Gist() lang.T { return c.gist }

// WordingLost reports whether the source of an imported condition lacks its sentence, or has only a scrap of it.
func (c *Condition) WordingLost() bool {
	return c.Scrap || c.Text == "" && c.Kind != book.Package && c.Folder.Books[0].Origin != ""
}

// Condition returns the folder's condition with this number, or nil.
func (f *Folder) Condition(number string) *Condition { return f.byNumber[number] }

func (f *Folder) loadConditions(lib *library.Library) error {
	all, err := lib.Conditions(f.Key)
	if err != nil {
		return err
	}
	f.Intro, f.byNumber = all.Intro, map[string]*Condition{}
	for _, entry := range all.List {
		c := &Condition{Condition: entry, Folder: f, gist: lang.Both(entry.Gist)}
		if err := c.parse(); err != nil {
			return fmt.Errorf("%s/conditions.md:%d: [%s]: %w", f.Folder(), c.Line, c.Number, err)
		}
		f.Conditions, f.byNumber[c.Number] = append(f.Conditions, c), c
	}
	for _, e := range all.Exceptions {
		c, general := &Condition{Condition: e.Condition, Folder: f, PIDs: e.PIDs, gist: lang.Both(e.Gist)}, f.byNumber[e.Number]
		if err := c.parse(); err != nil {
			return fmt.Errorf("%s/conditions.md:%d: [%s]: %w", f.Folder(), c.Line, c.Number, err)
		}
		general.Exceptions = append(general.Exceptions, c)
	}
	slices.SortStableFunc(f.Conditions, byNumber)
	for _, c := range f.Conditions {
		for _, needed := range c.Needs() {
			needed.Packages = append(needed.Packages, c)
		}
	}
	return nil
}

func (c *Condition) parse() (err error) {
	switch {
	case c.Kind == book.Package && c.Formula != "":
		c.Prerequisite, err = expr.ParseExpr(c.Formula)
	case c.HasFormula():
		c.Tree, err = formula.Parse(c.Formula)
	}
	return err
}

// Needs lists the prerequisites of a package.
func (c *Condition) Needs() []*Condition { return c.Folder.named(c.Prerequisite.Names()) }

// named leaves out what the folder does not define, as in a row that is marked as broken.
func (f *Folder) named(numbers []string) (conditions []*Condition) {
	for _, number := range numbers {
		if c := f.byNumber[number]; c != nil {
			conditions = append(conditions, c)
		}
	}
	return conditions
}

// byNumber puts plain numbers first, then packages, then the rest, each in numeric order.
func byNumber(a, b *Condition) int {
	split := func(number string) (string, int) {
		digits := strings.Trim(number, "PRUB")
		n, _ := strconv.Atoi(digits)
		return strings.Replace(number, digits, "", 1), n
	}
	lettersA, numberA := split(a.Number)
	lettersB, numberB := split(b.Number)
	return cmp.Or(strings.Compare(lettersA, lettersB), cmp.Compare(numberA, numberB))
}

// Of lists the conditions and packages that a row names.
func (b *Book) Of(n *book.Node) []*Condition {
	conditions := b.Folder.named(n.Cell.Names())
	for i, c := range conditions {
		conditions[i] = c.In(b)
	}
	return conditions
}

// In returns what the condition's number means in a book: one of its exceptions, or else itself.
func (c *Condition) In(b *Book) *Condition {
	for _, e := range slices.Backward(c.Exceptions) {
		if slices.Contains(e.PIDs, b.PID) {
			return e
		}
	}
	return c
}

// Reads lists the rows that c looks at from row n.
func (b *Book) Reads(c *Condition, n *book.Node) []*book.Node {
	for _, use := range b.Uses[c] {
		if use.Node == n {
			return use.Reads
		}
	}
	return nil
}

func (b *Book) linkConditions() {
	b.Uses, b.Readers = map[*Condition][]Use{}, map[*book.Node][]*Condition{}
	b.Root.Walk(func(n *book.Node) {
		for _, c := range b.Of(n) {
			// An implied group only repeats the status of its first segment.
			if !n.Implied {
				b.use(c, n)
			}
		}
	})
	slices.SortStableFunc(b.Conditions, byNumber)
	for _, c := range b.Conditions {
		for _, use := range b.Uses[c] {
			for _, read := range use.Reads {
				if c.Kind != book.Package {
					b.Readers[read] = appendNew(b.Readers[read], c)
				}
			}
		}
	}
}

// use notes that row n uses c, and returns what c reads from there.
func (b *Book) use(c *Condition, n *book.Node) []*book.Node {
	at := len(b.Uses[c])
	if at == 0 {
		b.Conditions = append(b.Conditions, c)
	} else if last := b.Uses[c][at-1]; last.Node == n {
		return last.Reads
	}
	// The use is noted before the prerequisites are followed, so that a package that names itself ends.
	b.Uses[c] = append(b.Uses[c], Use{Place: Place{b, n}})
	rows := reads(c.Tree, n, b.Root)
	for _, needed := range c.Needs() {
		rows = appendNew(rows, b.use(needed.In(b), n)...)
	}
	b.Uses[c][at].Reads = rows
	return rows
}

func appendNew[T comparable](list []T, more ...T) []T {
	for _, item := range more {
		if !slices.Contains(list, item) {
			list = append(list, item)
		}
	}
	return list
}

// ReadBy lists the rows that any of the uses looks at, each once.
func ReadBy(uses []Use) (places []Place) {
	seen := map[*book.Node]bool{}
	for _, use := range uses {
		for _, n := range use.Reads {
			if !seen[n] {
				seen[n], places = true, append(places, Place{use.Book, n})
			}
		}
	}
	return places
}
