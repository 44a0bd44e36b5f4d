package specdiff

import (
	"reflect"
	"testing"

	"github.com/vkfmtgen/vkfmtgen/internal/variants"
)

// eachLeaf changes one number, string or truth value within v at a time, and calls visit.
func eachLeaf(v reflect.Value, path string, visit func(path string)) {
	old := reflect.New(v.Type()).Elem()
	old.Set(v)
	switch v.Kind() {
	case reflect.Pointer:
		if !v.IsNil() {
			eachLeaf(v.Elem(), path, visit)
		}
		return
	case reflect.Slice, reflect.Array:
		for i := range v.Len() {
			eachLeaf(v.Index(i), path, visit)
		}
		return
	case reflect.Struct:
		for _, field := range reflect.VisibleFields(v.Type()) {
			if field.Tag.Get("json") != "-" {
				eachLeaf(v.FieldByIndex(field.Index), path+"."+field.Name, visit)
			}
		}
		return
	case reflect.Map:
		for _, key := range v.MapKeys() {
			value := v.MapIndex(key)
			v.SetMapIndex(key, reflect.Zero(value.Type()))
			visit(path)
			v.SetMapIndex(key, value)
		}
		return
	case reflect.String:
		v.SetString(v.String() + "X")
	case reflect.Bool:
		v.SetBool(!v.Bool())
	default:
		v.SetInt(v.Int() + 1)
	}
	visit(path)
	v.Set(old)
}

func TestNoFieldIsLeftOut(t *testing.T) {
	old := variants.Example(t)
	edited := variants.Example(t)
	seen := map[string]bool{}
	eachLeaf(reflect.ValueOf(edited), "Spec", func(path string) {
		seen[path] = seen[path] || len(Compare(old, edited)) > 0
	})
	for path, reported := range seen {
		exempt := path == "Spec.Release" || path == "Spec.MadeWith" || path == "Spec.HasSupport"
		if reported == exempt {
			t.Errorf("a change of %s is reported: %v", path, reported)
		}
	}
	if len(seen) < 60 {
		t.Errorf("only %d fields were tried", len(seen))
	}
}
