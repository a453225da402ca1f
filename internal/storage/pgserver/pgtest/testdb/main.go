// Command testdb lets many test processes share one PostgreSQL server.
//
//	testdb run COMMAND...  runs a command with TEST_DATABASE_URL set to a temporary server
//	testdb hold            prints the address of a new, migrated database, and drops it when standard input ends
//
// Both use the server that TEST_DATABASE_URL names, if it is set.
package main

import (
	"errors"
	"fmt"
	"io"
	"os"
	"os/exec"
	"os/signal"
	"syscall"

	"github.com/marcgrid/marcgrid/internal/storage/pgserver/pgtest"
)

func main() {
	// Ctrl-C also reaches the other process. This one waits for it, and then cleans up.
	signal.Notify(make(chan os.Signal, 1), os.Interrupt)

	server := pgtest.NewServer()
	var err error
	switch args := os.Args[1:]; {
	case len(args) > 1 && args[0] == "run":
		err = run(server, exec.Command(args[1], args[2:]...))
	case len(args) == 1 && args[0] == "hold":
		err = hold(server)
	default:
		err = errors.New("usage: testdb run COMMAND... | testdb hold")
	}
	if err := errors.Join(err, server.Close()); err != nil {
		fmt.Fprintln(os.Stderr, "testdb:", err)
		os.Exit(1)
	}
}

func run(server *pgtest.Server, cmd *exec.Cmd) error {
	url, err := server.URL()
	if err != nil {
		return err
	}
	cmd.Env = append(os.Environ(), pgtest.ServerVariable+"="+url)
	cmd.Stdin, cmd.Stdout, cmd.Stderr = os.Stdin, os.Stdout, os.Stderr
	stop := make(chan os.Signal, 1)
	signal.Notify(stop, syscall.SIGTERM)
	if err := cmd.Start(); err != nil {
		return err
	}
	go func() { _ = cmd.Process.Signal(<-stop) }() // it may have ended already
	if err := cmd.Wait(); err != nil {
		return fmt.Errorf("%s: %w", cmd.Args[0], err)
	}
	return nil
}

func hold(server *pgtest.Server) error {
	database, err := server.Migrated()
	if err != nil {
		return err
	}
	fmt.Println(database.URL)
	_, err = io.Copy(io.Discard, os.Stdin)
	return errors.Join(err, database.Drop())
}
