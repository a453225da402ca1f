package settings

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/marcgrid/marcgrid/fetchers"
	"github.com/marcgrid/marcgrid/fetchers/oaipmh"
	"github.com/marcgrid/marcgrid/internal/base/fault"
	"github.com/marcgrid/marcgrid/internal/marc/identifier"
	"github.com/marcgrid/marcgrid/internal/storage/store"
)

// A TestResult says how a look-up went.
type TestResult struct {
	Answered bool   `json:"answered"`
	Message  string `json:"message"`
}

// Test looks a text up at the service that a form describes, and saves nothing. A form
// with a name alone stands for the service in use. The text may be empty.
func (svc *Service) Test(ctx context.Context, name string, form map[string]string, text string) (TestResult, error) {
	s, err := svc.section(name)
	if err != nil {
		return TestResult{}, err
	}
	if s.registry == nil {
		return TestResult{}, fault.Invalid("%s has nothing to test.", s.title)
	}
	st, err := svc.reload(ctx)
	if err != nil {
		return TestResult{}, err
	}
	at := place{name, form["name"]}
	if len(form) > 1 {
		entry, err := svc.entryOf(s, form, st.saved)
		if err != nil {
			return TestResult{}, err
		}
		at.name = entry.Values["name"]
		if st, err = svc.build(st.saved.with(name, []store.SettingsEntry{entry})); err != nil {
			return TestResult{}, err
		}
		if problem := st.problems[at]; problem != "" {
			return TestResult{Message: "It was not asked: " + problem}, nil
		}
	}
	source, ok := s.registry(st.Setup).Source(at.name)
	if !ok {
		return TestResult{}, fault.NotFound("No service named %q is in use.", at.name)
	}
	return resultOf(lookUp(fetchers.Fresh(ctx), source, text)), nil
}

func resultOf(found string, err error) TestResult {
	switch {
	case errors.Is(err, fetchers.ErrNotFound):
		return TestResult{true, "It answered: " + err.Error()}
	case err != nil:
		return TestResult{false, err.Error()}
	case found == "":
		return TestResult{true, "It answered, but found nothing. Try something that it holds."}
	}
	return TestResult{true, "It answered with " + found}
}

// lookUp asks a source in the way that it can be asked, and names the first thing found.
func lookUp(ctx context.Context, source fetchers.Source, text string) (string, error) {
	about := source.About()
	if about.Unavailable != "" {
		return "", errors.New(about.Unavailable)
	}
	words := cmp.Or(text, "history")
	getter, gets := source.(fetchers.Getter)
	switch source := source.(type) {
	case fetchers.Authority:
		headings, err := source.Suggest(ctx, fetchers.AuthorityQuery{Text: words})
		if len(headings) == 0 {
			return "", err
		}
		return "“" + headings[0].Label + "”", err
	case *oaipmh.Source:
		for _, err := range source.Harvest(ctx, "", "") {
			return "the first page of a harvest", err
		}
		return "", nil
	case fetchers.Searcher:
		if gets && slices.ContainsFunc(about.Readings(text), func(id identifier.ID) bool { return id.Kind != identifier.Archive }) {
			break // any single word could be the name of an item at the Archive
		}
		hits, err := source.Search(ctx, fetchers.Query{Words: words, Limit: 1})
		if len(hits) == 0 {
			return "", err
		}
		return "“" + hits[0].Title + "”", err
	}
	if !gets || text == "" {
		return "", fmt.Errorf("%s cannot be searched by words; give the number of a record that it holds", about.Label)
	}
	record, err := getter.Get(ctx, text)
	if err != nil {
		return "", err
	}
	return "“" + record.MARC.Title() + "”", nil
}
