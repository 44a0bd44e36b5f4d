package tables

import (
	"cmp"
	"fmt"
	"math"
)

// ranges has the least and the greatest value of each integer type, by its name in Go.
var ranges = map[string][2]int64{
	"uint8": {0, math.MaxUint8}, "uint16": {0, math.MaxUint16}, "uint32": {0, math.MaxUint32}, "FormatAspect": {0, math.MaxUint32},
	"int8": {math.MinInt8, math.MaxInt8}, "int16": {math.MinInt16, math.MaxInt16},
	"int32": {math.MinInt32, math.MaxInt32}, "Format": {math.MinInt32, math.MaxInt32},
}

// checkRanges fails for the first cell that its type cannot hold. C would cut such a value without a word.
func checkRanges(t Table) error {
	for i, row := range t.Rows {
		if err := checkRange(t.Type, row, ""); err != nil {
			label := fmt.Sprint(i)
			if t.Labels != nil {
				label = t.Labels[i]
			}
			return fmt.Errorf("table %s, row %s: %w", t.Name.C, label, err)
		}
	}
	return nil
}

func checkRange(t *Type, v Value, column string) (err error) {
	switch v := v.(type) {
	case Record:
		for i, f := range t.Fields {
			err = cmp.Or(err, checkRange(f.Type, v[i], f.Name))
		}
	case List:
		for _, item := range v.Items {
			err = cmp.Or(err, checkRange(v.Of, item, column))
		}
	case Int:
		err = checkNumber(t, int64(v), column)
	case Hex:
		err = checkNumber(t, int64(min(v, math.MaxInt64)), column)
	}
	return err
}

func checkNumber(t *Type, n int64, column string) error {
	if r, limited := ranges[t.Name.Go]; limited && (n < r[0] || n > r[1]) {
		return fmt.Errorf("the column %q has %d, which does not fit its type %s", column, n, t.Name.Go)
	}
	return nil
}
