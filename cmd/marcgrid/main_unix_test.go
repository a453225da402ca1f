//go:build unix

package main

import (
	"os"
	"os/exec"
	"os/signal"
	"syscall"
	"testing"
)

func TestOnlyCtrlCEndsTheProgramAtOnce(t *testing.T) {
	const child = "MARCGRID_TEST_SIGNALS"
	if os.Getenv(child) != "" {
		ctx := untilSignal()
		for ctx.Err() == nil {
			_ = syscall.Kill(os.Getpid(), syscall.SIGTERM)
		}
		for range 100_000 {
			_ = syscall.Kill(os.Getpid(), syscall.SIGTERM)
		}
		for {
			_ = syscall.Kill(os.Getpid(), syscall.SIGINT)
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
