package workbench

import (
	"context"

	"github.com/marcgrid/marcgrid/internal/edition"
)

// News is what someone who watches an edition needs in order to be up to date.
type News struct {
	Edition edition.Edition
	// Changes are those after the version that was asked about, the oldest first.
	Changes  []edition.Change
	Visitors []edition.Visitor
}

// News returns an edition's present state, and its changes after a version.
func (w *Workbench) News(ctx context.Context, id edition.ID, after int64) (news News, err error) {
	if news.Edition, err = w.store.Edition(ctx, id); err != nil {
		return news, err
	}
	if news.Changes, err = w.store.ChangesAfter(ctx, id, after); err != nil {
		return news, err
	}
	news.Visitors, err = w.store.Visitors(ctx, id)
	return news, err
}

// DraftVersion returns the version of an edition's draft.
func (w *Workbench) DraftVersion(ctx context.Context, id edition.ID) (int64, error) {
	return w.store.DraftVersion(ctx, id)
}

// Visit notes that someone has opened an edition or, if they have moved, where they are now.
func (w *Workbench) Visit(ctx context.Context, id edition.ID, v edition.Visitor, moved bool) error {
	v.Row = edition.NameFrom(v.Row)
	if err := w.store.SeeVisitor(ctx, id, v, moved); err != nil {
		return err
	}
	return w.store.Announce(ctx, id)
}

// Stay notes that a visitor is still there, which is news to nobody.
func (w *Workbench) Stay(ctx context.Context, id edition.ID, v edition.Visitor) error {
	return w.store.SeeVisitor(ctx, id, v, false)
}

// Leave notes that someone has closed an edition.
func (w *Workbench) Leave(ctx context.Context, id edition.ID, v edition.Visitor) error {
	if err := w.store.ForgetVisitor(ctx, id, v); err != nil {
		return err
	}
	return w.store.Announce(ctx, id)
}
