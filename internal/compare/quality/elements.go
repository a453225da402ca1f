package quality

import (
	"slices"
	"strings"

	"github.com/marcgrid/marcgrid/internal/marc"
	"github.com/marcgrid/marcgrid/internal/marc/marc21"
	"github.com/marcgrid/marcgrid/internal/marc/normalize"
)

// An Element is something that a full record has.
type Element string

// A kind is what decides which elements a record should have.
type kind struct {
	material marc21.Material
	// component is a chapter or an article, which has no imprint of its own.
	component, online, romanized, translated bool
	// isPlayed is a recording, a film or a program.
	isScore, isPlayed bool
}

// romanizedLanguages are those whose titles are given in two scripts.
var romanizedLanguages = strings.Fields("ara per urd pus ota heb yid chi jpn kor rus ukr bul bel mac gre tha hin")

func kindOf(r *marc.Record) kind {
	return kind{
		material:   marc21.MaterialOf(r.Leader),
		component:  marc21.IsComponent(r) || r.LeaderAt(7, 7) == "b",
		online:     marc21.CarrierOf(r) == marc21.Online,
		romanized:  slices.Contains(romanizedLanguages, r.FixedAt(35, 37)),
		translated: r.First("041").Get("h") != "" && r.First("041").Ind1 == '1' && marc21.MaterialOf(r.Leader) == marc21.Books,
		isScore:    strings.ContainsAny(r.LeaderAt(6, 6), "cd"),
		isPlayed:   strings.ContainsAny(r.LeaderAt(6, 6), "gijm"),
	}
}

func isWhole(k kind) bool     { return !k.component }
func isSerial(k kind) bool    { return k.material == marc21.ContinuingResources && !k.component }
func isMonograph(k kind) bool { return k.material != marc21.ContinuingResources && !k.component }

func isOf(m marc21.Material) func(kind) bool {
	return func(k kind) bool { return k.material == m }
}

// elements says what each is worth, and which records should have it: all, if wanted is nil. They are
// the core elements of the PCC's standard records (BIBCO and CONSER) that a record shows to apply.
var elements = []struct {
	name   Element
	words  string
	points float64
	wanted func(kind) bool
	// share is how much of it a record has, from 0 to 1.
	share func(*marc.Record) float64
}{
	{"title", "Title (245 $a)", 10, nil, has("akfg", "245")},
	{"responsibility", "Statement of responsibility (245 $c)", 6, func(k kind) bool { return !isSerial(k) }, has("c", "245")},
	{"names", "Creator or contributor (1XX, 7XX)", 7, nil, names},
	{"place", "Place of publication (26X $a)", 4, isWhole, inImprint("a")},
	{"publisher", "Publisher (26X $b)", 6, isWhole, inImprint("b")},
	{"date", "Date of publication (26X $c)", 6, isMonograph, inImprint("c")},
	{"extent", "Extent (300 $a)", 9, isMonograph, extent},
	{"dimensions", "Dimensions (300 $c)", 3, func(k kind) bool { return isMonograph(k) && !k.online }, has("c", "300")},
	{"content-and-carrier", "Content, media and carrier type (336, 337, 338)", 3, nil, hasEach("ab", "336", "337", "338")},
	{"coded-data", "Coded date, place and language (008)", 5, nil, codedData},
	{"subjects", "Subject headings (6XX)", 12, nil, subjects},
	{"classification", "Class number (050, 082 or the like)", 5, nil, has("a", "050", "055", "060", "070", "080", "082", "084", "086")},
	{"notes", "Notes (5XX)", 5, nil, notes},
	{"original-script", "Title and imprint in the original script (880)", 7, func(k kind) bool { return k.romanized }, originalScript},
	{"original-title", "Preferred title of a translation (240, 130)", 3, func(k kind) bool { return k.translated }, has("at", "130", "240", "765")},
	{"host", "Host item (773)", 10, func(k kind) bool { return k.component }, has("tw", "773")},
	{"link", "Address (856 $u)", 4, func(k kind) bool { return k.online }, has("u", "856")},
	{"frequency", "Frequency (310)", 4, isSerial, has("a", "310")},
	{"numbering", "Numbering, or the issue described (362, 588)", 5, isSerial, has("a", "362", "588")},
	{"issn", "ISSN (022)", 3, isSerial, has("a", "022")},
	{"scale", "Scale (255, 034)", 6, isOf(marc21.Maps), hasEach("a", "255", "034")},
	{"publishers-number", "Publisher's number (024, 028)", 4, isOf(marc21.Music), has("a", "024", "028")},
	{"medium", "Medium of performance (382, 048, 240 $m)", 2, func(k kind) bool { return k.isScore }, func(r *marc.Record) float64 {
		return max(has("ab", "382", "048")(r), has("m", "240", "700")(r))
	}},
	{"format", "Format of the recording or file (007, 344-347, 538)", 2, func(k kind) bool { return k.isPlayed }, func(r *marc.Record) float64 {
		return max(share(r.Has("007")), has(normalize.Letters, "344", "346", "347", "538")(r))
	}},
	{"credits", "Credits or summary (508, 511, 520)", 4, isOf(marc21.VisualMaterials), has("a", "508", "511", "520")},
	{"full-level", "Full encoding level (Leader/17)", 4, nil, func(r *marc.Record) float64 { return share(IsFull(r)) }},
	{"authentication", "Authentication (042)", 5, nil, func(r *marc.Record) float64 { return share(IsAuthenticated(r)) }},
}

// Words names the element for a cataloguer.
func (e Element) Words() string {
	for _, known := range elements {
		if known.name == e {
			return known.words
		}
	}
	return string(e)
}

// share returns how many of some things are so, from 0 to 1.
func share(facts ...bool) (s float64) {
	for _, fact := range facts {
		if fact {
			s += 1 / float64(len(facts))
		}
	}
	return s
}

// has looks for some subfields in any of the tags.
func has(codes string, tags ...string) func(*marc.Record) float64 {
	return func(r *marc.Record) float64 { return share(countSaid(r, codes, 1, tags, nil) > 0) }
}

func hasEach(codes string, tags ...string) func(*marc.Record) float64 {
	return func(r *marc.Record) (s float64) {
		for i := range tags {
			s += float64(countSaid(r, codes, 1, tags[i:i+1], nil)) / float64(len(tags))
		}
		return s
	}
}

func inImprint(code string) func(*marc.Record) float64 {
	return func(r *marc.Record) float64 { return share(!isPadding(marc21.Imprint(r).Get(code))) }
}

// extent does not count the "p. cm." of a record that was made before its book.
func extent(r *marc.Record) float64 {
	f := r.First("300")
	counts := normalize.Numbers(f.Get("a"))
	switch {
	case len(counts) == 0:
		return 0
	case slices.Max(counts) == 1 && marc21.MaterialOf(r.Leader) == marc21.Books: // "1 online resource"
		return 0.4
	}
	return 0.9 + 0.1*share(f.Get("b") != "")
}

func names(r *marc.Record) float64 {
	tags := []string{"100", "110", "111", "700", "710", "711"}
	count := countSaid(r, "ab", 2, tags, nil)
	established := countSaid(r, "a", 1, tags, func(f marc.Field) bool { return f.Text("d0") != "" || !f.Is("X00") }) > 0
	return 0.7*share(count > 0) + 0.3*share(established, count > 1)
}

func codedData(r *marc.Record) float64 {
	_, country := marc21.Countries().Find(strings.TrimSpace(r.FixedAt(15, 17)))
	_, language := marc21.Languages().Find(r.FixedAt(35, 37))
	return share(marc21.DatesOf(r).Coded(), country && r.FixedAt(15, 17) != "xx ", language && r.FixedAt(35, 37) != "und")
}

// subjects counts headings from a vocabulary. Keywords are worth a little.
func subjects(r *marc.Record) float64 {
	tags := []string{"600", "610", "611", "630", "647", "648", "650", "651", "655"}
	controlled := countSaid(r, "abtvxyz", 4, tags, func(f marc.Field) bool { return marc21.Thesaurus(f) != "" })
	if controlled == 0 {
		return 0.25 * has("a", "60X", "61X", "630", "65X")(r)
	}
	return 0.7 + 0.3*share(controlled > 1, controlled > 2, controlled > 3)
}

func notes(r *marc.Record) float64 {
	tags := []string{"500", "502", "504", "505", "508", "511", "515", "518", "520", "546", "550", "580"}
	count := countSaid(r, normalize.Letters, 3, tags, func(f marc.Field) bool { return f.Get("5") == "" })
	return 0.5*share(count > 0) + 0.5*share(count > 1, count > 2)
}

func originalScript(r *marc.Record) float64 {
	title, imprint := normalize.InOriginalScript(r.First("245").Get("a")), normalize.InOriginalScript(marc21.Imprint(r).Text("ab"))
	for f := range r.All("880") {
		link, _ := f.Linkage()
		title, imprint = title || link.Tag == "245", imprint || link.Tag == "260" || link.Tag == "264"
	}
	return 0.7*share(title) + 0.3*share(imprint)
}
