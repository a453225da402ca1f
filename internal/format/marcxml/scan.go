package marcxml

import "strings"

type kind int

const (
	unfinished kind = iota // the input ends within the token
	text
	cdata
	remark // a comment, processing instruction or declaration
	startTag
	emptyTag
	endTag
)

// A token is one piece of XML.
type token struct {
	kind kind
	size int
	name string // of a tag, without its prefix
	body string // the attributes of a tag, or the content of a CDATA section
}

// scan reads the token that s starts with. A "<" that starts no markup is text.
func scan(s string) token {
	switch {
	case s == "" || s == "<":
		return token{}
	case s[0] != '<':
		return scanText(s)
	case s[1] == '?':
		return scanUntil(s, remark, "<?", "?>")
	case s[1] != '!':
		return scanTag(s)
	case strings.HasPrefix(s, "<!--"):
		return scanUntil(s, remark, "<!--", "-->")
	case strings.HasPrefix(s, "<![CDATA["):
		return scanUntil(s, cdata, "<![CDATA[", "]]>")
	}
	return scanDeclaration(s)
}

func scanText(s string) token {
	if next := strings.IndexByte(s[1:], '<'); next >= 0 {
		return token{kind: text, size: 1 + next}
	}
	return token{}
}

func scanUntil(s string, k kind, opener, closer string) token {
	body, _, ok := strings.Cut(s[len(opener):], closer)
	if !ok {
		return token{}
	}
	return token{kind: k, size: len(opener) + len(body) + len(closer), body: body}
}

// scanDeclaration skips a DOCTYPE or one of the declarations within it. None is
// ever acted on, so no entity can name a file or an address, or multiply.
func scanDeclaration(s string) token {
	if len(s) > 2 && (s[2] < 'A' || s[2] > 'z' || s[2] == '[') && len(s) >= len("<![CDATA[") {
		return scanText(s)
	}
	var quote byte
	for i := 2; i < len(s); i++ {
		switch c := s[i]; {
		case c == quote:
			quote = 0
		case quote != 0:
		case c == '"' || c == '\'':
			quote = c
		case c == '>' || c == '[':
			return token{kind: remark, size: i + 1}
		}
	}
	return token{}
}

var inName = func() (table [256]bool) {
	for c := range table {
		table[c] = c >= 0x80 || c|0x20 >= 'a' && c|0x20 <= 'z' || strings.ContainsRune("0123456789_-.", rune(c))
	}
	return table
}()

func scanTag(s string) token {
	k, start := startTag, 1
	if s[1] == '/' {
		k, start = endTag, 2
	}
	end := start
	for ; end < len(s) && (inName[s[end]] || s[end] == ':'); end++ {
		if s[end] == ':' {
			start = end + 1
		}
	}
	if end < len(s) && (end == start || s[start] < 'A') {
		return scanText(s)
	}
	var quote byte
	for i := end; i < len(s); i++ {
		switch c := s[i]; {
		case c == '<' && (quote == 0 || s[i-1] != quote):
			return scanText(s)
		case quote != 0:
			if c == quote {
				quote = 0
			}
		case c == '"' || c == '\'':
			quote = c
		case c == '>' && s[i-1] == '/' && k == startTag:
			return token{emptyTag, i + 1, s[start:end], s[end : i-1]}
		case c == '>':
			return token{k, i + 1, s[start:end], s[end:i]}
		}
	}
	return token{}
}

// cutAttribute takes the first attribute from the body of a tag. The name is
// empty if there is none. The value is as written, and may lack its quotes.
func cutAttribute(body string) (name, value, rest string) {
	name, rest, ok := strings.Cut(body, "=")
	if rest = trimSpace(rest); !ok || rest == "" {
		return "", "", ""
	}
	if quote := rest[:1]; quote == `"` || quote == "'" {
		value, rest, _ = strings.Cut(rest[1:], quote)
	} else {
		value, rest, _ = strings.Cut(rest, " ")
	}
	return strings.TrimSpace(name), value, rest
}

// trimSpace removes the white space that s starts with.
func trimSpace(s string) string {
	for s != "" && s[0] <= ' ' {
		s = s[1:]
	}
	return s
}
