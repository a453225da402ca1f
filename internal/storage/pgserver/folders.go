package pgserver

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"runtime"
)

// DefaultDataDir returns the usual place for an application's data on this
// system. For root it lies outside the home folder, which the unprivileged
// account that runs the server seldom may enter.
func DefaultDataDir() (string, error) {
	if isRoot() {
		return "/var/lib/marcgrid", nil
	}
	home, err := os.UserHomeDir()
	if err != nil {
		return "", fmt.Errorf("find the default data folder: %w; name one with --data", err)
	}
	switch runtime.GOOS {
	case "darwin":
		return filepath.Join(home, "Library", "Application Support", "marcgrid"), nil
	case "windows":
		return filepath.Join(envDir("LocalAppData", home, "AppData", "Local"), "marcgrid"), nil
	default:
		return filepath.Join(envDir("XDG_DATA_HOME", home, ".local", "share"), "marcgrid"), nil
	}
}

// envDir returns the absolute path in an environment variable, or else the
// joined fallback.
func envDir(name string, fallback ...string) string {
	if dir := os.Getenv(name); filepath.IsAbs(dir) {
		return dir
	}
	return filepath.Join(fallback...)
}

// cacheDir returns the folder a fetched PostgreSQL is kept in.
func cacheDir() (string, error) {
	if isRoot() {
		return "/var/cache/marcgrid", nil
	}
	dir, err := os.UserCacheDir()
	if err != nil {
		return "", err
	}
	return filepath.Join(dir, "marcgrid"), nil
}

// prepareDataDir creates the data folder and returns its one true path, so
// that processes which spell it differently still find each other's server.
func prepareDataDir(dir string) (string, error) {
	if dir == "" {
		var err error
		if dir, err = DefaultDataDir(); err != nil {
			return "", err
		}
	}
	dir, err := filepath.Abs(dir)
	if err != nil {
		return "", fmt.Errorf("find the data folder: %w", err)
	}
	if err := makeDir(dir); err != nil {
		return "", fmt.Errorf("create the data folder: %w; name another with --data", err)
	}
	return filepath.EvalSymlinks(dir)
}

// makeDir is os.MkdirAll, except that the server's account may pass through
// the new folders whatever the umask. Existing ones are left as they are.
func makeDir(dir string) error {
	info, err := os.Stat(dir)
	switch {
	case err == nil && info.IsDir():
		return nil
	case err == nil:
		return fmt.Errorf("%s is a file", dir)
	case !errors.Is(err, fs.ErrNotExist) || filepath.Dir(dir) == dir:
		return err
	}
	if err := makeDir(filepath.Dir(dir)); err != nil {
		return err
	}
	if err := os.Mkdir(dir, 0o755); err != nil && !errors.Is(err, fs.ErrExist) {
		return err
	}
	if isRoot() {
		return os.Chmod(dir, 0o755)
	}
	return nil
}

func isRoot() bool { return os.Geteuid() == 0 }
