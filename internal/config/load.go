package config

import (
	"cmp"
	"errors"
	"fmt"
	"io/fs"
	"net/netip"
	"os"
	"path/filepath"
	"strconv"
	"strings"

	"github.com/marcgrid/marcgrid/fetchers"
	"github.com/marcgrid/marcgrid/internal/base/lazy"
	"github.com/marcgrid/marcgrid/internal/cataloging/overlay"
	"github.com/marcgrid/marcgrid/internal/edition"
	"github.com/marcgrid/marcgrid/internal/format/yamlfile"
	"github.com/marcgrid/marcgrid/internal/storage/pgserver"
)

// Flags are the settings given on the command line; the zero value means not given.
type Flags struct {
	Config, Data, Listen string
	Offline              bool
}

// Load gathers the settings, reading the environment through getenv. Its error
// names every mistake, one a line.
func Load(flags Flags, getenv func(string) string) (Config, error) {
	c := defaults(getenv)
	data := cmp.Or(flags.Data, getenv("MARCGRID_DATA"))
	// Without a home there is no default folder, which matters only to the private server.
	defaultData, _ := pgserver.DefaultDataDir()
	path, err := findFile(cmp.Or(flags.Config, getenv("MARCGRID_CONFIG")), cmp.Or(data, defaultData))
	if path != "" {
		err = c.readFile(path, getenv)
	}
	if err != nil && !yamlfile.IsPartial(err) {
		return c, inFile(path, err)
	}
	err = errors.Join(inFile(path, err), c.readEnvironment(getenv))
	c.Data = cmp.Or(data, c.Data, defaultData)
	c.Listen = cmp.Or(flags.Listen, c.Listen)
	if _, err := strconv.ParseUint(c.Listen, 10, 16); err == nil {
		c.Listen = "127.0.0.1:" + c.Listen // a port alone opens nothing to others
	}
	c.Offline = c.Offline || flags.Offline
	err = errors.Join(err, c.complete(), c.check())
	return c, err
}

// findFile returns the file that is named, or else the data folder's, or else "".
func findFile(named, folder string) (string, error) {
	if named != "" || folder == "" {
		return named, nil
	}
	if info, err := os.Stat(folder); err == nil && !info.IsDir() {
		return "", fmt.Errorf("%s is a file; give --data a folder, or name a settings file with --config", folder)
	}
	path := filepath.Join(folder, FileName)
	if _, err := os.Stat(path); errors.Is(err, fs.ErrNotExist) {
		return "", nil
	}
	return path, nil
}

var variable = lazy.Regexp(`\$\{\w+\}`)

func (c *Config) readFile(path string, getenv func(string) string) error {
	data, err := os.ReadFile(path)
	if err != nil {
		return fmt.Errorf("%w; name a settings file that you may read, with --config or MARCGRID_CONFIG", errors.Unwrap(err))
	}
	c.Given = yamlfile.Keys(data, c)
	// Variables are filled in after parsing, so that a secret may hold any character.
	return yamlfile.Decode(data, c, func(value string) string {
		return variable().ReplaceAllStringFunc(value, func(name string) string { return getenv(name[2 : len(name)-1]) })
	})
}

// inFile names a file in each line of its mistakes.
func inFile(path string, mistakes error) error {
	if path == "" || mistakes == nil {
		return mistakes
	}
	return errors.New(path + ": " + strings.ReplaceAll(mistakes.Error(), "\n", "\n"+path+": "))
}

func (c *Config) readEnvironment(getenv func(string) string) (err error) {
	for name, setting := range map[string]*string{
		"DATABASE_URL":                 &c.DatabaseURL,
		"MARCGRID_DIRECT_DATABASE_URL": &c.DirectURL,
		"MARCGRID_POSTGRES_BIN":        &c.PostgresBin,
		"MARCGRID_RULES":               &c.Rules,
		"MARCGRID_CONTACT":             &c.Contact,
		"MARCGRID_LISTEN":              &c.Listen,
		"MARCGRID_LOG_FORMAT":          &c.LogFormat,
		"MARCGRID_PUBLIC_URL":          &c.PublicURL,
		"MARCGRID_SECRET_KEY":          &c.SecretKey,
	} {
		*setting = cmp.Or(getenv(name), *setting)
	}
	for key, setting := range map[string]*string{
		"institution.code":     &c.Institution.Code,
		"institution.name":     &c.Institution.Name,
		"institution.language": &c.Institution.Language,
		"control_number":       &c.ControlNumber,
	} {
		if value := getenv("MARCGRID_" + strings.ToUpper(strings.ReplaceAll(key, ".", "_"))); value != "" {
			*setting, c.Given[key] = value, true
		}
	}
	if proxies := getenv("MARCGRID_TRUSTED_PROXIES"); proxies != "" {
		c.TrustedProxies = strings.Fields(strings.ReplaceAll(proxies, ",", " "))
	}
	if offline := getenv("MARCGRID_OFFLINE"); offline != "" {
		if c.Offline, err = strconv.ParseBool(offline); err != nil {
			return fmt.Errorf("MARCGRID_OFFLINE is %q; use true or false", offline)
		}
	}
	return nil
}

// complete puts codes in small letters, and fills in the settings that follow from others.
func (c *Config) complete() error {
	c.LogFormat, c.Institution.Language = strings.ToLower(c.LogFormat), strings.ToLower(c.Institution.Language)
	for _, list := range [][]fetchers.Settings{c.Sources, c.Authorities} {
		for i := range list {
			list[i].Type = strings.ToLower(list[i].Type)
		}
	}
	c.Rules = cmp.Or(c.Rules, c.Data)
	c.Merge.Agency, c.Merge.Language = c.Institution.Code, c.Institution.Language
	c.Holdings.Institution = c.Institution.Code
	var badPattern, badProxy, badAllowed, badSystem error
	c.Systems, badSystem = overlay.Presets().Adjusted(c.SystemChanges)
	c.NumberPattern, badPattern = edition.ParseNumberPattern(c.ControlNumber)
	c.ProxyRanges, badProxy = parseRanges(c.TrustedProxies)
	c.AllowedRanges, badAllowed = parseRanges(c.AllowedAddresses)
	return errors.Join(withKey("allowed_addresses", badAllowed), withKey("control_number", badPattern), withKey("trusted_proxies", badProxy), withKey("systems", badSystem))
}

// parseRanges reads CIDR ranges. A bare address is a range of one.
func parseRanges(texts []string) (ranges []netip.Prefix, err error) {
	for _, text := range texts {
		var r netip.Prefix
		if address, err := netip.ParseAddr(text); err == nil {
			r = netip.PrefixFrom(address, address.BitLen())
		} else if r, err = netip.ParsePrefix(text); err != nil {
			return nil, fmt.Errorf("%q is not an IP address or range; write it like 127.0.0.1 or 10.0.0.0/8", text)
		}
		ranges = append(ranges, r.Masked())
	}
	return ranges, nil
}
