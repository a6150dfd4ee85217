package main

import (
	"io/fs"
	"iter"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"ahbcheck/app/internal/labels"
	"ahbcheck/core/message"
	"ahbcheck/core/unpack"
)

const stdinName = "-"

func namesStdinTwice(args []string) bool {
	i := slices.Index(args, stdinName)
	return i >= 0 && slices.Contains(args[i+1:], stdinName)
}

// source is a file to read, or a name with the reason why it gives none.
type source struct {
	name string
	err  error
	kept func() ([]byte, error) // if set, gives the bytes of a pipe as often as they are asked for
}

// sources replaces each folder among args by the files below it, sorted by name.
func sources(args []string) (all []source) {
	for _, arg := range args {
		if info, err := os.Stat(arg); arg == stdinName || err != nil || !info.IsDir() {
			all = append(all, source{name: arg})
		} else if found := filesBelow(arg); len(found) > 0 {
			all = append(all, found...)
		} else {
			all = append(all, source{name: arg, err: cmdEmptyFolder.Err()})
		}
	}
	return all
}

// filesBelow leaves out hidden names, pipes and devices, and follows no link to a folder.
func filesBelow(dir string) (found []source) {
	entries, err := os.ReadDir(dir)
	if err != nil {
		found = append(found, source{name: dir, err: plain(err)})
	}
	for _, entry := range entries {
		name := filepath.Join(dir, entry.Name())
		if name == stdinName {
			name = "." + string(filepath.Separator) + name
		}
		switch {
		case strings.HasPrefix(entry.Name(), "."):
		case entry.IsDir():
			found = append(found, filesBelow(name)...)
		case entry.Type().IsRegular():
			found = append(found, source{name: name})
		case entry.Type() == fs.ModeSymlink:
			if info, err := os.Stat(name); err != nil || info.Mode().IsRegular() {
				found = append(found, source{name: name})
			}
		}
	}
	return found
}

// open yields the unpacked files of a source.
func (c *call) open(s source) iter.Seq[unpack.File] {
	var data []byte
	if s.kept != nil {
		data, s.err = s.kept()
	} else if s.err == nil {
		data, s.err = c.read(s.name)
	}
	if s.err != nil {
		return func(yield func(unpack.File) bool) { yield(unpack.File{Name: s.name, Err: plain(s.err)}) }
	}
	return unpack.Files(s.name, data)
}

func (c *call) read(name string) ([]byte, error) {
	if name == stdinName {
		return unpack.ReadAll(c.stdin)
	}
	file, err := os.Open(name)
	if err != nil && hasWildcards(name) {
		return nil, fs.ErrNotExist // Windows would speak of a wrong syntax
	}
	if err != nil {
		return nil, err
	}
	defer file.Close()
	return unpack.ReadAll(file)
}

// readOne reads and unpacks a file, or standard input for "-". The error names the file.
func (c *call) readOne(name string) ([]byte, error) {
	var files []unpack.File
	for file := range c.open(source{name: name}) {
		if files = append(files, file); len(files) > 1 {
			return nil, about(name, cmdOneFile.Err())
		}
	}
	if files[0].Err != nil {
		return nil, about(files[0].Name, files[0].Err)
	}
	return c.decoded(files[0]), nil
}

// decoded takes off an encoding for transport, for a command that has no report in which to note that.
func (c *call) decoded(file unpack.File) []byte {
	if message.IsJSON(file.Data) {
		return file.Data
	}
	plain, encoding := unpack.Decode(file.Data)
	if encoding != "" {
		c.warn(about(file.Name, labels.Decoded.Err(encoding)))
	}
	return plain
}
