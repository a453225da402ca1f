package match

import (
	"cmp"
	"slices"
	"strings"

	"github.com/marcgrid/marcgrid/internal/marc"
	"github.com/marcgrid/marcgrid/internal/marc/marc21"
	"github.com/marcgrid/marcgrid/internal/marc/wordlist"
)

var formats = wordlist.Named("formats")

var kinds = map[string]string{
	"a": "text", "t": "text", "c": "score", "d": "score", "e": "map", "f": "map", "g": "film", "i": "recording", "j": "recording", "k": "picture", "o": "kit", "r": "object",
}

// kindOf tells text from music, maps and the rest. The extent is believed before the leader, and old
// records call every electronic text a computer file.
func kindOf(r *marc.Record, f format) string {
	kind := kinds[r.LeaderAt(6, 6)]
	switch {
	case kind == "score" && len(f.stated["audio"])+len(f.stated["sound"]) > 0 && len(f.stated["music"]) == 0:
		return "recording"
	case kind == "recording" && len(f.stated["music"]) > 0 && len(f.stated["audio"])+len(f.stated["sound"]) == 0:
		return "score"
	}
	return kind
}

func compareKinds(a, b *Traits) observation {
	if o := differ(kindsDiffer, a.kind, b.kind); o.feature != "" {
		return o
	}
	if a.standsForHost || b.standsForHost {
		return observation{}
	}
	level := func(tr *Traits) string {
		if tr.isComponent {
			return "part of a host"
		}
		return map[bool]string{true: "serial", false: "monograph"}[tr.isSerial]
	}
	return differ(levelsDiffer, level(a), level(b))
}

// A format is what a record says of its carrier, by family: video, audio, music and so on.
type format struct {
	// stated is what the extent says, and hinted what the other fields do. Any one field may be wrong.
	stated, hinted map[string][]string
	// isFilmed means that it has the 007 of a microform.
	isFilmed bool
}

// codedFormats are by the first two positions of 007 and, after a slash, by the position that tells discs apart.
var codedFormats = map[string]string{
	"vd/v": "video.DVD", "vd/s": "video.Blu-ray", "vf": "video.VHS", "sd/f": "audio.CD", "sd/b": "audio.LP", "ss": "audio.cassette",
	"fb": "print.braille", "tc": "print.braille", "tb": "print.large print", "co": "disc.CD-ROM",
}

// codedScores are by 008/20.
var codedScores = map[string]string{"a": "music.score", "b": "music.score", "c": "music.vocal score", "k": "music.vocal score", "h": "music.chorus score"}

func formatOf(r *marc.Record) (f format) {
	leader := r.LeaderAt(6, 6)
	isMusic := strings.ContainsAny(leader, "cdij")
	add := func(to *map[string][]string, key string) {
		family, name, _ := strings.Cut(key, ".")
		if key == "" || family == "music" && !isMusic || family == "platform" && leader != "m" || slices.Contains((*to)[family], name) {
			return
		}
		if *to == nil {
			*to = map[string][]string{}
		}
		(*to)[family] = append((*to)[family], name)
	}
	for _, field := range r.Fields {
		switch field.Tag {
		case "300":
			for key := range formats.Keys(field.Text("a") + " " + partsIn(field.Get("e"))) {
				add(&f.stated, key)
			}
		case "245", "250", "254", "336", "338", "340", "344", "347", "348", "538", "753":
			for key := range formats.Keys(field.Text(map[bool]string{true: "h", false: "abcn"}[field.Tag == "245"])) {
				add(&f.hinted, key)
			}
		case "007":
			add(&f.hinted, codedFormat(field.Value))
			f.isFilmed = f.isFilmed || strings.HasPrefix(field.Value, "h")
		}
	}
	at := marc21.MaterialOf(r.Leader).FormOfItem()
	add(&f.hinted, map[string]string{"d": "print.large print", "f": "print.braille"}[r.FixedAt(at, at)])
	if strings.ContainsAny(leader, "cd") {
		add(&f.hinted, codedScores[r.FixedAt(20, 20)])
	}
	return f
}

// partsIn keeps of accompanying material only a score's parts.
func partsIn(accompanying string) string {
	if key, _ := formats.Find(accompanying); key == "music.parts" {
		return "parts"
	}
	return ""
}

func codedFormat(value string) string {
	if len(value) < 5 {
		return codedFormats[value[:min(2, len(value))]]
	}
	telling := map[bool]string{true: value[4:5], false: value[3:4]}[value[0] == 'v']
	return cmp.Or(codedFormats[value[:2]+"/"+telling], codedFormats[value[:2]])
}

// of returns the formats of one family that a record has, and whether its fields disagree on that.
func (f format) of(family string) (names []string, unsure bool) {
	stated, hinted := f.stated[family], f.hinted[family]
	if len(stated) == 0 {
		return hinted, false
	}
	return stated, len(hinted) > 0 && !shareAny(stated, hinted)
}

// compareFormats tells a DVD from a Blu-ray, and a score from its parts.
func compareFormats(a, b *Traits) (o observation) {
	for _, family := range []string{"print", "platform", "music", "video", "audio", "disc"} {
		x, xUnsure := a.format.of(family)
		y, yUnsure := b.format.of(family)
		found := observation{formatsDiffer, orNone(strings.Join(x, ", ")), orNone(strings.Join(y, ", "))}
		// Ordinary print says nothing of itself, and a disc that comes with a book does not make the book a disc.
		isOnOne := len(x) == 0 || len(y) == 0
		switch {
		case isOnOne && slices.Equal(slices.Concat(x, y), []string{"parts"}):
			found.feature = formatsUnsure
		case len(x)+len(y) == 0, isOnOne && family != "print" && (family != "disc" || !a.isDisc(b) && !b.isDisc(a)):
			continue
		case len(x) == len(y) && len(lacking(x, y)) == 0 && shareAny(x, y):
			if family == "music" || family == "platform" {
				o = observation{feature: formatSame}
			}
			continue
		case xUnsure || yUnsure || shareAny(x, y):
			found.feature = formatsUnsure
		case family == "video" || family == "audio" || family == "disc":
			found.feature = carriersDiffer
		}
		return found
	}
	if a.carrier == b.carrier && a.carrier != marc21.Microform && a.format.isFilmed != b.format.isFilmed {
		return observation{feature: formatsUnsure}
	}
	return o
}

// isDisc reports whether a record is of a CD-ROM, and another of something that is none.
func (tr *Traits) isDisc(other *Traits) bool {
	isStated := len(tr.format.stated["disc"]) > 0 || len(tr.format.hinted["disc"]) > 0 && tr.extent.pages == 0
	return isStated && (other.extent.pages > 0 || other.carrier == marc21.Online && other.isRemote || other.kind == "text")
}
