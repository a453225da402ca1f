package worldcat

import (
	"context"
	"encoding/json"
	"net/url"
	"strconv"
	"strings"

	"github.com/marcgrid/marcgrid/fetchers"
)

// pageSize is the most that the API gives at once.
const pageSize = 50

// A brief is WorldCat's short description of a record.
type brief struct {
	OCLCNumber, Title, Creator        string
	PublicationPlace, Publisher, Date string
	MergedOCLCNumbers                 []string
}

// briefs reads at most limit records from a route that lists them in pages.
func (s *source) briefs(ctx context.Context, path string, query url.Values, limit int) ([]brief, error) {
	var all []brief
	for range fetchers.MaxResults / pageSize {
		query.Set("offset", strconv.Itoa(len(all)+1))
		query.Set("limit", strconv.Itoa(min(pageSize, limit-len(all))))
		page, err := call(ctx, s, path+"?"+query.Encode(), "application/json", s.readPage)
		if err != nil {
			return nil, err
		}
		all = append(all, page.BriefRecords...)
		if len(page.BriefRecords) == 0 || len(all) >= min(limit, *page.NumberOfRecords) {
			break
		}
	}
	return all[:min(len(all), limit)], nil
}

type page struct {
	NumberOfRecords *int
	BriefRecords    []brief
}

func (s *source) readPage(reply []byte) (p page, err error) {
	if err := json.Unmarshal(reply, &p); err != nil || p.NumberOfRecords == nil {
		return page{}, s.Unreadable("a list of records", err)
	}
	return p, nil
}

func (s *source) readBrief(reply []byte) (b brief, err error) {
	if err := json.Unmarshal(reply, &b); err != nil {
		return brief{}, s.Unreadable("a record", err)
	}
	return b, nil
}

func (b brief) imprint() string {
	return strings.Trim(strings.Trim(b.PublicationPlace+" : "+b.Publisher, " :")+", "+b.Date, " ,")
}
