package xmltree_test

import (
	"slices"
	"testing"

	"github.com/marcgrid/marcgrid/internal/format/codec"
	"github.com/marcgrid/marcgrid/internal/format/xmltree"
)

func TestXPathIgnoresPrefixes(t *testing.T) {
	for name, document := range map[string]string{
		"no namespace":      `<r><a n="1"><b>x</b></a><a n="2"><b> y  z </b><b/></a></r>`,
		"default namespace": `<r xmlns="urn:r"><a n="1"><b>x</b></a><a n="2"><b>y z</b></a></r>`,
		"mixed prefixes":    `<p:r xmlns:p="urn:p" xmlns:q="urn:q"><p:a n="1"><q:b>x</q:b></p:a><a q:n="2"><p:b>y z</p:b></a></p:r>`,
		"undeclared prefix": `<p:r><p:a n="1"><p:b>x</p:b></p:a><p:a p:n="2"><p:b>y z</p:b></p:a></p:r>`,
		"an instruction":    `<r><?a n="0"?><a n="1"><b>x</b></a><a n="2"><b>y z</b></a></r>`,
	} {
		root, err := xmltree.Parse(document, new(codec.Faults))
		if err != nil {
			t.Fatalf("%s: %v", name, err)
		}
		for path, want := range map[string][]string{
			"a/b": {"x", "y z"}, "a/@n": {"1", "2"}, "a[@n='2']/b": {"y z"}, "self::r/a[1]/b": {"x"}, "b": nil,
		} {
			if got := root.Texts(path); !slices.Equal(got, want) {
				t.Errorf("%s: %s gives %q, want %q", name, path, got, want)
			}
		}
		if missing := root.First("c"); missing.Exists() || missing.Get("b") != "" {
			t.Errorf("%s: found something in a missing element", name)
		}
	}
}
