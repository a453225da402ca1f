package main

import (
	"context"
	"errors"
	"log/slog"

	"github.com/marcgrid/marcgrid/fetchers"
	"github.com/marcgrid/marcgrid/internal/app/accounts"
	"github.com/marcgrid/marcgrid/internal/app/authorities"
	"github.com/marcgrid/marcgrid/internal/app/localcatalog"
	"github.com/marcgrid/marcgrid/internal/app/workbench"
	"github.com/marcgrid/marcgrid/internal/config"
	"github.com/marcgrid/marcgrid/internal/server/worker"
	"github.com/marcgrid/marcgrid/internal/storage/store"
)

// An app is marcgrid with its database open.
type app struct {
	config      config.Config
	log         *slog.Logger
	store       *store.Store
	sources     *fetchers.Registry
	authorities *fetchers.Registry
	catalog     *localcatalog.Catalog
	bench       *workbench.Workbench
	linker      *authorities.Linker
	accounts    *accounts.Accounts
}

// withApp runs fn with the database open.
func (p *program) withApp(ctx context.Context, fn func(*app) error) error {
	defer collectLess(220)()
	c, err := p.settings()
	if err != nil {
		return err
	}
	a := &app{config: c, log: p.logger(c, slog.LevelInfo)}
	if err := a.makeSources(p.patience); err != nil {
		return err
	}
	return p.withDatabase(ctx, c, func(url string) error {
		if a.store, err = store.Open(ctx, url, c.DirectURL); err != nil {
			return err
		}
		defer a.store.Close()
		a.accounts, a.catalog = accounts.New(a.store), localcatalog.New(a.store)
		if err := a.sources.Add(a.catalog); err != nil {
			return err
		}
		a.bench = workbench.New(a.store, a.sources, workbench.Settings{
			Institution: c.Institution, NumberPattern: c.NumberPattern, Rules: c.Merge, Holdings: c.Holdings, Form: c.Form, RulesFolder: c.Rules,
		})
		a.linker = authorities.New(a.store, a.bench, a.authorities)
		return fn(a)
	})
}

// withJobs runs background jobs while fn runs, and then lets them finish.
func (p *program) withJobs(ctx context.Context, a *app, fn func() error) error {
	runner, err := worker.Start(ctx, a.store, a.bench, p.logger(a.config, slog.LevelWarn))
	if err != nil {
		return err
	}
	err = fn()
	drain, cancel := context.WithTimeout(context.WithoutCancel(ctx), drainTime)
	defer cancel()
	return errors.Join(err, runner.Stop(drain))
}
