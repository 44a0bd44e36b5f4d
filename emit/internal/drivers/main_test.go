package main

import (
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/vkfmtgen/vkfmtgen/internal/testenv"
)

func TestDriversAreCurrent(t *testing.T) {
	for name := range drivers {
		path := testenv.Root("golden", "testdata", name)
		want, err := refreshed(path)
		if diff := cmp.Diff(testenv.Read(t, path), want); err != nil || diff != "" {
			t.Errorf("%s is stale; run go generate ./...: %v\n%s", name, err, diff)
		}
	}
}

func TestMarksAreNeeded(t *testing.T) {
	if _, err := refreshed(testenv.Write(t, "driver.c", start)); err == nil {
		t.Error("a driver without an end mark was taken")
	}
}
