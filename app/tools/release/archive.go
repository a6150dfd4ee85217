package main

import (
	"archive/tar"
	"archive/zip"
	"bytes"
	"compress/gzip"
	"errors"
	"io"
	"io/fs"
	"slices"
	"strings"
	"time"
)

// archive is a folder of files. It records nothing of the machine: no time, owner or umask.
type archive struct {
	folder string
	zipped bool
	files  []file
}

type file struct {
	name string
	mode fs.FileMode
	data []byte
}

var fixedTime = time.Date(2020, 1, 1, 0, 0, 0, 0, time.UTC)

// pack returns the archive's file name and bytes.
func (a archive) pack() (name string, data []byte, err error) {
	slices.SortFunc(a.files, func(x, y file) int { return strings.Compare(x.name, y.name) })
	var buffer bytes.Buffer
	if a.zipped {
		name, err = a.folder+".zip", a.writeZip(&buffer)
	} else {
		name, err = a.folder+".tar.gz", a.writeTar(&buffer)
	}
	return name, buffer.Bytes(), err
}

func (a archive) writeZip(out io.Writer) error {
	w := zip.NewWriter(out)
	for _, f := range a.files {
		header := &zip.FileHeader{Name: a.folder + "/" + f.name, Method: zip.Deflate, Modified: fixedTime}
		header.SetMode(f.mode)
		entry, err := w.CreateHeader(header)
		if err != nil {
			return err
		}
		if _, err := entry.Write(f.data); err != nil {
			return err
		}
	}
	return w.Close()
}

func (a archive) writeTar(out io.Writer) error {
	packed := gzip.NewWriter(out)
	w := tar.NewWriter(packed)
	for _, f := range a.files {
		header := &tar.Header{Name: a.folder + "/" + f.name, Mode: int64(f.mode), Size: int64(len(f.data)), ModTime: fixedTime}
		if err := w.WriteHeader(header); err != nil {
			return err
		}
		if _, err := w.Write(f.data); err != nil {
			return err
		}
	}
	return errors.Join(w.Close(), packed.Close())
}
