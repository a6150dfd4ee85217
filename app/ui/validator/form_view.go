//go:build !lean

package validator

import (
	"slices"
	"strconv"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"ahbcheck/app/ui/validator/form"
	"ahbcheck/core/check"
	"ahbcheck/core/lang"
)

// formView draws one form. Whatever can have the focus has an id, by which later-form.js keeps it.
type formView struct {
	*App
	*formFile
	form    *form.Form
	caret   *form.Item // has the caret's segment
	untaken int        // counts the fields whose text is not in the message
}

func itemElement(it *form.Item) string { return it.ID + ".item" }

func (a *App) viewForm() g.Node {
	v := &formView{App: a, formFile: a.formFile(a.file.id), form: a.form()}
	focus := a.forms.focus
	if a.forms.focus = ""; v.form.Message == nil {
		return h.P(h.Class("muted nothing"), a.words(formNoMessage))
	}
	v.caret = v.form.Owner(a.caretSegment())
	items := g.Group{v.item(v.form.Envelope), v.item(v.form.Message)}
	return h.Div(h.ID("form"), h.Data("file", strconv.Itoa(a.file.id)), g.If(focus != "", h.Data("focus", focus)), v.head(), items)
}

func (v *formView) head() g.Node {
	counted := func(n int, one, many lang.T) g.Node {
		if n == 1 {
			return v.words(one)
		}
		return v.words(many, v.count(n))
	}
	left := len(v.inventedLeft())
	return h.Div(h.ID("form-head"),
		h.Span(h.ID("form-state"), h.Role("status"),
			g.If(left > 0, h.Span(h.ID("form-invented"), h.Class("badge warning"), counted(left, formInventedOne, formInventedMany))),
			g.If(v.untaken > 0, h.Span(h.ID("form-untaken"), h.Class("badge error"), counted(v.untaken, formUntakenOne, formUntakenMany)))),
		g.If(left > 0, button(h.ID("form-next"), h.Class("plain"), does("form-next"), v.words(formNextInvented))),
		h.Span(h.Class("muted"), v.words(formHelp)),
		g.If(len(v.notes) > 0, h.Div(h.ID("form-notes"), h.TabIndex("0"), h.Role("note"), v.viewNotes(v.notes))))
}

func (v *formView) item(it *form.Item) g.Node {
	if it.Node == nil && it.Row != nil {
		return v.gap(it)
	}
	unfolded := v.unfolded == it.ID || it.Ours() && v.unfolded == it.Parent.ID
	fields, closed, folded := v.fieldsOf(it, unfolded)
	if it.Ours() && len(fields)+len(it.Findings) == 0 {
		return nil
	}
	offers := v.form.Offers(it)
	var more, remove g.Node
	if (folded || len(offers) > 0 || unfolded) && !it.Ours() {
		more = button(h.ID(it.ID+".more"), h.Class("plain"), does("form-more", it.ID), flag("expanded", unfolded),
			h.Aria("label", v.say(formMoreOf, it.Name)), v.words(formMore))
	}
	if it.Removable() {
		remove = button(h.ID(it.ID+".remove"), h.Class("plain form-remove"), does("form-remove", it.ID),
			h.Aria("label", v.say(formRemove, it.Name)), h.Title(v.say(formRemove, it.Name)), g.Text("×"))
	}
	name := it.ID + ".name"
	return g.Group{v.pager(it), h.Div(h.ID(itemElement(it)), h.Role("group"), h.Aria("labelledby", name), h.TabIndex("-1"),
		classes("form-item", when(len(it.Items) > 0, "holds"), when(it.Parent == nil, "outermost")),
		h.Div(classes("form-own", when(it == v.caret, "here")),
			h.Div(h.Class("form-name"), h.Span(h.ID(name), g.Text(it.Name)), g.Text(" "), h.Code(g.Text(codeOf(it)))),
			h.Div(h.Class("form-fields"), g.Map(fields, func(field *form.Field) g.Node { return v.field(field, len(fields) == 1) }),
				g.If(len(fields) == 0, v.settled(it)), v.remarks(it.ID+".remarks", it.Findings)),
			h.Div(h.Class("form-tools"), more, remove)),
		g.Iff(unfolded && !it.Ours(), func() g.Node { return v.offers(it, offers, closed) }),
		g.If(len(it.Items) > 0, h.Div(h.ID(it.ID+".items"), h.Class("form-items"), g.Map(it.Items, v.item))))}
}

// refused is a row or a field that the table does not allow now.
type refused struct {
	name string
	why  *check.Finding
}

// fieldsOf returns the fields to show, those that are left out because they are not allowed, and whether some are folded away.
func (v *formView) fieldsOf(it *form.Item, unfolded bool) (shown []*form.Field, closed []refused, folded bool) {
	for _, field := range it.Fields {
		_, isTyped := v.typedIn(field)
		switch standing := field.Standing(); {
		case standing == form.Shown, field.ID == v.at, standing == form.Folded && (isTyped || v.invented.hasField(field)):
			shown = append(shown, field)
		case standing == form.Hidden:
		case !unfolded:
			folded = true
		default:
			if why := v.form.Closed(field); why != nil {
				closed = append(closed, refused{field.Label, why})
			} else {
				shown = append(shown, field)
			}
		}
	}
	return shown, closed, folded
}

func (v *formView) typedIn(field *form.Field) (typed, bool) {
	t, ok := v.typed[field.ID]
	return t, ok && t.value == field.Value
}

// codeOf names an item for those who know EDIFACT.
func codeOf(it *form.Item) string {
	switch {
	case it.Row != nil && it.Parent != nil:
		return it.Row.Segment().Label()
	case it.Segment() != nil && it.Row == nil && len(it.Items) == 0:
		return it.Segment().Tag()
	}
	return ""
}

// settled says what a segment without choices stands for, if its name does not.
func (v *formView) settled(it *form.Item) g.Node {
	for _, field := range slices.Backward(it.Fields) {
		if meaning := field.Meaning(); meaning != "" && meaning != it.Name && len(it.Items) == 0 {
			return h.Span(h.Class("form-settled muted"), g.Text(field.Value+" · "+meaning))
		}
	}
	return nil
}

// gap stands where a finding misses something.
func (v *formView) gap(it *form.Item) g.Node {
	return h.Div(h.ID(itemElement(it)), classes("form-item form-gap", string(it.Findings[0].Severity)),
		h.Div(h.Class("form-own"),
			h.Div(h.Class("form-name"), h.Span(g.Text(it.Name)), g.Text(" "), h.Code(g.Text(codeOf(it)))),
			h.Div(h.Class("form-fields"),
				button(h.ID(it.ID), does("form-add", it.ID), h.Aria("label", v.say(formAddThis, it.Name)), h.Aria("describedby", it.ID+".remarks"), v.words(formAdd)),
				v.remarks(it.ID+".remarks", it.Findings))))
}

// offers lists what an item can hold besides, and apart from that what it cannot hold now.
func (v *formView) offers(it *form.Item, offers []*form.Item, closed []refused) g.Node {
	var allowed g.Group
	for _, offer := range offers {
		if why := v.form.Refusal(offer); why == nil {
			allowed = append(allowed, h.Li(button(h.ID(offer.ID), does("form-add", offer.ID), h.Title(codeOf(offer)),
				g.Text("+ "+offer.Name), g.If(offer.Repeats(), h.Span(h.Class("muted"), g.Text(" "), v.words(formOneMore))))))
		} else if !offer.Repeats() {
			closed = append(closed, refused{offer.Name, why})
		}
	}
	nothing := len(allowed)+len(closed) == 0 && !slices.ContainsFunc(it.Fields, func(f *form.Field) bool { return f.Standing() == form.Folded })
	return h.Div(h.ID(it.ID+".offers"), h.Class("form-offers"),
		g.If(len(allowed) > 0, h.Ul(allowed)),
		g.If(nothing, h.P(h.Class("muted"), v.words(formNothingMore))),
		g.If(len(closed) > 0, h.Details(h.Summary(v.words(formRefused, v.count(len(closed)))), h.Dl(g.Map(closed, func(r refused) g.Node {
			return g.Group{h.Dt(g.Text(r.name)), h.Dd(g.Text(r.why.Text))}
		})))))
}

// pager turns to another item of a run.
func (v *formView) pager(it *form.Item) g.Node {
	run := it.Run
	if run == nil {
		return nil
	}
	turn := func(by int, label lang.T, sign string) g.Node {
		to := run.Index + by
		// A disabled button would lose the focus.
		return button(h.ID(run.ID+".turn"+strconv.Itoa(by)), h.Class("plain"), does("form-turn", run.ID, to+1),
			flag("disabled", to < 0 || to >= len(run.Nodes)), h.Aria("label", v.say(label)), g.Text(sign))
	}
	var another g.Node
	if offer := v.form.Another(it); offer != nil && form.IsVorgang(it.Node) {
		another = button(h.ID(run.ID+".another"), h.Class("plain"), does("form-add", offer.ID), v.words(formAnotherVorgang))
	}
	return h.Div(h.ID(run.ID+".pager"), h.Class("form-pager"), h.Role("group"), h.Aria("label", it.Name),
		h.Span(g.Text(it.Name)), turn(-1, pagePrevious, "‹"),
		h.Input(h.ID(run.ID+".number"), h.Type("text"), g.Attr("inputmode", "numeric"), plainInput(), h.Data("run", run.ID),
			h.Value(strconv.Itoa(run.Index+1)), h.Aria("label", v.say(formNumber))),
		v.words(formOf, v.count(len(run.Nodes))), turn(1, pageNext, "›"), another)
}

// mostRemarks bounds the findings at one place. The list of findings has them all.
const mostRemarks = 5

func (v *formView) remarks(id string, findings []*check.Finding) g.Node {
	return h.Div(h.ID(id), h.Class("form-remarks"), g.Map(findings[:min(len(findings), mostRemarks)], func(f *check.Finding) g.Node {
		return h.Div(classes("form-remark", string(f.Severity)), h.B(g.Text(v.severityName(f.Severity)+": ")), g.Text(f.Text), v.viewChoices(f.Ask), v.fixOf(f))
	}))
}

func (v *formView) fixOf(f *check.Finding) g.Node {
	if f.Fix == nil {
		return nil
	}
	for i, gr := range v.doc.groups {
		if n := slices.Index(gr.findings, f); n >= 0 {
			return h.Div(h.Class("actions"), v.viewFix(i, n))
		}
	}
	return nil
}
