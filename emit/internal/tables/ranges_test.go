package tables

import (
	"strings"
	"testing"
)

func TestAValueMustFitItsColumn(t *testing.T) {
	row := &Type{Fields: []Field{{Name: "size", Type: &Type{Name: Name{Go: "uint8"}}}}}
	for value, fits := range map[Int]bool{0: true, 255: true, 256: false, -1: false} {
		err := checkRanges(Table{Name: Name{C: "blocks"}, Type: row, Rows: []Value{Record{value}}})
		if fits != (err == nil) || !fits && !strings.Contains(err.Error(), `table blocks, row 0: the column "size"`) {
			t.Errorf("%d: %v", value, err)
		}
	}
}
