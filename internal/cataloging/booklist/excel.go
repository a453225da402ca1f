package booklist

import (
	"fmt"
	"strconv"
	"strings"

	"github.com/marcgrid/marcgrid/internal/base/lazy"
	"github.com/marcgrid/marcgrid/internal/marc/normalize"
)

var (
	scientific = lazy.Regexp(`^(\d)(?:[.,](\d+))?[Ee]\+?(\d{1,2})$`)
	grouped    = lazy.Regexp(`^([1-9]\d{0,2}(?:[,.'’ ]\d{3})+)(?:[.,]00?)?$`)
	decimal    = lazy.Regexp(`^(\d+)[.,]0+$`)
	// What 9.78012E+12 becomes when it is saved in full. One in ten would pass as an ISBN.
	roundedISBN = lazy.Regexp(`^97[89]\d{4}0{6}$`)
	// What a failed formula, a narrow column or a database leaves in place of a value.
	noValue = lazy.Regexp(`^(?:#(?:N/A|REF!|VALUE!|NAME\?|DIV/0!|NUM!|NULL!|#+)|(?i:n/a)|NULL|NaN|[-–—?]+)$`)
	// Exports write ="0123" or '0123 to keep a number as text.
	keptAsText = lazy.Regexp(`^(?:="([^"]*)"|'(\d[\dXx-]*))$`)

	groupMarks = strings.NewReplacer(",", "", ".", "", "'", "", "’", "", " ", "")
)

// restoreDigits returns the digits of a whole number that a spreadsheet has
// formatted, and any other text as it is. It reports false if digits are lost.
func restoreDigits(text string) (number string, whole bool) {
	if m := scientific().FindStringSubmatch(text); m != nil {
		digits := m[1] + m[2]
		exponent, _ := strconv.Atoi(m[3]) // it is one or two digits
		if len(digits) <= exponent || strings.Trim(digits[exponent+1:], "0") != "" {
			return text, false
		}
		text = digits[:exponent+1]
	} else if m := grouped().FindStringSubmatch(text); m != nil {
		text = groupMarks.Replace(m[1])
	} else if m := decimal().FindStringSubmatch(text); m != nil {
		text = m[1]
	}
	return text, !roundedISBN().MatchString(text)
}

func lostDigitsWarning(value string) string {
	return fmt.Sprintf("A spreadsheet has rounded the number %s, and digits are lost: "+
		"format the column as Text, enter the numbers again and save the sheet.", short(value))
}

func unwrap(cell string) string {
	return keptAsText().ReplaceAllString(cell, "$1$2")
}

// plain returns the value of a cell on one line, or "" if it has none.
func plain(cell string) string {
	if cell = unwrap(normalize.OneLine(cell)); noValue().MatchString(cell) {
		return ""
	}
	return cell
}
