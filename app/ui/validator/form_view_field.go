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
	"ahbcheck/core/message"
)

// mostOptions bounds the codes of a list to pick from. A longer one is searched by typing.
const mostOptions = 200

// field draws a value. One that is alone needs no label besides the name of its item.
func (v *formView) field(field *form.Field, alone bool) g.Node {
	text, problem := field.Text(), lang.T{}
	if t, ok := v.typedIn(field); ok {
		text, problem = t.text, t.problem
	}
	untaken, made := problem != lang.T{}, v.invented.hasField(field)
	if untaken {
		v.untaken++
	}
	faulty := untaken || slices.ContainsFunc(field.Findings, func(f *check.Finding) bool { return f.Severity == check.Error })
	common := g.Group{
		h.ID(field.ID), h.Aria("describedby", field.ID+".notes "+field.ID+".remarks"), g.If(faulty, flag("invalid", true)), g.If(made, h.Data("invented", "")),
		// The place finds the field again if a new value gives its segment another row, and so another ID.
		h.Data("place", strconv.Itoa(field.Item.Segment().Number())+"."+strconv.Itoa(field.Element)+"."+strconv.Itoa(field.Component)),
	}
	var control, note g.Node
	picked := v.isPicked(field)
	if picked {
		control = h.Select(common, v.options(field))
		note = g.If(field.Open, button(h.ID(field.ID+".type"), h.Class("plain"), does("form-type", field.ID), v.words(formTypeCode)))
	} else {
		control = g.Group{h.Input(common, h.Type("text"), h.Value(text), plainInput(), g.If(field.Sample() != "", h.Placeholder(v.say(formSample, field.Sample()))),
			g.If(field.Choices != nil, h.List(field.ID+".codes"))), v.suggestions(field)}
		note = g.Text(v.noteOn(field))
	}
	return h.Div(h.ID(field.ID+".field"), classes("form-field", when(picked || field.Choices != nil || field.DE == "4440", "wide"), when(alone, "alone")),
		h.Label(h.For(field.ID), g.If(alone && field.Item != v.form.Envelope, h.Class("visually-hidden")), g.Text(field.Label)),
		control,
		h.Div(h.ID(field.ID+".notes"), h.Class("form-notes"),
			g.If(made, button(h.Class("form-made"), h.TabIndex("-1"), does("form-keep", field.ID), h.Title(v.say(formKeep)), v.words(formInvented))), g.Text(" "), note,
			g.If(untaken, h.Div(h.Class("form-remark error form-problem"), h.Role("alert"), v.words(formNotTaken, problem)))),
		v.remarks(field.ID+".remarks", field.Findings))
}

// isPicked reports whether a field is a list to pick from, and no place to type.
func (v *formView) isPicked(field *form.Field) bool {
	if !field.Open {
		return field.Choices != nil
	}
	listed := field.Value == "" || slices.ContainsFunc(field.Choices, func(c form.Choice) bool { return c.Code == field.Value })
	return listed && v.typing != field.ID && len(field.Choices) <= mostOptions && !slices.ContainsFunc(field.Choices, func(c form.Choice) bool { return c.Pattern })
}

// options lists a field's codes by name. Each costs a check, so only the field that the user is in sets
// apart those that are not allowed now. They can still be chosen, since two fields may wait for each other.
func (v *formView) options(field *form.Field) g.Node {
	var forbidden []string
	if field.ID == v.at {
		forbidden = v.form.Forbidden(field)
	}
	choices := field.Choices
	for _, code := range []string{field.Value, ""} {
		if !slices.ContainsFunc(choices, func(c form.Choice) bool { return c.Code == code }) {
			choices = append([]form.Choice{{Code: code}}, choices...)
		}
	}
	var allowed, others g.Group
	for _, c := range choices {
		option := h.Option(h.Value(c.Code), g.If(c.Code == field.Value, h.Selected()), g.Text(v.choiceName(c)))
		if slices.Contains(forbidden, c.Code) && c.Code != "" {
			others = append(others, option)
		} else {
			allowed = append(allowed, option)
		}
	}
	return g.Group{allowed, g.If(len(others) > 0, h.OptGroup(g.Attr("label", v.say(formNotNow)), others))}
}

// longestName bounds the name of a code in a list, which a browser does not wrap.
const longestName = 140

func (v *formView) choiceName(c form.Choice) string {
	if name := []rune(c.Name); len(name) > longestName {
		c.Name = string(name[:longestName]) + "…"
	}
	switch {
	case c.Code == "" && c.Name == "":
		return v.say(formNoValue)
	case c.Code == "" || c.Name == "":
		return c.Code + c.Name
	}
	return c.Name + " (" + c.Code + ")"
}

// suggestions lets the browser search the codes of the field that the user is in, by code and by name.
func (v *formView) suggestions(field *form.Field) g.Node {
	if field.Choices == nil {
		return nil
	}
	var options g.Node
	if field.ID == v.at {
		options = g.Map(field.Choices, func(c form.Choice) g.Node { return h.Option(h.Value(c.Code), g.Text(c.Name)) })
	}
	return h.DataList(h.ID(field.ID+".codes"), options)
}

// noteOn says what a typed value means.
func (v *formView) noteOn(field *form.Field) string {
	switch {
	case field.IsDate():
		if t, ok := v.typedIn(field); ok && t.problem == (lang.T{}) && t.text != field.Text() && field.Value != "" {
			return field.Text() + ", " + v.say(formGermanTime)
		}
		return v.say(formGermanTime)
	case field.Meaning() != "":
		return field.Meaning()
	case field.Choices != nil && field.Value != "":
		return v.listed(field.Item.Segment(), message.Field{Element: field.Element, Component: field.Component, Value: field.Value}).Name
	}
	return ""
}
