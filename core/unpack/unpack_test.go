package unpack

import (
	"archive/zip"
	"bytes"
	"errors"
	"io"
	"os"
	"path/filepath"
	"strconv"
	"strings"
	"testing"

	"ahbcheck/core/limits"
	"ahbcheck/testdata/testenv"
)

func gzipped(content string) string { return string(testenv.Gzip([]byte(content))) }

// zipped takes names and contents in turn.
func zipped(entries ...string) string {
	var buffer bytes.Buffer
	w := zip.NewWriter(&buffer)
	for i := 0; i < len(entries); i += 2 {
		entry, _ := w.CreateHeader(&zip.FileHeader{Name: entries[i], Method: zip.Store})
		_, _ = io.WriteString(entry, entries[i+1])
	}
	_ = w.Close()
	return buffer.String()
}

// forged is an archive of one stored entry "abc", with a header that says what it likes.
func forged(header zip.FileHeader) string {
	var buffer bytes.Buffer
	w := zip.NewWriter(&buffer)
	header.Name, header.CompressedSize64 = "a", 3
	entry, _ := w.CreateRaw(&header)
	_, _ = io.WriteString(entry, "abc")
	_ = w.Close()
	return buffer.String()
}

// open unpacks with room for 1,000 bytes and 10 entries.
func open(data string) (got []string) {
	u := unpacker{bytesLeft: 1000, entriesLeft: 10, yield: func(f File) bool {
		if f.Err != nil {
			got = append(got, f.Name+" ! "+f.Err.Error())
		} else {
			got = append(got, f.Name+" = "+string(f.Data))
		}
		return true
	}}
	u.open("in", []byte(data), 0)
	return got
}

func TestFiles(t *testing.T) {
	large := strings.Repeat("x", 600)
	var many []string
	for i := range 11 {
		many = append(many, strconv.Itoa(i), "")
	}
	for name, c := range map[string]struct {
		data string
		want []string // the start of each result
	}{
		"plain":          {"UNA", []string{"in = UNA"}},
		"empty":          {"", []string{"in = "}},
		"gzip":           {gzipped("one"), []string{"in = one"}},
		"members":        {gzipped("one") + gzipped("") + gzipped("two"), []string{"in = onetwo"}},
		"padded":         {gzipped("one") + "\x00\x00\r\n", []string{"in = one"}},
		"text after":     {gzipped("one") + "UNA:+.? 'UNB", []string{"in ! the gzip data is damaged"}},
		"cut gzip":       {gzipped("one")[:15], []string{"in ! the gzip data is damaged"}},
		"gzip magic":     {"\x1f\x8b", []string{"in ! the gzip data is damaged"}},
		"zip":            {zipped("d/", "", "d/a", "one", "__MACOSX/._a", "x", "../b.gz", gzipped("two")), []string{"in/d/a = one", "in/../b.gz = two"}},
		"damaged entry":  {zipped("a", gzipped("one")[:15], "b", "two"), []string{"in/a ! the gzip data", "in/b = two"}},
		"cut zip":        {zipped("a", "one")[:40], []string{"in ! the zip data is damaged"}},
		"empty zip":      {zipped(), []string{"in ! the archive holds no files"}},
		"encrypted":      {forged(zip.FileHeader{Flags: 1}), []string{"in/a ! the entry is encrypted"}},
		"other method":   {forged(zip.FileHeader{Method: 14}), []string{"in/a ! compression method 14"}},
		"size too small": {forged(zip.FileHeader{UncompressedSize64: 1}), []string{"in/a ! the zip data is damaged"}},
		"size absurd":    {forged(zip.FileHeader{UncompressedSize64: 1 << 63}), []string{"in ! unpacked, the content is larger"}},
		"too deep":       {gzipped(gzipped(gzipped("one"))), []string{"in ! archives are nested deeper than the limit of 2"}},
		"too many":       {zipped(many...), []string{"in ! the archive has more entries than the limit"}},
		"at the limit":   {gzipped(strings.Repeat("x", 1000)), []string{"in = xxx"}},
		"gzip bomb":      {gzipped(strings.Repeat("x", 1001)), []string{"in ! unpacked, the content is larger"}},
		"zip bomb":       {zipped("a", large, "b", large), []string{"in ! unpacked, the content is larger"}},
		"bomb in parts":  {zipped("a", gzipped(large), "b", gzipped(large), "c", "x"), []string{"in/a = xxx", "in/b ! unpacked, the content is larger"}},
	} {
		got := open(c.data)
		same := len(got) == len(c.want)
		for i := 0; same && i < len(got); i++ {
			same = strings.HasPrefix(got[i], c.want[i])
		}
		if !same {
			t.Errorf("%s: got %.80q, want %q", name, got, c.want)
		}
	}
}

func TestLargeContentTakesExactlyItsSize(t *testing.T) {
	piece := strings.Repeat("0123456789abcdef", 1<<16)
	count := trustedBytes/len(piece) + 1
	var files []File
	for f := range Files("in", []byte(strings.Repeat(gzipped(piece), count))) {
		files = append(files, f)
	}
	if f := files[0]; f.Err != nil || string(f.Data) != strings.Repeat(piece, count) || cap(f.Data) != len(f.Data) {
		t.Errorf("got %d bytes in %d, error %v", len(f.Data), cap(f.Data), f.Err)
	}
}

func TestReadAll(t *testing.T) {
	for _, size := range []int{0, 5, pieceBytes, 2*pieceBytes + 1} {
		want := strings.Repeat("x", size)
		if got, err := ReadAll(strings.NewReader(want)); err != nil || string(got) != want {
			t.Errorf("of %d bytes, got %d, error %v", size, len(got), err)
		}
	}
	file, err := os.Create(filepath.Join(t.TempDir(), "sparse"))
	if err != nil {
		t.Fatal(err)
	}
	defer file.Close()
	if err := file.Truncate(limits.InputBytes + 1); err != nil {
		t.Fatal(err)
	}
	if _, err := ReadAll(file); !errors.Is(err, errTooLarge) {
		t.Errorf("past the limit, got error %v", err)
	}
}

func FuzzFiles(f *testing.F) {
	for _, seed := range []string{"UNA", gzipped("one") + gzipped("two"), zipped("a", "one", "b", gzipped("two")), zipped("z", zipped("a", "one"))} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, data string) {
		if len(open(data)) == 0 {
			t.Error("neither a file nor an error")
		}
	})
}
