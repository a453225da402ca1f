package delivery_test

import (
	"errors"
	"net/http"
	"slices"
	"strings"
	"sync"
	"testing"

	"github.com/marcgrid/marcgrid/fetchers/ilstest"
	"github.com/marcgrid/marcgrid/internal/app/delivery"
	"github.com/marcgrid/marcgrid/internal/base/fault"
	"github.com/marcgrid/marcgrid/internal/edition"
	"github.com/marcgrid/marcgrid/internal/marc"
)

const (
	title = "245 00 $a The salt road."
	brief = "005 20100101000000.0\n245 00 $a THE SALT ROAD\n500 ## $a On order.\n590 ## $a Signed.\n"

	inKoha  = brief + "942 ## $c BK $n 1\n999 ## $c 7 $d 7"
	inAlma  = "001 99120001\n" + brief
	inFOLIO = "001 in7\n" + brief + "999 ff $i 00000000-0000-4000-8000-000000000007"
)

// eachSystem runs a test with a brief record in each system. Its writes go to a path that ends in write.
func eachSystem(t *testing.T, test func(d *desk, number, write string)) {
	t.Parallel()
	for _, c := range []struct {
		system                *ilstest.System
		number, record, write string
	}{
		{ilstest.Koha(t), "7", inKoha, "/7"},
		{ilstest.Alma(t).System, "99120001", inAlma, "/99120001"},
		{ilstest.FOLIO(t).System, "in7", inFOLIO, "/records"},
	} {
		t.Run(c.system.Settings.Name, func(t *testing.T) {
			c.system.Put(c.number, c.record)
			test(newDesk(t, c.system), c.number, c.write)
		})
	}
}

func kohaDesk(t *testing.T) *desk {
	d := newDesk(t, ilstest.Koha(t))
	d.system.Put("7", inKoha)
	return d
}

func has(changes []delivery.Change, kind, tag string) bool {
	return slices.ContainsFunc(changes, func(c delivery.Change) bool { return string(c.Kind) == kind && c.Tag == tag })
}

func fieldsOf(r *marc.Record) (lines []string) {
	for _, f := range r.Fields {
		if f.Tag != "005" {
			lines = append(lines, f.String())
		}
	}
	return lines
}

func TestReplaceAndPutBack(t *testing.T) {
	eachSystem(t, func(d *desk, number, _ string) {
		id, before := d.approve(d.edition(number), title), d.system.Record(number)
		o := must(d.Delivery.Preview(d.Context(), id, d.system.Settings.Name))
		if o.Number != number || !has(o.Changes, "changed", "245") || !has(o.Changes, "dropped", "500") || has(o.Changes, "dropped", "590") || len(o.ChangedThere) > 0 {
			d.Errorf("the preview is %+v", o)
		}
		d.system.Alter(func(r *marc.Record) { r.Add(marc.Plain("905", "Stamped")) })
		job := must(d.send(id, false))
		d.refused(id, "being sent already")
		v := d.run(job, edition.DeliveryWritten, "altered 905")
		now := d.system.Record(number)
		if now.Title() != "The salt road" || !now.Has("590") || now.Has("500") || len(v.Altered) != 1 || !slices.Equal(fieldsOf(d.home(id).Record), fieldsOf(now)) {
			d.Errorf("the system has\n%v\nthe home record is\n%v\nand altered is %+v", now, d.home(id).Record, v.Altered)
		}
		d.run(job, edition.DeliveryWritten, "Replaced")
		d.refused(id, "nothing to send")

		d.system.Alter(nil)
		d.run(must(d.Delivery.PutBack(d.Context(), job.ID, "ida")), edition.DeliveryWritten, "Put back")
		ilstest.WantFields(d.T, d.system.Record(number), fieldsOf(before)...)
		if _, err := d.Delivery.PutBack(d.Context(), job.ID, "ida"); !errors.Is(err, fault.ErrConflict) || d.system.Writes(number) != 2 {
			d.Errorf("a second putting back gave %v, after %d writes", err, d.system.Writes(number))
		}
		must(d.send(id, false))
	})
}

func TestCreateAndThenReplace(t *testing.T) {
	eachSystem(t, func(d *desk, _, _ string) {
		id := d.approve(d.edition(""), title, "952 ## $p theirs", "999 ## $c theirs")
		v := d.run(must(d.send(id, false)), edition.DeliveryWritten, "Created")
		if made := d.system.Record(v.Number); made == nil || d.home(id).Identifier != v.Number || v.CanPutBack || strings.Contains(made.String(), "theirs") {
			d.Fatalf("the delivery is %+v, and made %v", v, made)
		}
		d.refused(id, "nothing to send")
		d.run(must(d.send(d.approve(id, "300 ## $a 120 p."), false)), edition.DeliveryWritten, "Replaced record "+v.Number)
		if d.system.Len() != 2 {
			d.Errorf("the system has %d records", d.system.Len())
		}
	})
}

func TestAChangeMadeThereIsNotOverwritten(t *testing.T) {
	eachSystem(t, func(d *desk, number, _ string) {
		id := d.approve(d.edition(number), title)
		d.system.Put(number, strings.Replace(d.system.Record(number).String(), "On order.", "Arrived.", 1))
		if o := must(d.Delivery.Preview(d.Context(), id, d.system.Settings.Name)); len(o.ChangedThere) == 0 {
			d.Error("the preview does not tell of the change")
		}
		v := d.run(must(d.send(id, false)), edition.DeliveryChangedThere, "Nothing was written")
		if d.system.Writes(number) != 0 || d.home(id).Record.First("500").Get("a") != "Arrived." || !has(v.ChangedThere, "added", "500") {
			d.Errorf("after %d writes the home record is %v and the delivery %+v", d.system.Writes(number), d.home(id).Record, v)
		}
		d.refused(id, "may undo what was changed there")
		job := must(d.send(id, true))
		d.run(job, edition.DeliveryWritten, "Replaced")

		d.system.Put(number, d.system.Record(number).String()+"\n590 ## $a Rebound.")
		d.run(must(d.Delivery.PutBack(d.Context(), job.ID, "ida")), edition.DeliveryChangedThere, "has changed")
	})
}

func TestALostAnswerIsNotAnsweredWithASecondWrite(t *testing.T) {
	eachSystem(t, func(d *desk, number, write string) {
		id := d.approve(d.edition(number), title)
		d.system.LoseAnswer(write, true)
		d.run(must(d.send(id, false)), edition.DeliveryWritten, "Replaced")

		d.system.LoseAnswer(write, false)
		job := must(d.send(d.approve(id, "300 ## $a 120 p."), false))
		for range 2 {
			d.run(job, edition.DeliveryWriting, "Finding out")
		}
		d.age("61 seconds")
		d.run(job, edition.DeliveryQueued, "did not reach")
		d.run(job, edition.DeliveryWritten, "Replaced")
		if d.system.Writes(number) != 2 {
			d.Errorf("two releases took %d writes", d.system.Writes(number))
		}
	})
}

func TestALostAnswerToACreate(t *testing.T) {
	eachSystem(t, func(d *desk, _, _ string) {
		name := d.system.Settings.Name
		d.system.LoseAnswer(map[string]string{"koha": "/biblios", "alma": "/bibs", "folio": "/records"}[name], true)
		id := d.approve(d.edition(""), title)
		if job := must(d.send(id, false)); name == "alma" {
			d.run(job, edition.DeliveryUnsure, "look in the library's system")
			d.refused(id, "may have made this record")
		} else {
			d.run(job, edition.DeliveryWritten, "Created")
		}
		if d.system.Len() != 2 {
			d.Errorf("the system has %d records", d.system.Len())
		}
	})
}

func TestOutcomesThatAreNotWritten(t *testing.T) {
	d := kohaDesk(t)
	id := d.approve(d.edition("7"), title)
	d.system.Answer("/7", http.StatusForbidden, `{"error":"Locked"}`)
	d.run(must(d.send(id, false)), edition.DeliveryNotWritten, "Nothing was written. Koha does not allow the change")

	d.system.Alter(func(r *marc.Record) { *r = *marc.MustParse(inKoha) })
	d.run(must(d.send(id, false)), edition.DeliveryNotWritten, "kept its record as it was")

	job := must(d.send(id, false))
	for range 4 {
		d.system.Answer("/7", http.StatusServiceUnavailable, `{"error":"Maintenance"}`)
		d.run(job, edition.DeliveryQueued, "maintenance")
	}
	d.system.Answer("/7", http.StatusServiceUnavailable, `{"error":"Maintenance"}`)
	d.run(job, edition.DeliveryNotWritten, "maintenance")

	job = must(d.send(id, false))
	d.check(d.Delivery.Cancel(d.Context(), job.ID, "ida"))
	d.run(job, edition.DeliveryNotWritten, "Cancelled by ida")

	job = must(d.send(id, false))
	d.approve(id, "300 ## $a 120 p.")
	d.run(job, edition.DeliveryNotWritten, "another release")

	d.system.Answer("/7", http.StatusGatewayTimeout, "")
	job = must(d.send(id, false))
	d.run(job, edition.DeliveryWriting, "")
	d.system.Delete("7")
	d.run(job, edition.DeliveryWriting, "")
	d.age("16 minutes")
	d.run(job, edition.DeliveryUnsure, "not known")
	d.run(must(d.send(id, false)), edition.DeliveryNotWritten, "no record with the biblionumber 7")
}

func TestAlmaRefusesAChangeMadeAtTheLastMoment(t *testing.T) {
	d := newDesk(t, ilstest.Alma(t).System)
	d.system.Put("99120001", inAlma)
	id := d.approve(d.edition("99120001"), title)
	d.system.Intercept(func(w http.ResponseWriter, r *http.Request, serve func(http.ResponseWriter)) {
		if r.Method == http.MethodPut {
			d.system.Put("99120001", strings.Replace(inAlma, "2010", "2011", 1)+"590 ## $a Rebound.")
		}
		serve(w)
	})
	d.run(must(d.send(id, false)), edition.DeliveryChangedThere, "has changed in Alma")
}

func TestOfTwoServersOneWrites(t *testing.T) {
	d := kohaDesk(t)
	job := must(d.send(d.approve(d.edition("7"), title), false))
	// Both have read the record before either goes on.
	var reading, running sync.WaitGroup
	reading.Add(2)
	d.system.Intercept(func(w http.ResponseWriter, _ *http.Request, serve func(http.ResponseWriter)) {
		serve(w)
		reading.Done()
		reading.Wait()
		d.system.Intercept(nil)
	})
	for range 2 {
		running.Go(func() { _ = d.Delivery.Run(d.Context(), job.ID) })
	}
	running.Wait()
	if d.run(job, edition.DeliveryWritten, "Replaced"); d.system.Writes("7") != 1 {
		t.Errorf("%d writes", d.system.Writes("7"))
	}
}

func TestAHomeRecordFromAFile(t *testing.T) {
	d := kohaDesk(t)
	withHome := func(record string) edition.ID {
		id := d.edition("")
		d.uploadHome(id, record)
		return d.approve(id, title)
	}
	d.refused(withHome(inFOLIO), "not known to be from Koha")

	ofAnotherKoha := withHome(strings.Replace(inKoha, "THE SALT ROAD", "ODES", 1))
	d.run(must(d.send(ofAnotherKoha, false)), edition.DeliveryChangedThere, "is not the home record")
	if d.home(ofAnotherKoha).Source != edition.FileSource {
		t.Error("an unrelated record has become the home record")
	}

	id := withHome(inKoha + "\n952 ## $p 31234")
	if d.run(must(d.send(id, false)), edition.DeliveryWritten, "Replaced record 7"); d.home(id).Source != "koha" {
		t.Error("the record read back is not the home record")
	}
}

func TestACollection(t *testing.T) {
	d := kohaDesk(t)
	collection := must(d.Collections.NewCollection(d.Context(), "Salt", "ida")).ID
	ids := []edition.ID{d.approve(d.edition("7"), title), d.approve(d.edition(""), "245 00 $a Odes."), d.edition(""), d.approve(d.edition("7"), title), d.edition("")}
	for _, id := range ids {
		d.check(d.Collections.PutInCollection(d.Context(), collection, id, "ida"))
	}
	o := must(d.Delivery.PreviewCollection(d.Context(), collection, "koha"))
	if o.Replace != 2 || o.Create != 1 || o.NotApproved != 2 || len(o.Items) != 3 {
		t.Errorf("the preview is %+v", o)
	}
	d.approve(ids[4], "245 00 $a Late.")
	// The second edition of record 7 is held, and so is the one approved after the preview.
	q := must(d.Delivery.SendCollection(d.Context(), collection, delivery.CollectionRequest{Target: "koha", ApprovedBefore: o.At}, "ida"))
	if len(q.Jobs) != 2 || q.Held != 2 || q.NotApproved != 1 {
		t.Fatalf("queued %+v", q)
	}
	d.run(edition.Job{ID: q.Jobs[0], Edition: ids[0]}, edition.DeliveryWritten, "Replaced")
	d.check(d.Delivery.StopCollection(d.Context(), collection, "ida"))
	d.run(edition.Job{ID: q.Jobs[1], Edition: ids[1]}, edition.DeliveryNotWritten, "Cancelled")

	log := must(d.Delivery.CollectionLog(d.Context(), collection, 0, edition.DeliveryWritten))
	if len(log.Items) != 1 || log.Counts[edition.DeliveryNotWritten] != 1 {
		t.Errorf("the log is %+v", log)
	}
	if o = must(d.Delivery.PreviewCollection(d.Context(), collection, "koha")); o.There != 1 || o.Create != 2 {
		t.Errorf("the second preview is %+v", o)
	}
}
