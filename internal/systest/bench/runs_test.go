package bench_test

import (
	"bufio"
	"cmp"
	"encoding/json"
	"fmt"
	"io"
	"math/rand/v2"
	"net/url"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/marcgrid/marcgrid/internal/app/duplicates"
	"github.com/marcgrid/marcgrid/internal/format/iso2709"
	"github.com/marcgrid/marcgrid/internal/marc"
	"github.com/marcgrid/marcgrid/internal/marc/normalize"
)

var consortium = []string{"east", "north", "west"}

// BenchmarkDuplicatesRun has one server find the duplicates among RUN_RECORDS records in
// three dumps, while someone searches them. Then it runs again, answers doubts and downloads.
func BenchmarkDuplicatesRun(b *testing.B) {
	count, _ := strconv.Atoi(os.Getenv("RUN_RECORDS"))
	if count == 0 {
		b.Skip(`run "make scale-duplicates"`)
	}
	l := newLab(b)
	check(b, cmp.Or(os.Chmod(filepath.Dir(l.dir), 0o711), os.Chmod(l.dir, 0o711)))
	s, lib := l.serve(b, filepath.Join(l.dir, "data")), l.library(b)
	for i, dump := range consortium {
		s.uploadDump(b, dump, filepath.Join(l.dir, "dump.mrc"), func(yield func(*marc.Record) bool) {
			for n := i; n < count && yield(lib.member(n, count)); {
				n += len(consortium)
			}
		})
	}
	var path string
	for _, name := range []string{"first", "again"} {
		b.Run(name, func(b *testing.B) { path = s.findDuplicates(b, lib, count) })
	}
	b.Run("answer", func(b *testing.B) { s.answerDoubts(b, path) })
	b.Run("masters", func(b *testing.B) {
		stream, err := s.open("GET "+path+"/masters", nil)
		check(b, err)
		defer stream.Close()
		size, err := io.Copy(io.Discard, stream)
		check(b, err)
		b.ReportMetric(0, "ns/op")
		b.ReportMetric(b.Elapsed().Seconds(), "s")
		b.ReportMetric(float64(size)/1e6, "MB")
		s.reportMemory(b)
	})
}

// member is the nth of a consortium's records. One in five is the one before it, as another
// library has it. The last 50,000, or the last half if that is less, are titled "Annual report".
func (lib library) member(n, count int) *marc.Record {
	isCopy, original := n%5 == 4, n
	if isCopy {
		original--
	}
	var r *marc.Record
	if original >= count-min(50_000, count/2) {
		r = lib.annualReport(original)
	} else {
		r = lib.record(original)
	}
	if isCopy {
		r.Fields = slices.DeleteFunc(r.Fields, func(f marc.Field) bool { return f.Is("001", "003", "5XX") || n%2 == 0 && f.Is("020") })
		r.Fields = slices.Insert(r.Fields, 0, marc.Control("001", "b"+strconv.Itoa(n)))
	}
	return r
}

// annualReport is one of 25 years of some body's.
func (lib library) annualReport(n int) *marc.Record {
	random := rand.New(rand.NewPCG(uint64(n/25), 2))
	body, place := pick(random, lib.words)+" "+pick(random, lib.words)+" Society", pick(random, lib.words)
	year := 1900 + random.IntN(90) + n%25
	return marc.MustParse(fmt.Sprintf("001 r%d\n008 000101s%d    xxu           000 0 eng d\n110 2_ $a %s.\n245 10 $a Annual report.\n260 __ $a %s : $b %[3]s, $c %[2]d.\n300 __ $a %[5]d p. ; $c 23 cm.",
		n, year, body, place, 20+n*7%200))
}

func (s *site) uploadDump(b *testing.B, name, path string, records func(func(*marc.Record) bool)) {
	file, err := os.Create(path)
	check(b, err)
	defer os.Remove(path)
	out := bufio.NewWriterSize(file, 1<<20)
	var data []byte
	for r := range records {
		data, _ = iso2709.Append(data[:0], r) // the few that have grown too long are left out
		_, err = out.Write(data)
		check(b, err)
	}
	check(b, out.Flush())
	_, err = file.Seek(0, io.SeekStart)
	check(b, err)
	fetch[object](b, s, "POST /dumps/"+name, file)
}

func fetch[T any](b *testing.B, s *site, request string, body any) (decoded T) {
	stream, err := s.open(request, body)
	check(b, err)
	defer stream.Close()
	check(b, json.NewDecoder(stream).Decode(&decoded))
	return decoded
}

// findDuplicates searches the catalogue five times a second until a run is done, and returns the run's path.
func (s *site) findDuplicates(b *testing.B, lib library, count int) string {
	run := fetch[duplicates.Run](b, s, "POST /duplicates/runs", object{"dumps": consortium})
	path, random := "/duplicates/runs/"+run.ID.String(), rand.New(rand.NewPCG(1, 1))
	var searches []time.Duration
	stages := map[string]time.Duration{}
	for run.State == duplicates.Running {
		start, words := time.Now(), normalize.Words(lib.member(random.IntN(count), count).Title())
		fetch[object](b, s, "GET /sources/local/search?q="+url.QueryEscape(cmp.Or(strings.Join(words[:min(6, len(words))], " "), "report")), nil)
		searches = append(searches, time.Since(start))
		time.Sleep(200 * time.Millisecond)
		stages[run.Stage] += time.Since(start)
		run = fetch[duplicates.Run](b, s, "GET "+path, nil)
	}
	if run.State != duplicates.Done {
		b.Fatalf("the run ended as %+v", run)
	}
	b.ReportMetric(run.EndedAt.Sub(run.StartedAt).Seconds(), "s")
	for stage, took := range stages {
		b.ReportMetric(took.Seconds(), stage+"-s")
	}
	reportTimes(b, searches)
	s.reportMemory(b)
	summary := fetch[duplicates.Summary](b, s, "GET "+path+"/summary", nil)
	b.Logf("%d read, %d joined, %d doubtful; new work: %+v", summary.Read, summary.Joined, summary.Doubtful, run.Work)
	return path
}

// answerDoubts times taking a doubt from the queue and parting it.
func (s *site) answerDoubts(b *testing.B, path string) {
	var times []time.Duration
	for range 50 {
		start := time.Now()
		turn := fetch[duplicates.Turn](b, s, "POST "+path+"/claim", object{})
		if turn.Doubt == nil {
			b.Fatal("there are too few doubts")
		}
		fetch[object](b, s, "POST "+path+"/cases/"+turn.Doubt.ID+"/answer", object{"action": duplicates.Part})
		times = append(times, time.Since(start))
	}
	reportTimes(b, times)
}
