package edition

import (
	"crypto/sha256"
	"encoding/binary"
	"fmt"
	"regexp"
	"strconv"

	"github.com/marcgrid/marcgrid/internal/marc"
)

// A NumberPattern makes control numbers. In its text {n} stands for the
// edition's serial number, and {n:8} for the same with zeros up to eight digits.
type NumberPattern struct {
	prefix, suffix string
	width          int
}

var numberPattern = regexp.MustCompile(`^([!-z]*)\{n(?::(\d\d?))?\}([!-z]*)$`)

// ParseNumberPattern reads a pattern such as "mg{n:8}".
func ParseNumberPattern(text string) (NumberPattern, error) {
	m := numberPattern.FindStringSubmatch(text)
	if m == nil {
		return NumberPattern{}, fmt.Errorf("%q is not a pattern for control numbers: it needs {n} or {n:8} once, among ASCII characters without spaces", text)
	}
	width, _ := strconv.Atoi(m[2]) // none means no zeros
	return NumberPattern{prefix: m[1], width: width, suffix: m[3]}, nil
}

// Number returns the control number of an edition.
func (p NumberPattern) Number(id ID) string {
	return fmt.Sprintf("%s%0*d%s", p.prefix, p.width, int64(id), p.suffix)
}

// Derived returns a control number for a record that is made outside any
// database. It is the same for the same original, and too large for a serial number.
func (p NumberPattern) Derived(from *marc.Record) string {
	const least = 1_000_000_000_000_000
	sum := sha256.Sum256(from.AppendJSON(nil))
	return p.Number(ID(least + binary.BigEndian.Uint64(sum[:])%(9*least)))
}
