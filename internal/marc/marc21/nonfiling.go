package marc21

import (
	"slices"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"github.com/marcgrid/marcgrid/internal/marc"
)

// articles lists each language's initial articles. One that ends in an
// apostrophe or hyphen runs into the next word. Latin and Russian have none.
var articles = map[string]string{
	"afr": "die 'n",
	"ara": "al- el-",
	"cat": "el els la les l' un una",
	"dan": "de den det en et",
	"dut": "de het een 't",
	"eng": "a an the",
	"fre": "le la les l' un une",
	"ger": "der die das dem den des ein eine einem einen einer eines",
	"glg": "a as o os un unha",
	"grc": "ho he to hoi hai ta ο η το οι αι τα",
	"gre": "ho he to hoi hai ta henas mia hena ο η το οι αι τα ένας μια ένα",
	"heb": "ha- he-",
	"hun": "a az egy",
	"ice": "hin hinn hið",
	"ita": "il lo la i gli le l' gl' un uno una un'",
	"nor": "de den det ei ein eit en et",
	"per": "al-",
	"por": "a as o os um uma",
	"rum": "un o",
	"spa": "el la lo las los un una",
	"swe": "de den det en ett",
	"wel": "y yr",
	"yid": "der di dos a an",
}

// notArticles are openings in which an article's letters are part of a name or phrase.
var notArticles = []string{"a b c", "a is for", "a to z", "a la ", "a priori", "a posteriori", "a & ", "los angeles", "las vegas", "el salvador", "el paso", "la paz", "la salle"}

// Nonfiling returns how many characters at the start of a title are passed over
// in filing, if it is in the language with this MARC code: an article with its
// diacritics, and the spaces and punctuation up to the first filing letter.
func Nonfiling(title, language string) int {
	chars := []rune(norm.NFD.String(title[:min(len(title), 80)]))
	start := filingStart(chars, 0)
	end := start
	for end < len(chars) && (unicode.IsLetter(chars[end]) || unicode.IsMark(chars[end])) {
		end++
	}
	if end == len(chars) {
		return 0
	}
	word, next := strings.ToLower(string(chars[start:end])), chars[end]
	if language == "grc" || language == "gre" || language == "ara" {
		word = strings.Map(dropMark, word)
	}
	switch {
	case strings.ContainsRune("'’-", next):
		word += strings.Replace(string(next), "’", "'", 1)
	case next != ' ':
		return 0
	case start > 0 && chars[start-1] == '\'' && len(word) == 1:
		word = "'" + word
	}
	opening := strings.ToLower(string(chars[start:]))
	count := filingStart(chars, end)
	if count > 9 || count == len(chars) || !slices.Contains(strings.Fields(strings.Map(dropMark, norm.NFD.String(articles[language]))), word) ||
		slices.ContainsFunc(notArticles, func(phrase string) bool { return strings.HasPrefix(opening, phrase) }) {
		return 0
	}
	return count
}

func dropMark(r rune) rune {
	if unicode.IsMark(r) {
		return -1
	}
	return r
}

// filingStart passes over what does not file, which includes alif and ayn.
func filingStart(chars []rune, from int) int {
	for from < len(chars) && (unicode.Is(unicode.Lm, chars[from]) || !unicode.IsLetter(chars[from]) && !unicode.IsNumber(chars[from])) {
		from++
	}
	return from
}

// NonfilingIndicator returns the indicator that holds a field's nonfiling count, or nil.
func NonfilingIndicator(f *marc.Field) *rune {
	switch {
	case f.Is("130", "630", "730", "740"):
		return &f.Ind1
	case f.Is("222", "240", "242", "243", "245", "440", "830"):
		return &f.Ind2
	}
	return nil
}

// NonfilingOf returns the count that a title field should have in a record in
// a language. A title may be in another language than its book, so a count
// that is right in any language stands.
func NonfilingOf(f marc.Field, language string) rune {
	title := f.Get("a")
	if count := Nonfiling(title, language); count > 0 {
		return '0' + rune(count)
	}
	if has := NonfilingIndicator(&f); has != nil && *has > '0' && *has <= '9' {
		for other := range articles {
			if Nonfiling(title, other) == int(*has-'0') {
				return *has
			}
		}
		// Of other languages and scripts the cataloguer knows more than we do.
		if _, known := articles[language]; !known && language != "lat" || strings.ContainsFunc(title, isOtherScript) {
			return *has
		}
	}
	if strings.HasPrefix(title, "The ") {
		return '4'
	}
	return '0'
}

func isOtherScript(r rune) bool {
	return unicode.IsLetter(r) && !unicode.In(r, unicode.Latin, unicode.Greek, unicode.Lm)
}

// WithTitleIndicators returns a 245 whose indicators fit its record.
func WithTitleIndicators(title marc.Field, language string, hasMainEntry bool) marc.Field {
	title.Ind1, title.Ind2 = '0', NonfilingOf(title, language)
	if hasMainEntry {
		title.Ind1 = '1'
	}
	return title
}
