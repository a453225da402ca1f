package normalize

import (
	"regexp"
	"slices"
	"strconv"
	"strings"
)

// Numbers returns the numbers that a text gives in digits.
func Numbers(s string) []int {
	var numbers []int
	for digits := range strings.FieldsFuncSeq(Fold(s), func(r rune) bool { return r < '0' || r > '9' }) {
		if n, err := strconv.Atoi(digits); err == nil {
			numbers = append(numbers, n)
		}
	}
	return numbers
}

var romanDigits = map[byte]int{'i': 1, 'v': 5, 'x': 10, 'l': 50, 'c': 100, 'd': 500, 'm': 1000}

// Roman returns the value of a roman numeral in lower case, or 0.
func Roman(s string) (n int) {
	largest := 0
	for i := len(s) - 1; i >= 0; i-- {
		switch digit := romanDigits[s[i]]; {
		case digit == 0 || digit*10 < largest:
			return 0
		case digit < largest:
			n -= digit
		default:
			n, largest = n+digit, digit
		}
	}
	return n
}

// The years that a printed book may be from.
const (
	firstYear = 1450
	lastYear  = 2100
)

var copyrightDate = regexp.MustCompile(`[\[ ,][c©]\.? ?\d{4}`)

// Years returns the years of the common era in a date as it is transcribed:
// "MDCCCLXXI", "1367 [1948]", "1921 [i.e. 1912]", "5708". A year that the
// cataloguer has corrected is left out, and one of another calendar is converted
// only if there is no other.
func Years(date string) []int {
	if _, corrected, ok := strings.Cut(date, "i.e."); ok && len(Years(corrected)) > 0 {
		return Years(corrected)
	}
	if strings.ContainsAny(date, "c©") {
		if copyright := copyrightDate.FindStringIndex(date); copyright != nil && len(Years(date[:copyright[0]])) > 0 {
			return append(Years(date[:copyright[0]]), Years(date[copyright[0]+1:])...)
		}
	}
	numbers := Numbers(date)
	years := slices.DeleteFunc(slices.Clone(numbers), func(n int) bool { return n < firstYear || n > lastYear })
	if len(years) > 0 {
		return years
	}
	words := Words(date)
	for i := range words {
		// Title pages space their numerals, as in "M. DCC. LXXI".
		if n := Roman(strings.Join(words[i:], "")); n >= firstYear && n <= lastYear {
			return []int{n}
		}
	}
	for _, n := range numbers {
		switch {
		case n >= 1100 && n < firstYear: // after the Hijra, in lunar years
			years = append(years, (n*970224+622_077_000)/1_000_000)
		case n >= 5200 && n < 5860: // since the Creation
			years = append(years, n-3760)
		case n >= 2400 && n < 2640: // of the Buddhist era
			years = append(years, n-543)
		}
	}
	return years
}
