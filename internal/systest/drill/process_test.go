//go:build drill && linux

package drill

import (
	"bytes"
	"fmt"
	"net"
	"os"
	"os/exec"
	"path/filepath"
	"sync"
	"syscall"
	"testing"
	"time"
)

// binary is marcgrid, as TestMain built it.
var binary string

func TestMain(m *testing.M) {
	dir := must(os.MkdirTemp("", "drill-"))
	binary = filepath.Join(dir, "marcgrid")
	code := 1
	if out, err := exec.Command("go", "build", "-o", binary, "../../../cmd/marcgrid").CombinedOutput(); err != nil {
		fmt.Fprintf(os.Stderr, "build marcgrid: %v\n%s", err, out)
	} else {
		code = m.Run()
	}
	os.RemoveAll(dir)
	os.Exit(code)
}

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func check(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

// patience bounds every wait. It is less than River alone takes to notice a dead server.
const patience = time.Minute

// await waits until something has come about, and returns how long that took.
func await(t *testing.T, what string, done func() bool) time.Duration {
	t.Helper()
	start := time.Now()
	for !done() {
		if time.Since(start) > patience {
			t.Fatalf("waited in vain until %s", what)
		}
		time.Sleep(25 * time.Millisecond)
	}
	return time.Since(start).Round(100 * time.Millisecond)
}

func freePort() int {
	listener := must(net.Listen("tcp", "127.0.0.1:0"))
	defer listener.Close()
	return listener.Addr().(*net.TCPAddr).Port
}

// A process is a child that ends with its test, or with the test binary.
type process struct {
	t     *testing.T
	cmd   *exec.Cmd
	ended chan struct{}

	mu   sync.Mutex
	said bytes.Buffer
}

// start runs a command; halt is the signal that ends it at once.
func start(t *testing.T, cmd *exec.Cmd, halt syscall.Signal) *process {
	t.Helper()
	p := &process{t: t, cmd: cmd, ended: make(chan struct{})}
	if cmd.SysProcAttr == nil {
		cmd.SysProcAttr = &syscall.SysProcAttr{}
	}
	cmd.Stderr, cmd.SysProcAttr.Pdeathsig = p, halt
	check(t, cmd.Start())
	go func() {
		defer close(p.ended)
		_ = cmd.Wait() // wait gives the status
	}()
	t.Cleanup(func() {
		p.end(halt)
		if said := p.stderr(); t.Failed() && said != "" {
			t.Logf("%s ended its log with:\n%s", filepath.Base(cmd.Path), said[max(0, len(said)-1500):])
		}
	})
	return p
}

func (p *process) Write(data []byte) (int, error) {
	p.mu.Lock()
	defer p.mu.Unlock()
	return p.said.Write(data)
}

func (p *process) stderr() string {
	p.mu.Lock()
	defer p.mu.Unlock()
	return p.said.String()
}

func (p *process) signal(s syscall.Signal) {
	_ = p.cmd.Process.Signal(s) // it may have ended
}

// wait returns the exit status, which is -1 after death by a signal.
func (p *process) wait() int {
	p.t.Helper()
	select {
	case <-p.ended:
	case <-time.After(patience):
		p.signal(syscall.SIGKILL)
		p.t.Fatalf("%s did not end", p.cmd)
	}
	return p.cmd.ProcessState.ExitCode()
}

func (p *process) end(s syscall.Signal) int {
	p.t.Helper()
	p.signal(s)
	return p.wait()
}

// finish runs a command that must succeed, and returns its output.
func finish(t *testing.T, cmd *exec.Cmd) string {
	t.Helper()
	var out bytes.Buffer
	cmd.Stdout = &out
	if status := start(t, cmd, syscall.SIGKILL).wait(); status != 0 {
		t.Fatalf("%s ended with status %d", cmd, status)
	}
	return out.String()
}
