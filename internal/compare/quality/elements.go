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
	component, online, romanized bool
}

// romanizedLanguages are those whose titles are given in two scripts.
var romanizedLanguages = strings.Fields("ara per urd pus ota heb yid chi jpn kor rus ukr bul bel mac gre tha hin")

func kindOf(r *marc.Record) kind {
	return kind{
		material:  marc21.MaterialOf(r.Leader),
		component: marc21.IsComponent(r) || r.LeaderAt(7, 7) == "b",
		online:    marc21.CarrierOf(r) == marc21.Online,
		romanized: slices.Contains(romanizedLanguages, r.FixedAt(35, 37)),
	}
}

func isWhole(k kind) bool     { return !k.component }
func isSerial(k kind) bool    { return k.material == marc21.ContinuingResources && !k.component }
func isMonograph(k kind) bool { return k.material != marc21.ContinuingResources && !k.component }

// elements says what each is worth, and which records should have it: all, if wanted is nil.
var elements = []struct {
	name   Element
	points float64
	wanted func(kind) bool
	// share is how much of it a record has, from 0 to 1.
	share func(*marc.Record) float64
}{
	{"title", 10, nil, has("245", "akfg")},
	{"responsibility", 6, func(k kind) bool { return !isSerial(k) }, has("245", "c")},
	{"names", 7, nil, names},
	{"place", 4, isWhole, inImprint("a")},
	{"publisher", 6, isWhole, inImprint("b")},
	{"date", 6, isMonograph, inImprint("c")},
	{"extent", 9, isMonograph, extent},
	{"dimensions", 3, func(k kind) bool { return isMonograph(k) && !k.online }, has("300", "c")},
	{"content-and-carrier", 3, nil, func(r *marc.Record) float64 { return share(r.Has("336"), r.Has("337"), r.Has("338")) }},
	{"coded-data", 5, nil, codedData},
	{"subjects", 12, nil, subjects},
	{"classification", 5, nil, func(r *marc.Record) float64 {
		return share(r.Has("050", "055", "060", "070", "080", "082", "084", "086"))
	}},
	{"notes", 5, nil, notes},
	{"original-script", 7, func(k kind) bool { return k.romanized }, originalScript},
	{"host", 10, func(k kind) bool { return k.component }, has("773", "tw")},
	{"link", 4, func(k kind) bool { return k.online }, has("856", "u")},
	{"frequency", 4, isSerial, has("310", "a")},
	{"numbering", 5, isSerial, func(r *marc.Record) float64 { return share(r.Has("362", "588")) }},
	{"issn", 3, isSerial, has("022", "a")},
	{"scale", 6, func(k kind) bool { return k.material == marc21.Maps }, func(r *marc.Record) float64 { return share(r.Has("255"), r.Has("034")) }},
	{"publishers-number", 4, func(k kind) bool { return k.material == marc21.Music }, func(r *marc.Record) float64 { return share(r.Has("024", "028")) }},
	{"credits", 4, func(k kind) bool { return k.material == marc21.VisualMaterials }, func(r *marc.Record) float64 { return share(r.Has("508", "511", "520")) }},
	{"full-level", 4, nil, func(r *marc.Record) float64 { return share(IsFull(r)) }},
	{"authentication", 5, nil, func(r *marc.Record) float64 { return share(IsAuthenticated(r)) }},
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

func has(tag, codes string) func(*marc.Record) float64 {
	return func(r *marc.Record) float64 { return share(strings.TrimSpace(r.First(tag).Text(codes)) != "") }
}

func inImprint(code string) func(*marc.Record) float64 {
	return func(r *marc.Record) float64 { return share(!marc21.IsPlaceholder(marc21.Imprint(r).Get(code))) }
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
	count, established := 0, false
	for f := range r.All("100", "110", "111", "700", "710", "711") {
		count, established = count+1, established || f.Text("d0") != "" || !f.Is("X00")
	}
	return 0.7*share(count > 0) + 0.3*share(established, count > 1)
}

func codedData(r *marc.Record) float64 {
	_, country := marc21.Countries().Find(strings.TrimSpace(r.FixedAt(15, 17)))
	_, language := marc21.Languages().Find(r.FixedAt(35, 37))
	return share(marc21.DatesOf(r).Coded(), country && r.FixedAt(15, 17) != "xx ", language && r.FixedAt(35, 37) != "und")
}

// subjects counts headings from a vocabulary. Keywords are worth a little.
func subjects(r *marc.Record) float64 {
	controlled := 0
	for f := range r.All("600", "610", "611", "630", "647", "648", "650", "651", "655") {
		if marc21.Thesaurus(f) != "" {
			controlled++
		}
	}
	if controlled == 0 {
		return 0.25 * share(r.Has("60X", "61X", "630", "65X"))
	}
	return 0.7 + 0.3*share(controlled > 1, controlled > 2, controlled > 3)
}

func notes(r *marc.Record) float64 {
	count := 0
	for f := range r.All("500", "502", "504", "505", "508", "511", "515", "518", "520", "546", "550", "580") {
		if f.Get("5") == "" {
			count++
		}
	}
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
