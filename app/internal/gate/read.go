package gate

import (
	"bytes"
	"encoding/json"
	"errors"
	"io"

	"ahbcheck/core/check"
	"ahbcheck/core/edifact"
	"ahbcheck/core/lang"
)

// entry is what a baseline needs of a line of "validate --json". A run with a baseline has "accepted" too.
type entry struct {
	Format   int             `json:"format"` // absent in format 1
	File     *string         `json:"file"`
	Findings []check.Finding `json:"findings"`
	Accepted []check.Finding `json:"accepted"`
}

// ReadBaseline reads the output of "validate --json": as it was printed, indented, or gathered in an array.
func ReadBaseline(data []byte) (*Baseline, error) {
	data = bytes.TrimPrefix([]byte(edifact.Excerpt(data, 0, len(data))), []byte("\uFEFF")) // PowerShell's > writes UTF-16
	b := &Baseline{files: map[string]map[rule]int{}}
	decoder := json.NewDecoder(bytes.NewReader(data))
	if bytes.HasPrefix(bytes.TrimSpace(data), []byte("[")) {
		_, _ = decoder.Token() // the bracket
	}
	for decoder.More() {
		start := len(data) - len(bytes.TrimLeft(data[decoder.InputOffset():], ", \t\r\n"))
		var e entry
		if err := e.read(decoder); err != nil {
			return nil, baselineAtLine.Err(bytes.Count(data[:start], []byte("\n"))+1, lang.OfError(err))
		}
		b.add(*e.File, append(e.Findings, e.Accepted...))
	}
	if rest := string(bytes.TrimSpace(data[decoder.InputOffset():])); rest != "" && rest != "]" {
		return nil, baselineAtLine.Err(bytes.Count(data[:decoder.InputOffset()], []byte("\n"))+1, baselineNoReport)
	}
	return b, nil
}

func (e *entry) read(decoder *json.Decoder) error {
	err := decoder.Decode(e)
	wrong, isWrong := errors.AsType[*json.UnmarshalTypeError](err)
	switch {
	case errors.Is(err, io.ErrUnexpectedEOF):
		return baselineCutOff.Err()
	case isWrong && wrong.Field != "":
		return baselineWrongField.Err(wrong.Field)
	case e.Format > 1:
		return baselineTooNew.Err(e.Format)
	case err != nil, e.File == nil, e.Findings == nil:
		return baselineNoReport.Err()
	}
	return nil
}

var (
	baselineAtLine     = lang.T{DE: "Zeile %d: %s", EN: "line %d: %s"}
	baselineCutOff     = lang.T{DE: "die Datei endet mitten in diesem Bericht", EN: "the file ends in the middle of this report"}
	baselineWrongField = lang.T{DE: "das Feld %q hat einen Wert der falschen Art", EN: "the field %q has a value of the wrong kind"}
	baselineTooNew     = lang.T{DE: "Format %d braucht ein neueres ahbcheck", EN: "format %d needs a newer ahbcheck"}
	baselineNoReport   = lang.T{
		DE: "das ist kein Bericht; eine Baseline schreibt „ahbcheck validate --json DATEIEN > baseline.jsonl“",
		EN: `this is no report; "ahbcheck validate --json FILES > baseline.jsonl" writes a baseline`,
	}
)
