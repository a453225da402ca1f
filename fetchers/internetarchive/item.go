package internetarchive

import (
	"bytes"
	"context"
	"encoding/json"
	"fmt"

	"github.com/marcgrid/marcgrid/fetchers"
	"github.com/marcgrid/marcgrid/internal/format/iameta"
)

// An item is what the metadata API says of an identifier.
type item struct {
	id       string
	metadata iameta.Metadata
	// original is the metadata alone: the rest of the reply changes with every request.
	original []byte
	// private lists the item's files, and says of each whether it is restricted.
	private map[string]bool
}

type itemReply struct {
	Error    any
	IsDark   flag `json:"is_dark"`
	Metadata json.RawMessage
	Files    []struct {
		Name    string
		Private flag
	}
}

// A flag is a truth value, which the Archive writes with or without quotes.
type flag bool

func (f *flag) UnmarshalJSON(data []byte) error {
	*f = string(bytes.Trim(data, `"`)) == "true"
	return nil
}

func (s *source) item(ctx context.Context, id string) (item, error) {
	return fetchers.Fetch(ctx, s.Service, s.URL+"/metadata/"+id, fetchers.Accept("application/json"),
		func(body []byte) (item, error) { return s.readItem(body, id) })
}

// readItem reads a reply of the metadata API, which uses status 200 even for a missing
// item, a withdrawn item and its own errors.
func (s *source) readItem(body []byte, id string) (_ item, err error) {
	var reply itemReply
	if string(bytes.TrimSpace(body)) != "[]" {
		if err := json.Unmarshal(body, &reply); err != nil {
			return item{}, s.Unreadable("an item's metadata", err)
		}
	}
	switch {
	case reply.Error != nil:
		return item{}, s.apiError(reply.Error)
	case bool(reply.IsDark):
		return item{}, fetchers.NotFound("%s has withdrawn the item %s; look for another scan of the book", s.Label, id)
	case reply.Metadata == nil && reply.Files == nil:
		return item{}, fetchers.NotFound("%s has no item %s; check the identifier, capitals included", s.Label, id)
	}

	it := item{id: id, original: reply.Metadata, private: map[string]bool{}}
	if it.metadata, err = iameta.ReadJSON(reply.Metadata); err != nil {
		return item{}, s.Unreadable("an item's metadata", err)
	}
	it.metadata["identifier"] = []string{id}
	for _, f := range reply.Files {
		it.private[f.Name] = bool(f.Private)
	}
	return it, nil
}

func (s *source) apiError(report any) error {
	return fmt.Errorf("%s reports trouble (%.200s); try again later", s.Label, fmt.Sprint(report))
}
