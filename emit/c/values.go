package c

import (
	"slices"
	"strconv"
	"strings"

	"github.com/vkfmtgen/vkfmtgen/emit"
	"github.com/vkfmtgen/vkfmtgen/emit/internal/tables"
)

// rows returns the initializer of a table.
func (h *header) rows(t tables.Table) string {
	var b strings.Builder
	b.WriteByte('{')
	for i, row := range t.Rows {
		if i%max(1, t.PerLine) == 0 {
			b.WriteString("\n   ")
		}
		b.WriteString(" " + h.value(row) + ",")
		if t.Labels != nil {
			b.WriteString(" /* " + t.Labels[i] + " */")
		}
	}
	return b.String() + "\n}"
}

func (h *header) value(v tables.Value) string {
	switch v := v.(type) {
	case tables.Int:
		return strconv.Itoa(int(v))
	case tables.Hex:
		if v == 0 {
			return "0"
		}
		return "0x" + strconv.FormatUint(uint64(v), 16) + "u"
	case tables.Float:
		if v == tables.Float(int16(v)) {
			return strconv.Itoa(int(v)) // which compiles faster
		}
		digits := strconv.FormatFloat(float64(v), 'g', -1, 32)
		if !strings.ContainsAny(digits, ".e") {
			digits += ".0"
		}
		return digits + "f"
	case tables.Bool:
		return strconv.FormatBool(bool(v))
	case tables.String:
		if v != "" {
			return emit.CString(string(v))
		}
	case tables.Name:
		return h.id(v)
	case tables.Record:
		if isZero(v) {
			return h.upper + "IMPL_ZERO"
		}
		items := make([]string, len(v))
		for i, item := range v {
			items[i] = h.value(item)
		}
		return "{" + strings.Join(items, ", ") + "}"
	case tables.List:
		if len(v.Items) == 0 && v.Of.Kind == tables.KindStruct {
			return "0, {" + h.value(tables.Record{}) + "}"
		}
		return strconv.Itoa(len(v.Items)) + ", " + h.value(tables.Record(v.Items))
	}
	return h.upper + "IMPL_NULL"
}

// isZero reports whether a value needs no initializer. Compilers spend most of their time on those.
func isZero(v tables.Value) bool {
	switch v := v.(type) {
	case tables.Record:
		return !slices.ContainsFunc(v, func(item tables.Value) bool { return !isZero(item) })
	case tables.List:
		return len(v.Items) == 0
	}
	return v == tables.Int(0) || v == tables.Hex(0) || v == tables.Float(0) || v == tables.Bool(false) || v == tables.String("")
}
