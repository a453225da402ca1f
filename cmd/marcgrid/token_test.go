package main

import (
	"strings"
	"testing"
)

func TestTokenOpensTheDemoWhichLoadsOnce(t *testing.T) {
	s := newShell(t).withDatabase()
	if link, _ := s.run(0, "user", "add", "desk", "--role", "viewer"); !strings.Contains(link, "/password#") {
		t.Errorf("user add printed %q", link)
	}
	s.run(exitFailed, "user", "add", "DESK")
	token, _ := s.run(0, "token", "create", "desk")
	for range 2 {
		r := s.serveWith(strings.TrimSuffix(token, "\n"), "--demo")
		if list := r.api("GET", "/editions", ""); strings.Count(list, `"name":"Example: `) != 3 {
			t.Errorf("there are not three examples in %s", list)
		}
		r.stop()
	}
}
