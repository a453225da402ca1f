//go:build drill && linux

package drill

import (
	"fmt"
	"io"
	"net/http"
	"net/http/httptest"
	"strconv"
	"strings"
	"sync/atomic"
	"testing"

	"github.com/marcgrid/marcgrid/fetchers/ilstest"
	"github.com/marcgrid/marcgrid/internal/app/delivery"
	"github.com/marcgrid/marcgrid/internal/edition"
	"github.com/marcgrid/marcgrid/internal/marc"
)

// The server is killed four times while it waits for the answer to a write: of a replacement
// and of a new record, each once after Koha has saved it and once before Koha has seen it.
func TestKillDuringADelivery(t *testing.T) {
	t.Parallel()
	const replaced, created = 6, 6
	// The numbers of the writes at which it is killed, and whether Koha carries them out.
	kills := map[int64]bool{2: true, 4: false, 9: true, 11: false}

	db, koha := newCluster(t), ilstest.Koha(t)
	site := newSite(t, address(db.port))
	site.write("config.yaml", fmt.Appendf(nil, "sources: [{name: koha, type: koha, url: %q, key: %s, secret: %s, rate: 1000}]",
		koha.Settings.URL, koha.Settings.Key, koha.Settings.Secret))
	s := site.serve()
	collection := "/collections/" + ok[edition.Collection](s, "POST /collections/empty", object{"name": "Opera"}).ID.String()
	for n := 1; n <= replaced+created; n++ {
		path, number := s.edition(), strconv.Itoa(n)
		if n <= replaced {
			koha.Put(number, "245 00 $a BRIEF\n999 ## $c "+number+" $d "+number)
			s.awaitJob(ok[edition.Job](s, "POST "+path+"/imports", object{"source": "koha", "identifier": number}), edition.JobDone)
		}
		ok[object](s, "POST "+path+"/changes", object{"base": 0, "ops": []object{{"op": "add", "field": marc.MustParseField("245 00 $a Volume " + number)}}})
		ok[object](s, "POST "+path+"/approve", nil)
		s.call("PUT "+collection+path, nil, "").expect(t, http.StatusNoContent, "")
	}

	var writes, held atomic.Int64
	koha.Intercept(func(w http.ResponseWriter, r *http.Request, serve func(http.ResponseWriter)) {
		var carriedOut, fatal bool
		if r.Method != http.MethodGet && strings.Contains(r.URL.Path, "/biblios") {
			carriedOut, fatal = kills[writes.Add(1)]
		}
		if !fatal {
			serve(w)
			return
		}
		if carriedOut {
			serve(httptest.NewRecorder())
		}
		held.Add(1)
		_, _ = io.Copy(io.Discard, r.Body) // only then does net/http notice that the client is gone
		<-r.Context().Done()
	})
	ok[delivery.Queued](s, "POST "+collection+"/deliveries", object{"target": "koha"})
	for n := range int64(len(kills)) {
		await(t, "a write is held", func() bool { return held.Load() > n })
		s.kill()
		s.start()
	}
	// This stands for the minute in which a lost write might still arrive.
	check(t, db.run(`UPDATE deliveries SET tried_at = tried_at - interval '1 minute'`).Close(t.Context()))
	await(t, "all are written", func() bool {
		return ok[delivery.Log](s, "GET "+collection+"/deliveries", nil).Counts[edition.DeliveryWritten] == replaced+created
	})

	titles := map[string]bool{}
	for n := 1; n <= koha.Len(); n++ {
		number := strconv.Itoa(n)
		if titles[koha.Record(number).Title()] = true; koha.Writes(number) != 1 {
			t.Errorf("record %s was written %d times", number, koha.Writes(number))
		}
	}
	if koha.Len() != replaced+created || len(titles) != koha.Len() || titles["BRIEF"] {
		t.Errorf("Koha has %d records, with the titles %v", koha.Len(), titles)
	}
}
