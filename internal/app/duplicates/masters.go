package duplicates

import (
	"context"
	"slices"
	"time"

	"github.com/marcgrid/marcgrid/internal/base/parallel"
	"github.com/marcgrid/marcgrid/internal/cataloging/dedupe"
	"github.com/marcgrid/marcgrid/internal/compare/cluster"
	"github.com/marcgrid/marcgrid/internal/edition"
)

// origins gives each dump of a run what its records have in common as members.
type origins map[string]dedupe.Member

func (svc *Service) originsOf(ctx context.Context, id edition.ID) (origins, error) {
	run, err := svc.store.Run(ctx, id)
	if err == nil {
		err = checkCurrent(run)
	}
	found, codes := origins{}, dedupe.CodesOf(run.Dumps)
	for i := 0; i < len(run.Dumps) && err == nil; i++ {
		dump := run.Dumps[i]
		m := dedupe.Member{File: dump, Code: codes[dump]}
		m.System, err = svc.catalog.SystemOf(ctx, dump, svc.editions.Systems())
		found[dump] = m
	}
	return found, err
}

func (o origins) member(r *record) dedupe.Member {
	m := o[r.Dump]
	m.Record = r.Record
	return m
}

// A mastering makes the masters of a run.
type mastering struct {
	*session
	origins origins
	joiner  dedupe.Joiner
	// explains asks why each cluster's members belong, which means comparing them again.
	explains bool
	// firsts gives each record that is in a cluster the first member of that.
	firsts map[int]int
}

// eachMaster calls fn for each master in the order of the catalogue, a cluster's in the place of its first member.
func (s *session) eachMaster(ctx context.Context, o origins, explains bool, fn func(dedupe.Master) error) (err error) {
	m := &mastering{session: s, origins: o, explains: explains, joiner: dedupe.Joiner{Rules: s.settings.Merge, Institution: s.settings.Institution, Now: time.Now()}}
	if m.firsts, err = s.tx.FirstMembers(ctx, s.run.ID); err != nil {
		return err
	}
	if m.joiner.IsShared, err = m.sharedNumbers(ctx); err != nil {
		return err
	}
	for _, dump := range s.run.Dumps {
		ranges, err := s.tx.KeyRanges(ctx, dump, loadStep)
		if err != nil {
			return err
		}
		for _, keys := range ranges {
			ids, err := s.tx.RunRecordIDs(ctx, keys)
			if err == nil {
				err = m.each(ctx, ids, fn)
			}
			if err != nil {
				return err
			}
		}
	}
	return nil
}

// sharedNumbers finds each 001 that records of two dumps have without being in one cluster.
func (m *mastering) sharedNumbers(ctx context.Context) (func(string) bool, error) {
	shared := map[string]bool{}
	err := m.tx.EachNumberInTwoDumps(ctx, m.run.Dumps, func(number string, ids []int) {
		first := m.firsts[ids[0]]
		if first == 0 || slices.ContainsFunc(ids, func(id int) bool { return m.firsts[id] != first }) {
			shared[number] = true
		}
	})
	return func(number string) bool { return shared[storable(number)] }, err
}

// each calls fn for the masters that stand in the places of some records.
func (m *mastering) each(ctx context.Context, ids []int, fn func(dedupe.Master) error) error {
	ids = slices.DeleteFunc(ids, func(id int) bool { return m.firsts[id] != 0 && m.firsts[id] != id })
	clusters, err := m.tx.ClustersLedBy(ctx, m.run.ID, ids)
	if err != nil {
		return err
	}
	led, all := map[int]cluster.Cluster{}, slices.Clone(ids)
	for _, c := range clusters {
		led[c.Members[0]], all = c, append(all, c.Members...)
	}
	loaded, err := m.load(ctx, all)
	if err != nil {
		return err
	}
	// No record is in two masters, so the goroutines share none.
	join := func(id int) dedupe.Master {
		c, isJoined := led[id]
		if !isJoined {
			return m.joiner.Join([]dedupe.Member{m.origins.member(loaded[id])}, "")
		}
		members := make([]dedupe.Member, len(c.Members))
		for i, member := range c.Members {
			members[i] = m.origins.member(loaded[member])
		}
		if !m.explains {
			return m.joiner.Join(members, "")
		}
		return m.joiner.Join(members, loaded.judge(m.model()).Why(c, func(id int) string { return m.origins.member(loaded[id]).String() }))
	}
	for master := range parallel.Map(slices.Values(ids), join) {
		if err := fn(master); err != nil {
			return err
		}
	}
	return nil
}
