package auth

import (
	"crypto/rand"
	"crypto/sha256"
	"time"
)

// A Secret stands for a user in a cookie, an API token or a one-time link. Only
// its hash is stored.
type Secret string

// NewSecret makes a secret. Its prefix lets scanners find one that has leaked.
func NewSecret() Secret {
	return Secret("mg_" + rand.Text())
}

// Hash returns what is stored. A secret is random, so a fast hash will do.
func (s Secret) Hash() []byte {
	sum := sha256.Sum256([]byte(s))
	return sum[:]
}

// A Purpose is what a secret may be used for.
type Purpose string

// The purposes of a secret.
const (
	Session      Purpose = "session"
	APIToken     Purpose = "token"
	PasswordLink Purpose = "password"
	WelcomeLink  Purpose = "welcome"
)

// A Token describes an API token, without its secret.
type Token struct {
	ID        int64     `json:"id"`
	Label     string    `json:"label"`
	CreatedAt time.Time `json:"createdAt"`
}
