package fetch

import (
	"errors"
	"io"
	"net/http"
	"net/http/httptest"
	"os"
	"path/filepath"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/vkfmtgen/vkfmtgen/internal/testenv"
)

// job fetches a/first, which is always there, and second.txt from handler.
func job(t *testing.T, handler http.HandlerFunc) Job {
	mux := http.NewServeMux()
	mux.HandleFunc("/a/first", func(w http.ResponseWriter, _ *http.Request) { io.WriteString(w, "one") })
	mux.HandleFunc("/second.txt", handler)
	server := httptest.NewServer(mux)
	t.Cleanup(server.Close)
	return Job{
		Base: server.URL, Files: [][]string{{"a/first"}, {"second.adoc", "second.txt"}},
		Verify: func(string) error { return nil }, MaxSize: 100, Stall: time.Minute, Timeout: time.Minute,
	}
}

func two(w http.ResponseWriter, _ *http.Request) { io.WriteString(w, "two") }

func hang(w http.ResponseWriter, r *http.Request) {
	two(w, r)
	w.(http.Flusher).Flush()
	<-r.Context().Done()
}

func TestFailuresLeaveNothing(t *testing.T) {
	stalled := job(t, hang)
	slow := job(t, hang)
	refused := job(t, two)
	stalled.Stall = 200 * time.Millisecond
	slow.Timeout = 200 * time.Millisecond
	refused.Verify = func(string) error { return errors.New("a login page") }
	for want, j := range map[string]Job{
		"second.txt: 404 Not Found": job(t, http.NotFound),
		"the server answered 503":   job(t, func(w http.ResponseWriter, _ *http.Request) { w.WriteHeader(503) }),
		"the download was cut off": job(t, func(w http.ResponseWriter, r *http.Request) {
			w.Header().Set("Content-Length", "50")
			two(w, r)
		}),
		"larger than the limit": job(t, func(w http.ResponseWriter, r *http.Request) {
			for r.Context().Err() == nil {
				two(w, r)
			}
		}),
		"no data came for 200ms": stalled,
		"timed out after 200ms":  slow,
		"a login page":           refused,
	} {
		cache := t.TempDir()
		if err := j.Run(t.Context(), filepath.Join(cache, "release")); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %s", err, want)
		}
		if left, _ := os.ReadDir(cache); len(left) > 0 {
			t.Errorf("%s leaves %v", want, left)
		}
	}
}

func TestTwoRunsAtOnce(t *testing.T) {
	var asked sync.WaitGroup
	asked.Add(2)
	j := job(t, func(w http.ResponseWriter, r *http.Request) {
		asked.Done()
		asked.Wait()
		two(w, r)
	})
	dir := filepath.Join(t.TempDir(), "release")
	errs := make(chan error)
	for range 2 {
		go func() { errs <- j.Run(t.Context(), dir) }()
	}
	if err := errors.Join(<-errs, <-errs); err != nil {
		t.Fatal(err)
	}
	entries, _ := os.ReadDir(filepath.Dir(dir))
	if got := testenv.Read(t, filepath.Join(dir, "a", "first")) + testenv.Read(t, filepath.Join(dir, "second.txt")); got != "onetwo" || len(entries) != 1 {
		t.Errorf("got %q in %v", got, entries)
	}
}

func TestCompletesAFolder(t *testing.T) {
	dir := t.TempDir()
	own := testenv.WriteIn(t, dir, "a/first", "the user's")
	if err := job(t, two).Run(t.Context(), dir); err != nil {
		t.Fatal(err)
	}
	if got := testenv.Read(t, own) + " " + testenv.Read(t, filepath.Join(dir, "second.txt")); got != "the user's two" {
		t.Error(got)
	}
}
