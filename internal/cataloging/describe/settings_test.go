package describe_test

import (
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/marcgrid/marcgrid/internal/cataloging/describe"
)

func TestDefaults(t *testing.T) {
	s := describe.Settings{Defaults: map[string]string{"language": "French", "country": "Illinois", "literature": "poems", "publisher": "Weir Press"}}
	if err := s.Check(); err != nil {
		t.Fatal(err)
	}
	want := map[string]string{"language": "fre", "country": "ilu", "literature": "p", "publisher": "Weir Press"}
	if diff := cmp.Diff(want, s.Coded()); diff != "" {
		t.Error(diff)
	}
}

func TestMistakenSettings(t *testing.T) {
	for want, s := range map[string]describe.Settings{
		"use comment or 500":    {Note: "590"},
		`"colour" is not an`:    {Defaults: map[string]string{"colour": "red"}},
		`"names" is not an`:     {Defaults: map[string]string{"names": "Doe, Jane"}},
		"give its English name": {Defaults: map[string]string{"language": "Elvish"}},
		"use one of No, Yes":    {Defaults: map[string]string{"illustrations": "some"}},
	} {
		if err := s.Check(); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%+v: got %v, want %s", s, err, want)
		}
	}
}
