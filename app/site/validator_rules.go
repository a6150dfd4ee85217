package main

import (
	"errors"
	"maps"
	"path"
	"regexp"
	"slices"
	"strings"

	"ahbcheck/app/internal/bundle"
	"ahbcheck/app/ui/validator"
	"ahbcheck/core/book"
	"ahbcheck/core/book/mdtable"
)

// ruleFiles are the books as the validator loads them; app/internal/bundle describes the form.
type ruleFiles struct {
	*site
	books map[string]book.Key // by path in the library
	names map[string]string   // by path in the library
	sizes map[string]int      // by name
	err   error
}

// writeRules returns the name of the root index, and the editions, newest first.
func writeRules(s *site) (string, []validator.Edition, error) {
	r := &ruleFiles{site: s, books: map[string]book.Key{}, names: map[string]string{}, sizes: map[string]int{}}
	editions, err := s.library.Editions()
	if err != nil {
		return "", nil, err
	}
	keys, err := s.library.Keys()
	if err != nil {
		return "", nil, err
	}
	for _, key := range keys {
		r.books[key.File()] = key
	}
	r.addCalendar()
	useCases, err := validator.UseCases(s.library)
	if err != nil {
		return "", nil, err
	}
	r.names[validator.UseCasesFile] = r.put(useCases)
	r.addFolder("lists")
	for _, edition := range editions {
		r.addFolder(edition.Name)
	}
	var indexes []string
	root := bundle.Index(r.names, func(index []byte) string {
		indexes = append(indexes, r.put(index))
		return indexes[len(indexes)-1]
	})
	var offered []validator.Edition
	for _, edition := range slices.Backward(editions) {
		offered = append(offered, r.manifest(edition.Name, keys, indexes))
	}
	return root, offered, r.err
}

func (r *ruleFiles) put(data []byte) string {
	name := contentName(data)
	if _, written := r.sizes[name]; !written {
		r.sizes[name] = len(data)
		r.err = errors.Join(r.err, r.write("rules/"+name+".txt", data))
	}
	return name
}

// addCalendar writes the editions of all layers into one file.
func (r *ruleFiles) addCalendar() {
	calendar, err := r.library.Calendar()
	r.err = errors.Join(r.err, err)
	rows := [][]string{{"Edition", "Beginn"}}
	for _, edition := range calendar {
		if !edition.Start.IsZero() {
			rows = append(rows, []string{mdtable.Escape(edition.Name), edition.Start.Format("2006-01-02")})
		}
	}
	r.names["editions.md"] = r.put(compact(append([]byte("---\nformat: 1\n---\n"), mdtable.Table(rows)...)))
}

func (r *ruleFiles) addFolder(dir string) {
	entries, err := r.library.ReadDir(dir)
	r.err = errors.Join(r.err, err)
	for _, entry := range entries {
		file := dir + "/" + entry.Name()
		switch ext := path.Ext(file); {
		case strings.HasPrefix(entry.Name(), "."), entry.Name() == "conditions.md": // each book gets its own conditions
		case entry.IsDir():
			r.addFolder(file)
		case ext == ".md" || ext == ".csv":
			data, err := r.content(file)
			r.err = errors.Join(r.err, err)
			r.names[file] = r.put(data)
		}
	}
}

func (r *ruleFiles) content(file string) ([]byte, error) {
	data, err := r.library.ReadFile(file)
	if path.Ext(file) == ".md" {
		data = compact(data)
	}
	if name, isList := strings.CutSuffix(strings.TrimPrefix(file, "lists/"), ".csv"); isList && err == nil {
		_, err = r.library.List(name) // the lean engine takes a list for sound
	}
	if key, isBook := r.books[file]; isBook && err == nil {
		conditions, err := bundle.Conditions(r.library, key)
		return append(data, compact(conditions)...), err
	}
	return data, err
}

var padding = regexp.MustCompile(` {2,}\|`)

// compact removes the blanks that align a table.
func compact(table []byte) []byte { return padding.ReplaceAll(table, []byte(" |")) }

// manifest lists what a check against one edition may load: its own files, those of no edition, and the
// MIGs of its types in other editions, which can stand in.
func (r *ruleFiles) manifest(edition string, keys []book.Key, indexes []string) validator.Edition {
	e := validator.Edition{Name: edition}
	needed, types := map[string]bool{}, map[string]bool{}
	for _, index := range indexes {
		needed[index] = true
	}
	for file, name := range r.names {
		if strings.HasPrefix(file, edition+"/") || strings.HasPrefix(file, "lists/") || !strings.Contains(file, "/") {
			needed[name] = true
		}
	}
	for _, key := range keys {
		if key.Edition == edition {
			e.Books++
			types[key.Type] = true
		}
	}
	for _, key := range keys {
		if key.PID == "" && types[key.Type] {
			needed[r.names[key.File()]] = true
		}
	}
	for name := range needed {
		e.Bytes += r.sizes[name]
	}
	e.Manifest = r.put([]byte(strings.Join(slices.Sorted(maps.Keys(needed)), "\n")))
	return e
}
