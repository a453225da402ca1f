package worldcat

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"net/url"
	"strconv"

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
		var page struct {
			NumberOfRecords *int
			BriefRecords    []brief
		}
		if err := s.getJSON(ctx, path+"?"+query.Encode(), &page); err != nil {
			return nil, err
		}
		if page.NumberOfRecords == nil {
			return nil, s.unreadable(errors.New("the reply has no count"))
		}
		all = append(all, page.BriefRecords...)
		if len(page.BriefRecords) == 0 || len(all) >= min(limit, *page.NumberOfRecords) {
			break
		}
	}
	return all[:min(len(all), limit)], nil
}

func (s *source) getJSON(ctx context.Context, path string, v any) error {
	reply, err := s.get(ctx, path, "application/json")
	if err != nil {
		return err
	}
	if err := json.Unmarshal(reply, v); err != nil {
		return s.unreadable(err)
	}
	return nil
}

func (s *source) unreadable(err error) error {
	return fmt.Errorf("%s sent something other than a record (%w); try again later, or check its address in the settings", s.about.Label, err)
}
