package marcxml

import (
	"strings"

	"github.com/marcgrid/marcgrid/internal/format/charset"
)

// value reads the content and end tag of the leader, control field or subfield
// that start opens.
func (d *decoder) value(start token, tag string) string {
	if start.kind == emptyTag {
		return ""
	}
	if end := strings.IndexByte(d.rest, '<'); end >= 0 {
		if size := endTagSize(d.rest[end:], start.name); size > 0 {
			content := d.rest[:end]
			d.rest = d.rest[end+size:]
			if charset.IsPlain(content) {
				return content
			}
			return d.clean(unescape(content, tag, d.faults), tag)
		}
	}
	return d.clean(d.mixedValue(start.name, tag), tag)
}

// endTagSize returns the size of the named end tag if s starts with it, or else 0.
func endTagSize(s, name string) int {
	if size := len(name) + len("</>"); len(s) >= size && s[1] == '/' && s[size-1] == '>' && s[2:size-1] == name {
		return size
	}
	if t := scan(s); t.kind == endTag && t.name == name {
		return t.size
	}
	return 0
}

// mixedValue reads content that is more than text. What looks like foreign
// markup is most often text that was not escaped, such as "<unknown>".
func (d *decoder) mixedValue(name, tag string) string {
	var b strings.Builder
	for {
		t := scan(d.rest)
		if t.kind == endTag && t.name == name {
			d.rest = d.rest[t.size:]
			return b.String()
		}
		if t.kind == unfinished || isField(t.name) || t.name == "subfield" || t.name == "record" {
			d.faults.AddField(missingEndTag, tag)
			return strings.TrimRight(b.String(), " \t\n")
		}
		b.WriteString(d.piece(t, d.rest[:t.size], tag))
		d.rest = d.rest[t.size:]
	}
}

// piece returns the text that a token adds to a value.
func (d *decoder) piece(t token, markup, tag string) string {
	switch {
	case t.kind == cdata:
		return normalizeLineEnds(t.body)
	case t.kind == remark && (strings.HasPrefix(markup, "<!--") || strings.HasSuffix(markup, "?>")):
		return ""
	case markup[0] == '<':
		d.faults.AddField("markup or a bare < within a value was kept as text", tag)
	}
	return unescape(markup, tag, d.faults)
}

var attributeSpace = strings.NewReplacer("\r\n", " ", "\r", " ", "\n", " ", "\t", " ")

func (d *decoder) attribute(value, tag string) string {
	if charset.IsPlain(value) {
		return value
	}
	return d.clean(unescape(attributeSpace.Replace(value), tag, d.faults), tag)
}

func (d *decoder) clean(value, tag string) string {
	return charset.Repair(value, tag, d.faults)
}
