package evaluate

import "bytes"

// isMailbox reports whether a text is one e-mail address, with nothing beside it.
func isMailbox(s []byte) bool {
	return bytes.Count(s, []byte("@")) == 1 && !bytes.ContainsAny(bytes.TrimSpace(s), " ,;")
}

// uriHost returns the host of a URI, with its port, and whether the text is a URI that has one.
func uriHost(s []byte) (host []byte, ok bool) {
	scheme, host, found := bytes.Cut(s, []byte("://"))
	if end := bytes.IndexAny(host, "/?#"); end >= 0 {
		host = host[:end]
	}
	host = host[bytes.LastIndexByte(host, '@')+1:]
	return host, found && len(scheme) > 0 && len(host) > 0
}

func isIPv6(host []byte) bool { return host[0] == '[' }

func isIPv4(host []byte) bool {
	address, _, _ := bytes.Cut(host, []byte(":"))
	return bytes.Count(address, []byte(".")) == 3 && len(bytes.Trim(address, ".0123456789")) == 0
}
