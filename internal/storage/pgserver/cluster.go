package pgserver

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"slices"
	"strconv"
	"strings"
)

// A cluster is PostgreSQL's own folder within the data folder.
type cluster struct {
	opts      Options
	dir       string
	socketDir string
}

func newCluster(o Options) *cluster {
	dir := filepath.Join(o.DataDir, "postgres")
	return &cluster{opts: o, dir: dir, socketDir: socketDirFor(dir)}
}

// ensureRunning adopts the cluster's server, or else starts one.
func (c *cluster) ensureRunning(ctx context.Context) error {
	for {
		switch pm := c.postmaster(); {
		case !pm.running:
			return c.start(ctx)
		case pm.ready:
			return nil
		}
		// A process died while its server was starting or stopping.
		if err := pause(ctx); err != nil {
			return err
		}
	}
}

func (c *cluster) start(ctx context.Context) error {
	owner, err := accountFor(c.dir)
	if err != nil {
		return err
	}
	if err := owner.reach(c.opts.DataDir); err != nil {
		return fmt.Errorf("%w, or name another data folder with --data", err)
	}
	major, err := c.major()
	if err != nil {
		return err
	}
	pg, err := c.findInstallation(ctx, searchDirs(c.opts.BinDir), owner, major)
	if err != nil {
		return err
	}
	if major == 0 {
		if err := c.create(pg); err != nil {
			return fmt.Errorf("create %s: %w", c.dir, err)
		}
	}
	if err := c.prepareSocketDir(owner); err != nil {
		return err
	}
	return c.launch(ctx, pg)
}

// major returns the major version of PostgreSQL that wrote the cluster, or 0
// if there is no cluster yet.
func (c *cluster) major() (int, error) {
	entries, err := os.ReadDir(c.dir)
	switch {
	case err != nil && !errors.Is(err, fs.ErrNotExist):
		return 0, err
	case len(entries) == 0:
		return 0, nil
	}
	text, err := os.ReadFile(filepath.Join(c.dir, "PG_VERSION"))
	if major, _ := strconv.Atoi(string(bytes.TrimSpace(text))); err == nil && major > 0 {
		return major, nil
	}
	return 0, fmt.Errorf("%s holds files but no usable PG_VERSION, and was left untouched; "+
		"restore it from a backup, or move it away to begin with an empty database", c.dir)
}

// create runs initdb in a folder of its own and renames the result, so that
// an interrupted run leaves nothing that could be taken for data.
func (c *cluster) create(pg installation) error {
	c.opts.Log.Info("creating the database", "folder", c.dir, "postgresql", pg.major)
	draft, err := os.MkdirTemp(c.opts.DataDir, "postgres.new-")
	if err != nil {
		return err
	}
	defer os.RemoveAll(draft)
	if err := pg.account.own(draft); err != nil {
		return err
	}
	// Trust is enough: the only way in is a socket in a private folder.
	args := []string{"-D", draft, "-U", roleName, "-E", "UTF8", "--locale", locale(), "--auth-local=trust", "--auth-host=reject"}
	if c.opts.Disposable {
		args = append(args, "--no-sync")
	}
	if out, err := pg.command("initdb", args...).CombinedOutput(); err != nil {
		return fmt.Errorf("initdb: %w:\n%s", err, lastLines(out))
	}
	if err := tune(filepath.Join(draft, "postgresql.conf")); err != nil {
		return err
	}
	// Remove takes only an empty folder.
	if err := os.Remove(c.dir); err != nil && !errors.Is(err, fs.ErrNotExist) {
		return err
	}
	return os.Rename(draft, c.dir)
}

// tuning suits millions of editions. Memory and disk are taken only as they are needed.
const tuning = `
# Chosen by marcgrid when it made this database. They are yours to change.
shared_buffers = 512MB
work_mem = 32MB
max_wal_size = 4GB
random_page_cost = 1.5
jit = off
`

func tune(settings string) error {
	text, err := os.ReadFile(settings)
	if err != nil {
		return err
	}
	return os.WriteFile(settings, append(text, tuning...), 0o600)
}

// locale names a locale that knows the letters of every script. Under plain
// C, Cyrillic and Greek have no lower case and no trigrams.
func locale() string {
	switch runtime.GOOS {
	case "darwin":
		return "en_US.UTF-8" // older releases have no C.UTF-8
	case "windows":
		return "en-US"
	default:
		return "C.UTF-8"
	}
}

// command prepares one of PostgreSQL's programs to run under the server's
// account, out of reach of Ctrl-C and of the user's PG* variables.
func (pg installation) command(program string, args ...string) *exec.Cmd {
	cmd := exec.Command(filepath.Join(pg.dir, program), args...)
	cmd.Dir = pg.dir // the account may be barred from the working folder
	cmd.SysProcAttr = pg.account.detached()
	cmd.Env = slices.DeleteFunc(os.Environ(), func(v string) bool { return strings.HasPrefix(v, "PG") })
	cmd.Env = append(cmd.Env, "LC_ALL=C")
	return cmd
}

// lastLines returns the end of a program's output, where it says what failed.
func lastLines(out []byte) string {
	lines := strings.Split(strings.TrimSpace(string(out)), "\n")
	return strings.Join(lines[max(0, len(lines)-10):], "\n")
}
