package flat

import (
	"cmp"
	"encoding/json"
	"regexp"
	"strings"

	"ahbcheck/core/book"
	"ahbcheck/core/importer/internal/source"
)

type export struct {
	Meta *struct {
		PID         string `json:"pruefidentifikator"`
		Description string `json:"description"`
		Direction   string `json:"direction"`
		Version     string `json:"versionsnummer"`
		Published   string `json:"veroeffentlichungsdatum"`
	} `json:"meta"`
	Lines []line `json:"lines"`
}

type line struct {
	Type       string `json:"line_type"`
	Group      string `json:"segment_group_key"`
	Segment    string `json:"segment_code"`
	Element    string `json:"data_element"`
	Code       string `json:"value_pool_entry"`
	Name       string `json:"name"`
	Section    string `json:"section_name"`
	Status     string `json:"ahb_expression"`
	Conditions string `json:"conditions"`
}

// Read reads one table.
func Read(_ string, data []byte) (*source.File, error) {
	data = source.UTF8(data)
	var e export
	err := source.DecodeJSON(data, &e)
	if other := e.Meta == nil || e.Lines == nil; other && json.Valid(data) {
		return nil, source.ErrForeign
	} else if err != nil {
		return nil, err
	}
	t := &source.Table{Conditions: map[string]string{}, Packages: map[string]string{}}
	t.Origin, t.Name, t.Direction = source.Flat, e.Meta.Description, e.Meta.Direction
	t.PID, t.Published = cmp.Or(strings.TrimSpace(e.Meta.PID), t.Name), source.Date(e.Meta.Published)
	if t.PID == "" {
		return nil, source.NoPID.Err()
	}
	for _, l := range e.Lines {
		t.Rows = append(t.Rows, l.row())
		define(t, l.Conditions)
	}
	f := &source.File{Tables: []*source.Table{t}}
	mendHeader(f, t)
	t.Source = strings.TrimSpace(t.Type + " AHB " + e.Meta.Version)
	return f, nil
}

func (l line) row() book.Row {
	row := book.Row{Group: l.Group, Segment: l.Segment, Element: l.Element, Code: l.Code, Name: l.Name, Status: l.Status}
	if l.Type == "segment_group" {
		row.Segment = ""
	}
	if row.Element == "" {
		row.Name = cmp.Or(l.Section, l.Name)
	}
	return row
}

var numbered = regexp.MustCompile(`(?m)^[ \t]*\[(\d+P?|UB\d)\]`)

// define reads a cell of conditions. Each starts a line; a wording may run over several.
func define(t *source.Table, cell string) {
	starts := numbered.FindAllStringSubmatchIndex(cell, -1)
	for i, start := range starts {
		end := len(cell)
		if i+1 < len(starts) {
			end = starts[i+1][0]
		}
		t.Define(cell[start[2]:start[3]], cell[start[1]:end])
	}
}
