package tables

import (
	"strings"
	"testing"
)

func TestAValueMustFitItsColumn(t *testing.T) {
	row := &Type{Fields: []Field{{Name: "size", Type: uint8Type}}}
	for value, fits := range map[Int]bool{0: true, 255: true, 256: false, -1: false} {
		err := checkRanges(Table{Name: Private("blocks"), Type: row, Rows: []Value{Record{value}}})
		if fits != (err == nil) || !fits && !strings.Contains(err.Error(), `table blocks, row 0: the column "size"`) {
			t.Errorf("%d: %v", value, err)
		}
	}
}
