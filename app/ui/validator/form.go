//go:build !lean

package validator

import (
	"maps"
	"slices"

	h "maragu.dev/gomponents/html"

	"ahbcheck/app/ui/validator/form"
	"ahbcheck/core/book"
	"ahbcheck/core/book/lists"
	"ahbcheck/core/check"
	"ahbcheck/core/compose"
	"ahbcheck/core/lang"
	"ahbcheck/core/message"
)

// This file has the state of the form, and its actions. web/validator/later-form.js sends those that name
// a field, one at a time.

// What Frame.Then tells later-form.js.
const (
	thenOpenForm = "form-open" // open Frame.Save as a new file, and send "form-opened"
	thenEditForm = "form-edit" // make Frame.Edits, and send "form-edited"
)

// forms is the form's state.
type forms struct {
	files      map[int]*formFile
	arriving   []draft           // the shell is about to open the first
	writer     *compose.Composer // see composer
	responding responding
	focus      string // the ID of what gets the focus with this frame
	cases      []useCase
	edition    string // whose use cases are offered
}

// formFile is what the form keeps of one file, besides its bytes.
type formFile struct {
	composed bool     // we wrote it
	notes    []lang.T // from its writing
	invented invented
	turned   map[string]int
	typed    map[string]typed // by the ID of a field
	at       string           // the field that last had the focus
	typing   string           // the field that takes typed codes, although it has a list of them
	unfolded string           // the item that shows what it can hold besides
	awaited  awaitedEdit
	replaced replacedID
}

// replacedID is an invented ID that is being typed over. Its references are found once, at the first key: a half-typed
// ID may equal others by chance.
type replacedID struct {
	field      string
	references []int
}

// typed is what the user has typed. Its field shows it as long as it has the value that came of it.
type typed struct {
	text, value string
	problem     lang.T // why it is not in the message
}

// awaitedEdit says where to go once the shell has made an edit.
type awaitedEdit struct {
	segment int
	field   string // "" if something was added or removed
}

func (a *App) formFile(id int) *formFile {
	if a.forms.files == nil {
		a.forms.files = map[int]*formFile{}
	}
	if a.forms.files[id] == nil {
		a.forms.files[id] = &formFile{invented: invented{}, turned: map[string]int{}, typed: map[string]typed{}}
	}
	return a.forms.files[id]
}

// formAction returns an action of the form, or nil.
func (a *App) formAction(name string, words args) func() {
	id := words.text(0)
	return map[string]func(){
		"form-pick":     func() { a.pickUseCase("") },
		"form-find":     func() { a.findUseCase(words.text(0), words.text(1)) },
		"form-first":    func() { a.composeFirst(words.text(0)) },
		"form-new":      func() { a.compose(id) },
		"form-invented": func() { a.formFile(words.number(0)).invented = readInvented(words[min(1, len(words)):]) },
		"form-composed": func() { a.formFile(words.number(0)).composed = true },
		"respond":       a.withFile(func() { a.respond(id, words.text(1)) }),
		"respond-along": a.withFile(func() { a.takeAlong(words) }),
		"form-opened":   a.withFile(a.formOpened),
		"form-edited":   a.withFile(a.formEdited),
		"form-at":       a.withField(id, func(_ *form.Form, field *form.Field) { a.enterField(field, words.yes(1)) }),
		"form-type":     a.withField(id, func(_ *form.Form, field *form.Field) { a.enterField(field, true); a.forms.focus = id }),
		"form-keep":     a.withField(id, func(_ *form.Form, field *form.Field) { a.keepInvented(field) }),
		"form-set":      a.withFile(func() { a.setField(id, words.text(1)) }),
		"form-add":      a.withFile(func() { a.addItem(id) }),
		"form-remove":   a.withFile(func() { a.removeItem(id) }),
		"form-turn":     a.withFile(func() { a.turnRun(id, words.number(1)-1) }),
		"form-more":     a.withFile(func() { a.unfold(id) }),
		"form-next":     a.withFile(a.nextInvented),
	}[name]
}

func (a *App) withField(id string, act func(*form.Form, *form.Field)) func() {
	return a.withFile(func() {
		if f := a.form(); f.Field(id) != nil {
			act(f, f.Field(id))
		}
	})
}

// formResume writes what a new worker must know of the files' forms, and forgets those that are closed.
func (a *App) formResume() (script []string) {
	for _, id := range slices.Sorted(maps.Keys(a.forms.files)) {
		state := a.forms.files[id]
		if a.byID[id] == nil {
			delete(a.forms.files, id)
			continue
		}
		if state.composed {
			script = append(script, action("form-composed", id))
		}
		if len(state.invented) > 0 {
			script = append(script, state.invented.words().script(action("form-invented", id)))
		}
	}
	return script
}

// form lays the open file out.
func (a *App) form() *form.Form {
	var findings []*check.Finding
	for _, gr := range a.doc.groups {
		findings = append(findings, gr.findings...)
	}
	return form.New(form.Source{
		Text: a.doc.text, Findings: findings, Lang: a.lang, Caret: a.caretSegment(), Turned: a.formFile(a.file.id).turned,
		Check: a.checkTrial, Trees: a.trees, Listed: a.listedCodes,
	})
}

// caretSegment returns the number of the segment with the caret, or else of the one before it.
func (a *App) caretSegment() int {
	r := a.doc.row(a.cursor.row)
	if r.kind == segmentRow {
		return r.segments + 1
	}
	return r.segments
}

func (a *App) checkTrial(input []byte) *check.Report {
	o := a.options(a.file)
	o.Progress, o.Repeats = nil, marked
	report, _ := a.checker.Check(input, o) // the file's own check says if a book cannot be loaded
	return report
}

// listedCodes returns the codes that the plain reading offers for a field.
func (a *App) listedCodes(segment *message.Node, f message.Field) (entries []lists.Entry) {
	place := segment.ListPlace(f)
	if slices.Contains(a.doc.unnamed, place.Tag+place.Element) {
		return nil
	}
	var key book.Key
	if place.Row != nil {
		key = place.Row.Book.Key
	}
	names, err := a.shelf().Names(place)
	seen := map[string]bool{}
	for _, name := range names {
		var list *lists.List
		if list, err = a.shelf().List(name, key.Edition, key.PID); err != nil {
			break
		} else if list == nil {
			continue
		}
		for _, e := range ofProduct(list.Entries(), a.productBefore(a.readSegment(rowText{Node: segment}))) {
			if !seen[e.Code] {
				entries, seen[e.Code] = append(entries, e), true
			}
		}
	}
	if err != nil {
		a.doc.unnamed = append(a.doc.unnamed, place.Tag+place.Element)
	}
	return entries
}

// enterField notes where the user is, and shows that place in the message.
func (a *App) enterField(field *form.Field, typing bool) {
	state := a.formFile(a.file.id)
	maps.DeleteFunc(state.typed, func(id string, t typed) bool { return id != field.ID && t.problem == lang.T{} })
	state.at, state.typing = field.ID, when(typing, field.ID)
	segment := field.Item.Segment()
	caret, _ := segment.Place()
	for _, f := range segment.Fields() {
		if f.Element == field.Element && f.Component == field.Component {
			caret = f.Offset
		}
	}
	a.goTo(a.doc.rowOfSegment(segment.Number()), caret)
}

func (a *App) setField(id, text string) {
	f, state := a.form(), a.formFile(a.file.id)
	field := f.Field(id)
	if field == nil {
		a.notice = h.P(h.Class("notice warning"), a.words(formFieldGone, text))
		return
	}
	if field.DE == testMark && text == "" && state.composed {
		if why := a.unfitForProduction(); why != nil {
			state.at, state.typed[id] = id, typed{field.Value, field.Value, lang.OfError(why)}
			return
		}
	}
	if state.replaced.field != id {
		state.replaced = replacedID{field: id}
	}
	if state.invented.hasField(field) && state.replaced.references == nil {
		state.replaced.references = f.ReferencesTo(field)
	}
	change, err := f.Set(field, text)
	if err == nil {
		err = f.Follow(&change, field, state.replaced.references)
	}
	if state.at = id; err != nil {
		state.typed[id] = typed{text, field.Value, lang.OfError(err)}
		return
	}
	state.typed[id] = typed{text: text, value: change.Value}
	a.change(change, id, nil)
}

func (a *App) addItem(id string) {
	if f := a.form(); f.Offered(id) != nil {
		change, err := f.Add(f.Offered(id))
		a.change(change, "", err)
	}
}

func (a *App) removeItem(id string) {
	if f := a.form(); f.Item(id) != nil && f.Item(id).Removable() {
		change, err := f.Remove(f.Item(id))
		a.change(change, "", err)
	}
}

// change asks the shell for the edits of a change to a field, or without one to the items.
func (a *App) change(change form.Change, field string, err error) {
	if err != nil {
		a.notice = h.P(h.Class("notice error"), a.words(lang.OfError(err)))
		return
	}
	if len(change.Edits) == 0 {
		return
	}
	state := a.formFile(a.file.id)
	for _, e := range change.Edits {
		a.edit(Edit(e))
	}
	for _, guess := range change.Guesses {
		state.invented[guess] = true
	}
	if field == "" {
		state.unfolded, state.replaced = "", replacedID{}
	}
	state.awaited, a.frame.Then = awaitedEdit{change.Segment, field}, thenEditForm
}

// formEdited goes to what was set or added, or to what stands before something that was removed.
func (a *App) formEdited() {
	state := a.formFile(a.file.id)
	a.goToSegment(state.awaited.segment)
	f := a.form()
	if field := f.Field(state.awaited.field); field != nil {
		a.enterField(field, state.typing == field.ID)
	} else if it := f.Owner(state.awaited.segment); it != nil && state.awaited.field == "" {
		a.forms.focus = itemElement(it)
	}
}

// turnRun shows another item of a run, by moving the caret there.
func (a *App) turnRun(id string, index int) {
	if f := a.form(); f.Message != nil {
		f.Message.Walk(func(it *form.Item) {
			if run := it.Run; run != nil && run.ID == id {
				a.goToSegment(run.Nodes[max(min(index, len(run.Nodes)-1), 0)].Number())
			}
		})
	}
}

// unfold shows what an item can hold besides, or hides it again. Since each offer costs a check, only one item does so.
func (a *App) unfold(id string) {
	state := a.formFile(a.file.id)
	state.unfolded = when(state.unfolded != id, id)
}
