package adoc

import (
	"fmt"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
)

func isOn(name string) bool { return strings.HasPrefix(name, "on") }

func parse(t *testing.T, source string) *Document {
	t.Helper()
	d, err := Parse("f", source, isOn)
	if err != nil {
		t.Fatal(err)
	}
	return d
}

func TestConditionals(t *testing.T) {
	for condition, live := range map[string]bool{
		"ifdef::on": true, "ifdef::off": false, "ifdef::off,on": true, "ifdef::off,off2": false, "ifdef::on+on2": true, "ifdef::on+off": false,
		"ifndef::on": false, "ifndef::off": true, "ifndef::off,on": false, "ifndef::off,off2": true, "ifndef::on+on2": false, "ifndef::on+off": true,
	} {
		_, target, _ := strings.Cut(condition, "::")
		for _, source := range []string{condition + "[text]", condition + "[]  \ntext\nendif::" + target + "[]", condition + "[]\ntext\nendif::[]\n"} {
			if got := Text(parse(t, source).Lines).String(); (got == "text") != live || !live && got != "" {
				t.Errorf("%q leaves %q", source, got)
			}
		}
	}
}

const nested = `ifdef::on[]
a
ifdef::off[]
ifdef::on[]
b
endif::on[]
ifdef::on[c]
endif::off[]
// d
////
endif::on[]
////
e
endif::on[]
f`

func TestNestingAndComments(t *testing.T) {
	var got []string
	for _, line := range parse(t, nested).Lines {
		got = append(got, fmt.Sprint(line.Text, line.Number, line.Guard != nil))
	}
	if diff := cmp.Diff([]string{"a2 true", "e13 true", "f15 false"}, got); diff != "" {
		t.Error(diff)
	}
}

const blocks = `[[outer]]
= Outer

[[inner]]
== Inner
  * one
    wrapped
  ** two

====
An aside.
====

[[grid]]
.Title
[cols="2*1,3"]
|====
2.3+^.^s| wide | a \| b
 goes on 2*| twice
|
ifdef::on[{mark}]
|====`

func TestBlocks(t *testing.T) {
	var got []string
	all := parse(t, blocks).Blocks
	for _, b := range all[:3] {
		got = append(got, fmt.Sprintf("%d %d %v %v %s", b.Kind, b.Depth, b.Aside, b.Sections, b.Flat()))
	}
	table := all[3]
	got = append(got, fmt.Sprintf("%s %s %d", table.Anchor, table.Title, table.Columns))
	for _, c := range table.Cells {
		got = append(got, fmt.Sprintf("%dx%d %d %s", c.ColSpan, c.RowSpan, c.Text[0].Number, c.Flat()))
	}
	want := []string{
		"1 1 false [outer inner] one wrapped", "1 2 false [outer inner] two", "0 0 true [outer inner] An aside.",
		"grid Title 3", "2x3 18 wide", `1x1 18 a \| b goes on`, "1x1 19 twice", "1x1 19 twice", "1x1 20 {mark}",
	}
	if diff := cmp.Diff(want, got); diff != "" {
		t.Error(diff)
	}
}

func TestAnchor(t *testing.T) {
	for line, want := range map[string]string{
		"[[spoon]]":              "spoon",
		"[[spoon,A spoon]]":      "spoon",
		"[#spoon.wide]":          "spoon",
		`[cols="2",id="spoon"]`:  "spoon",
		`[cols="2",title="#1"]`:  "",
		`[cols="2",grid=none]`:   "",
		"[[]]":                   "",
		"[[spoon]] and its text": "",
	} {
		if got := Anchor(line); got != want {
			t.Errorf("%s gives %q, want %q", line, got, want)
		}
	}
}

func TestRefusals(t *testing.T) {
	for _, c := range []struct{ source, want string }{
		{"\nifdef::on[]\n", "f:2: unclosed conditional: add endif::on[]"},
		{"ifdef::a[]\nifdef::b[]\nendif::a[]", "f:2: unclosed conditional: the next endif, on line 3, is for a"},
		{"\nendif::a[]", "f:2: this endif closes no conditional"},
		{"\n|====\n| a", "f:2: unclosed table: add |===="},
		{"|====\n| a\n\n[[next]]\n|====\n| b\n|====", "f:1: unclosed table"},
		{"--\ntext", "f:1: unclosed block: add --"},
		{"////\n", "f:1: unclosed comment block"},
		{strings.Repeat("ifdef::on[]\n", 65), "f:65: conditionals nest deeper than the limit of 64"},
		{strings.Repeat("====\n****\n", 33), "f:65: blocks nest deeper than the limit of 64"},
		{"ifdef::" + strings.Repeat("a,", 65) + "[b]", "f:1: the conditional has more names than the limit"},
		{"|====\n999999999999+| a\n|====", "f:2: a cell's span is not from 1 to the limit of 1024"},
		{"|====\n0+| a\n|====", "f:2: a cell's span is not from 1"},
		{"|====\n" + strings.Repeat("1000*|\n", 501) + "|====", "f:502: the tables have more cells than the limit"},
		{"|====\n1000*|" + strings.Repeat("a", 1000) + "\n|====", "f:2: the tables have more cells than the limit"},
		{"|====\n| a\n|" + strings.Repeat("a\n", 20_000) + "|====", "f:3: this text is longer than the limit of 32 KiB"},
		{"\n* " + strings.Repeat("a\n", 20_000), "f:2: this text is longer than the limit of 32 KiB"},
		{strings.Repeat("|====\n", 2002), "f:2001: there are more tables than the limit of 1000"},
		{strings.Repeat("\n", maxLines+1), "f:1000001: there are more lines than the limit"},
	} {
		if _, err := Parse("f", c.source, isOn); err == nil || !strings.HasPrefix(err.Error(), c.want) {
			t.Errorf("%.60q: got %v, want %s", c.source, err, c.want)
		}
	}
}

var markup = map[string]string{
	"ename:VK_A_B must: be _odd_ in `x`":                                 "VK_A_B must be odd in x",
	"<<anchor,a\nlabel>> and <<bare>>":                                   "a\nlabel and [bare]",
	"4{times}2 {unknown} [eq]#[0,2^n-1^]#":                               "4×2 {unknown} [0,2ⁿ⁻¹]",
	"latexmath:[\\left\\lfloor i_G\n\\times 0.5 \\right\\rfloor = i_B].": "⌊iG × 0.5⌋ = iB.\n",
	"note: a < b ^ _c":                                                   "note: a < b ^ _c",
}

func TestPlain(t *testing.T) {
	for source, want := range markup {
		if got := Plain(source); got != want {
			t.Errorf("%q gives %q, want %q", source, got, want)
		}
	}
}

func FuzzParse(f *testing.F) {
	f.Add(nested)
	f.Add(blocks)
	f.Fuzz(func(t *testing.T, source string) {
		d, err := Parse("f", source, isOn)
		if err != nil {
			return
		}
		lines := strings.Split(source, "\n")
		for _, b := range d.Blocks {
			texts := []Text{b.Text}
			for _, c := range b.Cells {
				texts = append(texts, c.Text[:1])
			}
			for _, text := range texts {
				for _, line := range text {
					if !strings.Contains(lines[line.Number-1], line.Text) {
						t.Errorf("%q is not on line %d", line.Text, line.Number)
					}
				}
			}
		}
	})
}

func FuzzPlain(f *testing.F) {
	for source := range markup {
		f.Add(source)
	}
	f.Fuzz(func(t *testing.T, source string) {
		if got := Plain(source); strings.Count(got, "\n") != strings.Count(source, "\n") {
			t.Errorf("the number of lines changed in %q", got)
		}
	})
}
