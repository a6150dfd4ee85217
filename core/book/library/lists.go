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
	reader := csv.NewReader(bytes.NewReader(bytes.TrimPrefix(src, []byte("\uFEFF"))))
	reader.FieldsPerRecord = -1
	records, err := reader.ReadAll()
	if err != nil {
		return nil, fmt.Errorf("%s: %w", path, err)
	}
	codes := make([]string, len(records))
	for i, record := range records {
		codes[i] = record[0]
	}
	return codes, nil
}
