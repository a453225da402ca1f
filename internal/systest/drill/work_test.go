//go:build drill && linux

package drill

import (
	"fmt"
	"strconv"
	"time"

	"github.com/marcgrid/marcgrid/internal/app/editions"
	"github.com/marcgrid/marcgrid/internal/edition"
	"github.com/marcgrid/marcgrid/internal/server/api"
)

const (
	batchRows   = 60
	firstNumber = 5_000_001
	// rowsAtOnce is how many rows one server works on.
	rowsAtOnce = 4
)

// startBatch queues a list of OCLC numbers and returns the collection's path. It
// returns with some rows done and, on so many servers, others hanging at the source.
func (s *server) startBatch(servers int) string {
	s.Helper()
	var list []byte
	for row := range batchRows {
		list = fmt.Appendf(list, "(OCoLC)%d\n", firstNumber+row)
	}
	s.source.hangAfter(batchRows / 4)
	collection := ok[edition.Collection](s, "POST /collections", list)
	s.source.awaitHeld(s.T, servers*rowsAtOnce)
	return "/collections/" + collection.ID.String()
}

// verifyBatch waits for a batch, checks that each row has one edition of its own
// with the source's record once, and returns how long it waited.
func (s *server) verifyBatch(db *cluster, path string) time.Duration {
	s.Helper()
	took := await(s.T, "the batch is done", func() bool { return ok[edition.Collection](s, "GET "+path, nil).Finished == batchRows })
	for i, row := range ok[api.List[edition.BatchRow]](s, "GET "+path+"/rows", nil).Items {
		if row.State != edition.RowCreated {
			s.Fatalf("row %d is %s: %s", row.Number, row.State, row.Message)
		}
		at, title := "GET /editions/"+row.Edition.String(), "Volume "+strconv.Itoa(firstNumber+i)
		e, record := ok[edition.Edition](s, at, nil), ok[editions.DraftView](s, at+"/record", nil)
		if e.Name != title || e.Sources != 1 || record.Version != 1 {
			s.Errorf("row %d made %q with %d sources and %d changes: %s", row.Number, e.Name, e.Sources, record.Version, row.Message)
		}
	}
	if n := db.count("editions WHERE name <> 'Opera'"); n != batchRows {
		s.Errorf("%d rows made %d editions", batchRows, n)
	}
	return took
}

// fetch queues a job that attaches a record to a new edition.
func (s *server) fetch(source string, number int) edition.Job {
	s.Helper()
	return ok[edition.Job](s, "POST "+s.edition()+"/imports", object{"source": source, "identifier": strconv.Itoa(number)})
}

func (s *server) awaitJob(job edition.Job, want edition.JobState) edition.Job {
	s.Helper()
	await(s.T, "a job ends", func() bool {
		job = ok[edition.Job](s, "GET /jobs/"+job.ID.String(), nil)
		return job.State.Ended()
	})
	if job.State != want {
		s.Fatalf("the job is %s, want %s: %s", job.State, want, job.Message)
	}
	return job
}

// expectNoRetries checks that River handed no job out twice.
func (c *cluster) expectNoRetries() {
	c.t.Helper()
	if n := c.count("river_job WHERE attempt > 1"); n > 0 {
		c.t.Errorf("%d jobs took more than one attempt", n)
	}
}

// dump writes a file of so many records.
func (s *site) dump(records int) string {
	var data []byte
	for n := range records {
		data = append(recordOf(strconv.Itoa(firstNumber+n)).AppendJSON(data), '\n')
	}
	return s.write("dump.json", data)
}
