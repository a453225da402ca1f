// Package vendorfiles checks vendors' files against dumps of the local catalogue, by the rules of package triage.
package vendorfiles

import (
	"cmp"
	"context"
	"slices"
	"time"

	"github.com/marcgrid/marcgrid/internal/base/fault"
	"github.com/marcgrid/marcgrid/internal/cataloging/overlay"
	"github.com/marcgrid/marcgrid/internal/edition"
	"github.com/marcgrid/marcgrid/internal/format"
	"github.com/marcgrid/marcgrid/internal/storage/store"
)

// MaxRecords is the most records in a file, which is held in memory.
const MaxRecords = 50_000

// maxSize is the most bytes that it may unpack to.
const maxSize = 400 << 20

// A Service starts triages and keeps their results.
type Service struct {
	store   *store.Store
	code    string
	systems overlay.Systems
}

// New takes the institution's code, which stands before our number on a held record.
func New(s *store.Store, code string, systems overlay.Systems) *Service {
	return &Service{store: s, code: code, systems: systems}
}

// The states of a triage.
const (
	Running = "running"
	Done    = "done"
	Failed  = "failed"
)

// A Triage is the check of one file.
type Triage struct {
	ID        edition.ID     `json:"id"`
	Name      string         `json:"name"`
	Dumps     []string       `json:"dumps"`
	State     string         `json:"state" enum:"running,done,failed"`
	Message   string         `json:"message" doc:"The summary, or why it failed."`
	Compared  int            `json:"compared" doc:"How many records of the dumps have been compared with the file."`
	Total     int            `json:"total"`
	StartedBy string         `json:"startedBy"`
	StartedAt time.Time      `json:"startedAt"`
	Outputs   []TriageOutput `json:"outputs"`
}

// A TriageOutput is a part of the file, or a report.
type TriageOutput struct {
	Name    string `json:"name"`
	Outcome string `json:"outcome,omitempty" enum:"held,other-format,new,perhaps-held,unreadable" doc:"Missing for a report."`
	Records int    `json:"records"`
}

func viewOf(t store.Triage, outputs []store.TriageOutput) Triage {
	v := Triage{
		ID: t.ID, Name: t.Name, Dumps: t.Dumps, State: t.State, Message: t.Message, Compared: t.Compared, Total: t.Total,
		StartedBy: t.StartedBy, StartedAt: t.StartedAt, Outputs: []TriageOutput{},
	}
	for _, o := range outputs {
		if o.TriageID == t.ID {
			v.Outputs = append(v.Outputs, TriageOutput{Name: o.Name, Outcome: o.Outcome, Records: o.Records})
		}
	}
	return v
}

// Start queues the check of a file against some dumps.
func (svc *Service) Start(ctx context.Context, name string, file []byte, dumps []string, by string) (Triage, error) {
	t := store.Triage{Name: cmp.Or(edition.NameFrom(name), "Uploaded file"), Dumps: slices.Compact(slices.Sorted(slices.Values(dumps))), StartedBy: by}
	if len(dumps) == 0 {
		return Triage{}, fault.Invalid("Choose at least one dump to check the file against.")
	}
	known, err := svc.store.Dumps(ctx)
	if err != nil {
		return Triage{}, err
	}
	for _, name := range t.Dumps {
		at := slices.IndexFunc(known, func(d store.Dump) bool { return d.Name == name })
		if at < 0 {
			return Triage{}, fault.Invalid("The local catalogue has no dump named %q.", name)
		}
		if len(known[at].Steps) > 0 {
			return Triage{}, fault.Conflict("The dump %q is not wholly loaded. Finish loading it first.", name)
		}
		t.Versions, t.Total = append(t.Versions, known[at].Version), t.Total+known[at].Records
	}
	count := 0
	for _, err := range format.NewBudget(ctx, maxSize).Split(file, t.Name) {
		if count++; err != nil {
			return Triage{}, fault.Invalid("%v", err)
		}
		if count > MaxRecords {
			return Triage{}, fault.New(fault.ErrTooLarge, "The file has more than %d records. Split it, or use the command \"marcgrid triage\".", MaxRecords)
		}
	}
	err = svc.store.InTx(ctx, func(tx *store.Tx) (err error) {
		t, err = tx.AddTriage(ctx, t, file)
		return err
	})
	return viewOf(t, nil), err
}

// List returns the triages, the latest first.
func (svc *Service) List(ctx context.Context) (list []Triage, _ error) {
	stored, err := svc.store.Triages(ctx)
	if err != nil {
		return nil, err
	}
	outputs, err := svc.store.TriageOutputs(ctx)
	for _, t := range stored {
		list = append(list, viewOf(t, outputs))
	}
	return list, err
}

// Output returns one file that a triage made.
func (svc *Service) Output(ctx context.Context, id edition.ID, name string) (mediaType string, data []byte, _ error) {
	o, err := svc.store.TriageOutput(ctx, id, edition.NameFrom(name))
	return o.MediaType, o.Data, err
}

// Delete stops a triage if it is running, and removes its files.
func (svc *Service) Delete(ctx context.Context, id edition.ID) error {
	return svc.store.DeleteTriage(ctx, id)
}
