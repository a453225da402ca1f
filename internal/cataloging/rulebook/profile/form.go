package profile

import (
	"cmp"
	"fmt"
	"strings"

	"golang.org/x/text/unicode/norm"

	"github.com/marcgrid/marcgrid/internal/base/lazy"
	"github.com/marcgrid/marcgrid/internal/base/pattern"
	"github.com/marcgrid/marcgrid/internal/format/yamlfile"
	"github.com/marcgrid/marcgrid/internal/marc/marc21"
)

// A form is the shape of an element's values. The zero value takes any text.
type form struct {
	kind    string
	dates   dates
	pattern *pattern.Pattern
}

const (
	textForm       = "text"
	dateForm       = "date"
	languageForm   = "language"
	mediaTypeForm  = "media-type"
	dcmiTypeForm   = "dcmi-type"
	identifierForm = "identifier"
)

var forms = []string{textForm, dateForm, languageForm, mediaTypeForm, dcmiTypeForm, identifierForm}

var dcmiTypes = []string{
	"Collection", "Dataset", "Event", "Image", "InteractiveResource", "MovingImage", "PhysicalObject", "Service", "Software",
	"Sound", "StillImage", "Text",
}

// form reads the form of an element's values. An entry that names a form discards the inherited one.
func (p *parser) form(w elementYAML, d *Definition) {
	if w.Form.Given() {
		d.form, d.Choices = form{kind: oneOf(p, w.Form, "the form", forms)}, nil
		if d.form.kind == dcmiTypeForm {
			d.Choices = dcmiTypes
		}
	}
	p.dates(w, &d.form)
	if w.Pattern.Given() && p.patternSize > pattern.MaxInAll {
		p.mistake(w.Pattern, "the profile's patterns are too long in all")
	} else if w.Pattern.Given() {
		alone, err := pattern.Compile(w.Pattern.Value)
		if err == nil {
			p.patternSize += alone.Size()
			d.form.pattern, err = pattern.Compile(`^(?:` + norm.NFC.String(w.Pattern.Value) + `)$`)
		}
		if err != nil {
			p.mistake(w.Pattern, "the pattern is not a regular expression: %v", err)
		}
	} else if d.form.kind == identifierForm && w.Form.Given() {
		p.mistake(w.Form, `an identifier needs a "pattern"`)
	}
	if len(w.Choices) > 0 {
		d.Choices = p.choices(w.Choices, *d)
	}
}

func (p *parser) choices(written yamlfile.Texts, d Definition) (choices []string) {
	if d.form.kind != dcmiTypeForm {
		d.Choices = nil // those inherited are replaced, and need not be narrowed
	}
	for _, text := range written {
		choice, err := d.read(strings.TrimSpace(text.Value))
		if err != nil {
			p.mistake(text, "%w", err)
		}
		choices = append(choices, choice)
	}
	return choices
}

// read returns a value in the form's spelling. An invalid value is returned unchanged, with an error.
func (d Definition) read(text string) (string, error) {
	value, wanted := text, ""
	switch d.form.kind {
	case dateForm:
		value, wanted = d.form.dates.read(text)
	case languageForm:
		value, wanted = readLanguage(text)
	case mediaTypeForm:
		if value = strings.ToLower(text); !mediaType().MatchString(value) {
			wanted = "a media type, such as application/pdf or image/tiff"
		}
	}
	if choice, ok := findWord(value, d.Choices); ok {
		value = choice
	} else if len(d.Choices) > 0 {
		wanted = joinWithOr(d.Choices)
	}
	if wanted == "" && d.form.kind != identifierForm && !d.fits(value) {
		wanted = d.describePattern()
	}
	if wanted != "" {
		return text, fmt.Errorf("“%s” is not %s", text, wanted)
	}
	return value, nil
}

func (d Definition) fits(value string) bool {
	// A record has many values, so each gets a share. One that is too long for it does not fit.
	return d.form.pattern == nil || d.form.pattern.Matches(norm.NFC.String(value), new(pattern.ForRecord/20))
}

// describePattern describes the pattern, by an example if there is one.
func (d Definition) describePattern() string {
	return "written like " + cmp.Or(d.Example, d.form.pattern.String())
}

// mediaType has IANA's top-level types, and RFC 6838's characters for the rest.
var mediaType = lazy.Regexp(`^(application|audio|font|haptics|image|message|model|multipart|text|video)/[a-z\d][\w!#$&^.+-]*$`)

// notInMARC are the codes of ISO 639-2 that MARC's list lacks, those for local use among them.
var notInMARC = lazy.Regexp(`^(cnr|zgh|q[a-t][a-z])$`)

// readLanguage turns a language's English name, or a code that MARC has
// withdrawn, into its code in ISO 639-2. That is MARC's current list, give or take.
func readLanguage(text string) (code, wanted string) {
	if code = strings.ToLower(text); notInMARC().MatchString(code) {
		return code, ""
	}
	language, ok := marc21.Languages().Find(marc21.LanguageCode(text))
	if ok && language.Obsolete {
		language, ok = marc21.Languages().Find(marc21.LanguageCode(language.Name))
	}
	if !ok || language.Obsolete {
		return text, "a language of ISO 639-2, such as eng or German"
	}
	return language.Code, ""
}
