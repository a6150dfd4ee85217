package validator

import (
	"fmt"
	"strconv"

	"ahbcheck/core/check"
)

// appendReport writes a line as "ahbcheck validate --json" does. It is written out because encoding/json
// would add a fifth to what the page loads; a test holds the two equal.
func appendReport(out []byte, name string, r *check.Report, failure string) []byte {
	if r == nil {
		r = &check.Report{Verdict: check.Unchecked}
	}
	line := object{{"file", name}, {"verdict", string(r.Verdict)}, {"messages", objects(r.Messages, messageObject)}, {"findings", objects(r.Findings, findingObject)}}
	if failure != "" {
		line = append(line, member{"error", failure})
	}
	return append(appendJSON(out, line), '\n')
}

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
