package main

import (
	"bufio"
	"context"
	"io"
	"strings"
	"testing"

	"github.com/tidwall/gjson"
)

func TestVersion(t *testing.T) {
	s := newShell(t)
	if out, _ := s.run(0, "--version"); out != "marcgrid version "+version()+"\n" {
		t.Errorf("printed %q", out)
	}
}

func TestMetricsAreForAdminsTokens(t *testing.T) {
	s := newShell(t).withDatabase()
	s.run(0, "user", "add", "desk", "--role", "cataloger")
	r := s.serveAs("desk", "--demo")
	defer r.stop()
	r.expect("401", "GET /metrics", "", "Authorization", "")
	r.expect("401", "GET /metrics", "", "Authorization", "Bearer guess")
	r.expect("403", "GET /metrics", "")

	r.expect("404", "GET /api/v1/editions/999", "")
	stream, err := r.send("GET /api/v1"+r.paths("/editions")[0]+"/events", "")
	if err != nil {
		t.Fatal(err)
	}
	defer stream.Body.Close()
	s.sql(`INSERT INTO river_job (kind, args, queue, max_attempts) SELECT 'any', '{}', 'unworked', 1 FROM generate_series(1, 3)`)
	s.run(0, "user", "add", "head", "--role", "admin")
	token, _ := s.run(0, "token", "create", "head")
	r.token = strings.TrimSpace(token)
	s.contains(r.expect("200", "GET /metrics", ""),
		`marcgrid_http_requests_total{method="GET",route="/api/v1/editions/:id",status="404"} 1`,
		`marcgrid_http_request_duration_seconds_count{method="GET",route="/metrics"} 3`,
		`marcgrid_queue_jobs{queue="unworked",state="waiting"} 3`, `marcgrid_queue_jobs{queue="default",state="waiting"} 0`,
		"marcgrid_event_streams 1", `marcgrid_db_connections{state="idle"}`, "marcgrid_build_info", "go_goroutines")
}

func TestFailureCanBeFoundInTheJSONLog(t *testing.T) {
	s := newShell(t).withDatabase()
	s.env["MARCGRID_LOG_FORMAT"] = "xml"
	_, refusal := s.run(exitFailed, "serve")
	s.contains(refusal, "use text or json")
	s.env["MARCGRID_LOG_FORMAT"] = "json"
	s.run(0, "user", "add", "desk")
	token, _ := s.run(0, "token", "create", "desk")

	ctx, stop := context.WithCancel(t.Context())
	defer stop()
	announced, stdout := io.Pipe()
	log, stderr := io.Pipe()
	go func() {
		run(ctx, []string{"serve", "--listen", "127.0.0.1:0"}, s.program(stdout, stderr))
		stdout.Close()
		stderr.Close()
	}()
	logged := make(chan []byte, 1)
	go func() {
		text, _ := io.ReadAll(log)
		logged <- text
	}()
	line, _ := bufio.NewReader(announced).ReadString('\n')
	go io.Copy(io.Discard, announced) //nolint:errcheck // it only keeps the pipe open
	r := running{shell: s, address: strings.TrimSpace(strings.TrimPrefix(line, "marcgrid is at ")), token: strings.TrimSpace(token)}
	// The address is announced before start-up has finished reading the editions.
	r.api("GET", "/editions", "")
	s.sql(`ALTER TABLE editions RENAME TO gone`)
	s.contains(r.expect("500", "GET /api/v1/editions?q=private", "", "X-Request-Id", "proxy-7"), "request id proxy-7.")
	stop()

	var found []string
	for line := range strings.Lines(string(<-logged)) {
		if !gjson.Valid(line) || strings.Contains(line, r.token) || strings.Contains(line, "private") {
			t.Errorf("logged %s", line)
		}
		if gjson.Get(line, "request_id").String() == "proxy-7" {
			found = append(found, gjson.Get(line, "[level,msg,status]").Raw)
		}
	}
	s.contains(strings.Join(found, " "), `["ERROR","request failed"] ["INFO","request",500]`)
}
