package marc

import (
	"encoding/json"
	"errors"
	"fmt"
	"unicode/utf8"
)

// MarshalJSON writes the record as MARC-in-JSON.
func (r Record) MarshalJSON() ([]byte, error) {
	return r.AppendJSON(nil), nil
}

// MarshalJSON writes the field as MARC-in-JSON.
func (f Field) MarshalJSON() ([]byte, error) {
	return f.appendJSON(nil), nil
}

// AppendJSON appends the record as MARC-in-JSON, on one line.
func (r *Record) AppendJSON(b []byte) []byte {
	b = appendString(append(b, `{"leader":`...), r.Leader)
	b = append(b, `,"fields":[`...)
	for i := range r.Fields {
		if i > 0 {
			b = append(b, ',')
		}
		b = r.Fields[i].appendJSON(b)
	}
	return append(b, "]}"...)
}

func (f *Field) appendJSON(b []byte) []byte {
	b = appendString(append(b, '{'), f.Tag)
	if f.IsControl() {
		return append(appendString(append(b, ':'), f.Value), '}')
	}
	b = appendChar(append(b, `:{"ind1":`...), f.Ind1)
	b = appendChar(append(b, `,"ind2":`...), f.Ind2)
	b = append(b, `,"subfields":[`...)
	for i, s := range f.Subfields {
		if i > 0 {
			b = append(b, ',')
		}
		b = appendString(append(b, '{'), s.Code)
		b = append(appendString(append(b, ':'), s.Value), '}')
	}
	return append(b, "]}}"...)
}

func appendChar(b []byte, r rune) []byte {
	if r < utf8.RuneSelf && !needsEscape[byte(r)] {
		return append(b, '"', byte(r), '"')
	}
	return appendString(b, string(r))
}

var needsEscape = func() (table [256]bool) {
	for c := range ' ' {
		table[c] = true
	}
	table['"'], table['\\'] = true, true
	return table
}()

// appendString stands in for encoding/json, which would take most of a conversion's time.
func appendString(b []byte, s string) []byte {
	b = append(b, '"')
	start := 0
	for i := range len(s) {
		c := s[i]
		if !needsEscape[c] {
			continue
		}
		b = append(b, s[start:i]...)
		start = i + 1
		if c < ' ' {
			b = fmt.Appendf(b, `\u%04x`, c)
		} else {
			b = append(b, '\\', c)
		}
	}
	return append(append(b, s[start:]...), '"')
}

// UnmarshalJSON reads a MARC-in-JSON record.
func (r *Record) UnmarshalJSON(data []byte) error {
	var plain struct {
		Leader string  `json:"leader"`
		Fields []Field `json:"fields"`
	}
	if err := json.Unmarshal(data, &plain); err != nil {
		return err
	}
	*r = Record(plain)
	return nil
}

// UnmarshalJSON reads a MARC-in-JSON field. A missing indicator is a blank.
func (f *Field) UnmarshalJSON(data []byte) error {
	var tagged map[string]json.RawMessage
	if err := json.Unmarshal(data, &tagged); err != nil || len(tagged) != 1 {
		return errors.New("a field is an object with its tag as the only key")
	}
	for tag, content := range tagged {
		*f = Field{Tag: tag}
		if err := f.unmarshalContent(content); err != nil {
			return fmt.Errorf("field %s: %w", tag, err)
		}
	}
	return nil
}

func (f *Field) unmarshalContent(content []byte) (err error) {
	if content[0] == '"' {
		return json.Unmarshal(content, &f.Value)
	}
	var data struct {
		Ind1      string              `json:"ind1"`
		Ind2      string              `json:"ind2"`
		Subfields []map[string]string `json:"subfields"`
	}
	if json.Unmarshal(content, &data) != nil {
		return errors.New("expected text, or an object with ind1, ind2 and subfields")
	}
	if f.Ind1, err = indicator(data.Ind1); err != nil {
		return err
	}
	if f.Ind2, err = indicator(data.Ind2); err != nil {
		return err
	}
	for _, coded := range data.Subfields {
		if len(coded) != 1 {
			return errors.New("a subfield is an object with its code as the only key")
		}
		for code, value := range coded {
			f.Subfields = append(f.Subfields, Sub(code, value))
		}
	}
	return nil
}

func indicator(s string) (rune, error) {
	r, size := utf8.DecodeRuneInString(s)
	switch {
	case size < len(s):
		return 0, fmt.Errorf("indicator %q is more than one character", s)
	case size == 0 || r == 0:
		return Blank, nil
	}
	return r, nil
}
