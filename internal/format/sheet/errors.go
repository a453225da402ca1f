package sheet

import (
	"errors"
	"fmt"

	"github.com/marcgrid/marcgrid/internal/base/fault"
)

const saveAs = "save it as an Excel workbook (.xlsx) or as CSV"

// Each message follows the name of the file.
var (
	errEmpty        = fault.Invalid("has no rows to read: put one item in each row, below the header if there is one")
	errOldExcel     = fault.Invalid("is an old Excel file (.xls) or has a password: %s, without a password", saveAs)
	errOpenDocument = fault.Invalid("is an OpenDocument file (.ods): %s", saveAs)
	errNotWorkbook  = fault.Invalid("is a damaged workbook or some other zip file: open it and %s", saveAs)
	errNotText      = fault.Invalid("is neither text nor a workbook: %s", saveAs)
	errMarkup       = fault.Invalid("is a web page, XML or rich text, not a table: open it and %s", saveAs)

	errTooManyRows    = fault.New(fault.ErrTooLarge, "has more than %d rows: split it into smaller files", MaxRows)
	errTooManyCells   = fault.New(fault.ErrTooLarge, "has more than %d cells: delete the columns that are not needed", maxCells)
	errTooManyColumns = fault.New(fault.ErrTooLarge, "has more than %d columns: delete those that are not needed", maxColumns)
	errTooManyBytes   = fault.New(fault.ErrTooLarge, "is larger than %d MB: split it into smaller files", MaxBytes>>20)
	errTooMuchText    = fault.New(fault.ErrTooLarge, "has more than %d MB of text in its cells: split it, or delete the columns that are not needed", maxText>>20)
	errUnzipped       = fault.New(fault.ErrTooLarge, "unpacks to more than %d MB: save the one sheet as CSV, or split it", maxUnzipped>>20)
)

// IsEmpty reports whether an error of [Read] says only that the sheet has no rows.
func IsEmpty(err error) bool { return errors.Is(err, errEmpty) }

// named puts the name of a file before the message of a fault.
func named(name string, err error) error {
	if f, ok := errors.AsType[*fault.Error](err); ok {
		return fmt.Errorf("%w%.0w", fault.New(f.Kind, "%s %s", name, f.Message), err) // the second is for errors.Is, and prints nothing
	}
	return err
}
