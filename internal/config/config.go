// Package config reads the settings: from flags, then MARCGRID_ variables, then
// a YAML file, then the defaults.
package config

import (
	"cmp"
	"errors"
	"fmt"
	"io/fs"
	"net"
	"os"
	"path/filepath"
	"strconv"
	"strings"

	"github.com/marcgrid/marcgrid/fetchers"
	"github.com/marcgrid/marcgrid/internal/describe"
	"github.com/marcgrid/marcgrid/internal/edition"
	"github.com/marcgrid/marcgrid/internal/finish"
	"github.com/marcgrid/marcgrid/internal/holdings"
	"github.com/marcgrid/marcgrid/internal/lazy"
	"github.com/marcgrid/marcgrid/internal/merge"
	"github.com/marcgrid/marcgrid/internal/postgres"
	"github.com/marcgrid/marcgrid/internal/yamlfile"
)

// FileName is the settings file that is read from the data folder when none is named.
const FileName = "config.yaml"

// PlaceholderCode stands in 003 and 040 until the institution gives its own code.
const PlaceholderCode = "XxU"

// The formats of the log.
const (
	LogText = "text"
	LogJSON = "json"
)

// Config holds every setting; docs/settings.md describes them.
type Config struct {
	Data          string              `yaml:"data"`
	DatabaseURL   string              `yaml:"database_url"`
	DirectURL     string              `yaml:"direct_database_url"`
	PostgresBin   string              `yaml:"postgres_bin"`
	Rules         string              `yaml:"rules"`
	Listen        string              `yaml:"listen"`
	PublicURL     string              `yaml:"public_url"`
	LogFormat     string              `yaml:"log_format"`
	Contact       string              `yaml:"contact"`
	Offline       bool                `yaml:"offline"`
	Institution   finish.Institution  `yaml:"institution"`
	ControlNumber string              `yaml:"control_number"`
	Merge         merge.Rules         `yaml:"merge"`
	Holdings      holdings.Mapping    `yaml:"holdings"`
	Form          describe.Settings   `yaml:"form"`
	Sources       []fetchers.Settings `yaml:"sources"`
	Authorities   []fetchers.Settings `yaml:"authorities"`

	// NumberPattern is ControlNumber, parsed.
	NumberPattern edition.NumberPattern `yaml:"-"`
}

// Flags are the settings given on the command line; the zero value means not given.
type Flags struct {
	Config, Data, Listen string
	Offline              bool
}

// Load gathers the settings. getenv reads the environment.
func Load(flags Flags, getenv func(string) string) (Config, error) {
	c := defaults(getenv)
	data := cmp.Or(flags.Data, getenv("MARCGRID_DATA"))
	// Without a home there is no default folder, which matters only to the private server.
	defaultData, _ := postgres.DefaultDataDir()
	if path := cmp.Or(flags.Config, getenv("MARCGRID_CONFIG")); path != "" {
		if err := c.readFile(path, getenv); err != nil {
			return c, err
		}
	} else if folder := cmp.Or(data, defaultData); folder != "" {
		if err := c.readFile(filepath.Join(folder, FileName), getenv); err != nil && !errors.Is(err, fs.ErrNotExist) {
			return c, err
		}
	}
	if err := c.readEnvironment(getenv); err != nil {
		return c, err
	}
	c.Data = cmp.Or(data, c.Data, defaultData)
	c.Rules = cmp.Or(c.Rules, c.Data)
	c.Listen = cmp.Or(flags.Listen, c.Listen)
	c.Offline = c.Offline || flags.Offline
	c.Merge.Agency, c.Merge.Language = c.Institution.Code, c.Institution.Language
	c.Holdings.Institution = c.Institution.Code
	return c, c.check()
}

func defaults(getenv func(string) string) Config {
	return Config{
		Listen:        "127.0.0.1:8080",
		LogFormat:     LogText,
		Institution:   finish.Institution{Code: PlaceholderCode, Language: "eng"},
		ControlNumber: "mg{n:8}",
		Merge:         merge.DefaultRules(),
		Holdings:      holdings.DefaultMapping(),
		Sources: []fetchers.Settings{
			{Name: "worldcat", Type: "worldcat", Key: getenv("OCLC_KEY"), Secret: getenv("OCLC_SECRET")},
			{Name: "ia", Type: "internetarchive"},
			{Name: "hathitrust", Type: "hathitrust"},
			{Name: "openlibrary", Type: "openlibrary"},
			{Name: "loc", Type: "sru", Preset: "loc"},
			{Name: "perseus", Type: "perseus"},
		},
		Authorities: []fetchers.Settings{{Name: "fast", Type: "fast"}, {Name: "viaf", Type: "viaf"}, {Name: "idloc", Type: "idloc"}},
	}
}

var variable = lazy.Regexp(`\$\{\w+\}`)

func (c *Config) readFile(path string, getenv func(string) string) error {
	data, err := os.ReadFile(path)
	if err != nil {
		return fmt.Errorf("read the settings: %w", err)
	}
	// Variables are filled in after parsing, so that a secret may hold any character.
	expand := func(value string) string {
		return variable().ReplaceAllStringFunc(value, func(name string) string { return getenv(name[2 : len(name)-1]) })
	}
	if err := yamlfile.Decode(data, c, expand); err != nil {
		return fmt.Errorf("%s: %w", path, err)
	}
	return nil
}

func (c *Config) readEnvironment(getenv func(string) string) (err error) {
	for name, setting := range map[string]*string{
		"DATABASE_URL":                  &c.DatabaseURL,
		"MARCGRID_DIRECT_DATABASE_URL":  &c.DirectURL,
		"MARCGRID_POSTGRES_BIN":         &c.PostgresBin,
		"MARCGRID_RULES":                &c.Rules,
		"MARCGRID_CONTACT":              &c.Contact,
		"MARCGRID_LISTEN":               &c.Listen,
		"MARCGRID_LOG_FORMAT":           &c.LogFormat,
		"MARCGRID_PUBLIC_URL":           &c.PublicURL,
		"MARCGRID_INSTITUTION_CODE":     &c.Institution.Code,
		"MARCGRID_INSTITUTION_NAME":     &c.Institution.Name,
		"MARCGRID_INSTITUTION_LANGUAGE": &c.Institution.Language,
		"MARCGRID_CONTROL_NUMBER":       &c.ControlNumber,
	} {
		*setting = cmp.Or(getenv(name), *setting)
	}
	if offline := getenv("MARCGRID_OFFLINE"); offline != "" {
		if c.Offline, err = strconv.ParseBool(offline); err != nil {
			return fmt.Errorf("MARCGRID_OFFLINE is %q; use true or false", offline)
		}
	}
	return nil
}

var (
	organisationCode = lazy.Regexp(`^[\w:/.-]{1,16}$`)
	languageCode     = lazy.Regexp(`^[a-z]{3}$`)
	publicURL        = lazy.Regexp(`^(https?://[^/?#\s]+/?)?$`)
)

func (c *Config) check() (err error) {
	if !organisationCode().MatchString(c.Institution.Code) {
		return fmt.Errorf("institution.code is %q; give the library's MARC organisation code, such as DLC", c.Institution.Code)
	}
	if !languageCode().MatchString(c.Institution.Language) {
		return fmt.Errorf("institution.language is %q; give a MARC language code, such as eng", c.Institution.Language)
	}
	if !publicURL().MatchString(c.PublicURL) {
		return fmt.Errorf("public_url is %q; give a scheme and host, such as https://marcgrid.example.org", c.PublicURL)
	}
	if c.LogFormat != LogText && c.LogFormat != LogJSON {
		return fmt.Errorf("log_format is %q; use text or json", c.LogFormat)
	}
	if c.DirectURL != "" && c.DatabaseURL == "" {
		return errors.New("direct_database_url goes with a database_url that leads to a pooler; without a pooler, give database_url alone")
	}
	if err := c.Holdings.Check(); err != nil {
		return fmt.Errorf("holdings: %w", err)
	}
	if err := c.Form.Check(); err != nil {
		return fmt.Errorf("form: %w", err)
	}
	if c.NumberPattern, err = edition.ParseNumberPattern(c.ControlNumber); err != nil {
		return fmt.Errorf("control_number: %w", err)
	}
	return nil
}

// Address returns where people find marcgrid, without a closing slash.
func (c Config) Address() string {
	if c.PublicURL != "" {
		return strings.TrimSuffix(c.PublicURL, "/")
	}
	host, port, _ := net.SplitHostPort(c.Listen)
	if host == "" || net.ParseIP(host).IsUnspecified() {
		host = "localhost"
	}
	return "http://" + net.JoinHostPort(host, port)
}
