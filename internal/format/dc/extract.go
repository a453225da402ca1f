package dc

import (
	"strings"

	"github.com/marcgrid/marcgrid/internal/format/crosswalk"
	"github.com/marcgrid/marcgrid/internal/marc"
)

// extract passes on each value that a spec names of a field.
func extract(spec marc.Spec, f marc.Field, add func(string)) {
	trim := crosswalk.Trim
	if f.Is("5XX") {
		trim = crosswalk.Sentence
	}
	switch {
	case f.IsControl():
		if text := crosswalk.Line(spec.Text(f)); strings.Trim(text, "|") != "" {
			add(text)
		}
	case len(spec.Codes) == 1:
		for text := range f.Values(spec.Codes) {
			if strings.Contains(text, "://") && !strings.Contains(text, " ") {
				add(crosswalk.Line(text)) // an address ends as it ends
			} else {
				add(trim(text))
			}
		}
	default:
		add(trim(joined(spec, f)))
	}
}

func joined(spec marc.Spec, f marc.Field) (text string) {
	for _, s := range f.Subfields {
		switch {
		case f.Tag == "245" && s.Code == "h" && !spec.Selects(s):
			// The punctuation before the subtitle stands after the medium.
			_, punctuation, _ := strings.Cut(s.Value, "]")
			text += punctuation
		case !spec.Selects(s), spec.Codes == "" && isRelator(f, s):
		case text == "":
			text = s.Value
		case f.Is("6XX") && s.In("vxyz"), f.Is("662", "752"):
			text = crosswalk.Trim(text) + "--" + strings.TrimSpace(s.Value)
		default:
			text += " " + s.Value
		}
	}
	return text
}

func isRelator(f marc.Field, s marc.Subfield) bool {
	return s.Code == "e" && f.Is("100", "110", "600", "610", "700", "710", "720") || s.Code == "j" && f.Is("111", "611", "711")
}
