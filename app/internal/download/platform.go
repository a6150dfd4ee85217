package download

import (
	"archive/zip"
	"context"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"strings"
)

// Platform is the address of BDEW's platform.
const Platform = "https://www.bdew-mako.de"

// documentLimit is the most that the importer reads. The largest AHB has a few MiB.
const documentLimit = 128 << 20

// document gets a Word file into the cache, and reports whether that took a download.
func (c *client) document(ctx context.Context, platform string, id int, store cache) (downloaded bool, err error) {
	if store.hasDocument(id) {
		return false, nil
	}
	url := fmt.Sprintf("%s/api/downloadFile/%d", platform, id)
	err = c.get(ctx, request{url, documentLimit, c.patience.fileSilent, func(body io.Reader) error {
		body, err := noPage(body)
		if err != nil {
			return err
		}
		return store.put(store.document(id), body, checkWord)
	}})
	return err == nil, err
}

func (c cache) hasDocument(id int) bool { return checkWord(c.document(id)) == nil }

// checkWord tells a whole Word file from anything else, as the platform gives neither sizes nor checksums. A Word
// file is a zip archive, whose directory comes last.
func checkWord(path string) error {
	archive, err := zip.OpenReader(path)
	if err != nil {
		if data, _ := os.ReadFile(path); strings.HasPrefix(string(data), "PK") {
			return brokenOff()
		}
		return wordsNoWord.Err()
	}
	defer func() { _ = archive.Close() }() // it was only read
	if _, err := fs.Stat(archive, "word"); errors.Is(err, fs.ErrNotExist) {
		return wordsNoWord.Err()
	}
	return nil
}
