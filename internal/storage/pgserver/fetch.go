package pgserver

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"log/slog"
	"os"
	"os/exec"
	"path/filepath"
	"strconv"
	"time"

	"github.com/gofrs/flock"
)

// fetchedMajor is the PostgreSQL that is fetched for a new database.
const fetchedMajor = 17

// fetchedNote is written last in a fetched folder, and names the programs' place in it.
// The folder cannot be made elsewhere and renamed: conda writes its path into the programs.
const fetchedNote = "marcgrid-programs"

// fetch puts a major version of PostgreSQL in the cache, from the first supplier
// that can give it, and returns the folder of its programs.
func fetch(ctx context.Context, cache string, major int, log *slog.Logger) (string, error) {
	var failures []error
	for _, s := range suppliers {
		if _, err := exec.LookPath(s.client); err != nil {
			failures = append(failures, fmt.Errorf("there is no %s to fetch one with", s.client))
			continue
		}
		programs, err := s.fetch(ctx, filepath.Join(cache, "postgresql-"+strconv.Itoa(major)), major, log)
		if err == nil || ctx.Err() != nil {
			return programs, err
		}
		failures = append(failures, fmt.Errorf("fetching one with %s failed: %w", s.client, err))
	}
	return "", errors.Join(failures...)
}

// fetch fills dir, whole or not at all, unless another process has done so meanwhile.
func (s supplier) fetch(ctx context.Context, dir string, major int, log *slog.Logger) (string, error) {
	if err := makeDir(filepath.Dir(dir)); err != nil {
		return "", err
	}
	lock := flock.New(dir + ".lock")
	if _, err := lock.TryLockContext(ctx, 100*time.Millisecond); err != nil {
		return "", err
	}
	defer lock.Close()
	if programs, ok := fetched(dir); ok {
		return programs, nil
	}
	if err := os.RemoveAll(dir); err != nil { // what a killed fetch left
		return "", err
	}
	log.Info("fetching PostgreSQL, once", "version", major, "with", s.client, "folder", dir)
	programs, err := s.install(ctx, dir, major)
	if err == nil {
		err = openToAll(dir)
	}
	if err == nil {
		err = os.WriteFile(filepath.Join(dir, fetchedNote), []byte(programs), 0o644)
	}
	if err != nil {
		return "", errors.Join(err, os.RemoveAll(dir))
	}
	return filepath.Join(dir, programs), nil
}

// fetched returns the folder of the programs in dir, if their fetch was finished.
func fetched(dir string) (programs string, ok bool) {
	place, err := os.ReadFile(filepath.Join(dir, fetchedNote))
	return filepath.Join(dir, string(place)), err == nil && len(place) > 0
}

// cachedDirs lists the folders of programs that were fetched earlier.
func cachedDirs(cache string) (dirs []string) {
	entries, _ := os.ReadDir(cache) // a cache that cannot be read is an empty one
	for _, entry := range entries {
		if programs, ok := fetched(filepath.Join(cache, entry.Name())); ok {
			dirs = append(dirs, programs)
		}
	}
	return dirs
}

// openToAll undoes a strict umask, which would bar the server's account.
func openToAll(root string) error {
	return filepath.WalkDir(root, func(path string, entry fs.DirEntry, err error) error {
		if err != nil || entry.Type() == fs.ModeSymlink {
			return err
		}
		return os.Chmod(path, 0o755)
	})
}
