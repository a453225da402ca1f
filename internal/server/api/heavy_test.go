package api_test

import (
	"bytes"
	"compress/gzip"
	"context"
	"fmt"
	"mime/multipart"
	"slices"
	"strings"
	"sync"
	"testing"

	"github.com/xuri/excelize/v2"

	"github.com/marcgrid/marcgrid/internal/app/editions"
	"github.com/marcgrid/marcgrid/internal/auth"
	"github.com/marcgrid/marcgrid/internal/edition"
	"github.com/marcgrid/marcgrid/internal/server/api"
)

func TestTheFilesOfAnUploadShareOneBudget(t *testing.T) {
	c := newSite(t).as(auth.Contributor)
	var packed, body bytes.Buffer
	zipped := must(gzip.NewWriterLevel(&packed, gzip.BestSpeed))
	fmt.Fprintf(zipped, "=LDR  00000nam a2200000 a 4500\n=245  00$aT\n=500  00$a%s\n", strings.Repeat("x", 14<<20))
	zipped.Close()
	form := multipart.NewWriter(&body)
	for range 5 {
		must(must(form.CreateFormFile("file", "a.gz")).Write(packed.Bytes()))
	}
	form.Close()
	path := c.edition("Heavy")
	c.header.Set("Content-Type", form.FormDataContentType())
	c.refused("POST "+path+"/records", body.Bytes(), 413, "unpacks to more than 64 MB")
}

func TestCellsThatShareATextAreCountedEach(t *testing.T) {
	c, text := newSite(t).as(auth.Contributor), strings.Repeat("x", 32_000)
	for _, width := range []int{1, 4300} {
		book := excelize.NewFile()
		for i := range 4300 {
			if err := book.SetCellStr("Sheet1", must(excelize.CoordinatesToCellName(i%width+1, i/width+1)), text); err != nil {
				t.Fatal(err)
			}
		}
		c.refused("POST /collections?name=a.xlsx", must(book.WriteToBuffer()).Bytes(), 413, "MB of text in its cells")
	}
}

func TestAnEditionHasLimits(t *testing.T) {
	c := newSite(t).as(auth.Contributor)
	path := c.edition("Heavy")
	c.refused("POST "+path+"/records", []byte("=LDR  00000nam a2200000 a 4500\n"+strings.Repeat("=500  00$aA note.\n", edition.MaxFields+1)), 413, "more than 10000 fields")
	note := add("500 ## $a " + strings.Repeat("'", 1<<20))
	version := c.change(path, note).Version
	c.refused("POST "+path+"/changes", object{"base": version, "ops": []object{note}}, 413, "could not be read again")

	recipe := "steps: [{replace: 500a, with: x, pattern: '" + strings.Repeat("(a?)", 100) + "b'}]"
	c.refused("POST "+path+"/previews", object{"ops": []object{{"op": "recipe", "text": recipe}}}, 422, "would take too long")
	c.refused("POST "+path+"/previews", object{"ops": slices.Repeat([]object{{"op": "propose"}}, 11)}, 413, "at most 10 times")
	c.refused("POST /collections?ours=true", bytes.Repeat([]byte("=LDR  00000nam a2200000 a 4500\n\n"), edition.MaxRows+1), 413, "the most in one batch")
	c.refused("GET "+path+"/export?recipe=print-to-online&option=url=%00", nil, 422, "no record can hold")
}

func TestHistoryAndCommentsArePagedBySize(t *testing.T) {
	s := newSite(t)
	c := s.as(auth.Contributor)
	path := c.edition("Heavy")
	for _, letter := range []string{"a", "b", "c"} {
		c.change(path, add("500 ## $a "+strings.Repeat(letter, 5<<19)))
	}
	if page := ok[api.List[edition.Change]](c, "GET "+path+"/changes", nil).Items; len(page) != 2 || page[1].Version != 2 {
		t.Errorf("the first page has %d changes", len(page))
	}
	if fields := ok[editions.DraftView](c, "GET "+path+"/record?version=3", nil).Fields; len(fields) != 3 {
		t.Errorf("version 3 has %d fields", len(fields))
	}

	const count = 300
	must(s.Editions.Edit(t.Context(), idIn(path), "ann", func(l *editions.Locked) (bool, error) {
		for range count {
			must(l.Tx.AddComment(t.Context(), l.ID, edition.Comment{Text: strings.Repeat("語", 5000), By: "ann"}))
		}
		return true, nil
	}))
	first := ok[editions.CommentPage](c, "GET "+path+"/comments", nil)
	if rest := ok[editions.CommentPage](c, "GET "+path+"/comments?after="+first.Next, nil); len(first.Items)+len(rest.Items) != count || rest.Next != "" {
		t.Errorf("pages of %d and %d comments", len(first.Items), len(rest.Items))
	}
}

func idIn(path string) (id edition.ID) {
	must(fmt.Sscanf(path, "/editions/%d", &id))
	return id
}

func TestAQueueForOneEditionHoldsUpNoOther(t *testing.T) {
	s := newSite(t)
	c := s.as(auth.Contributor)
	busy, other := idIn(c.edition("Busy")), c.edition("Other")
	waiting, leave := context.WithCancel(t.Context())
	var queue, started sync.WaitGroup
	must(s.Editions.Edit(t.Context(), busy, "ann", func(*editions.Locked) (bool, error) {
		for range 100 { // far more than there are connections
			started.Add(1)
			queue.Go(func() {
				started.Done()
				if _, err := s.Editions.Assign(waiting, busy, "ben", "ben"); err == nil {
					t.Error("a change got past the lock")
				}
			})
		}
		started.Wait()
		c.change(other, add("500 ## $a A note."))
		leave()
		queue.Wait()
		return false, nil
	}))
}
