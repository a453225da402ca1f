package koha

import (
	"bytes"
	"context"
	"encoding/json"
	"net/http"
	"net/url"
	"slices"
	"strconv"

	"github.com/marcgrid/marcgrid/fetchers"
	"github.com/marcgrid/marcgrid/internal/format"
	"github.com/marcgrid/marcgrid/internal/marc"
)

// A lost create is looked for among this many newer records.
const pageSize, maxPages = 100, 20

// Begin notes the highest biblionumber before a create, so that Trace knows where to look.
// Koha lists records from its database, which unlike its search index is never behind.
func (k *source) Begin(ctx context.Context, w fetchers.Write) (string, error) {
	if w.Over != nil {
		return "", nil
	}
	reply, err := k.list(ctx, "application/json", url.Values{"_order_by": {"-biblio_id"}, "_per_page": {"1"}})
	if err != nil {
		return "", err
	}
	var newest []struct {
		ID int `json:"biblio_id"`
	}
	switch listed := reply.Status == http.StatusOK && json.Unmarshal(reply.Body, &newest) == nil; {
	case !listed:
		return "", nil // the create may work all the same, but cannot be traced
	case len(newest) == 0:
		return "0", nil
	}
	return strconv.Itoa(newest[0].ID), nil
}

func (k *source) list(ctx context.Context, mediaType string, query url.Values) (fetchers.Reply, error) {
	return k.session.Do(ctx, fetchers.Request{Method: http.MethodGet, Path: api + "/biblios?" + query.Encode(), Header: fetchers.Accept(mediaType)})
}

// Trace looks for a created record among those that are newer than the ticket.
func (k *source) Trace(ctx context.Context, w fetchers.Write) (fetchers.Receipt, error) {
	if w.Over != nil {
		return fetchers.Receipt{Identifier: w.Over.Identifier}, nil
	}
	untraceable := fetchers.Untraceable("%s cannot tell whether it made the record", k.Label)
	if w.Ticket == "" {
		return fetchers.Receipt{}, untraceable
	}
	doubt := false
	for page := 1; page <= maxPages; page++ {
		reply, err := k.list(ctx, marcXML, url.Values{
			"q": {`{"biblio_id":{">":` + w.Ticket + `}}`}, "_order_by": {"biblio_id"}, "_page": {strconv.Itoa(page)}, "_per_page": {strconv.Itoa(pageSize)},
		})
		if err != nil {
			return fetchers.Receipt{}, err
		}
		if reply.Err() != nil {
			return fetchers.Receipt{}, k.Explain(reply.Err())
		}
		records, whole := readList(reply.Body)
		doubt = doubt || !whole
		for _, r := range records {
			if number := r.First("999").Get("c"); number != "" && sameFields(r, w.Record, "001", "020", "245", "250", "260", "264", "300") {
				return fetchers.Receipt{Identifier: number}, nil
			}
			doubt = doubt || r.Title() == w.Record.Title()
		}
		if len(records) < pageSize {
			if doubt {
				break
			}
			return fetchers.Receipt{}, fetchers.NotSent("%s did not make the record", k.Label)
		}
	}
	return fetchers.Receipt{}, untraceable
}

// readList returns the records of a collection, and whether all of it could be read.
func readList(body []byte) (records []*marc.Record, whole bool) {
	if !bytes.Contains(body, []byte("<record")) {
		return nil, bytes.Contains(body, []byte("<collection"))
	}
	whole = true
	for item, err := range format.Read(bytes.NewReader(body), "the list of new records") {
		if err != nil || item.Record == nil {
			whole = false
			continue
		}
		records = append(records, item.Record)
	}
	return records, whole
}

// sameFields reports whether a stored record has the sent one's fields with these tags.
func sameFields(stored, sent *marc.Record, tags ...string) bool {
	for f := range sent.All(tags...) {
		if !slices.ContainsFunc(stored.Fields, f.Equal) {
			return false
		}
	}
	return true
}
