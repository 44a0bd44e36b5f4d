// Command drivers writes a line for each query of the schema into the two test drivers in a folder.
package main

import (
	"errors"
	"fmt"
	"log"
	"os"
	"path/filepath"
	"strings"

	"github.com/vkfmtgen/vkfmtgen/emit"
	"github.com/vkfmtgen/vkfmtgen/emit/internal/tables"
	"github.com/vkfmtgen/vkfmtgen/model/builtin"
)

// The lines go between these marks.
const start, end = "// The lines from here are generated.\n", "// The generated lines end here.\n"

var drivers = map[string]struct {
	indent string
	line   func(tables.Query) string
}{"driver.c": {"    ", lineInC}, "driver.go": {"\t", lineInGo}}

func main() {
	for name := range drivers {
		path := filepath.Join(os.Args[1], name)
		text, err := refreshed(path)
		if err == nil {
			err = os.WriteFile(path, []byte(text), 0o666)
		}
		if err != nil {
			log.Fatal(err)
		}
	}
}

// refreshed returns what a driver should hold.
func refreshed(path string) (string, error) {
	old, readErr := os.ReadFile(path)
	spec, specErr := builtin.Spec()
	if err := errors.Join(readErr, specErr); err != nil {
		return "", err
	}
	lib, err := tables.Build(spec, emit.Options{Texels: true})
	if err != nil {
		return "", err
	}
	before, rest, _ := strings.Cut(string(old), start)
	_, after, marked := strings.Cut(rest, end)
	if !marked {
		return "", fmt.Errorf("%s has no marks for the generated lines", path)
	}
	driver := drivers[filepath.Base(path)]
	var lines strings.Builder
	for _, q := range lib.Queries {
		lines.WriteString(driver.indent + driver.line(q) + "\n")
	}
	return before + start + lines.String() + driver.indent + end + after, nil
}

func key(q tables.Query) string { return strings.TrimPrefix(q.Name.C, "vkfmt_") }

func lineInC(q tables.Query) string {
	if item := q.Field.Type.Item; item != nil {
		return fmt.Sprintf("LIST(%q, %s(f), %s);", key(q), q.Count.C, printInC("", item, q.Name.C+"(f, i)"))
	}
	return printInC(`\t`+key(q)+"=", q.Field.Type, q.Name.C+"(f)") + ";"
}

func printInC(lead string, t *tables.Type, value string) string {
	switch t.Kind {
	case tables.KindString:
		return fmt.Sprintf(`printf("%s%%s", text(%s))`, lead, value)
	case tables.KindEnum:
		return fmt.Sprintf(`printf("%s%%s", %sname(%s))`, lead, strings.TrimSuffix(t.Name.C, "t"), value)
	}
	return fmt.Sprintf(`printf("%s%%lld", (long long)%s)`, lead, value)
}

func lineInGo(q tables.Query) string {
	if item := q.Field.Type.Item; item != nil {
		return fmt.Sprintf("list(%q, f.%s(), func(i int) { %s })", key(q), q.Count.Go, printInGo("", item, "f."+q.Name.Go+"(i)"))
	}
	return printInGo(`\t`+key(q)+"=", q.Field.Type, "f."+q.Name.Go+"()")
}

func printInGo(lead string, t *tables.Type, value string) string {
	verb := "%d"
	switch t.Kind {
	case tables.KindString, tables.KindEnum:
		verb = "%v"
	case tables.KindBool:
		value = "bit(" + value + ")"
	}
	return fmt.Sprintf(`fmt.Fprintf(out, "%s%s", %s)`, lead, verb, value)
}
