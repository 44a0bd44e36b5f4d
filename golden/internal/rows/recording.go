package rows

import (
	"bufio"
	"bytes"
	"encoding/binary"
	"errors"
	"fmt"
	"io"
	"iter"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/vkfmtgen/vkfmtgen/golden/internal/driver"
)

// Recording keeps cases in files, since they are large and every path takes them.
type Recording struct {
	requests, answers string
	cases             []Case
	sizes             []int
}

// Record runs through some cases once.
func Record(t *testing.T, sequences ...iter.Seq[Case]) *Recording {
	dir := t.TempDir()
	r := &Recording{requests: filepath.Join(dir, "requests"), answers: filepath.Join(dir, "answers")}
	requests := bufio.NewWriter(open(t, os.Create, r.requests))
	answers := bufio.NewWriter(open(t, os.Create, r.answers))
	for _, cases := range sequences {
		for c := range cases {
			requests.Write(c.request())
			binary.Write(answers, binary.LittleEndian, !c.Fails)
			answers.Write(c.Want)
			r.sizes = append(r.sizes, 1+len(c.Want))
			r.cases = append(r.cases, Case{Name: c.Name, To: c.To, From: c.From, Options: c.Options})
		}
	}
	if err := errors.Join(requests.Flush(), answers.Flush()); err != nil || len(r.cases) == 0 {
		t.Fatalf("%d cases: %v", len(r.cases), err)
	}
	return r
}

func open(t *testing.T, how func(string) (*os.File, error), path string) *os.File {
	f, err := how(path)
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { f.Close() })
	return f
}

// Replay fails the test unless a driver gives the answers.
func (r *Recording) Replay(t *testing.T, command []string) {
	var stderr strings.Builder
	cmd := exec.CommandContext(t.Context(), command[0], command[1:]...)
	cmd.Stdin = open(t, os.Open, r.requests)
	cmd.Stderr = &stderr
	cmd.Env = append(os.Environ(), driver.NoLeakChecks)
	pipe, _ := cmd.StdoutPipe()
	if err := cmd.Start(); err != nil {
		t.Fatal(err)
	}
	output := bufio.NewReader(pipe)
	answers := bufio.NewReader(open(t, os.Open, r.answers))
	failures := 0
	for i, c := range r.cases {
		got := make([]byte, r.sizes[i])
		want := make([]byte, r.sizes[i])
		io.ReadFull(answers, want)
		if _, err := io.ReadFull(output, got); err != nil {
			t.Fatalf("near %s: %v\n%.3000s", c.Name, cmd.Wait(), &stderr)
		}
		if !bytes.Equal(got, want) {
			t.Errorf("%s, from %v to %v with %v: %s", c.Name, c.From, c.To, c.Options, difference(got, want))
			failures++
		}
		if failures == 4 {
			t.FailNow()
		}
	}
	if err := cmd.Wait(); err != nil {
		t.Errorf("%v\n%s", err, &stderr)
	}
}

func difference(got, want []byte) string {
	at := 0
	for got[at] == want[at] {
		at++
	}
	if at == 0 {
		return fmt.Sprint("success is ", got[0] == 1)
	}
	start := (at-1)&^15 + 1
	return fmt.Sprintf("from byte %d, got %.16x, want %.16x", start-1, got[start:], want[start:])
}
