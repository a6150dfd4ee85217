package download

import (
	"bufio"
	"bytes"
	"context"
	"crypto/tls"
	"errors"
	"io"
	"net"
	"net/http"
	"net/url"
	"time"
)

// failure is an attempt that went wrong. Its kind tells whether another is worth making.
type failure struct {
	error
	kind       failureKind
	retryAfter time.Duration // the pause that the server asks for
}

func (f *failure) Unwrap() error { return f.error }

type failureKind int

const (
	refused     failureKind = iota // a clear no, which would come again: 403, 404, too large
	unreachable                    // no connection
	silent                         // a connection, but no bytes
	throttled                      // 429
	passing                        // 5xx, or a broken connection
)

func tooLarge(limit int64) error {
	return &failure{kind: refused, error: wordsTooLarge.Err(limit >> 20)}
}

func brokenOff() error { return &failure{kind: passing, error: wordsBrokenOff.Err()} }

func statusFailure(response *http.Response) error {
	status := response.StatusCode
	f := &failure{kind: refused, error: wordsStatus.Err(status, http.StatusText(status)), retryAfter: retryAfter(response.Header)}
	switch {
	case status == http.StatusTooManyRequests:
		f.kind = throttled
	case status >= http.StatusInternalServerError || status == http.StatusRequestTimeout:
		f.kind = passing
	}
	return f
}

// networkFailure sorts an error of the connection. The context is that of the attempt.
func networkFailure(ctx context.Context, err error) error {
	if own, ok := errors.AsType[*failure](errors.Join(context.Cause(ctx), err)); ok {
		return own
	}
	if wrapped, ok := errors.AsType[*url.Error](err); ok {
		err = wrapped.Err // without the address, which the caller names
	}
	operation, _ := errors.AsType[*net.OpError](err)
	_, untrusted := errors.AsType[*tls.CertificateVerificationError](err)
	switch {
	case untrusted:
		return &failure{kind: refused, error: wordsNoConnection.Err(err)}
	case operation != nil && (operation.Op == "dial" || operation.Op == "proxyconnect"):
		return &failure{kind: unreachable, error: wordsNoConnection.Err(err)}
	case errors.Is(err, io.EOF) || errors.Is(err, io.ErrUnexpectedEOF):
		return brokenOff()
	}
	return &failure{kind: passing, error: wordsConnectionFailed.Err(err)}
}

// noPage refuses a web page, which a firewall or a login sends with status 200 in place of what was asked for.
func noPage(body io.Reader) (io.Reader, error) {
	const enough = 64
	buffered := bufio.NewReader(body)
	start, _ := buffered.Peek(enough) // a shorter body is looked at whole; the client reports a broken one
	if bytes.HasPrefix(bytes.TrimLeft(start, "\ufeff \t\r\n"), []byte("<")) {
		return nil, wordsWebPage.Err()
	}
	return buffered, nil
}
