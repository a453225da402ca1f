package api

import (
	"cmp"
	"errors"
	"io"
	"mime"
	"net/http"

	"github.com/danielgtaylor/huma/v2"
	"github.com/danielgtaylor/huma/v2/adapters/humaecho"

	"github.com/marcgrid/marcgrid/internal/app/editions"
	"github.com/marcgrid/marcgrid/internal/base/fault"
	"github.com/marcgrid/marcgrid/internal/edition"
)

// MaxUpload is the most bytes that one request may send as files.
const MaxUpload = 100 << 20

// An Upload is the input of a route that takes files, as the raw body or as the
// parts of a form. It is exported so that it can be embedded.
type Upload struct {
	Name string `query:"name" doc:"The name of a file that is sent as the raw body."`

	request *http.Request
}

// Resolve keeps the request, whose body the library would read by its declared type.
func (u *Upload) Resolve(ctx huma.Context) []error {
	u.request = humaecho.UnwrapV4(ctx).Request()
	return nil
}

// takingFiles documents the body of a route whose input is an [Upload].
func (r route) takingFiles() route {
	file := &huma.Schema{Type: huma.TypeString, Format: "binary"}
	form := &huma.Schema{Type: huma.TypeObject, Properties: map[string]*huma.Schema{"file": {Type: huma.TypeArray, Items: file}}}
	r.body = &huma.RequestBody{Content: map[string]*huma.MediaType{
		"application/octet-stream": {Schema: file},
		"multipart/form-data":      {Schema: form},
	}}
	return r
}

// takingStream documents a body that is one file, of any size.
func (r route) takingStream() route {
	r = r.takingFiles()
	delete(r.body.Content, "multipart/form-data")
	return r
}

func (u *Upload) files() ([]editions.File, error) {
	errTooLarge := fault.New(fault.ErrTooLarge, "An upload may be at most %d MB. Split the file, or compress it.", MaxUpload>>20)
	if u.request.ContentLength > MaxUpload {
		return nil, errTooLarge
	}
	u.request.Body = http.MaxBytesReader(nil, u.request.Body, MaxUpload)
	files, err := u.read()
	if _, ok := errors.AsType[*http.MaxBytesError](err); ok {
		return nil, errTooLarge
	}
	if err != nil && !fault.Is(err) {
		return nil, fault.Invalid("The upload did not arrive whole (%v). Send it again.", err)
	}
	return files, err
}

var errTooManyFiles = fault.New(fault.ErrTooLarge, "An upload may have at most %d files. Put them into one archive.", edition.MaxSourceRecords)

func (u *Upload) read() ([]editions.File, error) {
	if kind, _, _ := mime.ParseMediaType(u.request.Header.Get("Content-Type")); kind != "multipart/form-data" {
		data, err := io.ReadAll(u.request.Body)
		return []editions.File{{Name: u.Name, Data: data}}, err
	}
	parts, err := u.request.MultipartReader()
	if err != nil {
		return nil, err
	}
	var files []editions.File
	for {
		part, err := parts.NextPart()
		if err == io.EOF { //nolint:errorlint // a form that was cut off gives a wrapped EOF
			return files, nil
		}
		if err != nil {
			return nil, err
		}
		if part.FileName() == "" && part.FormName() != "file" {
			continue
		}
		data, err := io.ReadAll(part)
		if err != nil {
			return nil, err
		}
		if len(files) == edition.MaxSourceRecords {
			return nil, errTooManyFiles
		}
		files = append(files, editions.File{Name: part.FileName(), Data: data})
	}
}

// file returns the one file that a collection is made from.
func (u *Upload) file() (editions.File, error) {
	files, err := u.files()
	if err != nil || len(files) != 1 {
		return editions.File{}, cmp.Or(err, fault.Invalid("A collection is made from one file; %d were sent. Send one at a time.", len(files)))
	}
	return files[0], nil
}
