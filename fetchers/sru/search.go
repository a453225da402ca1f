package sru

import (
	"context"
	"errors"
	"fmt"
	"io"
	"maps"
	"net/http"
	"net/url"
	"strconv"
	"strings"

	"github.com/marcgrid/marcgrid/fetchers"
	"github.com/marcgrid/marcgrid/fetchers/internal/catalogue"
	"github.com/marcgrid/marcgrid/fetchers/internal/envelope"
)

const (
	pageSize = 50 // the most that Alma gives
	maxPages = 10 // for a server that gives far fewer than it is asked for
)

type server struct {
	label    string
	endpoint envelope.Endpoint
	fixed    url.Values
	client   *fetchers.Client
}

// Search pages by the count and the records received, since servers get nextRecordPosition wrong.
func (s *server) Search(ctx context.Context, q catalogue.Query, limit int) ([]catalogue.Result, error) {
	request := maps.Clone(s.fixed)
	request.Set("query", cql(q))
	var results []catalogue.Result
	for range maxPages {
		start := len(results) + 1
		request.Set("startRecord", strconv.Itoa(start))
		request.Set("maximumRecords", strconv.Itoa(min(pageSize, limit-len(results))))
		p, err := s.page(ctx, s.endpoint.With(request), start)
		if errors.Is(err, catalogue.ErrNoIndex) {
			return nil, fmt.Errorf("%w (asked for: %s)", err, q.Indexes())
		} else if err != nil {
			return nil, err
		}
		if results = append(results, p.results...); len(p.results) == 0 || len(results) >= min(limit, p.total) {
			break
		}
	}
	return results, nil
}

var escaper = strings.NewReplacer(`\`, `\\`, `"`, `\"`, `*`, `\*`, `?`, `\?`, `^`, `\^`)

// cql writes a query with every term quoted, and nothing in it special.
func cql(q catalogue.Query) string {
	var clauses []string
	for _, c := range q.Clauses {
		clauses = append(clauses, c.Index+`="`+escaper.Replace(c.Term)+`"`)
	}
	if q.Any {
		return strings.Join(clauses, " or ")
	}
	return strings.Join(clauses, " and ")
}

func (s *server) page(ctx context.Context, address string, start int) (page, error) {
	p, err := s.fetch(ctx, address, start)
	// SRU reports trouble with status 200, so the cache may hold some that has passed.
	if errors.Is(err, errPassing) || errors.Is(err, errNotSRU) {
		return s.fetch(fetchers.Fresh(ctx), address, start)
	}
	return p, err
}

func (s *server) fetch(ctx context.Context, address string, start int) (p page, err error) {
	reply, err := s.client.Get(ctx, address, s.endpoint.Header)
	switch status := fetchers.Status(err); {
	case err == nil:
		p, err = readPage(reply, start)
	case status == http.StatusUnauthorized, status == http.StatusForbidden:
		err = fmt.Errorf("refused the request with %w; %s", err, checkLogin)
	case status == http.StatusBadRequest, status == http.StatusUnprocessableEntity, status == http.StatusInternalServerError:
		d, ok := s.diagnose(ctx, address)
		if !ok {
			return page{}, fetchers.Explain(s.label, err)
		}
		err = d
	default:
		return page{}, fetchers.Explain(s.label, err)
	}
	if err != nil && !errors.Is(err, beyondHits) {
		return page{}, fmt.Errorf("%s %w", s.label, err)
	}
	return p, nil
}

// diagnose repeats a refused request for the diagnostic in its body, which Get does not keep.
func (s *server) diagnose(ctx context.Context, address string) (diagnostic, bool) {
	req, err := http.NewRequestWithContext(ctx, http.MethodGet, address, nil)
	if err != nil {
		return 0, false
	}
	maps.Copy(req.Header, s.endpoint.Header)
	resp, err := s.client.RoundTrip(req)
	if err != nil {
		return 0, false
	}
	defer resp.Body.Close()
	body, err := io.ReadAll(resp.Body)
	if err != nil {
		return 0, false
	}
	return diagnosticIn(body)
}
