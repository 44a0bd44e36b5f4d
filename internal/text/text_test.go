package text

import (
	"os"
	"path/filepath"
	"strings"
	"testing"
	"unicode/utf8"

	"github.com/vkfmtgen/vkfmtgen/internal/testenv"
)

var encodings = map[string]string{
	"UTF-8":             "a:×\n",
	"UTF-8 with a mark": "\xEF\xBB\xBFa:×\r\n",
	"old Mac":           "a:×\r",
	"Windows-1252":      "a:\xD7\r\n",
	"UTF-16LE":          "\xFF\xFEa\x00:\x00\xD7\x00\r\x00\n\x00",
	"UTF-16BE":          "\xFE\xFF\x00a\x00:\x00\xD7\x00\n",
	"UTF-16LE, no mark": "a\x00:\x00\xD7\x00\n\x00",
	"UTF-16BE, no mark": "\x00a\x00:\x00\xD7\x00\n",
}

func TestReadFile(t *testing.T) {
	for name, data := range encodings {
		if got, err := ReadFile(testenv.Write(t, "f", data), Registry); got != "a:×\n" || err != nil {
			t.Errorf("%s: got %q, %v", name, got, err)
		}
	}
}

func TestRefusals(t *testing.T) {
	huge := testenv.Write(t, "huge", "")
	if err := os.Truncate(huge, Registry.Bytes+1); err != nil {
		t.Fatal(err)
	}
	for path, want := range map[string]string{
		huge:                                  "the file is larger than the limit of 64 MiB",
		testenv.Write(t, "half", "\xFF\xFEa"): "the file is UTF-16 but ends within a character",
		testenv.Write(t, "zip", "PK\x03\x04\x00"): "the file is binary",
		filepath.Join(t.TempDir(), "absent"):      "",
		t.TempDir():                               "",
	} {
		if _, err := ReadFile(path, Registry); err == nil || !strings.HasPrefix(err.Error(), path+": "+want) {
			t.Errorf("%s: got %v, want %s", path, err, want)
		}
	}
}

func TestSniff(t *testing.T) {
	for source, want := range map[string]Kind{
		" \n": Empty, "\n{}": JSON, "<!DOCTYPE HTML>": HTML, "<!-- saved --><html>": HTML,
		"<?xml?><registry><!-- <html> -->": XML, "<<link>> text": Other, "= Title": Other,
	} {
		if got := Sniff(source); got != want {
			t.Errorf("%q is %d, want %d", source, got, want)
		}
	}
}

var gutters = map[string]string{
	"1\ta\n2\t\n3\t  b\n": "a\n\n  b\n",
	"  1 | a\n  2 |   b":  "a\n  b\n",
	"10123abcdSann4 bits\n20123abcdSann\n3ffffffffSann  *": "4 bits\n\n  *\n",
	"1 thing\nis no gutter":                                "1 thing\nis no gutter",
}

func TestStripGutter(t *testing.T) {
	for source, want := range gutters {
		if got := StripGutter(source); got != want {
			t.Errorf("%q gives %q, want %q", source, got, want)
		}
	}
}

func TestCopyright(t *testing.T) {
	if years, last := Copyright("// Copyright (c) 1999-2003 ACME"); years != "1999-2003" || last != 2003 {
		t.Errorf("got %s and %d", years, last)
	}
	if years, last := Copyright("Copyright ACME"); years != "" || last != 0 {
		t.Errorf("got %s and %d", years, last)
	}
}

func FuzzDecode(f *testing.F) {
	for _, data := range encodings {
		f.Add(data)
	}
	for source := range gutters {
		f.Add(source)
	}
	f.Fuzz(func(t *testing.T, data string) {
		text, err := Decode(data)
		if err != nil {
			return
		}
		text = StripGutter(text)
		if !utf8.ValidString(text) || strings.ContainsAny(text, "\r\x00") {
			t.Errorf("got %q", text)
		}
	})
}
