// Command drivers writes a line for each query of the schema into the test drivers in a folder.
package main

import (
	"errors"
	"fmt"
	"log"
	"os"
	"path/filepath"
	"strings"

	"github.com/vkfmtgen/vkfmtgen/emit/internal/tables"
	"github.com/vkfmtgen/vkfmtgen/model/builtin"
)

// The lines go between these marks.
const start, end = "// The lines from here are generated.\n", "// The generated lines end here.\n"

var drivers = map[string]struct {
	indent string
	line   func(tables.Query) string
}{"driver.c": {"    ", lineInC}, "driver.go": {"\t", lineInGo}, "driver.rs": {"    ", lineInRust}}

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
	lib, err := tables.Build(spec, tables.Options{Texels: true})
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

func key(q tables.Query) string { return q.Name.Snake() }

func lineInC(q tables.Query) string {
	if item := q.Field.Type.Item; item != nil {
		return fmt.Sprintf("LIST(%q, %s(f), %s);", key(q), "vkfmt_"+q.Count.Snake(), printInC("", item, "vkfmt_"+key(q)+"(f, i)"))
	}
	return printInC(`\t`+key(q)+"=", q.Field.Type, "vkfmt_"+key(q)+"(f)") + ";"
}

func printInC(lead string, t *tables.Type, value string) string {
	switch t.Kind {
	case tables.KindString:
		return fmt.Sprintf(`printf("%s%%s", text(%s))`, lead, value)
	case tables.KindEnum:
		return fmt.Sprintf(`printf("%s%%s", %sname(%s))`, lead, "vkfmt_"+t.Name.Snake()+"_", value)
	}
	return fmt.Sprintf(`printf("%s%%lld", (long long)%s)`, lead, value)
}

func lineInGo(q tables.Query) string {
	if item := q.Field.Type.Item; item != nil {
		return fmt.Sprintf("list(%q, f.%s(), func(i int) { %s })", key(q), q.Count.Pascal(), printInGo("", item, "f."+q.Name.Pascal()+"(i)"))
	}
	return printInGo(`\t`+key(q)+"=", q.Field.Type, "f."+q.Name.Pascal()+"()")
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

func lineInRust(q tables.Query) string {
	if q.Field.Type.Item != nil {
		return fmt.Sprintf("out += &list(%q, f.%s());", key(q), q.Field.Member().Snake())
	}
	value := "f." + key(q) + "()"
	switch q.Field.Type.Kind {
	case tables.KindString, tables.KindEnum:
		value = "text(" + value + ")"
	case tables.KindBool:
		value = "u8::from(" + value + ")"
	case tables.KindFormat, tables.KindMask:
		value += ".0"
	}
	return fmt.Sprintf(`out += &format!("\t%s={}", %s);`, key(q), value)
}
