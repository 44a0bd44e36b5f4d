package main

import (
	"go/build"
	"go/parser"
	"go/token"
	"os"
	"path/filepath"
	"strings"
)

// packageFor returns the Go package of an output's folder, or "" for the default. The answer is the
// same under go generate, which sets $GOPACKAGE, as in a later check, which does not.
func packageFor(output string) string {
	running := os.Getenv("GOPACKAGE")
	if filepath.Ext(output) != ".go" {
		return running
	}
	dir, _ := filepath.Abs(filepath.Dir(output))
	here, _ := os.Getwd()
	isTest := strings.HasSuffix(output, "_test.go")
	if dir == here && running != "" && (isTest || !strings.HasSuffix(running, "_test")) {
		return running
	}
	candidates := append(neighbours(output), output)
	if isTest {
		candidates = append([]string{output}, candidates...)
	}
	for _, path := range candidates {
		source, _ := current(path) // what cannot be read has no package clause
		if file, err := parser.ParseFile(token.NewFileSet(), path, string(source), parser.PackageClauseOnly); err == nil {
			return file.Name.Name
		}
	}
	if name := filepath.Base(dir); running != "" && token.IsIdentifier(name) {
		return name
	}
	return ""
}

// neighbours returns the other files of the package that a file is built with.
func neighbours(file string) (paths []string) {
	dir := filepath.Dir(file)
	entries, _ := os.ReadDir(dir) // writing tells of a missing folder
	for _, e := range entries {
		name := e.Name()
		if name == filepath.Base(file) || filepath.Ext(name) != ".go" || strings.HasSuffix(name, "_test.go") {
			continue
		}
		if built, _ := build.Default.MatchFile(dir, name); built {
			paths = append(paths, filepath.Join(dir, name))
		}
	}
	return paths
}
