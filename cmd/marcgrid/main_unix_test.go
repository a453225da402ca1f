//go:build unix

package main

import (
	"os"
	"os/exec"
	"os/signal"
	"syscall"
	"testing"
	"time"
)

// raise sends the process a signal. It pauses, as a flood of signals can crash Go's runtime.
func raise(s syscall.Signal) {
	_ = syscall.Kill(os.Getpid(), s)
	time.Sleep(100 * time.Microsecond)
}

func TestOnlyCtrlCEndsTheProgramAtOnce(t *testing.T) {
	const child = "MARCGRID_TEST_SIGNALS"
	if os.Getenv(child) != "" {
		ctx := untilSignal()
		for ctx.Err() == nil {
			raise(syscall.SIGTERM)
		}
		for range 200 {
			raise(syscall.SIGTERM)
		}
		for {
			raise(syscall.SIGINT)
		}
	}
	if signal.Ignored(os.Interrupt) {
		t.Skip("the tests run in the background, where Ctrl-C is ignored")
	}
	t.Parallel()
	cmd := exec.CommandContext(t.Context(), os.Args[0], "-test.run", t.Name(), "-test.timeout", "1m")
	cmd.Env = append(os.Environ(), child+"=1")
	if err := cmd.Run(); err == nil || err.Error() != "signal: interrupt" {
		t.Errorf("the program ended with %v", err)
	}
}
