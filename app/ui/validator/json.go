package validator

import (
	"cmp"
	"fmt"
	"strconv"

	"ahbcheck/core/check"
	"ahbcheck/core/rejection"
)

// appendReport writes a line as "ahbcheck validate --json" does. It is written out because encoding/json
// would add a fifth to what the page loads; a test holds the two equal.
func appendReport(out []byte, name string, r *check.Report, failure string, more ...member) []byte {
	if r.Verdict == "" {
		r = &check.Report{Verdict: check.Unchecked}
	}
	line := object{{"file", name}, {"verdict", string(r.Verdict)}, {"messages", objects(r.Messages, messageObject)}, {"findings", objects(r.Findings, findingObject)}}
	if failure != "" {
		line = append(line, member{"error", failure})
	}
	return append(appendJSON(out, append(line, more...)), '\n')
}

// ReportJSON is the line that "ahbcheck validate --json" writes for a report.
func ReportJSON(name string, r *check.Report) []byte { return appendReport(nil, name, r, "") }

func messageObject(m check.Message) object {
	o := object{{"type", m.Type}, {"version", m.Version}, {"edition", m.Edition}, {"pids", m.PIDs}, {"checked", m.Checked}}
	if m.Published != "" {
		o = append(o, member{"published", m.Published})
	}
	return o
}

func findingObject(f check.Finding) object {
	o := object{
		{"severity", string(f.Severity)}, {"kind", f.Kind}, {"code", f.Code}, {"aperak", f.Aperak},
		{"segment", f.Segment}, {"tag", f.Tag}, {"element", f.Element}, {"conditions", f.Conditions},
		{"offset", f.Offset}, {"length", f.Length}, {"text", f.Text}, {"doc", f.Doc},
	}
	if f.Count != 0 {
		o = append(o, member{"count", f.Count})
	}
	return o
}

// exchangeObject is what "ahbcheck explain --json" writes. Its file is the one in which the findings lie.
func (a *App) exchangeObject(e exchange) object {
	return object{
		{"file", a.nameOf(cmp.Or(e.original, e.reply))}, {"verdict", string(e.Verdict)}, {"messages", objects(e.Messages, messageObject)},
		{"findings", objects(e.Claims, claimObject)}, {"summary", e.Summary}, {"unreported", objects(e.Unreported, findingObject)},
	}.with(object{{"unlisted", e.Unlisted}})
}

func claimObject(c *rejection.Claim) object {
	return append(findingObject(c.Finding), object{{"label", c.Label}, {"meaning", c.Meaning}, {"where", c.Where}}...).with(object{
		{"partner", c.Said}, {"cause", c.Cause}, {"remedy", c.Remedy}, {"hint", c.Hint}, {"path", c.Path},
		{"stance", string(c.Stance)}, {"judgement", c.Judgement}, {"rules", c.Rules},
	})
}

// with adds those of some members that are not empty.
func (o object) with(optional object) object {
	for _, m := range optional {
		if list, isList := m.value.([]string); len(list) > 0 || !isList && m.value != "" && m.value != 0 {
			o = append(o, m)
		}
	}
	return o
}

type member struct {
	name  string
	value any
}

type object []member

func objects[T any](list []T, convert func(T) object) []object {
	converted := make([]object, len(list))
	for i, item := range list {
		converted[i] = convert(item)
	}
	return converted
}

func appendJSON(out []byte, value any) []byte {
	switch v := value.(type) {
	case int:
		return strconv.AppendInt(out, int64(v), 10)
	case string:
		return appendString(out, v)
	case member:
		return appendJSON(append(appendString(out, v.name), ':'), v.value)
	case object:
		return appendList(out, "{}", v)
	case []object:
		return appendList(out, "[]", v)
	default:
		return appendList(out, "[]", v.([]string))
	}
}

func appendList[T any](out []byte, brackets string, items []T) []byte {
	out = append(out, brackets[0])
	for i, item := range items {
		if i > 0 {
			out = append(out, ',')
		}
		out = appendJSON(out, item)
	}
	return append(out, brackets[1])
}

func appendString(out []byte, s string) []byte {
	out = append(out, '"')
	for _, r := range s {
		switch {
		case r == '"' || r == '\\':
			out = append(out, '\\', byte(r))
		case r <= 0xFFFF && !strconv.IsGraphic(r):
			out = fmt.Appendf(out, `\u%04x`, r)
		default:
			out = append(out, string(r)...)
		}
	}
	return append(out, '"')
}
