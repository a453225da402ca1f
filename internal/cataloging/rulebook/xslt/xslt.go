// Package xslt runs an operator's own stylesheets on records, through xsltproc.
package xslt

import (
	"bytes"
	"cmp"
	"context"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"time"

	"github.com/marcgrid/marcgrid/internal/cataloging/rulebook/recipe"
	"github.com/marcgrid/marcgrid/internal/format"
	"github.com/marcgrid/marcgrid/internal/format/marcxml"
	"github.com/marcgrid/marcgrid/internal/marc"
	"github.com/marcgrid/marcgrid/internal/marc/normalize"
)

// timeout is how long a stylesheet may take over one record.
const timeout = 20 * time.Second

// In finds stylesheets by their path from a folder.
func In(folder string) recipe.Stylesheets {
	return func(name string) (recipe.Stylesheet, error) {
		if !filepath.IsAbs(name) {
			name = filepath.Join(folder, name)
		}
		// An absolute path cannot be taken for one of xsltproc's options.
		path, err := filepath.Abs(name)
		if err == nil {
			_, err = os.Stat(path)
		}
		if err != nil {
			return nil, fmt.Errorf("there is no stylesheet %s; give its path from the recipe's folder", name)
		}
		program, err := exec.LookPath("xsltproc")
		if err != nil {
			return nil, errors.New("a stylesheet needs xsltproc, which is not on PATH; install it, as with \"apt install xsltproc\"")
		}
		return func(r *marc.Record) (*marc.Record, error) { return transform(program, path, r) }, nil
	}
}

func transform(program, stylesheet string, r *marc.Record) (*marc.Record, error) {
	ctx, cancel := context.WithTimeout(context.Background(), timeout)
	defer cancel()
	var complaints bytes.Buffer
	cmd := exec.CommandContext(ctx, program, "--nonet", "--nowrite", "--nomkdir", stylesheet, "-")
	cmd.Stdin, cmd.Stderr = bytes.NewReader(marcxml.Document(r)), &complaints
	name := filepath.Base(stylesheet)
	out, err := cmd.Output()
	if err != nil {
		return nil, fmt.Errorf("%s failed: %.500s", name, cmp.Or(normalize.OneLine(complaints.String()), cmp.Or(ctx.Err(), err).Error()))
	}
	item, err := format.One(out, "what "+name+" wrote")
	if err != nil {
		return nil, fmt.Errorf("a stylesheet must write a MARCXML record: %w", err)
	}
	return item.Record, nil
}
