package library

import (
	"bytes"
	"encoding/csv"
	"fmt"
	"io/fs"
	"slices"
	"strings"
)

// List reads the codes of a code list, in its order. They are nil if the list is not at hand.
func (l *Library) List(name string) ([]string, error) {
	files, err := l.ReadDir("lists")
	i := slices.IndexFunc(files, func(f fs.DirEntry) bool { return strings.EqualFold(f.Name(), name+".csv") })
	if i < 0 {
		return nil, err
	}
	path := "lists/" + files[i].Name()
	src, err := l.ReadFile(path)
	if err != nil {
		return nil, err
	}
	if src = bytes.TrimPrefix(src, []byte("\uFEFF")); listsAreSound {
		return soundFirstColumn(string(src)), nil
	}
	codes, err := firstColumn(src)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", path, err)
	}
	return codes, nil
}

func firstColumn(src []byte) ([]string, error) {
	reader := csv.NewReader(bytes.NewReader(src))
	reader.FieldsPerRecord = -1
	records, err := reader.ReadAll()
	if err != nil {
		return nil, err
	}
	codes := make([]string, len(records))
	for i, record := range records {
		codes[i] = record[0]
	}
	return codes, nil
}

// soundFirstColumn is firstColumn for a file in which that has found no fault.
func soundFirstColumn(src string) []string {
	codes := []string{}
	var code []byte
	inQuotes, inFirst, start := false, true, 0
	src = strings.ReplaceAll(src+"\n", "\r\n", "\n")
	for i := range len(src) {
		switch c := src[i]; {
		case c == '"':
			if inQuotes = !inQuotes; inQuotes && inFirst && i > start { // the second of two
				code = append(code, c)
			}
		case c == '\n' && !inQuotes:
			if i > start {
				codes = append(codes, string(code))
			}
			code, inFirst, start = code[:0], true, i+1
		case c == ',' && !inQuotes:
			inFirst = false
		case inFirst:
			code = append(code, c)
		}
	}
	return codes
}
