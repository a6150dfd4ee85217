package word

import (
	"archive/zip"
	"bytes"
	"errors"
	"fmt"
	"io"
	"strings"

	"ahbcheck/core/importer/internal/source"
	"ahbcheck/core/limits"
)

// BDEW's largest file unpacks to 81 MB, and none shrinks to less than a thirtieth.
const (
	maxRatio      = 150
	harmlessBytes = 8 << 20
)

// mainPart unpacks the text of a Word file.
func mainPart(data []byte) ([]byte, error) {
	if bytes.HasPrefix(data, []byte("\xD0\xCF\x11\xE0")) {
		return nil, wordOld.Err()
	}
	archive, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	if err != nil {
		return nil, wordNoArchive.Err()
	}
	for _, entry := range archive.File {
		// Word on the web calls the part document2.xml.
		if rest, ok := strings.CutPrefix(entry.Name, "word/document"); ok && strings.TrimLeft(rest, digits) == ".xml" {
			return unpack(entry, uint64(len(data)))
		}
	}
	return nil, fmt.Errorf("the archive has no word/document.xml, so it is %w", source.ErrForeign)
}

// unpack may trust the declared size, because archive/zip fails on an entry that exceeds it.
func unpack(entry *zip.File, archiveSize uint64) ([]byte, error) {
	size := entry.UncompressedSize64
	if size > limits.InputBytes {
		return nil, wordTooLarge.Err(size>>20, limits.InputBytes>>20)
	}
	if size > harmlessBytes && size/maxRatio > min(entry.CompressedSize64, archiveSize) {
		return nil, wordBomb.Err(size>>20, maxRatio)
	}
	content := bytes.NewBuffer(make([]byte, 0, size+bytes.MinRead))
	part, err := entry.Open()
	if err == nil {
		_, err = io.Copy(content, part)
		err = errors.Join(err, part.Close())
	}
	if err != nil {
		return nil, wordDamaged.Err(err.Error())
	}
	return content.Bytes(), nil
}
