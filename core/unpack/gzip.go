package unpack

import (
	"bytes"
	"compress/gzip"
	"errors"
	"io"
)

func isGzip(data []byte) bool { return bytes.HasPrefix(data, []byte{0x1f, 0x8b}) }

func (u *unpacker) gunzip(data []byte) ([]byte, error) {
	return u.inflate("gzip", func() (io.ReadCloser, error) { return newMembers(data) })
}

// members reads the members of a gzip file as one stream. Unlike gzip.Reader alone, it accepts the
// padding or line break that some transfers add at the end.
type members struct {
	*gzip.Reader
	data []byte
	rest *bytes.Reader
}

func newMembers(data []byte) (io.ReadCloser, error) {
	m := &members{Reader: new(gzip.Reader), data: data, rest: bytes.NewReader(data)}
	return m, m.next()
}

func (m *members) next() error {
	err := m.Reset(m.rest)
	m.Multistream(false)
	return err
}

func (m *members) Read(p []byte) (int, error) {
	n, err := m.Reader.Read(p)
	if errors.Is(err, io.EOF) && len(bytes.TrimLeft(m.data[len(m.data)-m.rest.Len():], "\x00\r\n ")) > 0 {
		err = m.next()
	}
	return n, err
}
