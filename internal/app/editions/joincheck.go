package editions

import (
	"cmp"
	"context"
	"slices"

	"github.com/marcgrid/marcgrid/internal/base/fault"
	"github.com/marcgrid/marcgrid/internal/edition"
)

// checkJoin returns why joining a pair would lose work or holdings, or make a duplicate in the library's system.
func (svc *Service) checkJoin(ctx context.Context, p *pair) error {
	var homes [2]*edition.Home
	for i, l := range []*Locked{p.kept, p.other} {
		switch {
		case l.JoinedTo != 0:
			return fault.Conflict("%s has been joined to another edition. Use that one, or part them first.", l.ControlNumber)
		case l.Deleted:
			return fault.Conflict("%s has been deleted. Restore it first.", l.ControlNumber)
		}
		if busy, err := l.Tx.IsAtWork(ctx, l.ID); busy || err != nil {
			return cmp.Or(err, fault.Conflict("Records are being gathered or sent for %s. Wait until that has ended.", l.ControlNumber))
		}
		records, err := l.Records(ctx)
		if err != nil {
			return err
		}
		homes[i] = svc.HomeAmong(records)
	}
	kept, other := p.kept.ControlNumber, p.other.ControlNumber
	switch {
	case homes[0] != nil && homes[1] != nil && !homes[0].Is(homes[1].SourceRecord):
		return fault.Conflict("Each has a home record of its own (%s and %s), and one's holdings would drop out of exports. "+
			"Merge the two in your library's system, and take the home mark off the one that has gone.", cmp.Or(homes[0].Number(), kept), cmp.Or(homes[1].Number(), other))
	case p.kept.Fields == 0 && homes[0] == nil && p.other.Fields > 0:
		return fault.Conflict("The record of %s is empty, so nothing would be exported. Keep %s instead.", kept, other)
	case homes[0] != nil || homes[1] != nil:
		return nil
	}
	sent, err := p.other.Tx.Deliveries(ctx, p.other.ID)
	if slices.ContainsFunc(sent, edition.Delivery.MayBeThere) {
		return fault.Conflict("A delivery of %s may have made a record in your library's system. Fetch that record into it, or keep %[1]s instead.", other)
	}
	return err
}
