package download

import (
	"context"
	"errors"
	"io"
	"net"
	"net/http"
	"net/url"
	"strconv"
	"sync"
	"sync/atomic"
	"time"
)

// connections is the most that are open at once. BDEW's platform is known to block clients that open more.
const connections = 3

// patience holds all the times of a client, so that tests can shorten them.
type patience struct {
	connect       time.Duration // short, so that an absent network is reported within seconds
	listingSilent time.Duration // the longest wait for the next byte of the listing
	fileSilent    time.Duration // the same for a file; large ones come slowly, so their whole time says little
	whole         time.Duration // ends a download that trickles for ever
	firstPause    time.Duration // before the second attempt; it doubles for each further one
	longestPause  time.Duration // a server that asks for more is left alone
}

var usualPatience = patience{
	connect: 6 * time.Second, listingSilent: 20 * time.Second, fileSilent: 2 * time.Minute, whole: time.Hour,
	firstPause: time.Second, longestPause: 2 * time.Minute,
}

const (
	attempts       = 4
	silentAttempts = 2 // each costs a whole time-out
	// After so many requests in a row have failed in spite of retries, the host's others get one attempt each.
	failuresUntilBrief = 2 * connections
	// After so many attempts in a row have met silence, the host is given up.
	silencesUntilGone = connections
)

// client makes GET requests politely. It is safe for concurrent use.
type client struct {
	http     *http.Client
	agent    string
	patience patience
	received atomic.Int64 // bytes, for the progress

	mu    sync.Mutex
	hosts map[string]*host
}

// host is what the client has learnt of one server. Without it, sixty files would each wait in vain.
type host struct {
	answered  bool
	gone      error     // why it is not asked any more
	notBefore time.Time // it has asked for a pause
	failures  int       // requests in a row
	silences  int       // attempts in a row
}

func newClient(agent string, p patience) *client {
	transport := &http.Transport{
		Proxy:               http.ProxyFromEnvironment,
		DialContext:         (&net.Dialer{Timeout: p.connect}).DialContext,
		TLSHandshakeTimeout: 2 * p.connect,
		MaxConnsPerHost:     connections,
		MaxIdleConnsPerHost: connections,
		ForceAttemptHTTP2:   true,
	}
	return &client{http: &http.Client{Transport: transport, CheckRedirect: checkRedirect}, agent: agent, patience: p, hosts: map[string]*host{}}
}

func checkRedirect(next *http.Request, before []*http.Request) error {
	const most = 10
	switch {
	case len(before) >= most:
		return &failure{kind: refused, error: wordsRedirects.Err()}
	case before[0].URL.Scheme == "https" && next.URL.Scheme != "https":
		return &failure{kind: refused, error: wordsInsecureRedirect.Err()}
	}
	return nil
}

// request is one thing to get.
type request struct {
	url    string
	limit  int64         // bytes
	silent time.Duration // the longest wait for the next byte
	// read takes the body. It is called again after a broken connection, and must then start afresh.
	read func(body io.Reader) error
}

// get makes a request, and repeats it after a failure that may pass.
func (c *client) get(ctx context.Context, r request) error {
	address, err := url.Parse(r.url)
	if err != nil {
		return err
	}
	for attempt := 1; ; attempt++ {
		if err := c.await(ctx, address.Host); err != nil {
			return err
		}
		err := c.attempt(ctx, r)
		if ctx.Err() != nil {
			return ctx.Err()
		}
		pause, again := c.learn(address.Host, err, attempt)
		if !again {
			return err
		}
		if err := sleep(ctx, pause); err != nil {
			return err
		}
	}
}

// await waits until a host may be asked, and fails if it has been given up.
func (c *client) await(ctx context.Context, name string) error {
	c.mu.Lock()
	if c.hosts[name] == nil {
		c.hosts[name] = &host{}
	}
	h := *c.hosts[name]
	c.mu.Unlock()
	if h.gone != nil {
		return h.gone
	}
	return sleep(ctx, time.Until(h.notBefore))
}

// answered reports whether the server of an address has answered any request.
func (c *client) answered(address string) bool {
	u, err := url.Parse(address)
	c.mu.Lock()
	defer c.mu.Unlock()
	return err == nil && c.hosts[u.Host] != nil && c.hosts[u.Host].answered
}

func sleep(ctx context.Context, d time.Duration) error {
	select {
	case <-ctx.Done():
	case <-time.After(d):
	}
	return ctx.Err()
}

// learn notes the outcome of an attempt, and decides whether another follows, and after which pause.
func (c *client) learn(name string, err error, attempt int) (pause time.Duration, again bool) {
	c.mu.Lock()
	defer c.mu.Unlock()
	h := c.hosts[name]
	f, failed := errors.AsType[*failure](err)
	if !failed || f.kind == refused {
		h.answered, h.failures, h.silences = true, 0, 0
		return 0, false
	}
	pause = max(c.patience.firstPause<<(attempt-1), f.retryAfter)
	again = attempt < attempts && h.failures < failuresUntilBrief
	switch f.kind {
	case unreachable:
		// A host that never answered means that there is no network, and waiting would not bring one.
		if again = again && h.answered; !again {
			h.gone = err
		}
	case silent:
		again = again && attempt < silentAttempts
		if h.silences++; h.silences >= silencesUntilGone {
			h.gone = err
		}
	case throttled:
		h.answered, h.notBefore = true, time.Now().Add(pause)
		if !again || pause > c.patience.longestPause {
			h.gone = err
		}
	default:
		h.answered = true
	}
	if again = again && h.gone == nil && pause <= c.patience.longestPause; !again {
		h.failures++
	}
	return pause, again
}

func (c *client) attempt(ctx context.Context, r request) error {
	ctx, end := context.WithTimeoutCause(ctx, c.patience.whole, &failure{kind: silent, error: wordsTooSlow.Err(c.patience.whole)})
	defer end()
	ctx, cancel := context.WithCancelCause(ctx)
	defer cancel(nil)
	watchdog := time.AfterFunc(r.silent, func() { cancel(&failure{kind: silent, error: wordsSilent.Err(r.silent)}) })
	defer watchdog.Stop()

	get, err := http.NewRequestWithContext(ctx, http.MethodGet, r.url, nil)
	if err != nil {
		return err
	}
	get.Header.Set("User-Agent", c.agent)
	response, err := c.http.Do(get)
	if err != nil {
		return networkFailure(ctx, err)
	}
	defer func() { _ = response.Body.Close() }() // it was only read
	switch {
	case response.StatusCode != http.StatusOK:
		return statusFailure(response)
	case response.ContentLength > r.limit:
		return tooLarge(r.limit)
	}
	b := &body{from: response.Body, limit: r.limit, arrived: func(n int) {
		watchdog.Reset(r.silent)
		c.received.Add(int64(n))
	}}
	err = r.read(b)
	// What the reader makes of half a body is only a consequence.
	switch {
	case b.size > r.limit:
		return tooLarge(r.limit)
	case b.broken != nil:
		return networkFailure(ctx, b.broken)
	}
	return err
}

// body counts what is read, ends at the limit, and remembers whether the connection broke.
type body struct {
	from        io.Reader
	size, limit int64
	arrived     func(bytes int)
	broken      error
}

func (b *body) Read(p []byte) (int, error) {
	n, err := b.from.Read(p)
	b.arrived(n)
	if b.size += int64(n); b.size > b.limit {
		return 0, tooLarge(b.limit)
	}
	if err != nil && !errors.Is(err, io.EOF) {
		b.broken = err
	}
	return n, err
}

// retryAfter reads the header of that name, which holds seconds or a time.
func retryAfter(header http.Header) time.Duration {
	value := header.Get("Retry-After")
	if seconds, err := strconv.ParseInt(value, 10, 32); err == nil {
		return time.Duration(seconds) * time.Second
	}
	if at, err := http.ParseTime(value); err == nil {
		return time.Until(at)
	}
	return 0
}
