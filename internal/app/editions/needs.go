package editions

import (
	"context"
	"slices"

	"github.com/marcgrid/marcgrid/internal/compare/match"
	"github.com/marcgrid/marcgrid/internal/edition"
)

// doubts counts the records of an edition that nobody has judged.
type doubts struct {
	// waiting are those in the tray, and likely those among them that may be this edition.
	waiting, likely int
	// aside are the columns that are set aside, and copies the others beside a home record.
	aside, copies int
	hasHome       bool
}

func (l *Locked) doubts(ctx context.Context) (d doubts, err error) {
	records, err := l.Records(ctx)
	if err != nil {
		return d, err
	}
	waiting, err := l.Tx.WaitingRecords(ctx, l.ID)
	if err != nil {
		return d, err
	}
	matching, err := l.Tx.Matching(ctx, l.ID, records, waiting...)
	if err != nil {
		return d, err
	}
	judge := matching.Judge(l.Edition, records)
	for _, s := range waiting {
		if result, answer := judge.Compare(s); answer == nil {
			if d.waiting++; result.Verdict == match.Possible || result.Verdict.SameEdition() {
				d.likely++
			}
		}
	}
	d.hasHome = slices.ContainsFunc(records, func(s edition.SourceRecord) bool { return s.Home != "" })
	for _, c := range edition.Columns(records, matching) {
		switch {
		case c.Overruled || c.Home != "":
		case c.Aside:
			d.aside++
		case d.hasHome:
			d.copies++
		}
	}
	return d, nil
}

// reviseNeed takes back the call for a person once an edit has done what it asked.
func (l *Locked) reviseNeed(ctx context.Context, before edition.Edition) error {
	if l.NeedCode == "" || l.NeedsPerson != before.NeedsPerson {
		return nil
	}
	d, err := l.doubts(ctx)
	if err != nil {
		return err
	}
	met := false
	switch l.NeedCode {
	case edition.NeedRecord, edition.NeedChoice, edition.NeedEmptyRecord:
		met = true // they follow from what the edition has
	case edition.NeedOtherTitle:
		met = l.Sources > before.Sources || d.waiting == 0
	case edition.NeedSeveralFit:
		met = d.waiting+d.aside == 0
	case edition.NeedPossibleMatch:
		met = d.likely+d.copies == 0
	case edition.NeedSourceFailed:
		met = before.Sources == 0 && l.Sources > 0
	case edition.NeedUnnamedPart, edition.NeedErrors, edition.NeedCloseCall: // these are about the record, and go when it changes
	}
	if met {
		l.SetNeed(l.basicNeed(d))
	}
	return nil
}

// ResetNeed leaves an edition in need of a person only if it has nothing to export.
func (l *Locked) ResetNeed(ctx context.Context) error {
	d, err := l.doubts(ctx)
	l.SetNeed(l.basicNeed(d))
	return err
}

func (l *Locked) basicNeed(d doubts) edition.Need {
	if l.Fields > 0 || d.hasHome {
		return edition.Need{}
	}
	return l.EmptyNeed(d.waiting)
}
