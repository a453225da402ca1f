package marcxml

import "strings"

// recordSize returns where the record in s ends, searching from an offset: after
// its end tag or, without one, before the next record. It returns -1 if s holds
// neither. Searching for the one word is many times faster than scanning.
func recordSize(s string, from int) int {
	for {
		word := strings.Index(s[from:], "record")
		if word < 0 {
			return -1
		}
		word += from
		for from < word {
			from = skipHidden(s, from, word)
		}
		if from > word {
			continue
		}
		from += len("record")
		start := word
		for start > 0 && (inName[s[start-1]] || s[start-1] == ':' || s[start-1] == '/') && word-start < maxPrefix {
			start--
		}
		if start == 0 || s[start-1] != '<' {
			continue
		}
		switch t := scan(s[start-1:]); {
		case t.kind == unfinished:
			return -1
		case t.name == "record" && t.kind == endTag:
			return start - 1 + t.size
		case t.name == "record" && t.kind == startTag:
			return start - 1
		}
	}
}

const maxPrefix = 64 // bytes in a namespace prefix

// skipHidden returns the offset after the first comment or CDATA section that starts
// between from and to, which may be past to. It stops early after any other "!",
// and returns to if there is none.
func skipHidden(s string, from, to int) int {
	bang := strings.IndexByte(s[from:to], '!')
	if bang < 0 {
		return to
	}
	at := from + bang - 1
	if !strings.HasPrefix(s[at:], "<!--") && !strings.HasPrefix(s[at:], "<![CDATA[") {
		return at + 2
	}
	if t := scan(s[at:]); t.kind != unfinished {
		return at + t.size
	}
	return len(s)
}
