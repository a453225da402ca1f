package dump

import (
	"errors"
	"strings"

	"github.com/marcgrid/marcgrid/internal/cataloging/authority"
	"github.com/marcgrid/marcgrid/internal/cataloging/authority/heading"
	"github.com/marcgrid/marcgrid/internal/format/codec"
	"github.com/marcgrid/marcgrid/internal/format/marcxml"
	"github.com/marcgrid/marcgrid/internal/marc"
)

// viafLines reads lines that each hold the id of a cluster, a tab and a MARCXML record.
type viafLines struct {
	singleLine
	room codec.Buffer
}

func (v *viafLines) parse(done []authority.Heading, line string) ([]authority.Heading, error) {
	id, xml, _ := strings.Cut(line, "\t")
	if heading.URI(authority.VIAF, id) == "" {
		return done, errors.New("the line does not start with a VIAF id and a tab")
	}
	if !strings.HasSuffix(xml, "record>") {
		return done, codec.ErrCutOff
	}
	record, err := marcxml.Decode(&v.room, xml, new(codec.Faults))
	if err != nil || !isEstablished(record) {
		return done, err
	}
	h, err := clusterHeading(id, record)
	if err != nil {
		return done, err
	}
	return append(done, h), nil
}

// clusterHeading reads a record of VIAF, which has a 7XX for the heading of each national file.
func clusterHeading(id string, r *marc.Record) (authority.Heading, error) {
	cluster := heading.Cluster{ID: id, Variants: variants(r)}
	for f := range r.All("1XX", "7XX") {
		if heading.KindOf(f) != "" && heading.Label(f) != "" {
			cluster.Forms = append(cluster.Forms, heading.Form{Field: f, LC: isFromLC(f)})
		}
	}
	h, ok := cluster.Heading()
	if !ok {
		return authority.Heading{}, errors.New("the cluster has no heading in 1XX or 7XX")
	}
	return h, nil
}

// isFromLC goes by the source in $0 or $2, or else by the indicator for LC's thesaurus.
func isFromLC(f marc.Field) bool {
	for source := range f.Values("02") {
		code, _, _ := strings.Cut(strings.TrimPrefix(source, "("), ")")
		if code, _, _ = strings.Cut(code, "|"); strings.EqualFold(code, "LC") || code == "DLC" {
			return true
		}
	}
	return f.Is("7XX") && f.Ind2 == '0' && f.Text("02") == ""
}
