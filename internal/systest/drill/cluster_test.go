//go:build drill && linux

package drill

import (
	"context"
	"fmt"
	"os"
	"os/exec"
	"os/user"
	"path/filepath"
	"strconv"
	"strings"
	"syscall"
	"testing"

	"github.com/jackc/pgx/v5"
)

// A cluster is a PostgreSQL server that writes to its disk in earnest.
type cluster struct {
	*process
	t    *testing.T
	dir  string
	port int
}

// folder makes a folder that PostgreSQL's account can write to.
func folder(t *testing.T) string {
	dir := t.TempDir()
	check(t, os.Chmod(filepath.Dir(dir), 0o711))
	check(t, os.Chmod(dir, 0o777|os.ModeSticky))
	return dir
}

// daemon prepares a program of PostgreSQL or PgBouncer, neither of which runs as root.
func daemon(t *testing.T, name string, args ...string) *exec.Cmd {
	t.Helper()
	path, err := exec.LookPath(name)
	for _, pattern := range []string{"/usr/sbin/", "/usr/lib/postgresql/*/bin/"} {
		if found := must(filepath.Glob(pattern + name)); len(found) > 0 {
			path, err = found[len(found)-1], nil
		}
	}
	check(t, err)
	cmd := exec.Command(path, args...)
	cmd.Dir, cmd.Env = "/", []string{"LC_ALL=C"}
	if os.Geteuid() == 0 {
		nobody := must(user.Lookup("nobody"))
		uid, gid := must(strconv.Atoi(nobody.Uid)), must(strconv.Atoi(nobody.Gid))
		cmd.SysProcAttr = &syscall.SysProcAttr{Credential: &syscall.Credential{Uid: uint32(uid), Gid: uint32(gid)}}
	}
	return cmd
}

func newCluster(t *testing.T) *cluster { return newClusterIn(t, folder(t)) }

func newClusterIn(t *testing.T, parent string) *cluster {
	c := &cluster{t: t, dir: filepath.Join(parent, "data"), port: freePort()}
	finish(t, daemon(t, "initdb", "-D", c.dir, "-U", "marcgrid", "-E", "UTF8", "--locale=C.UTF-8", "--auth=trust", "--no-sync"))
	c.start()
	return c
}

func (c *cluster) start() {
	c.t.Helper()
	c.process = start(c.t, daemon(c.t, "postgres", "-D", c.dir, "-h", "127.0.0.1", "-p", strconv.Itoa(c.port), "-k", ""), syscall.SIGQUIT)
	awaitAnswer(c.t, c.port)
}

func awaitAnswer(t *testing.T, port int) {
	t.Helper()
	await(t, "the database answers", func() bool {
		conn, err := pgx.Connect(t.Context(), address(port))
		return err == nil && conn.Close(t.Context()) == nil
	})
}

// stop is a shutdown in good order.
func (c *cluster) stop() { c.end(syscall.SIGINT) }

// crash ends every process of the server where it stands, so that the next start must recover from the log.
func (c *cluster) crash() { c.end(syscall.SIGQUIT) }

// address names a database on one host or several.
func address(ports ...int) string {
	var hosts []string
	for _, port := range ports {
		hosts = append(hosts, fmt.Sprint("127.0.0.1:", port))
	}
	return "postgres://marcgrid@" + strings.Join(hosts, ",") + "/postgres?sslmode=disable"
}

// run runs statements in a session that lasts until it is closed, or the test ends.
func (c *cluster) run(statements ...string) *pgx.Conn {
	c.t.Helper()
	conn := must(pgx.Connect(c.t.Context(), address(c.port)))
	c.t.Cleanup(func() { conn.Close(context.WithoutCancel(c.t.Context())) })
	for _, sql := range statements {
		_, err := conn.Exec(c.t.Context(), sql)
		check(c.t, err)
	}
	return conn
}

// count returns how many rows there are in what follows FROM.
func (c *cluster) count(from string) (n int) {
	c.t.Helper()
	conn := must(pgx.Connect(c.t.Context(), address(c.port)))
	defer conn.Close(c.t.Context())
	check(c.t, conn.QueryRow(c.t.Context(), "SELECT count(*) FROM "+from).Scan(&n))
	return n
}

// awaitWaiter waits until some session is held up, as pg_stat_activity names it.
func (c *cluster) awaitWaiter(event string) {
	c.t.Helper()
	await(c.t, "a session waits for "+event, func() bool { return c.count("pg_stat_activity WHERE wait_event = '"+event+"'") > 0 })
}

// withStandby starts a standby, without which c then acknowledges no commit.
func (c *cluster) withStandby() *cluster {
	standby := &cluster{t: c.t, dir: filepath.Join(folder(c.t), "data"), port: freePort()}
	finish(c.t, daemon(c.t, "pg_basebackup", "-d", address(c.port), "-D", standby.dir, "--write-recovery-conf", "--checkpoint=fast", "--no-sync"))
	standby.start()
	c.run(`ALTER SYSTEM SET synchronous_standby_names = '*'`, `SELECT pg_reload_conf()`)
	await(c.t, "the standby is synchronous", func() bool { return c.count("pg_stat_replication WHERE sync_state = 'sync'") == 1 })
	return standby
}

// withPooler starts PgBouncer in transaction mode and returns its port. It has few
// sessions and hands them out in turn, so that nothing can rely on keeping one.
func (c *cluster) withPooler() int {
	port, settings := freePort(), filepath.Join(folder(c.t), "pgbouncer.ini")
	check(c.t, os.WriteFile(settings, fmt.Appendf(nil, `[databases]
postgres = host=127.0.0.1 port=%d user=marcgrid
[pgbouncer]
listen_addr = 127.0.0.1
listen_port = %d
unix_socket_dir =
auth_type = any
pool_mode = transaction
default_pool_size = 4
server_round_robin = 1
`, c.port, port), 0o644))
	start(c.t, daemon(c.t, "pgbouncer", settings), syscall.SIGKILL)
	awaitAnswer(c.t, port)
	return port
}
