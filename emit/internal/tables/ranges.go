package tables

import (
	"cmp"
	"fmt"
	"math"
)

// checkRanges fails for the first cell that its type cannot hold. A compiler may cut such a value without a word.
func checkRanges(t Table) error {
	for i, row := range t.Rows {
		if err := checkRange(t.Type, row, ""); err != nil {
			label := fmt.Sprint(i)
			if t.Labels != nil {
				label = t.Labels[i]
			}
			return fmt.Errorf("table %s, row %s: %w", t.Name.Snake(), label, err)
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
	if t.Bits == 0 || t.Bits == 64 {
		return nil
	}
	lowest := int64(0)
	if t.Kind == KindInt || t.Kind == KindFormat {
		lowest = -1 << (t.Bits - 1)
	}
	if n < lowest || n >= lowest+1<<t.Bits {
		return fmt.Errorf("the column %q has %d, which does not fit its %d bits", column, n, t.Bits)
	}
	return nil
}
