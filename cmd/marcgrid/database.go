package main

import (
	"context"
	"log/slog"

	"github.com/marcgrid/marcgrid/internal/config"
	"github.com/marcgrid/marcgrid/internal/postgres"
)

// database returns the database's address, starting the private server if the
// settings name no other. The caller must leave it afterwards.
func (p *program) database(ctx context.Context, c config.Config) (url string, leave func() error, err error) {
	if c.DatabaseURL != "" {
		return c.DatabaseURL, func() error { return nil }, nil
	}
	server, err := postgres.Start(ctx, postgres.Options{DataDir: c.Data, BinDir: c.PostgresBin, Offline: c.Offline, Log: p.logger(c, slog.LevelInfo)})
	if err != nil {
		return "", nil, err
	}
	stopWatching := server.Watch(ctx)
	return server.URL(), func() error {
		stopWatching()
		return server.Close()
	}, nil
}
