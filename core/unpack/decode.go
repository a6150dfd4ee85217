package unpack

import (
	"bytes"

	"ahbcheck/core/edifact"
	"ahbcheck/core/limits"
)

// Decode takes the EDIFACT out of an input that is still encoded for transport, and names the encoding as
// [edifact.EncodedAs] does. What surrounds it, such as a mail's header or the XML's tags, is left out.
//
// It returns data as it is, and no name, unless there is only one reading: every escape is known, every message
// is whole, and no other one would be left behind. The check of such an input names the encoding in an error.
func Decode(data []byte) (plain []byte, encoding string) {
	encoding = edifact.EncodedAs(data)
	c, known := carrierOf(encoding)
	if !known {
		return data, ""
	}
	u := unpacker{bytesLeft: limits.InputBytes}
	var rest []byte
	for todo := data; len(todo) > 0; {
		start := c.start(todo)
		if start < 0 {
			rest = append(rest, todo...)
			break
		}
		end := start + c.length(todo[:start], todo[start:])
		piece, ok := c.decode(todo[start:end])
		if ok && isGzip(piece) { // as the market's mails carry it
			var err error
			piece, err = u.gunzip(piece)
			ok = err == nil
		}
		if !ok || !isWhole(piece) {
			return data, ""
		}
		if len(plain) > 0 && !bytes.HasSuffix(plain, []byte("\n")) {
			plain = append(plain, '\n')
		}
		plain, rest, todo = append(plain, piece...), append(append(rest, todo[:start]...), '\n'), todo[end:]
	}
	if plain == nil || edifact.EncodedAs(rest) != "" || edifact.NewReader(rest).Next(new(edifact.Message)) {
		return data, ""
	}
	return plain, encoding
}

// isWhole reports whether a piece holds messages, and each up to its end. If not, the carrier may have gone on
// in a way that we do not know.
func isWhole(piece []byte) (whole bool) {
	var m edifact.Message
	for r := edifact.NewReader(piece); r.Next(&m); whole = true {
		if m.Cut {
			return false
		}
	}
	return whole
}

// carrier is a format that holds EDIFACT in pieces.
type carrier struct {
	start  func(data []byte) int         // of the next piece, or -1
	length func(before, from []byte) int // of the piece at the start of from; at least 1
	decode func(piece []byte) ([]byte, bool)
}

func carrierOf(encoding string) (c carrier, known bool) {
	switch encoding {
	case "XML/HTML":
		return carrier{startOfText, lengthInXML, decodeXML}, true
	case "JSON":
		return carrier{startOfText, lengthInJSON, decodeJSON}, true
	case "URL":
		return carrier{startOfText, lengthInURL, decodeURL}, true
	case "CSV":
		return carrier{startOfCells, func(_, from []byte) int { return len(from) }, decodeCells}, true
	case "quoted-printable":
		return carrier{startOfText, lengthInMail, decodePrintable}, true
	case "Base64":
		return carrier{startOfBase64, lengthOfBase64, decodeBase64}, true
	}
	return carrier{}, false
}

// startOfText finds UNA, UNB or UNH before what may be a separator, encoded or not.
func startOfText(data []byte) int {
	for i := 0; i+3 < len(data); i++ {
		if tag := string(data[i : i+3]); (tag == "UNA" || tag == "UNB" || tag == "UNH") && bytes.IndexByte([]byte(`:+;|*%&\`), data[i+3]) >= 0 {
			return i
		}
	}
	return -1
}

// upTo returns the length of data before the first of some ASCII characters.
func upTo(data []byte, ends string) int {
	if n := bytes.IndexAny(data, ends); n >= 0 {
		return n
	}
	return len(data)
}
