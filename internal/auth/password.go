package auth

import (
	"crypto/rand"
	"crypto/subtle"
	"encoding/base64"
	"fmt"
	"runtime"
	"strings"
	"unicode/utf8"

	"golang.org/x/crypto/argon2"
	"golang.org/x/text/unicode/norm"

	"github.com/marcgrid/marcgrid/internal/base/fault"
)

// The lengths of a password, in characters.
const (
	MinPasswordLength = 10
	MaxPasswordLength = 1000
)

// A cost is how hard argon2id works. Each hash names its own, so it can be raised.
type cost struct {
	kibibytes, passes uint32
	threads           uint8
}

const (
	costFormat = "m=%d,t=%d,p=%d"
	hashPrefix = "$argon2id$v=19$"
)

// currentCost is OWASP's recommendation for argon2id.
var currentCost = cost{kibibytes: 19 * 1024, passes: 2, threads: 1}

// hashing bounds the memory that many sign-ins at once can take.
var hashing = make(chan struct{}, runtime.GOMAXPROCS(0))

func (c cost) key(password string, salt []byte) []byte {
	hashing <- struct{}{}
	defer func() { <-hashing }()
	// Keyboards differ in whether they compose accents.
	return argon2.IDKey([]byte(norm.NFC.String(password)), salt, c.passes, c.kibibytes, c.threads, 32)
}

// HashPassword returns what is stored for a new password.
func HashPassword(password string) (string, error) {
	if n := utf8.RuneCountInString(password); n < MinPasswordLength || n > MaxPasswordLength {
		return "", fault.Invalid("A password has from %d to %d characters. Choose another.", MinPasswordLength, MaxPasswordLength)
	}
	salt := make([]byte, 16)
	rand.Read(salt)
	c, encode := currentCost, base64.RawStdEncoding.EncodeToString
	return fmt.Sprintf(hashPrefix+costFormat+"$%s$%s", c.kibibytes, c.passes, c.threads, encode(salt), encode(c.key(password, salt))), nil
}

// CheckPassword reports whether a password is the one that was hashed. It takes
// as long without a hash, so that the time does not tell which accounts exist.
func CheckPassword(password, hash string) bool {
	c, salt, key, ok := parseHash(hash)
	if !ok {
		currentCost.key(password, nil)
		return false
	}
	return subtle.ConstantTimeCompare(c.key(password, salt), key) == 1
}

func parseHash(hash string) (c cost, salt, key []byte, ok bool) {
	parts := strings.Split(strings.TrimPrefix(hash, hashPrefix), "$")
	if len(parts) != 3 {
		return c, nil, nil, false
	}
	_, costErr := fmt.Sscanf(parts[0], costFormat, &c.kibibytes, &c.passes, &c.threads)
	salt, saltErr := base64.RawStdEncoding.DecodeString(parts[1])
	key, keyErr := base64.RawStdEncoding.DecodeString(parts[2])
	return c, salt, key, costErr == nil && saltErr == nil && keyErr == nil && c.passes > 0 && c.threads > 0
}
