package source

import (
	"bytes"
	"encoding/json"
	"errors"
)

// DecodeJSON fills into from UTF-8, with errors that name the line. After a field of the wrong type it
// still fills the others.
func DecodeJSON(data []byte, into any) error {
	lineAt := func(offset int64) int { return 1 + bytes.Count(data[:min(int(offset), len(data))], []byte("\n")) }
	err := json.Unmarshal(data, into)
	if syntax, ok := errors.AsType[*json.SyntaxError](err); ok {
		return badJSON.Err(lineAt(syntax.Offset), syntax.Error())
	}
	if wrong, ok := errors.AsType[*json.UnmarshalTypeError](err); ok {
		return badField.Err(lineAt(wrong.Offset), wrong.Field)
	}
	return err
}

// PassedOver stands for a file that lies beside the sources in a collection, and that a user could take for one.
func PassedOver() *File {
	f := &File{Companion: true}
	f.Say(Remark, "", "", passedOver)
	return f
}
