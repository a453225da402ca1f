// Package auth says who a user is and what each role may do, and makes and
// checks passwords and tokens. It stores nothing.
package auth

import (
	"slices"
	"strings"

	"github.com/marcgrid/marcgrid/internal/base/fault"
)

// A Role is what a user may do. Each role may do all that those before it may.
type Role string

// The roles.
const (
	Viewer      Role = "viewer"
	Contributor Role = "contributor"
	Cataloger   Role = "cataloger"
	Admin       Role = "admin"
)

// Roles lists the roles from the least trusted to the most.
var Roles = []Role{Viewer, Contributor, Cataloger, Admin}

// ParseRole reads a role's name in any letter case and either spelling.
func ParseRole(name string) (Role, error) {
	role := Role(strings.Replace(strings.ToLower(name), "cataloguer", "cataloger", 1))
	if !slices.Contains(Roles, role) {
		return "", fault.Invalid("%q is not a role: choose viewer, contributor, cataloger or admin.", name)
	}
	return role, nil
}

// Includes reports whether r may do all that other may.
func (r Role) Includes(other Role) bool {
	least := slices.Index(Roles, other)
	return least >= 0 && slices.Index(Roles, r) >= least
}

// A User is a person, or a script, with an account.
type User struct {
	ID   int64  `json:"id"`
	Name string `json:"name"`
	Role Role   `json:"role" enum:"viewer,contributor,cataloger,admin"`
	// A disabled user can neither sign in nor use a token.
	Disabled bool `json:"disabled"`
	// A user of single sign-on has no password, and their groups give their role.
	SignOn bool `json:"signOn,omitempty"`
}
