package edition

import (
	"fmt"
	"slices"

	"github.com/marcgrid/marcgrid/internal/fault"
	"github.com/marcgrid/marcgrid/internal/grid"
	"github.com/marcgrid/marcgrid/internal/marc"
	"github.com/marcgrid/marcgrid/internal/marc21"
)

// An Op is one thing that a person does to a draft.
type Op struct {
	Op           string       `json:"op" enum:"pick,take,add,edit,remove,move,propose,accept,text,recipe,holdings,undo,redo,restore" doc:"docs/api.md says what each does."`
	ID           string       `json:"id,omitempty" doc:"The draft's field: the one to edit or remove, or that a pick replaces."`
	Record       string       `json:"record,omitempty" doc:"The source record to pick from or take. With add, the one whose cell was typed over."`
	Index        *int         `json:"index,omitempty" doc:"The cell of that record."`
	Part         string       `json:"part,omitempty" doc:"With pick, only this subfield or these positions, as the row's parts name them."`
	Field        *marc.Field  `json:"field,omitempty"`
	Scripts      []marc.Field `json:"scripts,omitempty" doc:"The field's 880s. An edit that gives none keeps them; an empty list removes them."`
	Direction    string       `json:"direction,omitempty" enum:"up,down" doc:"With move."`
	Text         string       `json:"text,omitempty" doc:"With text, the whole record as MarcEdit text. With recipe, one that has not been saved."`
	Recipe       string       `json:"recipe,omitempty" doc:"The name of the recipe to apply."`
	Options      []string     `json:"options,omitempty" doc:"Its options, each as name=value."`
	Version      *int64       `json:"version,omitempty" doc:"With restore."`
	WithoutLocal bool         `json:"withoutLocal,omitempty" doc:"With take, leave out local fields and those with $5."`

	// Rewrite carries out an operation that needs more than the edition has.
	Rewrite *Rewrite `json:"-"`
}

// apply carries out an operation and says, for the history, what it was.
func (e *editor) apply(op Op) (string, error) {
	switch op.Op {
	case "pick":
		return e.pick(op)
	case "take":
		return e.take(op)
	case "add":
		return e.add(op)
	case "edit":
		return e.edit(op)
	case "remove":
		return e.remove(op)
	case "propose":
		return e.propose()
	case "accept":
		return e.accept(op)
	case "move":
		return e.move(op)
	case "text":
		return e.retype(op)
	case "recipe", "holdings":
		return e.rewrite(op)
	case undoStep, redoStep:
		return e.reverse(op.Op)
	case "restore":
		return e.restore(op)
	}
	return "", fault.Invalid("There is no operation %q.", op.Op)
}

func (e *editor) pick(op Op) (string, error) {
	place, err := e.place(op)
	if err != nil {
		return "", err
	}
	if op.Part != "" {
		return e.pickPart(op, place)
	}
	origin := e.originAt(Picked, place)
	did := fmt.Sprintf("Picked %s from %s", place.Cell.Field.Tag, origin.Source)
	if op.ID == "" || op.ID == LeaderID {
		return did, e.choose(place, e.occupants())
	}
	at, err := e.locate(op.ID)
	if err != nil {
		return "", err
	}
	return did, e.replace(at, place.Cell.Linked, origin)
}

// take picks every cell of a column but the control numbers, which belong to
// the record's issuer. Rows in which the column has nothing stay as they are.
func (e *editor) take(op Op) (string, error) {
	column, err := e.column(op.Record)
	if err != nil {
		return "", err
	}
	occupants := e.occupants()
	for _, place := range column {
		f := place.Cell.Field
		if isIssuers(f) || op.WithoutLocal && isLocal(f) {
			continue
		}
		if err := e.choose(place, occupants); err != nil {
			return "", err
		}
	}
	return "Took the record from " + e.originAt(Picked, column[0]).Source, nil
}

func isLocal(f marc.Field) bool {
	return f.Tag != marc.LeaderTag && (marc21.IsLocal(f.Tag) || f.Get("5") != "")
}

// choose puts a cell into the draft, in place of the entry in its row or of
// one that it could not stand beside.
func (e *editor) choose(place grid.Place, occupants map[*grid.Row]string) error {
	origin := e.originAt(Picked, place)
	if at := e.occupantOf(place, occupants); at >= 0 {
		return e.replace(at, place.Cell.Linked, origin)
	}
	e.insert(newEntry(place.Cell.Linked, origin))
	return nil
}

// occupantOf returns the position of the entry that a cell would replace, or -1.
func (e *editor) occupantOf(place grid.Place, occupants map[*grid.Row]string) int {
	f := place.Cell.Field
	// A source may itself have two imprints, and taking it takes both.
	rival := func(have Entry) bool {
		ownTwin := have.Version == e.draft.Version && marc21.IsImprint(f) && have.Origin.Record == e.grid.Columns[place.Cell.Column].ID
		return !ownTwin && (marc21.Rivals(have.Field, f) || have.Field.Is("1XX") && f.Is("1XX"))
	}
	if at := slices.IndexFunc(e.draft.Entries, rival); at >= 0 {
		return at
	}
	// What this very change has put there is no longer the row's old occupant.
	at := e.draft.find(occupants[place.Row])
	if at >= 0 && e.draft.Entries[at].Version == e.draft.Version {
		return -1
	}
	return at
}

func (e *editor) add(op Op) (string, error) {
	value, err := typedValue(op)
	if err != nil {
		return "", err
	}
	origin := Origin{Kind: Typed, By: e.By, At: e.At}
	if op.Record != "" {
		place, err := e.place(op)
		if err != nil {
			return "", err
		}
		origin = e.originAt(Edited, place)
	}
	did := "Added " + value.Field.Tag
	if at := e.draft.find(LeaderID); at >= 0 && value.Field.Tag == marc.LeaderTag {
		return did, e.replace(at, value, origin)
	}
	e.insert(newEntry(value, origin))
	return did, nil
}

func (e *editor) edit(op Op) (string, error) {
	value, err := typedValue(op)
	if err != nil {
		return "", err
	}
	if op.ID == LeaderID && e.draft.find(LeaderID) < 0 && value.Field.Tag == marc.LeaderTag {
		return e.add(op)
	}
	at, err := e.locate(op.ID)
	if err != nil {
		return "", err
	}
	old := e.draft.Entries[at]
	if op.Scripts == nil && !value.Field.IsControl() {
		value.Scripts = old.Scripts
	}
	return "Edited " + value.Field.Tag, e.replace(at, value, e.typedOver(old.Origin))
}

// typedOver returns the origin of a value that was typed over one with another origin.
func (e *editor) typedOver(old Origin) Origin {
	if old.Record == "" {
		return Origin{Kind: Typed, By: e.By, At: e.At}
	}
	return Origin{Kind: Edited, Record: old.Record, Index: old.Index, Source: old.Source, By: e.By, At: e.At}
}

// move changes a field's place with its neighbour's, where the order is the cataloguer's to choose.
func (e *editor) move(op Op) (string, error) {
	at, err := e.locate(op.ID)
	if err != nil {
		return "", err
	}
	entry, to := e.draft.Entries[at], at+map[string]int{"up": -1, "down": 1}[op.Direction]
	if to == at || to < 0 || to >= len(e.draft.Entries) || marc.Rank(e.draft.Entries[to].Field.Tag) != marc.Rank(entry.Field.Tag) {
		return "", fault.Invalid("Field %s cannot move that way: fields move up or down only among those of their tag or block.", entry.Field.Tag)
	}
	if err := e.delete(at); err != nil {
		return "", err
	}
	e.insertAt(to, entry)
	return "Moved " + entry.Field.Tag + " " + op.Direction, nil
}

func (e *editor) remove(op Op) (string, error) {
	at, err := e.locate(op.ID)
	if err != nil {
		return "", err
	}
	entry := e.draft.Entries[at]
	e.decline(entry)
	return "Removed " + entry.Field.Tag, e.delete(at)
}

func newEntry(value marc.Linked, origin Origin) Entry {
	entry := Entry{Linked: value, Origin: origin}
	if value.Field.Tag == marc.LeaderTag {
		entry.ID = LeaderID
	}
	return entry
}

// occupants gives the id of the entry that stands in each row.
func (e *editor) occupants() map[*grid.Row]string {
	occupants := map[*grid.Row]string{}
	for id, row := range e.draft.Rows(e.grid) {
		occupants[row] = id
	}
	return occupants
}

func (e *editor) column(record string) ([]grid.Place, error) {
	column, ok := e.places[record]
	if !ok {
		return nil, fault.Invalid("This edition has no source record %q; it may have been removed.", record)
	}
	return column, nil
}

func (e *editor) place(op Op) (grid.Place, error) {
	column, err := e.column(op.Record)
	if err != nil {
		return grid.Place{}, err
	}
	if op.Index == nil || *op.Index < 0 || *op.Index >= len(column) {
		return grid.Place{}, fault.Invalid("Give the index of a cell of source record %s, from 0 to %d.", op.Record, len(column)-1)
	}
	return column[*op.Index], nil
}

func (e *editor) originAt(kind OriginKind, place grid.Place) Origin {
	column := e.grid.Columns[place.Cell.Column]
	return Origin{Kind: kind, Record: column.ID, Index: new(place.Cell.Index), Source: column.Label, By: e.By, At: e.At}
}
