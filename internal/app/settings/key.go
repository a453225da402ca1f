package settings

import (
	"crypto/aes"
	"crypto/cipher"
	"crypto/rand"
	"crypto/sha256"
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"strings"

	"github.com/marcgrid/marcgrid/internal/base/fault"
)

// A Key encrypts the secrets. It is never in the database.
type Key struct {
	// Text is the operator's key. Without it, one is made in File when the first secret is saved.
	Text, File string
}

var errLocked = errors.New("its secrets were saved with a key that this server does not have; enter them again")

func (k Key) cipher() (cipher.AEAD, error) {
	if k.Text == "" {
		data, err := os.ReadFile(k.File)
		if err != nil {
			return nil, err
		}
		if k.Text = strings.TrimSpace(string(data)); k.Text == "" {
			return nil, errors.New(k.File + " is empty")
		}
	}
	sum := sha256.Sum256([]byte(k.Text))
	block, err := aes.NewCipher(sum[:])
	if err != nil {
		return nil, err
	}
	return cipher.NewGCMWithRandomNonce(block)
}

// create leaves alone a file that another process has made meanwhile.
func (k Key) create() error {
	if err := os.MkdirAll(filepath.Dir(k.File), 0o700); err != nil {
		return err
	}
	file, err := os.OpenFile(k.File, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o600)
	if errors.Is(err, fs.ErrExist) {
		return nil
	} else if err != nil {
		return err
	}
	_, err = file.WriteString(rand.Text() + rand.Text() + "\n")
	return errors.Join(err, file.Sync(), file.Close())
}

// binding ties a secret to its field, so that it cannot be moved to another in the database.
func binding(at place, field string) []byte {
	return []byte(at.section + "\x00" + at.name + "\x00" + field)
}

func (k Key) seal(secret string, at place, field string) ([]byte, error) {
	aead, err := k.cipher()
	if errors.Is(err, fs.ErrNotExist) {
		if err = k.create(); err == nil {
			aead, err = k.cipher()
		}
	}
	if err != nil {
		return nil, fault.Conflict("This server has no key to encrypt a secret with (%v). Ask its operator to set secret_key.", err)
	}
	return aead.Seal(nil, nil, []byte(secret), binding(at, field)), nil
}

func (k Key) open(sealed []byte, at place, field string) (string, error) {
	aead, err := k.cipher()
	if err != nil {
		return "", errLocked
	}
	secret, err := aead.Open(nil, nil, sealed, binding(at, field))
	if err != nil {
		return "", errLocked
	}
	return string(secret), nil
}
