package main

import (
	"context"
	"errors"
	"fmt"
	"log/slog"
	"time"

	"github.com/marcgrid/marcgrid/fetchers"
	"github.com/marcgrid/marcgrid/fetchers/fast"
	"github.com/marcgrid/marcgrid/fetchers/hathitrust"
	"github.com/marcgrid/marcgrid/fetchers/idloc"
	"github.com/marcgrid/marcgrid/fetchers/internetarchive"
	"github.com/marcgrid/marcgrid/fetchers/oaipmh"
	"github.com/marcgrid/marcgrid/fetchers/openlibrary"
	"github.com/marcgrid/marcgrid/fetchers/perseus"
	"github.com/marcgrid/marcgrid/fetchers/sru"
	"github.com/marcgrid/marcgrid/fetchers/template"
	"github.com/marcgrid/marcgrid/fetchers/viaf"
	"github.com/marcgrid/marcgrid/fetchers/vufind"
	"github.com/marcgrid/marcgrid/fetchers/worldcat"
	"github.com/marcgrid/marcgrid/fetchers/z3950"
	"github.com/marcgrid/marcgrid/internal/accounts"
	"github.com/marcgrid/marcgrid/internal/catalog"
	"github.com/marcgrid/marcgrid/internal/config"
	"github.com/marcgrid/marcgrid/internal/jobs"
	"github.com/marcgrid/marcgrid/internal/linking"
	"github.com/marcgrid/marcgrid/internal/store"
	"github.com/marcgrid/marcgrid/internal/workbench"
)

// sourceTypes are the kinds of source that the settings can name.
var sourceTypes = []fetchers.Type{
	worldcat.Type, internetarchive.Type, hathitrust.Type, openlibrary.Type, sru.Type, z3950.Type,
	vufind.Type, perseus.Type, template.Type, oaipmh.Type,
}

// authorityTypes are the kinds of service that they can name under authorities.
var authorityTypes = []fetchers.Type{fast.Type, viaf.Type, idloc.Type}

// An app is marcgrid with its database open.
type app struct {
	config   config.Config
	log      *slog.Logger
	store    *store.Store
	sources  *fetchers.Registry
	catalog  *catalog.Catalog
	bench    *workbench.Workbench
	linker   *linking.Linker
	accounts *accounts.Accounts
}

// withApp runs fn with the database open, starting the private server if the
// settings name no other.
func (p *program) withApp(ctx context.Context, fn func(*app) error) (err error) {
	defer collectLess(220)()
	c, err := config.Load(p.flags, p.getenv)
	if err != nil {
		return err
	}
	a := &app{config: c, log: p.logger(c, slog.LevelInfo)}
	client := fetchers.NewClient(fetchers.ClientOptions{UserAgent: userAgent(c.Contact), Offline: c.Offline, Patience: p.patience, Turns: a})
	sources, err := fetchers.NewRegistry(client, sourceTypes, c.Sources)
	if err != nil {
		return err
	}
	authorities, err := fetchers.NewRegistry(client, authorityTypes, c.Authorities)
	if err != nil {
		return fmt.Errorf("authorities: %w", err)
	}
	a.sources = sources
	url, leave, err := p.database(ctx, c)
	if err != nil {
		return err
	}
	defer func() { err = errors.Join(err, leave()) }()
	if a.store, err = store.OpenPooled(ctx, url, c.DirectURL); err != nil {
		return err
	}
	defer a.store.Close()
	a.accounts, a.catalog = accounts.New(a.store), catalog.New(a.store)
	if err := sources.Add(a.catalog); err != nil {
		return err
	}
	a.bench = workbench.New(a.store, sources, workbench.Settings{
		Institution: c.Institution, NumberPattern: c.NumberPattern, Rules: c.Merge, Holdings: c.Holdings, Form: c.Form, RulesFolder: c.Rules,
	})
	a.linker = linking.New(a.store, a.bench, authorities)
	return fn(a)
}

// TakeTurn lends the store to the sources, which are made before it is open so
// that a mistake in their settings is told at once.
func (a *app) TakeTurn(ctx context.Context, source string, gap, within time.Duration) (time.Duration, bool, error) {
	wait, booked, err := a.store.TakeTurn(ctx, source, gap, within)
	if err != nil && ctx.Err() == nil {
		a.log.WarnContext(ctx, "a source's rate is kept by this process alone", "source", source, "error", err)
	}
	return wait, booked, err
}

// userAgent tells the services who is asking, and whom to write to.
func userAgent(contact string) string {
	if contact == "" {
		return "marcgrid"
	}
	return "marcgrid (" + contact + ")"
}

// withJobs runs background jobs while fn runs, and then lets them finish.
func (p *program) withJobs(ctx context.Context, a *app, fn func() error) error {
	runner, err := jobs.Start(ctx, a.store, a.bench, p.logger(a.config, slog.LevelWarn))
	if err != nil {
		return err
	}
	err = fn()
	drain, cancel := context.WithTimeout(context.WithoutCancel(ctx), drainTime)
	defer cancel()
	return errors.Join(err, runner.Stop(drain))
}
