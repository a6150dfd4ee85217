package decision

import (
	"bytes"
	"encoding/json"
	"slices"
	"strings"

	"ahbcheck/core/book/ebd"
	"ahbcheck/core/importer/internal/source"
)

type file struct {
	Metadata struct {
		Code                           string `json:"ebd_code"`
		Name                           string `json:"ebd_name"`
		Chapter, Section, Role, Remark string
		UseCases                       []struct {
			PID string `json:"pruefidentifikator"`
		} `json:"pruefidentifikatoren"`
		Release struct {
			Version string
			First   string `json:"original_release_date"`
			Latest  string `json:"release_date"`
		} `json:"release_information"`
	}
	Instructions []struct {
		Step string `json:"first_step_number_affected"`
		Text string `json:"instruction_text"`
	} `json:"multi_step_instructions"`
	// Outcomes mark a file that is derived from a tree, and bears the same head.
	Outcomes json.RawMessage
	// Rows is empty, but not nil, for a decision that needs no tree.
	Rows []struct {
		Step        string `json:"step_number"`
		Description string
		Outcomes    []outcome `json:"sub_rows"`
	}
}

type outcome struct {
	Check struct {
		Result *bool
		Next   string `json:"subsequent_step_number"`
	} `json:"check_result"`
	Code       string `json:"result_code"`
	Note       string
	References []string `json:"ebd_references"`
}

// companions lie beside the trees in the collection, and hold nothing that the trees lack.
var companions = []string{"index.json", "pruefi_to_key.json", "ebd.schema.json"}

// Read reads one tree.
func Read(name string, data []byte) (*source.File, error) {
	data = source.UTF8(data)
	if slices.Contains(companions, name) && bytes.Contains(data, []byte("E_")) {
		return &source.File{Companion: true}, nil
	}
	var f file
	if !bytes.Contains(data, []byte(`"ebd_code"`)) {
		return nil, source.ErrForeign
	} else if err := json.Unmarshal(data, &f); err != nil {
		return nil, treeBadJSON.Err(err.Error())
	}
	switch {
	case f.Rows == nil && f.Outcomes != nil:
		return source.PassedOver(), nil
	case f.Rows == nil:
		return nil, treeNoRows.Err()
	case !ebd.IsName(f.Metadata.Code) || f.head().IsList():
		return nil, source.BadName.Err(f.Metadata.Code)
	}
	t := f.head()
	for _, row := range f.Rows {
		step := ebd.Step{Number: strings.TrimSpace(row.Step), Question: source.OneLine(row.Description), Preface: f.preface(row.Step)}
		if !stepNumber.MatchString(step.Number) || len(row.Outcomes) == 0 {
			return nil, treeBadStep.Err(source.OneLine(row.Step))
		}
		for _, o := range row.Outcomes {
			if o.Code = strings.TrimSpace(o.Code); o.Code != "" && !answerCode.MatchString(o.Code) {
				return nil, treeBadCode.Err(step.Number, source.OneLine(o.Code))
			}
			step.Outcomes, t.Refers = append(step.Outcomes, o.read()...), append(t.Refers, o.References...)
		}
		t.Steps = append(t.Steps, step)
	}
	t.Refers = distinct(t.Refers, func(name string) bool { return ebd.IsName(name) && name != t.Name })
	read := &source.File{Trees: []*ebd.Tree{t}, FirstPublished: source.Date(f.Metadata.Release.First)}
	for _, gap := range gaps(t) {
		read.Say(source.Unreadable, t.Name, "", gap)
		t.Partial = gap.DE
	}
	return read, nil
}

func (f *file) head() *ebd.Tree {
	m := &f.Metadata
	t := &ebd.Tree{
		Name: m.Code, Title: source.OneLine(strings.TrimLeft(strings.TrimPrefix(m.Name, m.Code), "_ ")),
		Process: source.OneLine(m.Chapter), Section: source.OneLine(m.Section), Role: source.OneLine(m.Role),
		Source:    source.OneLine(documentTitle + " " + m.Release.Version),
		Published: source.Date(m.Release.Latest),
		Remark:    source.OneLine(m.Remark), Refers: pointedAt(m.Remark),
	}
	for _, useCase := range m.UseCases {
		t.PIDs = append(t.PIDs, useCase.PID)
	}
	t.PIDs = distinct(t.PIDs, func(pid string) bool { return len(pid) == 5 && strings.Trim(pid, "0123456789") == "" })
	return t
}

func distinct(list []string, keep func(string) bool) (kept []string) {
	for _, item := range slices.Compact(slices.Sorted(slices.Values(list))) {
		if keep(item) {
			kept = append(kept, item)
		}
	}
	return kept
}

func (f *file) preface(step string) string {
	var all string
	for _, instruction := range f.Instructions {
		if instruction.Step == step {
			all += " " + instruction.Text
		}
	}
	return source.OneLine(all)
}

func (o outcome) read() []ebd.Outcome {
	one := ebd.Outcome{Next: source.OneLine(o.Check.Next), Code: o.Code}
	if result := o.Check.Result; result != nil {
		one.Answer = map[bool]string{true: ebd.Yes, false: ebd.No}[*result]
	}
	return withNote(one, o.Note)
}
