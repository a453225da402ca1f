package describe

import (
	"cmp"
	"net/url"
	"slices"
	"strings"

	"github.com/marcgrid/marcgrid/internal/marc"
	"github.com/marcgrid/marcgrid/internal/marc/marc21"
)

// leader is that of a book described by RDA, at the minimal level.
const leader = "00000nam a22000007i 4500"

// record maps the elements as table 2 of "Making Metadata Maker" does, and then follows the form's steps.
func (w *builder) record() (*marc.Record, error) {
	languages, dates := w.languages(), w.dates()
	language := languages[0]
	illustrated := w.choice("illustrations").Value == "yes"
	fixed := marc21.Fixed{Entered: w.Today.Format("060102"), Country: w.country(), Language: language}.String()
	fixed = marc.SetPositions(fixed, 6, dates.coded)
	fixed = marc.SetPositions(fixed, 18, "           000 "+cmp.Or(w.choice("literature").Value, "u")+" ")
	if illustrated {
		fixed = marc.SetPositions(fixed, 18, "a")
	}
	us := w.Institution
	plain := append(slices.Concat(w.numbers(), w.classNumbers()),
		marc.Control("008", fixed),
		marc.Data("040", marc.Blank, marc.Blank, marc.Sub("a", us.Code), marc.Sub("b", us.Language), marc.Sub("e", "rda"), marc.Sub("c", us.Code)),
		w.extent(illustrated),
		marc.MustParseField("336 ## $a text $b txt $2 rdacontent"),
		marc.MustParseField("337 ## $a unmediated $b n $2 rdamedia"),
		marc.MustParseField("338 ## $a volume $b nc $2 rdacarrier"),
	)
	if len(languages) > 1 {
		all := marc.Plain("041", language)
		all.Add("a", languages[1:]...)
		plain = append(plain, all)
	}
	if w.NoteIn500 {
		plain = append(plain, marc.Plain("500", marc21.WithStop(w.value("note"))))
	}
	fields := append(w.names(), w.transcribed(title), w.transcribed(editionStatement), w.transcribed(dates.imprint), w.transcribed(seriesStatement))
	for _, f := range slices.Concat(plain, w.keywords(), []marc.Field{marc.Data("264", marc.Blank, '4', marc.Sub("c", dates.copyright)), w.issuer()}) {
		fields = append(fields, marc.Linked{Field: f})
	}
	r := &marc.Record{Leader: leader, Fields: marc.Flatten(fields)}
	r.Tidy()
	r, err := w.followSteps(r)
	if err != nil {
		return nil, err
	}
	setTitleIndicators(r, language)
	return r, nil
}

// setTitleIndicators works them out for 245 and its 880, once the main entry is known.
func setTitleIndicators(r *marc.Record, language string) {
	for i, f := range r.Fields {
		if link, _ := f.Linkage(); f.Tag == "245" || f.Tag == "880" && link.Tag == "245" {
			f.Tag = "245"
			f = marc21.WithTitleIndicators(f, language, r.Has("1XX"))
			r.Fields[i].Ind1, r.Fields[i].Ind2 = f.Ind1, f.Ind2
		}
	}
}

func (w *builder) followSteps(r *marc.Record) (*marc.Record, error) {
	values := map[string]string{}
	for _, e := range w.form.Elements {
		switch values[e.Name] = w.value(e.Name); {
		case e.Kind == "choice":
			choice, ok := choose(e.Choices, values[e.Name])
			if !ok && values[e.Name] != "" {
				w.addError(e.Name, "%q is not one of %s.", values[e.Name], labelsOf(e.Choices))
			}
			values[e.Name], values[e.Name+"_label"] = choice.Value, choice.Label
		case e.Name == "url" && values[e.Name] != "":
			if u, err := url.Parse(values[e.Name]); err != nil || u.Host == "" || !strings.HasPrefix(u.Scheme, "http") {
				w.addError(e.Name, "Give the whole address, beginning with https://.")
			}
		}
	}
	return w.form.steps.With(values).Apply(r)
}

func (w *builder) choice(element string) Choice {
	choice, _ := choose(w.form.element(element).Choices, w.value(element))
	return choice
}
