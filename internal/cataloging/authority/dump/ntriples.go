package dump

import (
	"errors"
	"fmt"
	"strconv"
	"strings"
	"unicode/utf16"

	"github.com/marcgrid/marcgrid/internal/cataloging/authority"
	"github.com/marcgrid/marcgrid/internal/cataloging/authority/heading"
	"github.com/marcgrid/marcgrid/internal/format/codec"
)

var errTriple = errors.New("this is not a subject, a predicate, an object and a full stop")

// nTriples reads a statement a line. LC puts each heading between the comments
// BEGIN and END; FAST only keeps a heading's statements together.
type nTriples struct {
	graph graph
}

func (t *nTriples) parse(done []authority.Heading, line string) ([]authority.Heading, error) {
	if line[0] == '#' {
		return t.comment(done, line)
	}
	subject, rest, isSubject := cutNode(line)
	predicate, rest, isPredicate := cutNode(rest)
	o, rest, isObject := cutObject(rest)
	rest, isEnded := strings.CutPrefix(rest, ".")
	if rest = trimLeft(rest); !isSubject || !isPredicate || !isObject || !isEnded || rest != "" && rest[0] != '#' {
		return done, errTriple
	}
	p := properties[heading.LocalName(predicate)]
	if p == ignored || !t.graph.wants(subject) {
		return done, nil
	}
	var err error
	if o.text, err = unescape(o.text); err != nil {
		return done, err
	}
	t.graph.add(subject, p, o)
	if t.graph.own != "" {
		// However many variants an entry has, they stay within reach until its END.
		return t.graph.flush(done, maxStatements)
	}
	return t.graph.flush(done, reach)
}

func (t *nTriples) comment(done []authority.Heading, line string) ([]authority.Heading, error) {
	own, begins := strings.CutPrefix(line, "# BEGIN /")
	if !begins && !strings.HasPrefix(line, "# END /") {
		return done, nil
	}
	done, err := t.graph.flush(done, 0)
	if t.graph.own = ""; begins {
		t.graph.own = "/" + heading.LocalName(own)
	}
	return done, err
}

func (t *nTriples) finish(done []authority.Heading) ([]authority.Heading, error) {
	if t.graph.own != "" {
		return done, fmt.Errorf("%w: it has a BEGIN and no END", codec.ErrCutOff)
	}
	return t.graph.flush(done, 0)
}

// cutNode takes a URI or the name of a blank node from the start of s.
func cutNode(s string) (name, rest string, ok bool) {
	if strings.HasPrefix(s, "_:") {
		end := strings.IndexAny(s, " \t<")
		if end < 0 {
			end = len(s) - len(".")
		}
		return s[:end], trimLeft(s[end:]), true
	}
	if !strings.HasPrefix(s, "<") {
		return "", "", false
	}
	name, rest, ok = strings.Cut(s[1:], ">")
	return name, trimLeft(rest), ok
}

// cutObject takes a node, or a literal with its escapes still in it, from the start of s.
func cutObject(s string) (o object, rest string, ok bool) {
	if !strings.HasPrefix(s, `"`) {
		o.isNode = true
		o.text, rest, ok = cutNode(s)
		return o, rest, ok
	}
	end := 1
	for ; end < len(s) && s[end] != '"'; end++ {
		if s[end] == '\\' {
			end++
		}
	}
	if end >= len(s) {
		return o, "", false
	}
	o.text, rest, ok = s[1:end], s[end+1:], true
	if datatype, typed := strings.CutPrefix(rest, "^^"); typed {
		_, rest, ok = cutNode(datatype)
	} else if n := strings.IndexAny(rest, " \t."); n > 0 && rest[0] == '@' {
		o.language, rest = rest[1:n], rest[n:]
	}
	return o, trimLeft(rest), ok
}

func trimLeft(s string) string {
	for s != "" && (s[0] == ' ' || s[0] == '\t') {
		s = s[1:]
	}
	return s
}

// unescape reads the escapes of a literal. They are Go's, but for \' and the
// surrogate pairs that exports written in Java have.
func unescape(s string) (string, error) {
	var text strings.Builder
	for {
		at := strings.IndexByte(s, '\\')
		if at < 0 && text.Len() == 0 {
			return s, nil
		} else if at < 0 {
			return text.String() + s, nil
		}
		text.WriteString(s[:at])
		r, rest, err := cutEscape(s[at:])
		if err != nil {
			return "", fmt.Errorf("a literal has a bad escape at %s", codec.Printable(s[at:]))
		}
		text.WriteRune(r)
		s = rest
	}
}

func cutEscape(s string) (r rune, rest string, err error) {
	const unit = len(`\uD840`)
	if rest, ok := strings.CutPrefix(s, `\'`); ok {
		return '\'', rest, nil
	}
	if len(s) >= 2*unit && s[1] == 'u' && s[unit:unit+2] == `\u` {
		pair, err := strconv.ParseUint(s[2:unit]+s[unit+2:2*unit], 16, 32)
		if r := utf16.DecodeRune(rune(pair>>16), rune(pair&0xFFFF)); err == nil && r > 0xFFFF {
			return r, s[2*unit:], nil
		}
	}
	r, _, rest, err = strconv.UnquoteChar(s, '"')
	return r, rest, err
}
