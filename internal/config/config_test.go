package config_test

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"golang.org/x/text/encoding/unicode"

	"github.com/marcgrid/marcgrid/internal/config"
)

func load(t *testing.T, file string, flags config.Flags, env map[string]string) (config.Config, error) {
	t.Helper()
	flags.Data = t.TempDir()
	if err := os.WriteFile(filepath.Join(flags.Data, config.FileName), []byte(file), 0o600); err != nil {
		t.Fatal(err)
	}
	return config.Load(flags, func(name string) string { return env[name] })
}

func TestFlagsThenVariablesThenFile(t *testing.T) {
	const file = "listen: file:1\ninstitution: {code: File, name: From the file}"
	c, err := load(t, file, config.Flags{Listen: "flag:1"}, map[string]string{"MARCGRID_LISTEN": "env:1", "MARCGRID_INSTITUTION_CODE": "Env"})
	if err != nil {
		t.Fatal(err)
	}
	if i := c.Institution; c.Listen != "flag:1" || i.Code != "Env" || i.Name != "From the file" || i.Language != "eng" {
		t.Errorf("config = %+v", c)
	}
}

func TestSourcesReplaceTheDefaultsAndReadVariables(t *testing.T) {
	c, err := load(t, "offline: ${OFF}\nsources:\n  - {name: wc, type: worldcat, secret: \"${S}\"}", config.Flags{}, map[string]string{"S": `a"b: #c`, "OFF": "true"})
	if err != nil {
		t.Fatal(err)
	}
	if len(c.Sources) != 1 || c.Sources[0].Secret != `a"b: #c` || !c.Offline {
		t.Errorf("config = %+v", c)
	}
}

func TestFileAsWindowsSavesIt(t *testing.T) {
	const file = "Institution:\r\n  NAME: Bibliothèque\r\n"
	utf16, err := unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().String(file)
	if err != nil {
		t.Fatal(err)
	}
	for _, saved := range []string{"\ufeff" + file, utf16, strings.Replace(file, "è", "\xe8", 1)} {
		if c, err := load(t, saved, config.Flags{}, nil); err != nil || c.Institution.Name != "Bibliothèque" {
			t.Errorf("%q: name %q, %v", saved, c.Institution.Name, err)
		}
	}
}

func TestMistakesAreNamed(t *testing.T) {
	for file, want := range map[string]string{
		"\nsources:\n  - {nmae: x}":    `line 3: "nmae" is not known here`,
		"trusted_proxies: [nginx]":     `trusted_proxies: "nginx" is not an IP address`,
		"listen: localhost":            "give a host and a port",
		"sources: worldcat":            "line 1: expected a list",
		"holdings: {tag: 852}":         "holdings: tag is \"852\"; give a local field",
		"holdings: {copy: $c}":         "subfield codes alone",
		"holdings: {location: b}":      "$b is given for both location and barcode",
		"control_number: mg":           "needs {n}",
		"control_number: {n}":          "put quotes",
		"institution: {code: My Lib}":  "MARC organisation code",
		"direct_database_url: host=db": "goes with a database_url",
		"public_url: example.org/path": "scheme and host",
	} {
		if _, err := load(t, file, config.Flags{}, nil); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q: error %v lacks %q", file, err, want)
		}
	}
}

func TestAllMistakesAreNamedAtOnce(t *testing.T) {
	_, err := load(t, "lisen: localhost\noffline: maybe\ncontrol_number: mg", config.Flags{}, map[string]string{"MARCGRID_LOG_FORMAT": "xml"})
	for _, want := range []string{`config.yaml: line 1: "lisen"`, "config.yaml: line 2: expected true or false", "needs {n}", `listen is "localhost"`, `log_format is "xml"`} {
		if err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("error %v lacks %q", err, want)
		}
	}
}

func TestCodesInAnyCase(t *testing.T) {
	c, err := load(t, "log_format: JSON\ninstitution: {language: FRE}\nsources: [{name: wc, type: WorldCat}]", config.Flags{}, nil)
	if err != nil || c.LogFormat != config.LogJSON || c.Merge.Language != "fre" || c.Sources[0].Type != "worldcat" {
		t.Errorf("config = %+v, %v", c, err)
	}
}

func TestTrustedProxiesAreAddressesOrRanges(t *testing.T) {
	c, err := load(t, "", config.Flags{}, map[string]string{"MARCGRID_TRUSTED_PROXIES": "127.0.0.1, 10.1.2.3/8,::1"})
	if got := fmt.Sprint(c.ProxyRanges); err != nil || got != "[127.0.0.1/32 10.0.0.0/8 ::1/128]" {
		t.Errorf("got %s, %v", got, err)
	}
}

func TestAPortAloneIsOnThisMachine(t *testing.T) {
	if c, err := load(t, "", config.Flags{Listen: "8081"}, nil); err != nil || c.Listen != "127.0.0.1:8081" {
		t.Errorf("got %q, %v", c.Listen, err)
	}
}
