package identifier

import (
	"fmt"
	"strings"

	"github.com/marcgrid/marcgrid/internal/base/lazy"
)

var (
	// A qualifier may follow, as in "0123400058 (pbk.)".
	isbnSpelling = lazy.Regexp(`(?i)^(?:urn:)?(?:isbn(?:[- ]?1[03]:|[- ]1[03] )?:?\s*)?((?:\d[- ]?){8}(?:(?:\d[- ]?){4}|\d[- ]?)?[\dX])(?:[\s(:;.,]\D.*|[\s(:;.]|\(.*)?$`)
	issnSpelling = lazy.Regexp(`(?i)^(?:urn:)?(?:issn:?\s*)?(\d{4})[- ]?(\d{3}[\dX])(?:[\s(:;.,]\D.*|[\s;.])?$`)
	// A prefix of letters, a year, a serial number, and perhaps a note of revisions.
	lccnSpelling = lazy.Regexp(`(?i)^(?:lccn:?\s*|info:lccn/|\(DLC\)|https?://lccn\.loc\.gov/)?\s*([a-z]{0,3})\s*(?:(\d{2}|\d{4})-(\d{1,6})|(\d{8}|\d{10}))\s*(?:/.*)?$`)

	dashes     = strings.NewReplacer("‐", "-", "‑", "-", "–", "-", "\u00a0", " ")
	separators = strings.NewReplacer("-", "", " ", "")
)

// ParseISBN returns an ISBN of 10 or 13 characters as 13 digits, so that the two
// forms are equal. The check digit must hold. Nine characters are an ISBN whose
// leading zero a spreadsheet has dropped.
func ParseISBN(s string) (string, bool) {
	m := isbnSpelling().FindStringSubmatch(dashes.Replace(strings.TrimSpace(s)))
	if m == nil {
		return "", false
	}
	digits := strings.ToUpper(separators.Replace(m[1]))
	if len(digits) == 13 {
		ok := (digits[:3] == "978" || digits[:3] == "979") && digits[12] == checkDigit13(digits[:12])
		return keepIf(ok, digits)
	}
	digits = fmt.Sprintf("%010s", digits)
	return keepIf(digits[9] == checkDigit11(digits[:9]), "978"+digits[:9]+string(checkDigit13("978"+digits[:9])))
}

// ISBN10 returns the older form of a normalised ISBN, or "" if it has none.
func ISBN10(isbn string) string {
	if len(isbn) != 13 || isbn[:3] != "978" {
		return ""
	}
	return isbn[3:12] + string(checkDigit11(isbn[3:12]))
}

// ParseISSN returns an ISSN with its hyphen. The check digit must hold.
func ParseISSN(s string) (string, bool) {
	m := issnSpelling().FindStringSubmatch(dashes.Replace(strings.TrimSpace(s)))
	if m == nil {
		return "", false
	}
	digits := strings.ToUpper(m[1] + m[2])
	return keepIf(digits[7] == checkDigit11(digits[:7]), digits[:4]+"-"+digits[4:])
}

// ParseLCCN returns a Library of Congress control number as the Library
// normalises it: "n 78-890351 //r84" is "n78890351".
func ParseLCCN(s string) (string, bool) {
	m := lccnSpelling().FindStringSubmatch(dashes.Replace(strings.TrimSpace(s)))
	if m == nil {
		return "", false
	}
	number := m[4]
	if number == "" {
		number = fmt.Sprintf("%s%06s", m[2], m[3])
	}
	// Years have four digits from 2001.
	return keepIf(len(number) == 8 || number[:2] == "20", strings.ToLower(m[1])+number)
}

func keepIf(ok bool, value string) (string, bool) {
	if !ok {
		return "", false
	}
	return value, true
}

// checkDigit11 is that of an ISBN-10 or an ISSN.
func checkDigit11(digits string) byte {
	sum := 0
	for i := range len(digits) {
		sum += int(digits[i]-'0') * (len(digits) + 1 - i)
	}
	return "0123456789X"[(11-sum%11)%11]
}

func checkDigit13(digits string) byte {
	sum := 0
	for i := range len(digits) {
		sum += int(digits[i]-'0') * (1 + 2*(i%2))
	}
	return '0' + byte((10-sum%10)%10)
}

var ctsSpelling = lazy.Regexp(`^(?:https?://(?:catalog|data)\.perseus\.org/catalog/)?(?i:urn:cts):(\w+:[\w-]+(?:\.[\w-]+){0,3})(?::[\w.@-]*|/atom)?$`)

// ParseCTS returns a CTS URN without its passage, given that or its address in the Perseus Catalog.
func ParseCTS(s string) (string, bool) {
	m := ctsSpelling().FindStringSubmatch(strings.TrimSpace(s))
	if m == nil {
		return "", false
	}
	return "urn:cts:" + m[1], true
}
