package format_test

import (
	"bytes"
	"compress/gzip"
	"context"
	"errors"
	"fmt"
	"strings"
	"testing"

	"github.com/marcgrid/marcgrid/internal/format"
	"github.com/marcgrid/marcgrid/internal/marc"
)

func written(t *testing.T, name string, r *marc.Record) (string, error) {
	t.Helper()
	w, err := format.WriterOf(name)
	if err != nil {
		t.Fatal(err)
	}
	data, err := w.Append(nil, r)
	return string(data), err
}

func TestTextCannotBreakOutOfItsFile(t *testing.T) {
	if text, err := written(t, "jsonld", marc.MustParse("245 00 $a Weirs </script><b>")); err != nil || strings.Contains(text, "<") || !strings.Contains(text, `\u003C/script>`) {
		t.Errorf("%v\n%s", err, text)
	}
	r := marc.MustParse("245 00 $a Weirs.")
	r.Add(marc.Plain("LDR", "A second record"))
	if _, err := written(t, "mrk", r); err == nil || !strings.Contains(err.Error(), "would begin another record") {
		t.Errorf("a field tagged LDR gives %v", err)
	}
}

func TestManySubjectsStandOnceEach(t *testing.T) {
	r := marc.MustParse("245 00 $a Weirs.")
	for i := range 100 {
		r.Add(marc.MustParseField(fmt.Sprintf("650 #0 $a Topic %dx", i%50)))
	}
	if text, err := written(t, "turtle", r); err != nil || strings.Count(text, `"Topic `) != 50 {
		t.Errorf("%v\n%s", err, text)
	}
}

func TestUnpackingEndsWithItsRequest(t *testing.T) {
	var packed bytes.Buffer
	zipped := gzip.NewWriter(&packed)
	fmt.Fprint(zipped, "=LDR  00000nam a2200000 a 4500\n=245  00$aWeirs\n")
	zipped.Close()
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	var last error
	for _, last = range format.NewBudget(ctx, 1<<20).Read(packed.Bytes(), "a.gz") {
		t.Log(last)
	}
	if !errors.Is(last, context.Canceled) {
		t.Errorf("it ended with %v", last)
	}
}
