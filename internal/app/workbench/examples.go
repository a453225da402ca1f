package workbench

import (
	"context"
	"fmt"
	"slices"

	"github.com/marcgrid/marcgrid/internal/app/editions/demo"
)

// LoadExamples adds the example editions to a workbench that has never had any
// edition, so that they neither double nor come back once deleted.
func (w *Workbench) LoadExamples(ctx context.Context) error {
	if has, err := w.store.HasEditions(ctx); has || err != nil {
		return err
	}
	// The list shows the latest first.
	for _, example := range slices.Backward(demo.Editions()) {
		start := Start{Name: example.Name}
		for _, file := range example.Files {
			start.Files = append(start.Files, File(file))
		}
		if _, err := w.Create(ctx, start, "marcgrid"); err != nil {
			return fmt.Errorf("load %q: %w", example.Name, err)
		}
	}
	return nil
}
