// Package dedupe makes one master of each cluster of duplicates, and says what became of every record.
package dedupe

import (
	"cmp"
	"fmt"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/marcgrid/marcgrid/internal/cataloging/finalize"
	"github.com/marcgrid/marcgrid/internal/cataloging/overlay"
	"github.com/marcgrid/marcgrid/internal/compare/grid"
	"github.com/marcgrid/marcgrid/internal/compare/match"
	"github.com/marcgrid/marcgrid/internal/compare/merge"
	"github.com/marcgrid/marcgrid/internal/format"
	"github.com/marcgrid/marcgrid/internal/marc"
)

// A Member is a record of a run, with where it came from.
type Member struct {
	// File names its file or dump. Code is a short name for it, if the end of File will not do.
	File, Code string
	// Position is its place there, from 1, or 0 if that is not known.
	Position int
	Record   *marc.Record
	System   *overlay.System
}

// ID returns the member's 001.
func (m Member) ID() string { return m.Record.First("001").Value }

// String names the member for people, as in "east.mrc b123".
func (m Member) String() string {
	return filepath.Base(m.File) + " " + cmp.Or(m.System.Number(m.Record), "record "+strconv.Itoa(m.Position))
}

var notInCode = regexp.MustCompile(`[^\pL\pN]+`)

// codeOf returns the short name of a file: "east" for dumps/east.mrc.gz.
func codeOf(file string) string {
	name := strings.TrimSuffix(filepath.Base(file), ".gz")
	name = strings.TrimSuffix(name, filepath.Ext(name))
	return cmp.Or(strings.Trim(notInCode.ReplaceAllString(name, "-"), "-"), "file")
}

// CodesOf gives each file a short name of its own. Of files that would share one, the later by name get a number.
func CodesOf(files []string) map[string]string {
	codes, uses := map[string]string{}, map[string]int{}
	for _, file := range slices.Sorted(slices.Values(files)) {
		code := codeOf(file)
		if uses[code]++; uses[code] > 1 {
			code = fmt.Sprint(code, "_", uses[code])
		}
		codes[file] = code
	}
	return codes
}

func (m Member) code() string { return cmp.Or(m.Code, codeOf(m.File)) }

// A Joiner makes masters. It may be used on many goroutines.
type Joiner struct {
	Rules       merge.Rules
	Institution finalize.Institution
	// Now goes into 005.
	Now time.Time
	// IsShared reports whether records of two files have a 001 without being in one cluster. It may be nil.
	IsShared func(number string) bool
}

// A Master is the record that stands for a cluster.
type Master struct {
	Record *marc.Record
	// Base is the index of the member whose number is kept.
	Base int
	// Rows has a row of the map for each member.
	Rows []Row
	// Entry says how it differs from the base.
	Entry overlay.Entry
}

// Name names a master for people, by its base.
func (m Master) Name() string {
	base := m.Rows[m.Base]
	return format.Place{File: base.File, Number: base.Position, ID: base.ID}.String()
}

// Join makes the master of a cluster; why says what the members have in common. A single
// member comes out unchanged, unless its number is also that of a record in another file.
func (j Joiner) Join(members []Member, why string) Master {
	m := Master{Record: members[0].Record, Entry: overlay.Entry{Outcome: overlay.Single, Why: why}}
	if len(members) > 1 {
		m.Record, m.Base = j.merged(members)
		m.Entry.Outcome, m.Entry.Copy = overlay.Joined, othersOf(members, m.Base)
	}
	base := members[m.Base]
	if j.isShared(base) {
		m.Record = renumbered(m.Record, base)
		m.Entry.Why = strings.TrimSpace(fmt.Sprintf("%s Another file has a different record numbered %s.", why, base.ID()))
		if len(members) == 1 {
			m.Entry.Outcome = overlay.Renumbered
		}
	}
	m.Entry.Position, m.Entry.Number, m.Entry.Title = base.Position, base.System.Number(m.Record), m.Record.Title()
	if m.Record != base.Record {
		m.Entry.Changes = overlay.Changes(base.Record, m.Record)
	}
	m.Rows = j.rows(members, m)
	return m
}

func (j Joiner) isShared(m Member) bool {
	return j.IsShared != nil && m.ID() != "" && j.IsShared(m.ID())
}

func othersOf(members []Member, base int) string {
	var names []string
	for i, m := range members {
		if i != base {
			names = append(names, m.String())
		}
	}
	return strings.Join(names, ", ")
}

// merged lays the proposal for a cluster over its base, which has first taken in what is the other members' own.
func (j Joiner) merged(members []Member) (_ *marc.Record, base int) {
	columns := make([]grid.Column, len(members))
	for i, m := range members {
		columns[i] = grid.Column{ID: strconv.Itoa(i), Label: m.String(), Record: m.Record, Reference: i == 0, Result: match.Result{Verdict: match.Same, Score: 1}}
	}
	finished, base := overlay.Describe(columns, j.Rules, j.Institution, j.Now)
	system, home := withHoldings(members, base)
	master := system.Lay(finished, home)
	if !slices.ContainsFunc(overlay.Changes(home, master), func(c overlay.Change) bool { return c.IsOfSubstance() && c.Tag != "035" }) {
		master = withHoldingsAlone(home, master.First("005"))
	}
	for i, m := range members {
		if i != base {
			j.addNumbers(master, m)
		}
	}
	return master, base
}

// withHoldingsAlone is the master where the others add nothing to the base's description, which so keeps its 040 and its authentication.
func withHoldingsAlone(home *marc.Record, changed marc.Field) *marc.Record {
	fields := append(slices.DeleteFunc(home.Fields, func(f marc.Field) bool { return f.Tag == changed.Tag }), changed)
	overlay.Sort(fields)
	return &marc.Record{Leader: marc.SetPositions(home.Leader, 5, "c"), Fields: fields}
}
