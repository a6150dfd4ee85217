package download

import (
	"bytes"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"strings"
	"time"
)

const (
	listingLimit = 32 << 20 // it has about 1 MiB
	mostEntries  = 100_000  // it has under 2,000
)

// entry is a file in the platform's listing. The listing has fields for version, Stand and variant too, but they
// are always empty or false, so the title is read instead.
type entry struct {
	FileID    int    `json:"fileId"` // 0 for a mere link
	Title     string `json:"title"`
	FileType  string `json:"fileType"`
	IsFree    bool   `json:"isFree"`
	ValidFrom string `json:"validFrom"`
	ValidTo   string `json:"validTo"`
}

// isWord goes by the type, since some PDFs have the title of a Word file.
func (e entry) isWord() bool {
	return strings.Contains(e.FileType, "wordprocessingml") || strings.EqualFold(e.FileType, "docx")
}

// dayOf returns the date of a time stamp as it is written, or "" if it is none. Some ends have 22:00 or 23:00,
// where other entries of the same edition have midnight of the same day.
func dayOf(stamp string) string {
	day, _, _ := strings.Cut(stamp, "T")
	// An edition's name has no century. Years such as 0001 and 9999 stand for "no date".
	if _, err := time.Parse(time.DateOnly, day); err != nil || !strings.HasPrefix(day, "20") {
		return ""
	}
	return day
}

// page is one answer to a request for the listing.
type page struct {
	Entries []entry `json:"data"`
	Total   int     `json:"totalCount"` // -1 if the platform does not count
}

func parsePage(data []byte) (page, error) {
	var p page
	err := json.Unmarshal(bytes.TrimPrefix(data, []byte("\ufeff")), &p)
	// A field of another type is left empty, and must not cost the other entries.
	if _, oddField := errors.AsType[*json.UnmarshalTypeError](err); err != nil && !oddField || p.Entries == nil {
		return page{}, wordsNoListing.Err()
	}
	return p, nil
}

// listing gets all entries. The platform is known to send them at once and without a count, so only asking for
// more shows whether it has begun to send pages.
func (c *client) listing(ctx context.Context, platform string) ([]entry, error) {
	first, err := c.page(ctx, platform+"/api/documents")
	if err != nil {
		return nil, err
	}
	var all []entry
	seen := map[entry]bool{}
	add := func(p page) (news bool) {
		for _, e := range p.Entries {
			if !seen[e] {
				all, seen[e], news = append(all, e), true, true
			}
		}
		return news
	}
	received := 0
	for p := first; add(p); {
		if received += len(p.Entries); first.Total > 0 && received >= first.Total {
			break
		} else if received > mostEntries {
			return nil, wordsNoListing.Err()
		}
		p, err = c.page(ctx, fmt.Sprintf("%s/api/documents?skip=%d&take=%d", platform, received, len(first.Entries)))
		if knowsNoPages := received == len(first.Entries) && isRefusal(err); err != nil && !knowsNoPages {
			return nil, err
		}
	}
	if received < first.Total {
		// From a part, an old version would be taken for the one in force.
		return nil, wordsListingPart.Err(received, first.Total)
	}
	return all, nil
}

func isRefusal(err error) bool {
	f, ok := errors.AsType[*failure](err)
	return ok && f.kind == refused
}

func (c *client) page(ctx context.Context, url string) (p page, err error) {
	err = c.get(ctx, request{url, listingLimit, c.patience.listingSilent, func(body io.Reader) error {
		body, err := noPage(body)
		if err != nil {
			return err
		}
		data, err := io.ReadAll(body)
		if err == nil {
			p, err = parsePage(data)
		}
		return err
	}})
	return p, err
}
