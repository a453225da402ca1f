package docs_test

import (
	"io/fs"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
)

func TestOriginsNamesTestsThatExist(t *testing.T) {
	page := read(t, "origins.md")
	goTests := regexp.MustCompile("`(\\w+\\.(?:Test|Benchmark)\\w+)`").FindAllStringSubmatch(page, -1)
	browserTests := regexp.MustCompile("`([\\w-]+\\.spec\\.ts): ([^`]+)`").FindAllStringSubmatch(page, -1)
	if len(goTests) == 0 || len(browserTests) == 0 {
		t.Fatal("the page no longer names tests in the form that is looked for")
	}
	have := goTestNames(t)
	for _, named := range goTests {
		if !have[named[1]] {
			t.Errorf("there is no %s; mend its row in origins.md", named[1])
		}
	}
	for _, named := range browserTests {
		if !strings.Contains(read(t, filepath.Join("../frontend/e2e", named[1])), `test("`+named[2]) {
			t.Errorf("there is no %s; mend its row in origins.md", named[0])
		}
	}
}

// goTestNames returns every test and benchmark, as folder.Name.
func goTestNames(t *testing.T) map[string]bool {
	t.Helper()
	names, declaration := map[string]bool{}, regexp.MustCompile(`(?m)^func ((?:Test|Benchmark)\w+)\(`)
	for _, root := range []string{"../cmd", "../fetchers", "../internal"} {
		err := filepath.WalkDir(root, func(path string, _ fs.DirEntry, err error) error {
			if strings.HasSuffix(path, "_test.go") {
				for _, found := range declaration.FindAllStringSubmatch(read(t, path), -1) {
					names[filepath.Base(filepath.Dir(path))+"."+found[1]] = true
				}
			}
			return err
		})
		if err != nil {
			t.Fatal(err)
		}
	}
	return names
}

func read(t *testing.T, path string) string {
	t.Helper()
	text, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return string(text)
}
