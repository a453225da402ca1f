package api_test

import (
	"strings"
	"testing"

	"github.com/marcgrid/marcgrid/internal/auth"
	"github.com/marcgrid/marcgrid/internal/edition"
	"github.com/marcgrid/marcgrid/internal/server/api"
)

func TestReview(t *testing.T) {
	s := newSite(t)
	author, reviewer := s.as(auth.Contributor), s.as(auth.Cataloger)
	path := author.edition("Opera")
	author.edition("Untouched")
	author.refused("POST "+path+"/submit", nil, 409, "empty")
	author.change(path, add("245 00 $a Opera."))
	ok[any](author, "POST "+path+"/submit", nil)
	ok[any](author, "PUT "+path+"/assignee", object{"assignee": "CATALOGER"})
	reviewer.wantListed("state=in-review&assignee=cataloger", "Opera")

	remark := ok[edition.Comment](reviewer, "POST "+path+"/comments", object{"text": "Which volume?", "tag": "245"})
	reviewer.refused("POST "+path+"/return", object{}, 422, "Say why")
	ok[any](reviewer, "POST "+path+"/return", object{"reason": "See 245."})
	author.change(path, add("500 ## $a Volume 1."))
	ok[any](author, "PATCH "+path+"/comments/"+remark.ID.String(), object{"resolved": true})
	reviewer.refused("POST "+path+"/approve", object{"version": 1}, 409, "has changed")
	ok[any](reviewer, "POST "+path+"/approve", object{"version": 2})
	reviewer.wantListed("state=approved", "Opera")
	author.change(path, add("500 ## $a Later."))
	reviewer.wantListed("state=approved")

	var log []string
	for _, c := range ok[api.List[edition.Comment]](author, "GET "+path+"/comments", nil).Items {
		log = append(log, string(c.Event)+c.Text+c.ResolvedBy)
	}
	if got := strings.Join(log, "|"); got != "submitted|Which volume?contributor|returnedSee 245.cataloger|approved|reopened" {
		t.Errorf("comments = %s", got)
	}
}
