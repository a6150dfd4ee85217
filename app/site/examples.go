package main

import (
	_ "embed"
	"strings"
	"time"

	"ahbcheck/app/ui/validator"
	"ahbcheck/core/book"
	"ahbcheck/core/book/library"
	"ahbcheck/core/book/mdtable"
	"ahbcheck/core/compose"
	"ahbcheck/core/lang"
)

//go:embed examples.md
var wantedExamples []byte

// startExamples are the messages that the start page offers from the edition in force.
type startExamples struct {
	list     []validator.Example // their paths are those in files
	files    map[string][]byte
	complete bool // each row of examples.md has found a book
}

// makeExamples generates what examples.md asks for. There are none if the edition in force is not in the library.
func makeExamples(books *library.Library, now time.Time) (*startExamples, error) {
	wanted, err := mdtable.Read("examples.md", wantedExamples)
	if err != nil {
		return nil, err
	}
	calendar, err := books.Calendar()
	if err != nil {
		return nil, err
	}
	edition, composer := library.InForce(calendar, now), compose.New(books)
	typ, beginnings, german, english := wanted.Column("Type"), wanted.Column("Beginnings"), wanted.Column("Titel"), wanted.Column("Title")
	made := &startExamples{files: map[string][]byte{}}
	for _, row := range wanted.Rows {
		keys, err := useCasesNamed(books, edition, typ(row), strings.Split(beginnings(row), ";"))
		if err != nil {
			return nil, err
		}
		key, message, err := firstSound(composer, keys, now)
		if err != nil {
			return nil, err
		}
		if message != nil {
			path := "examples/" + key.Edition + "-" + key.Type + "-" + key.PID + ".edi"
			made.files[path] = message
			made.list = append(made.list, validator.Example{
				Path: path, Subject: key.Type + " " + key.PID + ", " + key.Edition, Title: lang.T{DE: german(row), EN: english(row)},
			})
		}
	}
	made.complete = len(made.list) == len(wanted.Rows)
	return made, nil
}

// useCasesNamed lists those of an edition and type whose names have one of the beginnings, the best first.
func useCasesNamed(books *library.Library, edition, typ string, beginnings []string) (found []book.Key, err error) {
	keys, err := books.KeysOf(typ)
	for _, beginning := range beginnings {
		beginning = strings.ToLower(strings.Trim(beginning, " *"))
		for _, key := range keys {
			if key.Edition != edition || key.PID == "" {
				continue
			}
			b, err := books.Book(key)
			if err != nil {
				return nil, err
			}
			if strings.HasPrefix(strings.ToLower(b.Name), beginning) {
				found = append(found, key)
			}
		}
	}
	return found, err
}

// firstSound returns the first example without an error or warning; the message is nil if there is none.
func firstSound(composer *compose.Composer, keys []book.Key, now time.Time) (book.Key, []byte, error) {
	for _, key := range keys {
		example, err := composer.Example(key)
		if err == nil && example.Created.After(now) {
			// In the first days of an edition the usual date lies in the future, which is an error.
			example, err = composer.ExampleAt(key, now)
		}
		if err != nil {
			return key, nil, err
		}
		if len(example.Faults) == 0 {
			return key, example.Text, nil
		}
	}
	return book.Key{}, nil, nil
}

// under lists the examples as the site serves them. The built-in ones follow unless all wanted ones were found.
func (e *startExamples) under(folder string) (list []validator.Example) {
	for _, example := range e.list {
		example.Path = folder + example.Path
		list = append(list, example)
	}
	if !e.complete {
		list = append(list, validator.Examples(folder)...)
	}
	return list
}
