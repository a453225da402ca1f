package store

import (
	"context"

	"github.com/jackc/pgx/v5"

	"github.com/marcgrid/marcgrid/internal/compare/cluster"
	"github.com/marcgrid/marcgrid/internal/edition"
)

var scanCluster = scanAs(clusterJSON.model)

// A ClusterQuery chooses clusters of a run. What is zero does not narrow it, except Limit.
type ClusterQuery struct {
	MinSize, MaxSize int
	Certainty        string
	// Dumps must each have a member.
	Dumps []string
	// AfterSize and AfterID are those of the last cluster of the page before.
	AfterSize, AfterID int
	Limit              int
}

// Clusters returns clusters of a run, the largest first.
func (q queries) Clusters(ctx context.Context, run edition.ID, c ClusterQuery) ([]cluster.Cluster, error) {
	return all(ctx, q, "clusters", scanCluster, `
		SELECT members, links FROM duplicate_clusters
		WHERE run = $1 AND size >= $2 AND ($3 = 0 OR size <= $3) AND ($4 = '' OR certainty = $4) AND dumps @> $5 AND ($6 = 0 OR (size, id) < ($6, $7))
		ORDER BY size DESC, id DESC LIMIT $8`, pgx.QueryExecModeCacheDescribe, run, c.MinSize, c.MaxSize, c.Certainty, orEmpty(c.Dumps), c.AfterSize, c.AfterID, c.Limit)
}

// ClustersLedBy returns the clusters that have one of some records as their first member.
func (q queries) ClustersLedBy(ctx context.Context, run edition.ID, records []int) ([]cluster.Cluster, error) {
	return all(ctx, q, "clusters", scanCluster, `SELECT members, links FROM duplicate_clusters WHERE run = $1 AND id = ANY ($2)`, run, records)
}

// ClusterOf returns the cluster that has a record, if one does.
func (q queries) ClusterOf(ctx context.Context, run edition.ID, record int) (cluster.Cluster, bool, error) {
	return maybe(ctx, q, "cluster", scanCluster, `
		SELECT members, links FROM duplicate_clusters
		WHERE run = $1 AND component = (SELECT component FROM duplicate_components WHERE run = $1 AND record = $2) AND $2 = ANY (members)`, run, record)
}

// FirstMembers gives each record that is in a cluster the first member of that.
func (q queries) FirstMembers(ctx context.Context, run edition.ID) (map[int]int, error) {
	firsts := map[int]int{}
	return firsts, each(ctx, q, "clusters", func(r struct{ Members []int }) error {
		for _, member := range r.Members {
			firsts[member] = r.Members[0]
		}
		return nil
	}, `SELECT members FROM duplicate_clusters WHERE run = $1`, run)
}

// A ClusterCount says how many clusters are alike.
type ClusterCount struct {
	Certainty cluster.Certainty
	// Dumps has the dump of each member, sorted.
	Dumps []string
	Count int
}

// CountClusters counts a run's clusters by their certainty and their members' dumps.
func (q queries) CountClusters(ctx context.Context, run edition.ID) ([]ClusterCount, error) {
	return all(ctx, q, "clusters", pgx.RowToStructByName[ClusterCount], `SELECT certainty, dumps, count(*) FROM duplicate_clusters WHERE run = $1 GROUP BY certainty, dumps`, run)
}
