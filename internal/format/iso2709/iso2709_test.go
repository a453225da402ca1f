package iso2709_test

import (
	"errors"
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/marcgrid/marcgrid/internal/format/codec"
	"github.com/marcgrid/marcgrid/internal/format/iso2709"
	"github.com/marcgrid/marcgrid/internal/marc"
)

func note(size int) marc.Field {
	return marc.Data("500", ' ', ' ', marc.Sub("a", strings.Repeat("x", size-len("  $a|"))))
}

func TestAppend(t *testing.T) {
	r := marc.MustParse("LDR 99999cam\n001 7\n245 10 $a Été\x1E")
	got, err := iso2709.Append([]byte("before"), r)
	want := "before00062cam a2200049   4500" + "001000200000" + "245001000002" + "\x1E7\x1E10\x1FaÉté\x1E\x1D"
	if err != nil || string(got) != want {
		t.Errorf("got %q, %v; want %q", got, err, want)
	}
}

func TestAppendUpToTheLimits(t *testing.T) {
	r := &marc.Record{Fields: append(slices.Repeat([]marc.Field{note(9999)}, 9), note(9862))}
	if got, err := iso2709.Append(nil, r); err != nil || len(got) != 99999 {
		t.Errorf("got %d bytes, %v; want 99999", len(got), err)
	}
}

func TestAppendRefusesWhatDoesNotFit(t *testing.T) {
	for want, fields := range map[string][]marc.Field{
		"10000 bytes":   {note(10000)},
		"99999 bytes":   append(slices.Repeat([]marc.Field{note(9999)}, 9), note(9863)),
		"tag":           {marc.Control("5000", "x")},
		"indicator 'é'": {marc.Data("500", 'é', ' ')},
		`code "local"`:  {marc.Data("500", ' ', ' ', marc.Sub("local", "x"))},
	} {
		got, err := iso2709.Append([]byte("before"), &marc.Record{Fields: fields})
		if string(got) != "before" || !errors.Is(err, iso2709.ErrDoesNotFit) ||
			!strings.HasPrefix(err.Error(), "field 500") || !strings.Contains(err.Error(), want) {
			t.Errorf("got %d bytes, %v; want an error about %s", len(got), err, want)
		}
	}
}

func TestDecodeOversizeRecord(t *testing.T) {
	for name, fit := range map[string]func(n, limit int) int{
		"numbers stick":    func(n, limit int) int { return min(n, limit-1) },
		"numbers wrap":     func(n, limit int) int { return n % limit },
		"numbers overflow": func(n, _ int) int { return n },
	} {
		var want []marc.Field
		var directory, data string
		for i := range 15 {
			size := 9000 + 200*i
			f := note(size)
			f.Tag = fmt.Sprint(500 + i)
			want = append(want, f)
			directory += fmt.Sprintf("%s%04d%05d", f.Tag, fit(size, 1e4), fit(len(data), 1e5))
			data += "  \x1Fa" + f.Get("a") + "\x1E"
		}
		var faults codec.Faults
		got, err := iso2709.Decode(new(codec.Buffer), "99999nam a2200205 i 4500"+directory+"\x1E"+data+"\x1D", &faults)
		if err != nil || !slices.EqualFunc(got.Fields, want, marc.Field.Equal) || !strings.Contains(fmt.Sprint(faults), "longer than") {
			t.Errorf("%s: fields differ, or no warning: %v, %v", name, err, faults)
		}
	}
}

func TestDecodeFollowsAWrongDirectoryThatIsOutOfOrder(t *testing.T) {
	raw := "00000nam a2200049 i 4500" + "001000200009" + "245000900000" + "\x1E10\x1FaÉtés\x1E7\x1E\x1D"
	got, err := iso2709.Decode(new(codec.Buffer), raw, new(codec.Faults))
	if want := marc.MustParse("001 7\n245 10 $a Étés"); err != nil || !slices.EqualFunc(got.Fields, want.Fields, marc.Field.Equal) {
		t.Errorf("got %v, %v; want %v", got, err, want)
	}
}
