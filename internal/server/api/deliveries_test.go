package api_test

import (
	"net/http"
	"strings"
	"testing"

	"github.com/marcgrid/marcgrid/fetchers/ilstest"
	"github.com/marcgrid/marcgrid/internal/app/delivery"
	"github.com/marcgrid/marcgrid/internal/auth"
	"github.com/marcgrid/marcgrid/internal/edition"
	"github.com/marcgrid/marcgrid/internal/server/api"
)

func TestDeliveryThroughTheQueue(t *testing.T) {
	koha := ilstest.Koha(t)
	koha.Put("7", "245 00 $a SALT\n942 ## $c BK\n999 ## $c 7 $d 7")
	s := newSite(t, koha.Settings)
	c, contributor, toKoha := s.as(auth.Cataloger), s.as(auth.Contributor), object{"target": "koha"}
	path := c.edition("Salt")
	c.await(ok[edition.Job](c, "POST "+path+"/imports", object{"source": "koha", "identifier": "7"}))
	c.change(path, add("245 00 $a Salt."))
	c.refused("POST "+path+"/deliveries", toKoha, http.StatusConflict, "Approve it first")
	ok[object](c, "POST "+path+"/approve", nil)
	c.refused("POST "+path+"/deliveries", object{"target": "local"}, http.StatusUnprocessableEntity, "There are: koha.")
	c.refused("POST "+path+"/deliveries", object{"target": "koha", "release": 2}, http.StatusConflict, "approved again")

	job := c.await(ok[edition.Job](c, "POST "+path+"/deliveries", toKoha))
	if job.State != edition.JobDone || koha.Record("7").Title() != "Salt" {
		t.Fatalf("the job is %+v, and Koha has %v", job, koha.Record("7"))
	}
	id := job.ID.String()
	contributor.refused("POST /jobs/"+id+"/retry", nil, http.StatusConflict, "is a delivery")
	contributor.refused("POST /jobs/"+id+"/cancel", nil, http.StatusConflict, "is a delivery")
	if _, file := c.call("GET /deliveries/"+id+"/replaced", nil); !strings.Contains(string(file), ">SALT<") {
		t.Errorf("the replaced record is %s", file)
	}
	c.await(ok[edition.Job](c, "POST /deliveries/"+id+"/put-back", nil))
	if list := ok[api.List[delivery.View]](c, "GET "+path+"/deliveries", nil).Items; len(list) != 2 || !list[1].Undone || koha.Record("7").Title() != "SALT" {
		t.Errorf("the deliveries are %+v, and Koha has %v", list, koha.Record("7"))
	}
}
