package match

import (
	"encoding/binary"
	"errors"
	"math/bits"
	"strings"

	"github.com/marcgrid/marcgrid/internal/marc"
)

// SketchVersion changes with any release whose sketches, verdicts or clusters differ from the last. What a server
// has stored of them under another version is then made anew.
const SketchVersion = 1

// A Sketch is the little that finding candidates needs of a record. It takes a
// fraction of the time and memory of [Traits], so every record of a catalogue can have one.
type Sketch struct {
	outline
	keys []uint64
}

// An outline is the part of a sketch that has a fixed size. Its fields are exported for package binary.
type outline struct {
	Details details
	// Print orders the records that no detail tells apart.
	Print uint64
	// Years has every year that the record gives, Title the words of its title, and Documents its numbers as a government document.
	Years, Title, Documents hashSet
	// Proper is the hash of the title proper, and Origin that of who entered a government document, and when.
	Proper, Origin  uint32
	From, To, Pages int16
	Carrier         uint8
	// IsPlain means that it has one title, in the Latin script.
	IsPlain bool
}

// A hashSet holds a bit for each of its values. Two that share no bit share no value.
type hashSet [2]uint64

func (s *hashSet) add(h uint64) { s[h>>6&1] |= 1 << (h & 63) }

func (s hashSet) has(h uint64) bool { return s[h>>6&1]&(1<<(h&63)) != 0 }

func (s hashSet) shared(other hashSet) int {
	return bits.OnesCount64(s[0]&other[0]) + bits.OnesCount64(s[1]&other[1])
}

// addWords goes by the first letters, which misspelling and inflection mostly spare.
func (s *hashSet) addWords(terms []string) {
	for _, term := range terms {
		s.add(hash(term[:min(len(term), 3)]) >> 24)
	}
}

// SketchOf sketches a record.
func SketchOf(r *marc.Record) Sketch {
	tr := keyTraitsOf(r, nil)
	tr.addFirsts(r)
	s := Sketch{keys: tr.keys(), outline: outline{
		Details: detailsOf(tr), Print: hash(r.First("001").Value, r.First("005").Value, r.First("008").Value),
		From: int16(tr.dates.from), To: int16(tr.dates.to), Pages: int16(tr.extent.pages), Carrier: uint8(hash(string(tr.carrier))), IsPlain: len(tr.titles) == 1 && !tr.standsForHost,
	}}
	for _, year := range tr.dates.all {
		s.Years.add(uint64(year))
	}
	for _, d := range tr.documents {
		if d.scheme == "086" && !isStem(d) {
			s.Documents.add(hash(d.key) >> 24)
		}
		if tr.origin != "" && d.isOfOneItem {
			s.Origin = uint32(hash(tr.origin))
		}
	}
	if s.IsPlain {
		s.Title.addWords(tr.titles[0].whole)
		s.Proper = uint32(hash(strings.Join(tr.titles[0].proper, "")))
	}
	return s
}

// addFirsts reads the titles, and of the names and series only the first, which is all that keys take.
func (tr *Traits) addFirsts(r *marc.Record) {
	for i := range r.Fields {
		switch f := &r.Fields[i]; f.Tag {
		case "245":
			tr.titles = append(tr.titles, titleOf(f.Without("c")))
		case "880":
			if link, _ := f.Linkage(); link.Tag == "245" {
				tr.titles = append(tr.titles, titleOf(f.Without("c")))
			}
		case "100", "110", "111", "700", "710", "711":
			if len(tr.names) == 0 {
				if n := keyNameOf(*f); len(n.Terms) > 0 {
					tr.names, tr.hasMainEntry = []name{n}, f.Is("1XX")
				}
			}
		case "440", "490", "800", "810", "811", "830":
			if len(tr.series)+len(tr.documents) == 0 {
				tr.add(*f)
			}
		}
	}
}

// Keys returns the keys that the record's duplicates are likely to share. They are evenly spread.
func (s Sketch) Keys() []uint64 { return s.keys }

// AppendBinary implements [encoding.BinaryAppender].
func (s Sketch) AppendBinary(b []byte) ([]byte, error) {
	b, err := binary.Append(b, binary.LittleEndian, &s.outline)
	for _, key := range s.keys {
		b = binary.LittleEndian.AppendUint64(b, key)
	}
	return b, err
}

// UnmarshalBinary implements [encoding.BinaryUnmarshaler].
func (s *Sketch) UnmarshalBinary(b []byte) error {
	n, err := binary.Decode(b, binary.LittleEndian, &s.outline)
	if b = b[n:]; err != nil || len(b)%8 != 0 {
		return errors.New("match: the sketch is cut short")
	}
	s.keys = make([]uint64, len(b)/8)
	for i := range s.keys {
		s.keys[i] = binary.LittleEndian.Uint64(b[8*i:])
	}
	return nil
}

// mayBeSame is false for two records that a full comparison would keep apart. It errs on the side of true.
func (s *Sketch) mayBeSame(other *Sketch, key uint64) bool {
	switch {
	case s.Carrier != other.Carrier:
		return false
	// Versions of one record may differ in anything.
	case key&isRecordNumber != 0, key&isNumber != 0 && s.Origin != 0 && s.Origin == other.Origin:
		return true
	case s.From != 0 && other.From != 0 && max(s.From-other.To, other.From-s.To) > 1 && !s.Years.has(uint64(other.From)) && !other.Years.has(uint64(s.From)):
		return false
	case key&isNumber != 0 && s.Documents == (hashSet{}) || !s.IsPlain || !other.IsPlain:
		return true
	}
	if s.Documents != (hashSet{}) && other.Documents != (hashSet{}) && s.Documents.shared(other.Documents) == 0 {
		return s.Details[0] == other.Details[0] && (s.Pages == 0 || other.Pages == 0 || distance(int(s.Pages), int(other.Pages)) <= 4)
	}
	shorter := min(s.Title.shared(s.Title), other.Title.shared(other.Title))
	return 4*s.Title.shared(other.Title) >= 3*shorter || s.Proper == other.Proper
}
