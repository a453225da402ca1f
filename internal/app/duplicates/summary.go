package duplicates

import (
	"cmp"
	"context"
	"slices"

	"github.com/marcgrid/marcgrid/internal/compare/cluster"
	"github.com/marcgrid/marcgrid/internal/edition"
	"github.com/marcgrid/marcgrid/internal/storage/store"
)

// A Summary says what a run has come to, with the answers so far.
type Summary struct {
	Read       int         `json:"read" doc:"Written, joined and unreadable together."`
	Written    int         `json:"written" doc:"The masters: one for each cluster, and each single record."`
	Joined     int         `json:"joined" doc:"Records that went into another's master."`
	Unreadable int         `json:"unreadable" doc:"Records that the latest loads of the dumps could not read."`
	Doubtful   int         `json:"doubtful" doc:"Questions for a person. Their records are written apart."`
	Clusters   int         `json:"clusters"`
	Sizes      []SizeCount `json:"sizes" doc:"The smallest first."`
	Dumps      []Overlap   `json:"dumps" doc:"In the order of the run's dumps."`
}

// A SizeCount counts the clusters of one size by their certainty.
type SizeCount struct {
	Size     int `json:"size"`
	Answered int `json:"answered"`
	Sure     int `json:"sure"`
	Check    int `json:"check"`
}

// An Overlap says how much of a dump the others have too.
type Overlap struct {
	Dump    string `json:"dump"`
	Records int    `json:"records"`
	Unique  int    `json:"unique" doc:"Its records that have no duplicate in another dump."`
	Shared  []int  `json:"shared" doc:"For each dump of the run, how many of these records have a duplicate there. For this dump itself, a duplicate within it."`
}

// Summary sums up a finished run.
func (svc *Service) Summary(ctx context.Context, id edition.ID) (summary Summary, _ error) {
	err := svc.viewEvenIfOutdated(ctx, id, func(s *session) error {
		counts, err := s.tx.CountClusters(ctx, id)
		if err != nil {
			return err
		}
		summary = summaryOf(s.run, counts)
		summary.Doubtful, err = s.tx.CountDoubts(ctx, id)
		return err
	})
	return summary, err
}

func summaryOf(run store.Run, counts []store.ClusterCount) Summary {
	s := Summary{Unreadable: sum(run.Unreadable), Sizes: []SizeCount{}}
	for i, dump := range run.Dumps {
		s.Dumps = append(s.Dumps, Overlap{Dump: dump, Records: run.Records[i], Unique: run.Records[i], Shared: make([]int, len(run.Dumps))})
	}
	for _, c := range counts {
		s.Clusters, s.Joined = s.Clusters+c.Count, s.Joined+c.Count*(len(c.Dumps)-1)
		s.addSize(c)
		s.addOverlap(c, run.Dumps)
	}
	s.Read, s.Written = sum(run.Records)+s.Unreadable, sum(run.Records)-s.Joined
	return s
}

func (s *Summary) addSize(c store.ClusterCount) {
	at, found := slices.BinarySearchFunc(s.Sizes, len(c.Dumps), func(n SizeCount, size int) int { return cmp.Compare(n.Size, size) })
	if !found {
		s.Sizes = slices.Insert(s.Sizes, at, SizeCount{Size: len(c.Dumps)})
	}
	switch c.Certainty {
	case cluster.Answered:
		s.Sizes[at].Answered += c.Count
	case cluster.Sure:
		s.Sizes[at].Sure += c.Count
	case cluster.Check:
		s.Sizes[at].Check += c.Count
	}
}

func (s *Summary) addOverlap(c store.ClusterCount, dumps []string) {
	members := map[int]int{}
	for _, dump := range c.Dumps {
		members[slices.Index(dumps, dump)]++
	}
	for dump, count := range members {
		if len(members) > 1 {
			s.Dumps[dump].Unique -= count * c.Count
		}
		for other := range members {
			if other != dump || count > 1 {
				s.Dumps[dump].Shared[other] += count * c.Count
			}
		}
	}
}
