package format

import (
	"bytes"
	"context"
	"fmt"
	"iter"

	"github.com/marcgrid/marcgrid/internal/format/archive"
)

// A Budget reads the files of one request. Together they may unpack to only so
// many bytes, and the reading ends with the request. It is for one goroutine.
type Budget struct {
	ctx        context.Context
	most, used int64
}

// NewBudget returns a budget of some bytes.
func NewBudget(ctx context.Context, most int64) *Budget {
	return &Budget{ctx: ctx, most: most}
}

// Split is [Split] within the budget. Past it, the error is [ErrLimit].
func (b *Budget) Split(data []byte, name string) iter.Seq2[Raw, error] {
	meter := archive.NewMeter(bytes.NewReader(data))
	meter.Spend = b.spend
	return split(meter, name, "")
}

// Read is [Read] within the budget.
func (b *Budget) Read(data []byte, name string) iter.Seq2[Item, error] {
	return decodeAll(b.Split(data, name))
}

func (b *Budget) spend(n int) error {
	if b.used += int64(n); b.used > b.most {
		return fmt.Errorf("%w: what was sent unpacks to more than %d MB; send it in parts", ErrLimit, b.most>>20)
	}
	return b.ctx.Err()
}
