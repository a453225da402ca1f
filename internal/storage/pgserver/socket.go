package pgserver

import (
	"context"
	"crypto/sha256"
	"errors"
	"fmt"
	"io/fs"
	"net"
	"net/url"
	"os"
	"path/filepath"
	"runtime"
	"strings"

	"github.com/jackc/pgx/v5"
	"github.com/jackc/pgx/v5/pgconn"
)

const (
	roleName     = "marcgrid"
	databaseName = "marcgrid"

	// socketPort only names the socket: no TCP port is opened.
	socketPort = "5432"
	socketName = ".s.PGSQL." + socketPort
	// maxSocketPath is the limit of macOS; Linux and Windows allow 107 bytes.
	maxSocketPath = 103
)

// socketDirFor returns the cluster's own folder if a socket can be had there,
// and otherwise a short path that every process derives alike.
func socketDirFor(clusterDir string) string {
	// Both PostgreSQL and pgx read a comma as the end of one of several paths.
	if len(filepath.Join(clusterDir, socketName)) <= maxSocketPath && !strings.Contains(clusterDir, ",") {
		return clusterDir
	}
	tmp := "/tmp" // TMPDIR may be long too, and may differ between processes
	if runtime.GOOS == "windows" {
		tmp = os.TempDir()
	}
	sum := sha256.Sum256([]byte(clusterDir))
	return filepath.Join(tmp, fmt.Sprintf("marcgrid-%x", sum[:8]))
}

func (c *cluster) prepareSocketDir(owner account) error {
	if c.socketDir == c.dir {
		return nil
	}
	err := os.Mkdir(c.socketDir, 0o700)
	switch {
	case err == nil:
		return owner.own(c.socketDir)
	case !errors.Is(err, fs.ErrExist):
		return fmt.Errorf("create the socket folder: %w", err)
	case !c.socketDirIsOurs():
		return fmt.Errorf("the socket folder %s is not private to the owner of %s; remove it", c.socketDir, c.dir)
	}
	return nil
}

// socketDirIsOurs guards against a folder somebody else put in /tmp.
func (c *cluster) socketDirIsOurs() bool {
	return c.socketDir == c.dir || privateToOwnerOf(c.socketDir, c.dir)
}

func (c *cluster) listening() bool {
	if !c.socketDirIsOurs() {
		return false
	}
	conn, err := net.Dial("unix", filepath.Join(c.socketDir, socketName))
	if err != nil {
		return false
	}
	conn.Close()
	return true
}

func (c *cluster) url(database string) string {
	query := url.Values{"host": {c.socketDir}, "port": {socketPort}, "sslmode": {"disable"}}
	// A connection URL spells a space %20, never +.
	return "postgres://" + roleName + "@/" + database + "?" + strings.ReplaceAll(query.Encode(), "+", "%20")
}

func (c *cluster) ensureDatabase(ctx context.Context) error {
	conn, err := c.connect(ctx)
	if err != nil {
		return fmt.Errorf("the server of %s does not answer; end any other marcgrid that uses it and try again: %w", c.dir, err)
	}
	defer conn.Close(ctx)
	var exists bool
	err = conn.QueryRow(ctx, "SELECT EXISTS (SELECT FROM pg_database WHERE datname = $1)", databaseName).Scan(&exists)
	if err == nil && !exists {
		_, err = conn.Exec(ctx, "CREATE DATABASE "+databaseName)
	}
	if err != nil {
		return fmt.Errorf("create the database: %w", err)
	}
	return nil
}

// connect opens the maintenance database, waiting out a crash recovery.
func (c *cluster) connect(ctx context.Context) (*pgx.Conn, error) {
	const cannotConnectNow = "57P03"
	for {
		conn, err := pgx.Connect(ctx, c.url("postgres"))
		if refusal, ok := errors.AsType[*pgconn.PgError](err); !ok || refusal.Code != cannotConnectNow {
			return conn, err
		}
		if err := pause(ctx); err != nil {
			return nil, err
		}
	}
}
