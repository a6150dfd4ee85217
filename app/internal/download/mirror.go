package download

import (
	"archive/tar"
	"compress/gzip"
	"context"
	"errors"
	"io"
	"io/fs"
	"net/url"
	"os"
	"path/filepath"
	"strings"
)

const (
	archiveLimit = 2 << 30 // an archive holds the whole repository; it is read as it arrives, and not stored
	keptLimit    = 1 << 30 // the files that are kept of one archive; they have some 40 MiB
	mostKept     = 50_000
)

// stampFile says in a mirror's folder which commit and paths it holds.
const stampFile = ".fetched"

// stamp leaves out the address: a commit is the same wherever it comes from.
func (s Source) stamp() string { return s.Commit + " " + strings.Join(s.Paths, " ") + "\n" }

// archiveURL is where GitHub, Gitea and Forgejo serve a commit. One archive spares the 1,700 requests that the
// single files would take, and the API that would be needed to list them.
func (s Source) archiveURL() string {
	return strings.TrimSuffix(strings.TrimSuffix(s.Repository, "/"), ".git") + "/archive/" + s.Revision() + ".tar.gz"
}

// IsWebAddress reports whether the client can ask an address.
func IsWebAddress(address string) bool {
	u, err := url.Parse(address)
	return err == nil && (u.Scheme == "https" || u.Scheme == "http") && u.Host != ""
}

// mirror brings a source's folder in the cache up to date, and reports whether that took a download. If it fails,
// the folder stays as it was.
func (c *client) mirror(ctx context.Context, s Source, store cache) (downloaded bool, err error) {
	folder := store.mirror(s.Name)
	if stamp, _ := os.ReadFile(filepath.Join(folder, stampFile)); s.Commit != Unpinned && string(stamp) == s.stamp() {
		return false, nil
	}
	if !IsWebAddress(s.Repository) {
		return false, wordsNoWebAddress.Err()
	}
	scratch, remove, err := store.scratch()
	if err != nil {
		return false, err
	}
	defer remove()
	fresh := filepath.Join(scratch, "new")
	err = c.get(ctx, request{s.archiveURL(), archiveLimit, c.patience.fileSilent, func(body io.Reader) error {
		if err := os.RemoveAll(fresh); err != nil {
			return err
		}
		return s.unpack(body, fresh)
	}})
	if err == nil {
		err = os.WriteFile(filepath.Join(fresh, stampFile), []byte(s.stamp()), 0o666)
	}
	if err == nil {
		err = ReplaceFolder(folder, fresh, filepath.Join(scratch, "old"))
	}
	return err == nil, err
}

// unpack writes the source's files from an archive into a folder.
func (s Source) unpack(body io.Reader, folder string) error {
	body, err := noPage(body)
	if err != nil {
		return err
	}
	unzipped, err := gzip.NewReader(body)
	if err != nil {
		return archiveFailure(err)
	}
	archive := tar.NewReader(unzipped)
	var files, size int64
	for {
		header, err := archive.Next()
		if errors.Is(err, io.EOF) {
			break
		} else if err != nil {
			return archiveFailure(err)
		}
		// All lies in one folder, named after repository and commit. Links are left out, so that none can make
		// the importer read a file of this machine.
		_, name, _ := strings.Cut(strings.TrimPrefix(header.Name, "./"), "/")
		if header.Typeflag != tar.TypeReg || !filepath.IsLocal(name) || !s.holds(name) {
			continue
		}
		if files, size = files+1, size+min(header.Size, keptLimit+1); files > mostKept || size > keptLimit {
			return tooLarge(keptLimit)
		}
		if err := writeFile(filepath.Join(folder, name), archive); err != nil {
			return archiveFailure(err)
		}
	}
	// The checksum comes last.
	if _, err := io.Copy(io.Discard, io.LimitReader(unzipped, keptLimit)); err != nil {
		return archiveFailure(err)
	}
	if files == 0 {
		return wordsNoFiles.Err(strings.Join(s.Paths, ", "))
	}
	return nil
}

func archiveFailure(err error) error {
	if _, ofDisk := errors.AsType[*fs.PathError](err); ofDisk {
		return err
	}
	if errors.Is(err, io.ErrUnexpectedEOF) {
		return brokenOff()
	}
	return wordsNoArchive.Err(err)
}
