package unpack

import (
	"bytes"
	"encoding/base64"
	"encoding/hex"
)

// URLs, quoted-printable and Base64 carry bytes, which come out as they were sent.

func lengthInURL(_, from []byte) int { return upTo(from, "&#\"< \t\r\n") }

func decodeURL(piece []byte) ([]byte, bool) {
	// A form writes a blank as a plus. That is only so where the separator is not written as one.
	if !bytes.Contains(piece, []byte("UNH+")) {
		piece = bytes.ReplaceAll(piece, []byte("+"), []byte(" "))
	}
	return unhex(piece, '%')
}

// lengthInMail ends at the boundary of a part, or at a signature.
func lengthInMail(_, from []byte) int {
	for at := 0; ; at++ {
		n := bytes.Index(from[at:], []byte("\n--"))
		if n < 0 {
			return len(from)
		}
		if at += n; !bytes.HasSuffix(bytes.TrimSuffix(from[:at], []byte("\r")), []byte("=")) { // no soft break
			return at + 1
		}
	}
}

func decodePrintable(piece []byte) ([]byte, bool) {
	for _, softBreak := range []string{"=\r\n", "=\n"} {
		piece = bytes.ReplaceAll(piece, []byte(softBreak), nil)
	}
	return unhex(piece, '=')
}

// unhex replaces each mark and the two digits after it by their byte.
func unhex(piece []byte, mark byte) (out []byte, ok bool) {
	for {
		before, after, found := bytes.Cut(piece, []byte{mark})
		if out = append(out, before...); !found {
			return out, true
		}
		var err error
		if out, err = hex.AppendDecode(out, after[:min(2, len(after))]); err != nil || len(after) < 2 {
			return nil, false
		}
		piece = after[2:]
	}
}

func isBase64(c byte) bool {
	return 'A' <= c && c <= 'Z' || 'a' <= c && c <= 'z' || '0' <= c && c <= '9' || c == '+' || c == '/'
}

// startOfBase64 finds a block that starts with UNA, UNB, UNH or the mark of gzip. Other blocks, such as a
// mail's signature, are passed over whole, since one of their lines may start so by chance.
func startOfBase64(data []byte) int {
	const shortestLine = 60
	for i := 0; i < len(data); {
		switch string(data[i:min(i+4, len(data))]) {
		case "VU5B", "VU5C", "VU5I", "H4sI":
			return i
		}
		n := runOfBase64(data[i:])
		if n >= shortestLine {
			n = lengthOfBase64(nil, data[i:])
		}
		i += max(n, 1)
	}
	return -1
}

func runOfBase64(data []byte) (n int) {
	for n < len(data) && isBase64(data[n]) {
		n++
	}
	return n
}

// lengthOfBase64 takes lines up to the first that is shorter than the others, padded or followed by other text.
func lengthOfBase64(_, from []byte) int {
	width := runOfBase64(from)
	end := width
	for n := width; n == width; {
		next := len(from) - len(bytes.TrimPrefix(bytes.TrimPrefix(from[end:], []byte("\r")), []byte("\n")))
		if n = runOfBase64(from[next:]); next == end || n == 0 || n > width || !endsBase64(from[next+n:]) {
			break
		}
		end = next + n
	}
	return len(from) - len(bytes.TrimLeft(from[end:], "="))
}

func endsBase64(after []byte) bool {
	return len(after) == 0 || bytes.IndexByte([]byte("=\r\n\"<"), after[0]) >= 0
}

func decodeBase64(piece []byte) ([]byte, bool) {
	plain, err := base64.RawStdEncoding.AppendDecode(nil, bytes.TrimRight(piece, "="))
	return plain, err == nil
}
