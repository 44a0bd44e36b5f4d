package vkfmtgen_test

import (
	"io"
	"net/http"
	"net/http/httptest"
	"os"
	"path/filepath"
	"strings"
	"sync/atomic"
	"testing"

	"github.com/vkfmtgen/vkfmtgen"
	"github.com/vkfmtgen/vkfmtgen/internal/testenv"
)

// mirror serves files on loopback, and points --release at it and at an empty cache.
func mirror(t *testing.T, files map[string]string) (server *httptest.Server, requests *atomic.Int32, cache string) {
	requests = new(atomic.Int32)
	cache = t.TempDir()
	server = httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		requests.Add(1)
		if files[r.URL.Path] == "" {
			w.WriteHeader(http.StatusNotFound)
		}
		io.WriteString(w, files[r.URL.Path])
	}))
	t.Cleanup(server.Close)
	t.Setenv("VKFMTGEN_MIRROR", server.URL+"/")
	t.Setenv("VKFMTGEN_CACHE", cache)
	return server, requests, cache
}

func TestReleaseIsDownloadedOnce(t *testing.T) {
	files := testenv.Example(t)
	_, requests, cache := mirror(t, map[string]string{"/v1.1.7/xml/vk.xml": files.XML, "/v1.1.7/chapters/formats.txt": files.Chapter})
	for _, release := range []string{"1.1.7", "v1.1.7"} {
		result := loadClean(t, vkfmtgen.Input{Release: release})
		if want := filepath.Join(cache, "1.1.7", "chapters", "formats.txt"); result.Files[1] != want || requests.Load() != 3 {
			t.Errorf("read %v after %d requests", result.Files, requests.Load())
		}
	}
}

func TestFailedDownloads(t *testing.T) {
	files := testenv.Example(t)
	server, _, cache := mirror(t, map[string]string{
		"/v1.0.2/xml/vk.xml": files.XML,
		"/v1.0.3/xml/vk.xml": files.XML[:3000], "/v1.0.3/chapters/formats.adoc": files.Chapter,
		"/v1.0.4/xml/vk.xml": files.XML, "/v1.0.4/chapters/formats.adoc": "<html>Please sign in</html>",
	})
	check := func(release, want string) {
		t.Helper()
		_, err := vkfmtgen.Load(t.Context(), vkfmtgen.Input{Release: release})
		if err == nil || !strings.Contains(err.Error(), want) || !strings.Contains(err.Error(), "--spec DIR") {
			t.Errorf("%s: got %v, want %s", release, err, want)
		}
		if left, _ := os.ReadDir(cache); len(left) > 0 {
			t.Errorf("%s leaves %v", release, left)
		}
	}
	check("1.0.1", "release 1.0.1 was not found")
	check("1.0.2", "release 1.0.2 was not found")
	check("1.0.3", "truncated")
	check("1.0.4", "web page")
	server.Close()
	check("1.0.1", "offline")
}
