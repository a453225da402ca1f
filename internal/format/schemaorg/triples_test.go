package schemaorg_test

import (
	"bytes"
	"encoding/json"
	"io"
	"os/exec"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/piprate/json-gold/ld"

	"github.com/marcgrid/marcgrid/internal/format/codec"
	"github.com/marcgrid/marcgrid/internal/marc"
)

func document(t *testing.T, open func(io.Writer) codec.File, write func([]byte, *marc.Record) []byte, records ...*marc.Record) []byte {
	var out bytes.Buffer
	var encoded []byte // reused, as a conversion does
	file := open(&out)
	for _, r := range records {
		encoded = write(encoded[:0], r)
		if err := file.Add(encoded); err != nil {
			t.Fatal(err)
		}
	}
	if err := file.Close(); err != nil {
		t.Fatal(err)
	}
	return out.Bytes()
}

// A triple's terms are spelled as in N-Triples, with Go's quoting.
type triple struct{ subject, predicate, object string }

// byJSONGold reads JSON-LD, with a loader that knows no document and so fetches none.
func byJSONGold(t *testing.T, data []byte) []triple {
	var doc any
	if err := json.Unmarshal(data, &doc); err != nil {
		t.Fatalf("%v in %s", err, data)
	}
	options := ld.NewJsonLdOptions("")
	options.DocumentLoader = noLoader{}
	dataset, err := ld.NewJsonLdProcessor().ToRDF(doc, options)
	if err != nil {
		t.Fatalf("%v in %s", err, data)
	}
	term := func(n ld.Node) string {
		switch {
		case ld.IsIRI(n):
			return "<" + n.GetValue() + ">"
		case ld.IsBlankNode(n):
			return n.GetValue()
		}
		return strconv.Quote(n.GetValue()) + strings.TrimSuffix("^^<"+n.(ld.Literal).Datatype+">", "^^<"+ld.XSDString+">")
	}
	var triples []triple
	for _, q := range dataset.(*ld.RDFDataset).GetQuads("@default") {
		triples = append(triples, triple{term(q.Subject), term(q.Predicate), term(q.Object)})
	}
	return triples
}

type noLoader struct{}

func (noLoader) LoadDocument(address string) (*ld.RemoteDocument, error) {
	return nil, ld.NewJsonLdError(ld.LoadingDocumentFailed, address)
}

func needRapper(t *testing.T) {
	if _, err := exec.LookPath("rapper"); err != nil {
		t.Skip("install Raptor (raptor2-utils), whose rapper reads Turtle and RDFa")
	}
}

// byRapper reads Turtle or RDFa with Raptor, and takes a warning for a failure.
func byRapper(t *testing.T, syntax string, data []byte) []triple {
	var complaints bytes.Buffer
	cmd := exec.Command("rapper", "--quiet", "-f", "noNet", "-i", syntax, "-o", "ntriples", "-", "file:///records")
	cmd.Stdin, cmd.Stderr = bytes.NewReader(data), &complaints
	out, err := cmd.Output()
	if err != nil || complaints.Len() > 0 {
		t.Fatalf("rapper: %v: %s in %.5000s", err, &complaints, data)
	}
	var triples []triple
	for line := range strings.Lines(string(out)) {
		terms := strings.SplitN(strings.TrimSuffix(line, " .\n"), " ", 3)
		if literal, err := strconv.QuotedPrefix(terms[2]); err == nil {
			text, _ := strconv.Unquote(literal) // QuotedPrefix has checked it
			terms[2] = strconv.Quote(text) + terms[2][len(literal):]
		}
		if terms[1] != "<http://www.w3.org/ns/rdfa#usesVocabulary>" {
			triples = append(triples, triple{terms[0], terms[1], terms[2]})
		}
	}
	return triples
}

// canonical returns statements in order, with each blank node replaced by all that is said of it.
// That loses nothing, since it fails if a blank node is the object of two.
func canonical(t *testing.T, triples []triple) []string {
	about, uses := map[string][]triple{}, map[string]int{}
	for _, s := range triples {
		if !slices.Contains(about[s.subject], s) {
			about[s.subject] = append(about[s.subject], s)
			uses[s.object]++
		}
	}
	var statements func(subject string) []string
	statements = func(subject string) (said []string) {
		for _, s := range about[subject] {
			if strings.HasPrefix(s.object, "_:") {
				if uses[s.object] > 1 {
					t.Fatalf("the blank node %s is shared", s.object)
				}
				s.object = "[" + strings.Join(statements(s.object), "; ") + "]"
			}
			said = append(said, s.predicate+" "+s.object)
		}
		return slices.Sorted(slices.Values(said))
	}
	var all []string
	for subject := range about {
		if !strings.HasPrefix(subject, "_:") {
			all = append(all, subject+" "+strings.Join(statements(subject), "; "))
		} else if uses[subject] == 0 {
			all = append(all, "[] "+strings.Join(statements(subject), "; "))
		}
	}
	return slices.Sorted(slices.Values(all))
}
