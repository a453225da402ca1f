package oaipmh

import (
	"bytes"
	"cmp"
	"context"
	"fmt"
	"iter"
	"net/url"
	"strings"

	"github.com/marcgrid/marcgrid/internal/format"
)

// A Page is one reply's part of a list.
type Page struct {
	Entries []Entry
	// Token resumes the harvest after this page; it is empty on the last.
	// ResponseDate is the repository's time: the next harvest misses nothing if
	// it starts from that of this one's first page.
	Token, ResponseDate string
}

// An Entry is a record of the repository, or a notice that it was deleted.
type Entry struct {
	Identifier string
	Deleted    bool
	// Item is the entry's first bibliographic record. Its Err is set if there is
	// none that can be read, unless the entry is deleted.
	Item format.Item
}

// Harvest yields the pages of what has changed since from, which is the
// ResponseDate of an earlier harvest, or of everything if from is empty. With a
// token it resumes a harvest instead, or fails with [ErrBadToken]. If nothing has
// changed there is one page, with no entries. An error ends the pages.
func (s *Source) Harvest(ctx context.Context, from, token string) iter.Seq2[Page, error] {
	return func(yield func(Page, error) bool) {
		used := map[string]bool{}
		for token := token; !used[token]; {
			used[token] = true
			page, err := s.page(ctx, from, token)
			if !yield(page, err) || page.Token == "" {
				return
			}
			token = page.Token
		}
		yield(Page{}, fmt.Errorf("%s repeats its pages, so the harvest was stopped and may be incomplete; tell those who run it", s.Label))
	}
}

func (s *Source) page(ctx context.Context, from, token string) (page Page, err error) {
	request := url.Values{"verb": {"ListRecords"}, "resumptionToken": {token}}
	if token == "" {
		if request, err = s.firstRequest(ctx, from); err != nil {
			return Page{}, err
		}
	}
	reply, err := s.ask(ctx, request)
	if err != nil {
		return Page{}, err
	}
	page = Page{Token: reply.Get("ListRecords/resumptionToken"), ResponseDate: reply.Get("responseDate")}
	for _, record := range reply.All("ListRecords/record") {
		entry := Entry{Identifier: record.Get("header[1]/identifier"), Deleted: record.Get("header[1]/@status") == "deleted"}
		if entry.Identifier == "" {
			entry = Entry{Item: format.Item{Err: fmt.Errorf("%s sent a record without an identifier; tell those who run it", s.Label)}}
		} else if !entry.Deleted {
			entry.Item = bibliographic(reply.Content(record.First("metadata")), entry.Identifier)
		}
		page.Entries = append(page.Entries, entry)
	}
	return page, nil
}

// otherTypes are the values of leader/06 for holdings, authority, classification and community records.
const otherTypes = "uvxyzwq"

// bibliographic picks the record that describes the book from metadata that may
// have its holdings too.
func bibliographic(metadata []byte, name string) format.Item {
	var firstErr error
	for item, err := range format.Read(bytes.NewReader(metadata), name) {
		if err = cmp.Or(err, item.Err); err != nil {
			firstErr = cmp.Or(firstErr, err)
		} else if leader := item.Record.Leader; len(leader) < 7 || !strings.Contains(otherTypes, string(leader[6])) {
			return item
		}
	}
	return format.Item{Place: format.Place{File: name, Number: 1}, Err: cmp.Or(firstErr, fmt.Errorf("%s: it has no bibliographic record", name))}
}
