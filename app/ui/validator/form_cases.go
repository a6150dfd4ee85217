//go:build !lean

package validator

import (
	"cmp"
	"errors"
	"io/fs"
	"slices"
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"ahbcheck/core/book"
	"ahbcheck/core/book/library"
)

// This file lets the user pick a use case by name or number.

// UseCasesFile is where the site puts what [UseCases] writes, so that the page need not load every book for its name.
const UseCasesFile = "usecases.tsv"

// UseCases lists the tables of a library, one a line: edition, type, version, PID, name, and who sends it to whom.
func UseCases(books *library.Library) ([]byte, error) {
	keys, err := books.Keys()
	if err != nil {
		return nil, err
	}
	var list []byte
	for _, key := range keys {
		if key.PID == "" {
			continue
		}
		table, err := books.Tree(key)
		if err != nil {
			return nil, err
		}
		b := table.Book
		roles := when(len(b.From) > 0, strings.Join(slices.Compact(slices.Clone(b.From)), "/")+" → "+strings.Join(slices.Compact(slices.Clone(b.To)), "/"))
		cells := []string{key.Edition, key.Type, key.Version, key.PID, b.Name, b.Sparte + " " + b.Process + " " + roles}
		for i, cell := range cells {
			cells[i] = strings.Join(strings.Fields(cell), " ")
		}
		list = append(list, strings.Join(cells, "\t")+"\n"...)
	}
	return list, nil
}

type useCase struct {
	book.Key
	name, about string
}

func (c useCase) path() string { return c.Folder() + "/" + c.PID }

func (a *App) useCases() ([]useCase, error) {
	if a.forms.cases != nil {
		return a.forms.cases, nil
	}
	list, err := a.books.ReadFile(UseCasesFile)
	if errors.Is(err, fs.ErrNotExist) {
		list, err = UseCases(a.books)
	}
	for line := range strings.Lines(string(list)) {
		c := args(strings.Split(strings.TrimSuffix(line, "\n"), "\t"))
		a.forms.cases = append(a.forms.cases, useCase{book.Key{Edition: c.text(0), Type: c.text(1), Version: c.text(2), PID: c.text(3)}, c.text(4), c.text(5)})
	}
	return a.forms.cases, err
}

// matching returns the use cases that have all the words of a query: those of the chosen edition, and if it
// has none, those of the others, newest first.
func (a *App) matching(cases []useCase, query string) []useCase {
	words, edition := strings.Fields(strings.ToLower(query)), cmp.Or(a.forms.edition, a.usualEdition(cases))
	var own, others []useCase
	for _, c := range cases {
		text := strings.ToLower(c.PID + " " + c.Type + " " + c.name + " " + c.about)
		switch {
		case slices.ContainsFunc(words, func(word string) bool { return !strings.Contains(text, word) }):
		case c.Edition == edition:
			own = append(own, c)
		default:
			others = append(others, c)
		}
	}
	if own == nil {
		slices.SortStableFunc(others, func(x, y useCase) int { return strings.Compare(y.Edition, x.Edition) })
		return others
	}
	return own
}

func (a *App) pickUseCase(query string) {
	a.findUseCase(query, a.forms.edition)
	a.frame.Then = "form-picker"
}

func (a *App) composeFirst(query string) {
	cases, _ := a.useCases() // the dialog has said why there are none
	if found := a.matching(cases, query); len(found) > 0 {
		a.compose(found[0].path())
	}
}

// offeredCases is how many use cases the dialog lists.
const offeredCases = 50

func (a *App) findUseCase(query, edition string) {
	a.forms.edition = edition
	cases, err := a.useCases()
	found := a.matching(cases, query)
	var editions []string
	for _, c := range slices.Backward(cases) {
		editions = append(editions, c.Edition)
	}
	edition = cmp.Or(edition, a.usualEdition(cases))
	count := a.say(formCasesFound, a.count(min(len(found), offeredCases)), a.count(len(found)))
	if err != nil {
		count = a.say(formCasesMissing)
	} else if len(found) == 0 {
		count = a.say(formCasesNone)
	}
	a.draw("form-picker", g.Group{
		h.H2(h.ID("form-picker-title"), a.words(pageWrite)),
		h.P(h.Class("muted"), a.words(formPickLead)),
		h.Div(h.Class("form-query"),
			h.Label(a.words(formUseCase), h.Input(h.ID("form-query"), h.Type("text"), h.AutoFocus(), plainInput(), h.Value(query), h.Placeholder(a.say(formQuerySample)))),
			h.Label(a.words(formEdition), h.Select(h.ID("form-edition"), g.Map(slices.Compact(editions), func(name string) g.Node {
				return h.Option(h.Value(name), g.If(name == edition, h.Selected()), g.Text(name))
			})))),
		h.Ul(h.ID("form-cases"), g.Map(found[:min(len(found), offeredCases)], func(c useCase) g.Node {
			return h.Li(button(does("form-new", c.path()), h.Code(g.Text(c.PID)), h.Span(h.Lang("de"), g.Text(c.name)),
				h.Small(g.Text(c.Type+" "+c.about+when(c.Edition != edition, " · "+c.Edition)))))
		})),
		h.Div(h.Class("buttons"), h.Span(h.Class("muted"), h.Role("status"), g.Text(count)), button(h.Data("command", "close"), a.words(pageClose))),
	})
}
