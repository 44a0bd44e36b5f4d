package specdiff

import (
	"cmp"
	"fmt"
	"reflect"
	"slices"
	"strings"

	"github.com/vkfmtgen/vkfmtgen/emit"
)

// otherFields returns a fact for each field of a struct's JSON form, but for those that are worded
// elsewhere. So a field that is added to the model is compared with no change here.
func otherFields[T any](item T, rename func(string) string, worded ...string) (facts []fact) {
	value := reflect.ValueOf(item)
	for _, field := range reflect.VisibleFields(value.Type()) {
		name, _, _ := strings.Cut(field.Tag.Get("json"), ",")
		if name != "-" && !slices.Contains(worded, name) {
			facts = append(facts, factOf(cmp.Or(name, field.Name), value.FieldByIndex(field.Index), rename))
		}
	}
	return facts
}

func factOf(name string, v reflect.Value, rename func(string) string) fact {
	if v.Kind() != reflect.Slice {
		return single(name, show(v, rename))
	}
	var items []string
	for i := range v.Len() {
		items = append(items, show(v.Index(i), rename))
	}
	return several(name, items)
}

// show words any part of the model, with the names in it renamed.
func show(v reflect.Value, rename func(string) string) string {
	var parts []string
	switch v.Kind() {
	case reflect.String:
		return emit.Comment("", rename(v.String()))
	case reflect.Pointer:
		if v.IsNil() {
			return ""
		}
		return show(v.Elem(), rename)
	case reflect.Slice, reflect.Array:
		for i := range v.Len() {
			parts = append(parts, show(v.Index(i), rename))
		}
	case reflect.Struct:
		for i := range v.NumField() {
			parts = append(parts, show(v.Field(i), rename))
		}
	case reflect.Map:
		for key, value := range v.Seq2() {
			parts = append(parts, show(key, rename)+": "+show(value, rename))
		}
		slices.Sort(parts)
	default:
		return fmt.Sprint(v)
	}
	if len(parts) == 0 {
		return ""
	}
	return "(" + strings.ReplaceAll(strings.Join(parts, ", "), "\n", " ") + ")"
}
