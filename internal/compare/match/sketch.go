package match

import (
	"encoding/binary"
	"errors"
	"math/bits"

	"github.com/marcgrid/marcgrid/internal/marc"
	"github.com/marcgrid/marcgrid/internal/marc/marc21"
)

// SketchVersion changes whenever the sketch of some record does. Stored sketches of another version must be made anew.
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
	// Numbers has the record numbers and the origin, and Years every year given.
	Numbers, Years hashSet
	// Title has the words of the title, and Words those of all titles.
	Title, Words hashSet
	From, To     int16
	Carrier      uint8
}

// A hashSet holds a bit for each of its values. Two that share no bit share no value.
type hashSet [2]uint64

func (s *hashSet) add(h uint64) { s[h>>6&1] |= 1 << (h & 63) }

func (s hashSet) shared(other hashSet) int {
	return bits.OnesCount64(s[0]&other[0]) + bits.OnesCount64(s[1]&other[1])
}

// SketchOf sketches a record.
func SketchOf(r *marc.Record) Sketch {
	tr := keyTraitsOf(r)
	s := Sketch{keys: tr.keys(), outline: outline{Details: detailsOf(tr), From: int16(tr.dates.from), To: int16(tr.dates.to)}}
	s.Print = hash(r.First("001").Value, r.First("005").Value, r.First("008").Value)
	s.Carrier = uint8(hash(string(marc21.CarrierOf(r))))
	for _, id := range tr.numbers {
		s.Numbers.add(hash(id.Value))
	}
	for _, year := range tr.dates.all {
		s.Years.add(uint64(year))
	}
	return s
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

// mayBeSame is false only if the two are surely not of one edition and carrier.
func (s *Sketch) mayBeSame(other *Sketch) bool {
	return s.Carrier == other.Carrier
}

func keyTraitsOf(r *marc.Record) *Traits { return TraitsOf(r) }
