package unpack

import (
	"bytes"
	"io"
	"os"

	"ahbcheck/core/limits"
)

// ReadAll reads one input within its bound. A regular file takes exactly its size in memory.
func ReadAll(r io.Reader) ([]byte, error) {
	size := sizeOf(r)
	if size > limits.InputBytes {
		return nil, errTooLarge
	}
	r = io.LimitReader(r, limits.InputBytes+1)
	var data []byte
	var err error
	if size > 0 {
		buffer := bytes.NewBuffer(make([]byte, 0, size+bytes.MinRead))
		_, err = buffer.ReadFrom(r)
		data = buffer.Bytes()
	} else {
		data, err = readStream(r)
	}
	if len(data) > limits.InputBytes {
		return nil, errTooLarge
	}
	return data, err
}

var errTooLarge = limits.TooLarge(limits.InputBytes).Err()

// sizeOf is 0 where it cannot be known.
func sizeOf(r io.Reader) int64 {
	if file, ok := r.(*os.File); ok {
		if info, err := file.Stat(); err == nil && info.Mode().IsRegular() {
			return info.Size()
		}
	}
	return 0
}

// readStream joins its pieces only once it knows that they are within the bound.
func readStream(r io.Reader) ([]byte, error) {
	var pieces [][]byte
	for total := 0; ; {
		piece := bytes.NewBuffer(make([]byte, 0, pieceBytes+bytes.MinRead))
		n, err := piece.ReadFrom(io.LimitReader(r, pieceBytes))
		pieces = append(pieces, piece.Bytes())
		switch total += int(n); {
		case err != nil:
			return nil, err
		case total > limits.InputBytes:
			return nil, errTooLarge
		case n < pieceBytes:
			return bytes.Join(pieces, nil), nil
		}
	}
}

const pieceBytes = 1 << 20
