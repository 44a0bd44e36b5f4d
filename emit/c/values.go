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
		b.WriteByte(' ')
		h.write(&b, row)
		b.WriteByte(',')
		if t.Labels != nil {
			b.WriteString(" /* " + t.Labels[i] + " */")
		}
	}
	b.WriteString("\n}")
	return b.String()
}

func (h *header) value(v tables.Value) string {
	var b strings.Builder
	h.write(&b, v)
	return b.String()
}

func (h *header) write(b *strings.Builder, v tables.Value) {
	switch v := v.(type) {
	case tables.Record:
		h.writeBraced(b, v)
	case tables.List:
		b.WriteString(strconv.Itoa(len(v.Items)))
		b.WriteString(", ")
		if len(v.Items) == 0 && v.Of.Kind == tables.KindStruct {
			b.WriteString("{" + h.upper + "IMPL_ZERO}")
		} else {
			h.writeBraced(b, v.Items)
		}
	default:
		b.WriteString(h.scalar(v))
	}
}

func (h *header) writeBraced(b *strings.Builder, items tables.Record) {
	if isZero(items) {
		b.WriteString(h.upper)
		b.WriteString("IMPL_ZERO")
		return
	}
	separator := "{"
	for _, item := range items {
		b.WriteString(separator)
		h.write(b, item)
		separator = ", "
	}
	b.WriteByte('}')
}

func (h *header) scalar(v tables.Value) string {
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
