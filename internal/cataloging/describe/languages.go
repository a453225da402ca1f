package describe

import (
	"strings"
	"sync"

	"github.com/marcgrid/marcgrid/internal/marc/marc21"
)

// Languages lists those that can be chosen, by name.
var Languages = sync.OnceValue(func() []Choice { return choicesOf(marc21.Languages()) })

// everydayLanguages are the names that MARC spells otherwise.
var everydayLanguages = map[string]string{"greek": "gre", "modern greek": "gre", "ancient greek": "grc", "farsi": "per", "flemish": "dut", "mandarin": "chi"}

// languages returns the codes of the text's languages, the main one first. It is "" if none is known.
func (w *builder) languages() (codes []string) {
	for _, text := range splitSemicolons(w.value("language")) {
		code := languageCode(text)
		if code == "" {
			w.addError("language", "%q is not a language that MARC knows. Give its English name or its code, as in French or fre.", text)
		}
		codes = append(codes, code)
	}
	if codes == nil {
		return []string{""}
	}
	return codes
}

func languageCode(text string) string {
	if code, ok := everydayLanguages[strings.ToLower(text)]; ok {
		return code
	}
	return marc21.LanguageCode(text)
}
