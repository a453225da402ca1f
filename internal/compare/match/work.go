package match

import (
	"slices"
	"strings"

	"github.com/marcgrid/marcgrid/internal/marc"
	"github.com/marcgrid/marcgrid/internal/marc/normalize"
	"github.com/marcgrid/marcgrid/internal/marc/wordlist"
)

// A work is what a uniform title, or a serial's key title, says.
type work struct {
	phrase
	// qualifier is what stands in parentheses, and version the language or arrangement.
	qualifier, version []string
	numbers            []int
	key                string
}

func workOf(f marc.Field) work {
	name, qualifier, _ := strings.Cut(f.Get("a"), "(")
	if f.Is("222") {
		qualifier = f.Get("b")
	}
	w := work{phrase: phrase{titleTerms(name), shown(f.Text("abmnprsl"))}, numbers: normalize.Numbers(f.Text("n")), key: keyOf(f.Get("r"))}
	w.version = titleTerms(f.Text("ps"))
	// The carrier is compared by itself.
	w.qualifier = slices.DeleteFunc(titleTerms(qualifier), func(term string) bool { return carrierWords.HasWord(term) || term == "print" })
	return w
}

var carrierWords = wordlist.Named("carriers")

// compareWorks finds uniform titles that contradict each other. One that only says more is no sign.
func compareWorks(a, b *Traits) observation {
	for _, pair := range [][2]work{{a.work, b.work}, {a.keyTitle, b.keyTitle}} {
		x, y := pair[0], pair[1]
		contradict := func(x, y []string) bool { return len(x) > 0 && len(y) > 0 && abbreviatedOverlap(x, y) < 1 }
		numbersDiffer := len(x.numbers) > 0 && len(y.numbers) > 0 && !shareAny(x.numbers, y.numbers) ||
			len(x.numbers) == len(y.numbers) && !slices.Equal(x.numbers, y.numbers)
		// Each language of cataloguing has its own words for a work.
		inWords := a.catalogedIn == b.catalogedIn || a.catalogedIn == "" || b.catalogedIn == ""
		if numbersDiffer || differ(worksDiffer, x.key, y.key).feature != "" ||
			inWords && (contradict(x.qualifier, y.qualifier) || contradict(x.version, y.version) || len(x.terms) > 0 && len(y.terms) > 0 && abbreviatedOverlap(x.terms, y.terms) < 0.5) {
			return observation{worksDiffer, x.text, y.text}
		}
	}
	return observation{}
}

// languagesOf returns the language in 008, and any others that 041 gives for the text.
func languagesOf(r *marc.Record) (languages []string) {
	main := r.FixedAt(35, 37)
	if strings.Trim(main, " |-") == "" || main == "und" || main == "mul" || main == "zxx" {
		return nil
	}
	languages = []string{strings.Clone(main)}
	for codes := range r.First("041").Values("ad") {
		for ; len(codes) >= 3; codes = codes[3:] {
			languages = append(languages, strings.Clone(codes[:3]))
		}
	}
	return languages
}

func compareLanguages(a, b *Traits) observation {
	switch x, y := a.languages, b.languages; {
	case len(x) == 0 || len(y) == 0 || x[0] == y[0]:
		return observation{}
	// One may put the other's language second. A disc has several sound tracks.
	case slices.Contains(x, y[0]) && slices.Contains(y, x[0]), a.kind == "film" && b.kind == "film", a.kind == "recording" && b.kind == "recording" && !a.isSpoken:
		return observation{}
	default:
		return observation{languagesDiffer, x[0], y[0]}
	}
}
