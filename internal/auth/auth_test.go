package auth_test

import (
	"strings"
	"testing"

	"github.com/marcgrid/marcgrid/internal/auth"
)

func TestPassword(t *testing.T) {
	hash, err := auth.HashPassword("café au lait")
	if err != nil || !strings.HasPrefix(hash, "$argon2id$") {
		t.Fatalf("hash = %q, %v", hash, err)
	}
	for password, want := range map[string]bool{"café au lait": true, "cafe\u0301 au lait": true, "cafe au lait": false, "": false} {
		if got := auth.CheckPassword(password, hash); got != want {
			t.Errorf("%q accepted = %v", password, got)
		}
	}
	if again, _ := auth.HashPassword("café au lait"); again == hash {
		t.Error("two hashes share a salt")
	}
	if auth.CheckPassword("", "") {
		t.Error("an account without a password can be signed in to")
	}
	if _, err := auth.HashPassword("too short"); err == nil {
		t.Error("nine characters were accepted")
	}
}

func TestRoles(t *testing.T) {
	role, err := auth.ParseRole("Cataloguer")
	if err != nil || !role.Includes(auth.Contributor) || !role.Includes(auth.Cataloger) || role.Includes(auth.Admin) {
		t.Errorf("role = %q, %v", role, err)
	}
	if auth.Admin.Includes("owner") || auth.Role("").Includes(auth.Viewer) {
		t.Error("an unknown role grants or is granted something")
	}
}
