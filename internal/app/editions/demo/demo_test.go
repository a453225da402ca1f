package demo_test

import (
	"io/fs"
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/marcgrid/marcgrid/internal/app/editions/demo"
	"github.com/marcgrid/marcgrid/internal/format"
	"github.com/marcgrid/marcgrid/internal/marc"
	"github.com/marcgrid/marcgrid/internal/marc/identifier"
	"github.com/marcgrid/marcgrid/internal/marc/marc21"
)

func TestExamplesAreSoundAndLabelled(t *testing.T) {
	var count int
	for _, e := range demo.Editions() {
		if !strings.HasPrefix(e.Name, "Example: ") {
			t.Errorf("%q is not labelled as an example", e.Name)
		}
		for _, f := range e.Files {
			count++
			t.Run(e.Name+"/"+f.Name, func(t *testing.T) {
				item, err := format.One(f.Data, f.Name)
				if err != nil || len(item.Warnings) > 0 {
					t.Fatalf("error %v, warnings %v", err, item.Warnings)
				}
				r := item.Record
				if ids := identifier.Of(r); len(ids) > 0 || !strings.HasPrefix(r.First("003").Value, "Xx") {
					t.Errorf("agency %q or numbers %v could be taken for real", r.First("003").Value, ids)
				}
				if _, ok := marc21.Languages().Find(r.FixedAt(35, 37)); !ok {
					t.Errorf("008 gives no language: %q", r.First("008").Value)
				}
				checkSubfields(t, r)
				checkLinks(t, r)
			})
		}
	}
	if onDisk, err := fs.Glob(os.DirFS("editions"), "*/*.xml"); err != nil || len(onDisk) != count {
		t.Errorf("the editions use %d of %d files (%v)", count, len(onDisk), err)
	}
}

func checkSubfields(t *testing.T, r *marc.Record) {
	for _, f := range r.Fields {
		def, _ := marc21.Field(f.Tag)
		for _, s := range f.Subfields {
			if _, ok := def.Subfield(s.Code); !ok && !marc21.IsLocal(f.Tag) {
				t.Errorf("%s has no $%s", f.Tag, s.Code)
			}
		}
	}
}

func checkLinks(t *testing.T, r *marc.Record) {
	var wanted, present []string
	for _, f := range r.Fields {
		link, _, _ := strings.Cut(f.Get("6"), "/")
		if f.Tag == "880" {
			present = append(present, link)
		} else if link != "" {
			wanted = append(wanted, strings.Replace(link, "880", f.Tag, 1))
		}
	}
	if !slices.Equal(wanted, present) {
		t.Errorf("fields link to the 880s %v, but there are %v", wanted, present)
	}
}
