package internetarchive_test

import (
	"fmt"
	"net/http"
	"path"
	"strconv"
	"strings"
	"testing"

	"github.com/marcgrid/marcgrid/fetchers"
	"github.com/marcgrid/marcgrid/fetchers/fetchertest"
	"github.com/marcgrid/marcgrid/fetchers/internetarchive"
)

const (
	metadata = `{"title":"From JSON","oclc-id":["11","ocm022"],"external-identifier":"urn:oclc:record:33","identifier-bib":"X-4","google-id":"g5"}`
	marcXML  = `<record xmlns="http://www.loc.gov/MARC21/slim"><leader>00000cam a2200000 a 4500</leader>
		<datafield tag="245" ind1="0" ind2="0"><subfield code="a">From MARCXML</subfield></datafield></record>`
	binary  = "00054nam a2200037 a 4500245001600000\x1e00\x1faFrom binary\x1e\x1d"
	metaXML = `<metadata><title>From meta.xml</title></metadata>`

	allFiles = `{"name":"emma01_meta.xml"},{"name":"emma01_meta.mrc"},{"name":"emma01_marc.xml"}`
)

// replies holds a stand-in's bodies by the last part of their path. A number is a status.
type replies map[string]string

// get looks an item up at a stand-in which, like the Archive, redirects
// downloads to another server.
func (rs replies) get(t *testing.T, text string) (fetchers.Record, error) {
	serve := func(w http.ResponseWriter, r *http.Request) {
		body, ok := rs[path.Base(r.URL.Path)]
		if status, err := strconv.Atoi(body); err == nil {
			w.WriteHeader(status)
		} else if !ok {
			w.WriteHeader(http.StatusNotFound)
		}
		fmt.Fprint(w, body)
	}
	storage := fetchertest.Serve(t, serve)
	mux := http.NewServeMux()
	mux.HandleFunc("GET /metadata/{id}", serve)
	mux.HandleFunc("GET /download/{id}/{name}", func(w http.ResponseWriter, r *http.Request) {
		http.Redirect(w, r, storage+r.URL.Path, http.StatusFound)
	})
	return fetchertest.Open[fetchers.Getter](t, internetarchive.Type, fetchers.Settings{URL: fetchertest.Serve(t, mux.ServeHTTP)}).Get(t.Context(), text)
}

func item(files string) string {
	return `{"created":1,"metadata":` + metadata + `,"files":[` + files + `]}`
}

func TestBestRecordIsTaken(t *testing.T) {
	const identifiers = "[Internet Archive identifier emma01 OCLC number 11 OCLC number 22 OCLC number 33 " +
		"Contributing library's number X-4 Google Books identifier g5]"
	for _, c := range []struct {
		name, files, xml string
		title, format    string
		warning          string
	}{
		{"all files", allFiles, marcXML, "From MARCXML", "marcxml", ""},
		{"XML gone", allFiles, "404", "From binary", "marc", "status 404"},
		{"XML forbidden", allFiles, "403", "From binary", "marc", "status 403"},
		{"XML unreadable", allFiles, "Sorry", "From binary", "marc", "could not be read"},
		{"XML restricted", `{"name":"emma01_marc.xml","private":"true"}`, marcXML, "From JSON", "ia-meta-json", "restricted"},
		{"no MARC", `{"name":"emma01_meta.xml"}`, marcXML, "From meta.xml", "ia-meta", "brief metadata"},
		{"no files", ``, marcXML, "From JSON", "ia-meta-json", "brief metadata"},
	} {
		t.Run(c.name, func(t *testing.T) {
			r, err := replies{
				"emma01": item(c.files), "emma01_marc.xml": c.xml, "emma01_meta.mrc": binary, "emma01_meta.xml": metaXML,
			}.get(t, "archive.org/details/emma01/page/n3")
			if err != nil {
				t.Fatal(err)
			}
			if r.MARC.Title() != c.title || r.Format != c.format || !strings.Contains(string(r.Original), c.title) {
				t.Errorf("got %q in %s, from %q", r.MARC.Title(), r.Format, r.Original)
			}
			if got := strings.Join(r.Warnings, "\n"); !strings.Contains(got, c.warning) || (got == "") != (c.warning == "") {
				t.Errorf("got warnings %q; want %q", got, c.warning)
			}
			if r.Identifier != "emma01" || r.Link != "https://archive.org/details/emma01" || fmt.Sprint(r.Identifiers) != identifiers {
				t.Errorf("got %s at %s, known as %v", r.Identifier, r.Link, r.Identifiers)
			}
		})
	}
}

func TestFailures(t *testing.T) {
	for _, c := range []struct {
		reply, want string
		notFound    bool
	}{
		{`{}`, "has no item emma01", true},
		{"[]\n", "has no item emma01", true},
		{`{"is_dark":true}`, "has withdrawn", true},
		{`{"error":"shard down"}`, "reports trouble (shard down)", false},
		{`<html>Back soon</html>`, "something other than an item's metadata", false},
		{`{"files":[]}`, "something other than an item's metadata", false},
		{`503`, "keeps failing with status 503", false},
		{item(allFiles), "keeps failing with status 502", false},
	} {
		t.Run(c.want, func(t *testing.T) {
			_, err := replies{"emma01": c.reply, "emma01_marc.xml": "502", "emma01_meta.xml": metaXML}.get(t, "emma01")
			fetchertest.WantError(t, err, c.want, c.notFound)
		})
	}
	_, err := replies{}.get(t, "emma 01")
	fetchertest.WantError(t, err, "is not an Internet Archive identifier", false)
}

func TestOfflineSourceSaysWhy(t *testing.T) {
	address := fetchertest.Serve(t, func(http.ResponseWriter, *http.Request) { t.Error("a request arrived") })
	source, err := internetarchive.Type.New(fetchers.Settings{URL: address}, fetchers.NewClient(fetchers.ClientOptions{Offline: true}))
	if err != nil {
		t.Fatal(err)
	}
	_, err = source.(fetchers.Getter).Get(t.Context(), "emma01")
	fetchertest.WantError(t, err, "without --offline", false)
	if got := source.About().Unavailable; got != err.Error() {
		t.Errorf("About says %q, Get says %q", got, err)
	}
}

func TestRecordedMARC(t *testing.T) {
	for file, title := range map[string]string{
		"zweibchersatir01horauoft_marc.xml": "Satiren",
		"zweibchersatir01horauoft_meta.mrc": "Satiren",
		"39002054008678_yale_edu_marc.xml":  "Upper\u00a0Canada", // every space in it is a no-break space
		"dasrmischepriv00rein_meta.mrc":     "Privatrecht",
	} {
		id := file[:strings.LastIndex(file, "_")]
		r, err := replies{id: item(`{"name":"` + file + `"}`), file: fetchertest.Recorded(t, "internet-archive/"+file)}.get(t, id)
		if err != nil {
			t.Errorf("%s: %v", file, err)
		} else if !strings.Contains(r.MARC.Title(), title) {
			t.Errorf("%s gave %q with %q", file, r.MARC.Title(), r.Warnings)
		}
	}
}

func TestRecordedMetadata(t *testing.T) {
	const id = "journalofexpedit00ford"
	r, err := replies{id: fetchertest.Recorded(t, "internet-archive/metadata-"+id+".json")}.get(t, id)
	if err != nil {
		t.Fatal(err)
	}
	for _, want := range []string{"$a (OCoLC)11607125", "$a (OCoLC)1047486030", "100 1# $a Ford, David, $d 1761-1835", "300 ## $a 14 p. ; $c 22 cm"} {
		if !strings.Contains(r.MARC.String(), want) {
			t.Errorf("no %q in\n%s", want, r.MARC)
		}
	}
}
