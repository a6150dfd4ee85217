package unpack

import (
	"archive/zip"
	"bytes"
	"errors"
	"io"
	"iter"
	"path"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"

	"ahbcheck/core/limits"
)

// File is one unpacked input, or the reason why it could not be read.
type File struct {
	Name    string
	Data    []byte
	Err     error
	Pending int // how many more entries of the archive are known to follow
}

// Files yields the files in data: data itself if it is not packed. An entry of a .zip is named
// "archive.zip/entry". A damaged entry does not stop the others; a bound that is exceeded does.
func Files(name string, data []byte) iter.Seq[File] {
	return func(yield func(File) bool) {
		u := unpacker{yield: yield, bytesLeft: limits.InputBytes, entriesLeft: limits.ArchiveEntries}
		u.open(name, data, 0)
	}
}

// unpacker holds what is left of the bounds, which all levels of one archive share.
type unpacker struct {
	yield       func(File) bool
	bytesLeft   int64
	entriesLeft int
	pending     int
}

var errBomb = limits.ArchiveBomb().Err()

func isZip(data []byte) bool {
	return bytes.HasPrefix(data, []byte("PK\x03\x04")) || bytes.HasPrefix(data, []byte("PK\x05\x06"))
}

// open reports whether to go on, as do the other methods.
func (u *unpacker) open(name string, data []byte, depth int) bool {
	switch {
	case !isZip(data) && !isGzip(data):
		return u.yield(File{Name: name, Data: data, Pending: u.pending})
	case depth == limits.ArchiveDepth:
		return u.fail(name, limits.ArchiveTooDeep().Err())
	case isZip(data):
		return u.openZip(name, data, depth)
	}
	inner, err := u.gunzip(data)
	if err != nil {
		return u.fail(name, err)
	}
	return u.open(name, inner, depth+1)
}

func (u *unpacker) fail(name string, err error) bool {
	return u.yield(File{Name: name, Err: err, Pending: u.pending}) && !errors.Is(err, errBomb)
}

func (u *unpacker) openZip(name string, data []byte, depth int) bool {
	// The reader builds its whole list before it can be counted, so count the entries' signatures first.
	tooMany := limits.ArchiveTooMany().Err()
	if bytes.Count(data, []byte("PK\x01\x02")) > u.entriesLeft {
		u.fail(name, tooMany)
		return false
	}
	archive, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	if err != nil && !errors.Is(err, zip.ErrInsecurePath) {
		return u.fail(name, limits.ArchiveDamaged("zip", err.Error()).Err())
	}
	u.entriesLeft -= len(archive.File)
	var entries []*zip.File
	left := uint64(u.bytesLeft)
	for _, entry := range archive.File {
		if entry.FileInfo().IsDir() || isClutter(entry.Name) {
			continue
		}
		if entry.UncompressedSize64 > left {
			return u.fail(name, errBomb)
		}
		left -= entry.UncompressedSize64
		entries = append(entries, entry)
	}
	if len(entries) == 0 {
		return u.fail(name, limits.ArchiveEmpty().Err())
	}
	u.pending += len(entries)
	for _, entry := range entries {
		u.pending--
		if !u.openEntry(name+"/"+nameOf(entry), entry, depth) {
			return false
		}
	}
	return true
}

// nameOf reads a name that is no UTF-8 in the code page of DOS, as the format prescribes and Windows writes it.
func nameOf(entry *zip.File) string {
	if utf8.ValidString(entry.Name) {
		return entry.Name
	}
	var name strings.Builder
	for _, c := range []byte(entry.Name) {
		name.WriteRune(charmap.CodePage437.DecodeByte(c))
	}
	return name.String()
}

// isClutter recognises what macOS adds to the archives that it makes.
func isClutter(name string) bool {
	return strings.HasPrefix(name, "__MACOSX/") || path.Base(name) == ".DS_Store"
}

func (u *unpacker) openEntry(name string, entry *zip.File, depth int) bool {
	const encrypted = 1
	if entry.Flags&encrypted != 0 {
		return u.fail(name, limits.ArchiveLocked().Err())
	}
	if entry.Method != zip.Store && entry.Method != zip.Deflate {
		return u.fail(name, limits.ArchiveMethod(int(entry.Method)).Err())
	}
	data, err := u.inflate("zip", entry.Open)
	if err != nil {
		return u.fail(name, err)
	}
	return u.open(name, data, depth+1)
}

// trustedBytes is how much is unpacked into memory before the whole size is known.
const trustedBytes = 16 << 20

// inflate reads a packed stream. A large one is read twice, first only to measure it: so a bomb takes
// no memory, and a real file exactly its size.
func (u *unpacker) inflate(format string, open func() (io.ReadCloser, error)) ([]byte, error) {
	var data []byte
	var size int64
	err := with(open, func(r io.Reader) (err error) {
		r = io.LimitReader(r, u.bytesLeft+1)
		data, err = io.ReadAll(io.LimitReader(r, trustedBytes))
		if err == nil && len(data) == trustedBytes {
			size, err = io.Copy(io.Discard, r)
		}
		size += int64(len(data))
		return err
	})
	if u.bytesLeft -= size; u.bytesLeft < 0 {
		return nil, errBomb
	}
	if err == nil && size > int64(len(data)) {
		data = make([]byte, size)
		err = with(open, func(r io.Reader) error {
			_, err := io.ReadFull(r, data)
			return err
		})
	}
	if err != nil {
		return nil, limits.ArchiveDamaged(format, err.Error()).Err()
	}
	return data, nil
}

func with(open func() (io.ReadCloser, error), use func(io.Reader) error) error {
	r, err := open()
	if err != nil {
		return err
	}
	if err := use(r); err != nil {
		_ = r.Close() // it would only repeat the error
		return err
	}
	return r.Close()
}
