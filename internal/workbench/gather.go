package workbench

import (
	"context"
	"errors"
	"fmt"
	"maps"
	"slices"
	"strings"
	"sync"
	"time"

	"github.com/marcgrid/marcgrid/fetchers"
	"github.com/marcgrid/marcgrid/internal/edition"
	"github.com/marcgrid/marcgrid/internal/fault"
	"github.com/marcgrid/marcgrid/internal/grid"
	"github.com/marcgrid/marcgrid/internal/identifier"
)

// The bounds of one gather.
const (
	// GatherTimeout is how long it may take.
	GatherTimeout = 60 * time.Second
	// maxFollowed is how many of the edition's identifiers it follows.
	maxFollowed = 12
	// maxRelatedAsks is how many of them each source is asked the other editions of,
	// and maxRelatedFetched how many of those it is asked for. Our own catalogue is asked for all.
	maxRelatedAsks, maxRelatedFetched = 2, 5
	maxRelated                        = 300
	// maxOffered is how many records of one answer are looked at.
	maxOffered = 10
)

// A gathering finds the records of one edition. Each question to a source runs by
// itself, and an answer raises its own further questions, so that a slow source
// holds up no other.
type gathering struct {
	*Workbench
	edition edition.Edition
	by      string
	ctx     context.Context
	pending sync.WaitGroup

	mu               sync.Mutex
	followed         []identifier.ID
	asked            map[string]bool
	relatedAsks      map[string]int
	waitingFor       map[string]int // open questions, by the label of their source
	failures         map[string]string
	attached, inTray int
	trouble          error // our own, not a source's
}

func (w *Workbench) newGathering(e edition.Edition, by string) *gathering {
	return &gathering{
		Workbench: w, edition: e, by: by,
		asked: map[string]bool{}, relatedAsks: map[string]int{}, waitingFor: map[string]int{}, failures: map[string]string{},
	}
}

// run follows identifiers and, if there are none or they lead to nothing new,
// searches by title and author. An error is our own trouble or a cancellation.
func (g *gathering) run(ctx context.Context) error {
	bounded, cancel := context.WithTimeout(ctx, GatherTimeout)
	defer cancel()
	g.ctx = bounded
	columns, err := g.columns(ctx)
	if err != nil {
		return err
	}
	g.follow(g.edition.Seed.IDs)
	for _, c := range columns {
		if c.Verdict.SameEdition() && !c.Aside {
			g.follow(leadsOf(c.Record, c.Identifiers))
		}
	}
	g.pending.Wait()
	if columns, err = g.columns(ctx); err != nil {
		return err
	}
	isStandard := func(id identifier.ID) bool {
		return id.Kind != identifier.Archive && id.Kind != identifier.Bib && id.Kind != identifier.Google
	}
	if len(columns) < 2 || !slices.ContainsFunc(g.followed, isStandard) {
		g.search(queryFor(g.edition, columns))
		g.pending.Wait()
	}
	return errors.Join(g.trouble, ctx.Err())
}

func (g *gathering) columns(ctx context.Context) ([]grid.Column, error) {
	records, err := g.store.SourceRecords(ctx, g.edition.ID)
	return edition.Compare(records, grid.Aligned).Columns, err
}

// ask puts a question to a source, unless it has been put or the source has failed.
func (g *gathering) ask(source fetchers.Source, question string, answer func() error) {
	about := source.About()
	g.mu.Lock()
	defer g.mu.Unlock()
	if g.asked[about.Name+" "+question] || g.failures[about.Label] != "" || about.Unavailable != "" {
		return
	}
	g.asked[about.Name+" "+question] = true
	g.waitingFor[about.Label]++
	g.pending.Go(func() {
		err := answer()
		g.mu.Lock()
		defer g.mu.Unlock()
		if g.waitingFor[about.Label]--; g.waitingFor[about.Label] == 0 {
			delete(g.waitingFor, about.Label)
		}
		failure, isFailure := errors.AsType[sourceFailure](err)
		_, isRefusal := errors.AsType[*fault.Error](err)
		switch {
		case err == nil, errors.Is(err, fetchers.ErrNotFound):
		case errors.Is(g.ctx.Err(), context.DeadlineExceeded):
			g.failures[about.Label] = about.Label + " had not answered when time ran out"
		case isFailure:
			g.failures[about.Label] = failure.Error()
		case isRefusal:
			g.failures[""] = err.Error()
		default:
			g.trouble = err
		}
	})
}

// follow asks every source for the records, and the other editions, of identifiers of this edition.
func (g *gathering) follow(ids []identifier.ID) {
	for _, id := range ids {
		g.mu.Lock()
		isNew := len(g.followed) < maxFollowed && !slices.Contains(g.followed, id)
		if isNew {
			g.followed = append(g.followed, id)
		}
		g.mu.Unlock()
		if !isNew {
			continue
		}
		for _, source := range g.sources.All() {
			g.lookUp(source, id, byOwnIdentifier)
			g.relate(source, id)
		}
	}
}

func (g *gathering) lookUp(source fetchers.Source, id identifier.ID, how foundBy) {
	if !slices.Contains(source.About().Takes, id.Kind) {
		return
	}
	g.ask(source, id.Term(), func() error {
		records, err := g.find(g.ctx, source, id)
		for i := 0; i < min(len(records), maxOffered) && err == nil; i++ {
			err = g.offer(records[i], how)
		}
		return err
	})
}

// relate keeps the numbers of the other editions, and looks them up.
func (g *gathering) relate(source fetchers.Source, id identifier.ID) {
	relater, ok := source.(fetchers.Relater)
	about := source.About()
	if !ok || !slices.Contains(about.Takes, id.Kind) {
		return
	}
	g.mu.Lock()
	g.relatedAsks[about.Name]++
	enough := g.relatedAsks[about.Name] > maxRelatedAsks
	g.mu.Unlock()
	if enough {
		return
	}
	g.ask(source, "related "+id.Term(), func() error {
		related, err := relater.Related(g.ctx, id)
		if err = g.note(g.ctx, about, err); err != nil {
			return err
		}
		if err := g.keepRelated(g.ctx, g.edition.ID, related, g.by); err != nil {
			return err
		}
		for i, other := range related {
			for _, name := range g.settings.Rules.OwnSources {
				if own, ok := g.sources.Source(name); ok {
					g.lookUp(own, other, byRelation)
				}
			}
			if i < maxRelatedFetched {
				g.lookUp(source, other, byRelation)
			}
		}
		return nil
	})
}

func (g *gathering) search(query fetchers.Query) {
	for _, source := range g.sources.All() {
		if _, ok := source.(fetchers.Searcher); !ok || query.Title == "" {
			continue
		}
		g.ask(source, "search", func() error {
			hits, err := g.searchSource(g.ctx, source, query)
			for i := 0; i < len(hits) && err == nil; i++ {
				var record edition.SourceRecord
				if record, err = g.recordOfHit(g.ctx, source, hits[i]); err == nil {
					err = g.offer(record, bySearch)
				} else if errors.Is(err, fetchers.ErrNotFound) {
					err = nil
				}
			}
			return err
		})
	}
}

// progress says what has been found so far, and who has yet to answer.
func (g *gathering) progress() string {
	g.mu.Lock()
	defer g.mu.Unlock()
	message := fmt.Sprintf("Attached %d; %d in the tray.", g.attached, g.inTray)
	if len(g.waitingFor) > 0 {
		message += " Waiting for " + strings.Join(slices.Sorted(maps.Keys(g.waitingFor)), ", ") + "."
	}
	return message
}

// outcome says how a gather that has run ended. It has failed if it found nothing
// and some source could not be asked, for then nothing is known.
func (g *gathering) outcome(hadRecords bool) (edition.JobState, string) {
	troubles := slices.Sorted(maps.Values(g.failures))
	found := g.attached+g.inTray > 0
	for _, about := range g.about() {
		takes := func(id identifier.ID) bool { return slices.Contains(about.Takes, id.Kind) }
		if !found && !hadRecords && about.Unavailable != "" && slices.ContainsFunc(g.followed, takes) && !slices.Contains(troubles, about.Unavailable) {
			troubles = append(troubles, about.Unavailable)
		}
	}
	state, message := edition.JobDone, g.progress()
	switch {
	case !found && len(troubles) > 0:
		state, message = edition.JobFailed, "Nothing was found."
	case !found && hadRecords:
		message = "Nothing new was found."
	case !found:
		state, message = edition.JobNotFound, "No source has a record for "+soughtFor(g.edition)+"; check it, or search in other words."
	}
	for _, trouble := range troubles {
		message += " " + strings.TrimSuffix(trouble, ".") + "."
	}
	return state, message
}
