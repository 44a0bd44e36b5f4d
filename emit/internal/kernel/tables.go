package kernel

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/vkfmtgen/vkfmtgen/model"
)

// Tables spare a runtime the maths library, and make all languages agree to the last bit.

// table returns the name of one of a field's tables, and fills that table if it is new.
func (s *Set) table(f model.TexelField, kind, doc string, fill func(*Table)) string {
	name := fmt.Sprintf("%s%d %s", strings.ToLower(string(f.Coding)), f.Bits, kind)
	if !slices.ContainsFunc(s.Tables, func(t Table) bool { return t.Name == name }) {
		t := Table{Name: name, Doc: doc}
		fill(&t)
		s.Tables = append(s.Tables, t)
	}
	return name
}

func (s *Set) values(f model.TexelField) string {
	return s.table(f, "values", "has the value of each code.", func(t *Table) {
		for c := range uint64(1) << f.Bits {
			t.Floats = append(t.Floats, float32(f.Value(c, 0)))
		}
	})
}

// threshold returns the least float that is encoded as the sRGB code c or higher.
func threshold(f model.TexelField, c uint64) float32 {
	exact := f.SRGBThreshold(c)
	if float64(float32(exact)) < exact {
		return math.Nextafter32(float32(exact), 2)
	}
	return float32(exact)
}

func (s *Set) thresholds(f model.TexelField) string {
	return s.table(f, "thresholds", "has the least value that is encoded as each code.", func(t *Table) {
		t.Floats = []float32{0}
		for c := uint64(1); c < 1<<f.Bits; c++ {
			t.Floats = append(t.Floats, threshold(f, c))
		}
	})
}

// A bucket is the floats with the same upper 16 bits. All of the first are encoded as 0.
func firstBucket(f model.TexelField) code { return code(math.Float32bits(threshold(f, 1)))>>16 - 1 }

// buckets is for fields of up to 8 bits, of which no bucket has two thresholds.
func (s *Set) buckets(f model.TexelField) string {
	const doc = "has, for the upper 16 bits of a float, a code in its own upper 16. " +
		"Adding the float's lower 16 bits carries into it from where the next code starts."
	return s.table(f, "buckets", doc, func(t *Table) {
		c := uint32(0)
		for bucket := uint32(firstBucket(f)); bucket <= uint32(bitsOf(1)>>16); bucket++ {
			entry := c << 16
			next := math.Float32bits(threshold(f, uint64(c+1)))
			if code(c) < ones(f.Bits) && next>>16 == bucket {
				c++
				entry = c<<16 - next&0xFFFF
			}
			t.Codes = append(t.Codes, entry)
		}
	})
}

// AddSRGB8 adds the tables of 8-bit sRGB, which conversion uses too, and returns the number of the first bucket.
func (s *Set) AddSRGB8() int {
	f := model.TexelField{Component: model.Component{Bits: 8}, Coding: model.CodingSRGB}
	s.values(f)
	s.buckets(f)
	return int(firstBucket(f))
}
