package auth_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/marcgrid/marcgrid/internal/auth"
)

func TestTheHighestListedGroupGivesTheRole(t *testing.T) {
	s := auth.SignOn{Groups: map[string][]string{"viewer": {"staff"}, "Cataloguer": {"metadata"}, "admin": {""}}}
	for groups, want := range map[string]auth.Role{"staff": auth.Viewer, "staff,metadata,choir": auth.Cataloger, "Staff": "", "": ""} {
		if got := s.RoleOf(strings.Split(groups, ",")); got != want {
			t.Errorf("the groups %q give %q, want %q", groups, got, want)
		}
	}
}

func TestMistakesInSignOnAreNamed(t *testing.T) {
	const issuer = "https://login.example.org"
	groups := map[string][]string{"viewer": {"staff"}}
	for want, s := range map[string]auth.SignOn{
		"<nil>":            {Issuer: issuer, ClientID: "id", Groups: groups},
		`issuer is ""`:     {ClientID: "id", Groups: groups},
		"https address":    {Issuer: "http://login.example.org", ClientID: "id", Groups: groups},
		"client_id":        {Issuer: issuer, Groups: groups},
		"lists no group":   {Issuer: issuer, ClientID: "id"},
		`"boss" is not a `: {Issuer: issuer, ClientID: "id", Groups: map[string][]string{"boss": {"staff"}}},
	} {
		if got := fmt.Sprint(s.Check()); !strings.Contains(got, want) {
			t.Errorf("%+v gives %s, want %s", s, got, want)
		}
	}
}
