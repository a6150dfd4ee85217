package codeexamples

import (
	"fmt"
	"time"

	"ahbcheck/core/book/library"
	"ahbcheck/core/codes"
	"ahbcheck/core/message"
	"ahbcheck/core/trace"
)

// CaseExample is the example of a finding across files. Each of its files is one interchange.
type CaseExample struct {
	Files   []CaseFile
	Finding trace.Finding
}

// CaseFile is one file of a CaseExample.
type CaseFile struct {
	Name  string
	Input []byte
}

// Case traces the example of one of trace.Codes. The error says that it is absent, or gives no such finding.
func Case(books *library.Library, code *codes.Code) (example CaseExample, err error) {
	all, err := books.ReadFile("findings/cases/" + code.Name + ".edi")
	if err != nil {
		return example, err
	}
	var files []*trace.File
	for i, interchange := range message.Read(all).Root().Children() {
		offset, length := interchange.Place()
		f := CaseFile{fmt.Sprintf("%c.edi", 'a'+i), all[offset : offset+length]}
		file, err := trace.NewReader(books).Read(f.Name, f.Input)
		if err != nil {
			return example, err
		}
		example.Files, files = append(example.Files, f), append(files, file)
	}
	// The examples play in the first week of that month.
	for _, c := range trace.Join(files, trace.Options{Now: time.Date(2026, time.December, 8, 0, 0, 0, 0, time.UTC)}) {
		for _, example.Finding = range c.Findings {
			if example.Finding.Code == code {
				return example, nil
			}
		}
	}
	return example, fmt.Errorf("findings/cases/%s.edi does not give that finding", code.Name)
}
