package main

import (
	"strings"
	"testing"
)

func TestWrongCallsExit2AndSayWhatIsWrong(t *testing.T) {
	s := newShell(t)
	for call, want := range map[string]string{
		"conver":                     "Did you mean this?\n\tconvert",
		"help frobnicate":            `unknown command "frobnicate"`,
		"user":                       `follow "marcgrid user" with add or reset`,
		"token burn":                 `there is no command "burn"`,
		"user add":                   `NAME is missing; the call is "marcgrid user add NAME"`,
		"recipe preview gift":        "FILE is missing",
		"import spring scans.csv":    `"scans.csv" is one argument too many`,
		"export all":                 `"all" is one argument too many`,
		"match a b c":                `"c" is one argument too many`,
		"match - -":                  "can be read only once",
		"convert":                    "name a file",
		"convert --too mrk x":        "did you mean --to?",
		"convert -to mrk x":          "did you mean --to?",
		"serve --nonsense":           "unknown flag: --nonsense\n",
		"serve --offline=maybe":      "--offline needs no value",
		"import --as-is --no-wait x": "leave out --no-wait",
		"user add desk --role owner": "cataloger",
		"convert --to pdf x":         "marcxml",
		"convert --from pdf x":       "marcxml",
		"convert --unicode nfx x":    "nfc",
	} {
		_, said := s.run(exitWrongCall, strings.Fields(call)...)
		s.contains(said, want, "--help")
	}
}
