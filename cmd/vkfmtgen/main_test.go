package main

import (
	"errors"
	"fmt"
	"io"
	"net/http"
	"net/http/httptest"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/rogpeppe/go-internal/testscript"

	"github.com/vkfmtgen/vkfmtgen/internal/testenv"
)

func TestMain(m *testing.M) { testscript.Main(m, map[string]func(){"vkfmtgen": main}) }

// TestScripts runs testdata/*.txtar. Each script starts with the example in acme/, and with its
// mistake put right in clean/ and as release 1.1.7 on a loopback server.
func TestScripts(t *testing.T) { runScripts(t, "testdata", "") }

// TestScriptsOnReleases runs testdata/releases/*.txtar, with the real releases in the cache.
func TestScriptsOnReleases(t *testing.T) {
	runScripts(t, filepath.Join("testdata", "releases"), testenv.Data(t, "spec"))
}

func runScripts(t *testing.T, dir, cache string) {
	clean := testenv.Example(t)
	server := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		switch {
		case r.URL.IsAbs(): // as a proxy is asked
			http.Error(w, "", http.StatusProxyAuthRequired)
		case r.URL.Path == "/v1.1.7/xml/vk.xml":
			io.WriteString(w, clean.XML)
		case r.URL.Path == "/v1.1.7/chapters/formats.adoc":
			io.WriteString(w, clean.Chapter)
		default:
			http.NotFound(w, r)
		}
	}))
	t.Cleanup(server.Close)
	acme := os.DirFS(testenv.Root("examples", "acme"))
	cleanDir := os.DirFS(clean.Dir(t))
	testscript.Run(t, testscript.Params{
		Dir: dir,
		Setup: func(env *testscript.Env) error {
			env.Setenv("VKFMTGEN_MIRROR", server.URL)
			env.Setenv("VKFMTGEN_CACHE", cache)
			if cache == "" {
				env.Setenv("VKFMTGEN_CACHE", filepath.Join(env.WorkDir, "cache"))
			}
			return errors.Join(os.CopyFS(filepath.Join(env.WorkDir, "acme"), acme), os.CopyFS(filepath.Join(env.WorkDir, "clean"), cleanDir))
		},
		Cmds: map[string]func(*testscript.TestScript, bool, []string){"status": status, "edit": edit, "age": age, "aged": aged},
	})
}

// status N ARGS runs vkfmtgen, and checks its exit status.
func status(ts *testscript.TestScript, _ bool, args []string) {
	got := 0
	if exit := new(exec.ExitError); errors.As(ts.Exec("vkfmtgen", args[1:]...), &exit) {
		got = exit.ExitCode()
	}
	if fmt.Sprint(got) != args[0] {
		ts.Fatalf("the exit status is %d, want %s", got, args[0])
	}
}

// edit FILE OLD NEW replaces each OLD. Both may have Go's escapes.
func edit(ts *testscript.TestScript, _ bool, args []string) {
	unescape := func(s string) string {
		s, err := strconv.Unquote(`"` + strings.ReplaceAll(s, `"`, `\"`) + `"`)
		ts.Check(err)
		return s
	}
	text := ts.ReadFile(args[0])
	old := unescape(args[1])
	if !strings.Contains(text, old) {
		ts.Fatalf("%s has no %q", args[0], old)
	}
	ts.Check(os.WriteFile(ts.MkAbs(args[0]), []byte(strings.ReplaceAll(text, old, unescape(args[2]))), 0o666))
}

var longAgo = time.Unix(1e9, 0)

// age FILE sets a file's time back; aged FILE checks that it is still so.
func age(ts *testscript.TestScript, _ bool, args []string) {
	ts.Check(os.Chtimes(ts.MkAbs(args[0]), longAgo, longAgo))
}

func aged(ts *testscript.TestScript, negated bool, args []string) {
	info, err := os.Stat(ts.MkAbs(args[0]))
	ts.Check(err)
	if info.ModTime().Equal(longAgo) == negated {
		ts.Fatalf("%s was last written at %v", args[0], info.ModTime())
	}
}

type fullDisk struct{}

func (fullDisk) Write([]byte) (int, error) { return 0, errors.New("no space left") }

func TestFailedOutputIsAnError(t *testing.T) {
	for _, args := range [][]string{{"--lang=c"}, {"validate"}, {"explain", "4"}} {
		var stderr strings.Builder
		if code := run(t.Context(), args, fullDisk{}, &stderr); code != 2 || !strings.Contains(stderr.String(), "no space left") {
			t.Errorf("%v: status %d, %s", args, code, &stderr)
		}
	}
}

// script gives the command a terminal.
func TestBareInATerminal(t *testing.T) {
	if runtime.GOOS != "linux" {
		t.Skip("script takes other flags here")
	}
	out := testenv.Run(t, ".", "script", "-qec", "vkfmtgen", os.DevNull)
	if !strings.Contains(out, "Usage:") || strings.Count(out, "\n") > 20 {
		t.Errorf("got %.2000s", out)
	}
}
