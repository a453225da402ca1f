package main

import (
	"context"
	"errors"
	"log/slog"

	"github.com/marcgrid/marcgrid/fetchers"
	"github.com/marcgrid/marcgrid/fetchers/internetarchive"
	"github.com/marcgrid/marcgrid/fetchers/worldcat"
	"github.com/marcgrid/marcgrid/internal/accounts"
	"github.com/marcgrid/marcgrid/internal/config"
	"github.com/marcgrid/marcgrid/internal/postgres"
	"github.com/marcgrid/marcgrid/internal/store"
	"github.com/marcgrid/marcgrid/internal/workbench"
)

// sourceTypes are the kinds of source that the settings can name.
var sourceTypes = []fetchers.Type{worldcat.Type, internetarchive.Type}

// An app is marcgrid with its database open.
type app struct {
	config   config.Config
	log      *slog.Logger
	store    *store.Store
	bench    *workbench.Workbench
	accounts *accounts.Accounts
}

// withApp runs fn with the database open, starting the private server if the
// settings name no other.
func (p *program) withApp(ctx context.Context, fn func(*app) error) (err error) {
	c, err := config.Load(p.flags, p.getenv)
	if err != nil {
		return err
	}
	client := fetchers.NewClient(fetchers.ClientOptions{UserAgent: "marcgrid", Offline: c.Offline})
	sources, err := fetchers.NewRegistry(client, sourceTypes, c.Sources)
	if err != nil {
		return err
	}
	a := &app{config: c, log: slog.New(slog.NewTextHandler(p.stderr, nil))}
	url := c.DatabaseURL
	if url == "" {
		server, startErr := postgres.Start(ctx, postgres.Options{DataDir: c.Data, BinDir: c.PostgresBin, Offline: c.Offline, Log: a.log})
		if startErr != nil {
			return startErr
		}
		defer func() { err = errors.Join(err, server.Close()) }()
		url = server.URL()
	}
	if a.store, err = store.Open(ctx, url); err != nil {
		return err
	}
	defer a.store.Close()
	a.accounts = accounts.New(a.store)
	a.bench = workbench.New(a.store, sources, workbench.Settings{Institution: c.Institution, NumberPattern: c.NumberPattern, Rules: c.Merge})
	return fn(a)
}
