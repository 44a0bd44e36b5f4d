package emit

import (
	"errors"
	"fmt"
	"reflect"
	"strings"
	"text/template"
	"unicode/utf8"
)

// A template's values have no static types, so its helpers take any and check.

// integer reads a value of any integer type.
func integer(value any) (int, error) {
	switch v := reflect.ValueOf(value); {
	case v.CanInt():
		return int(v.Int()), nil
	case v.CanUint():
		return int(v.Uint()), nil
	}
	return 0, fmt.Errorf("%q is no integer", fmt.Sprint(value))
}

// arithmetic applies an operation to its arguments from left to right.
func arithmetic(apply func(a, b int) (int, error)) func(first, second any, more ...any) (int, error) {
	return func(first, second any, more ...any) (int, error) {
		result, err := integer(first)
		for _, operand := range append([]any{second}, more...) {
			b, notInteger := integer(operand)
			if err = errors.Join(err, notInteger); err == nil {
				result, err = apply(result, b)
			}
		}
		return result, err
	}
}

// checked returns an operation that fails for a second operand that it cannot take.
func checked(apply func(a, b int) int, takes func(b int) bool, otherwise string) func(a, b int) (int, error) {
	return func(a, b int) (int, error) {
		if !takes(b) {
			return 0, errors.New(otherwise)
		}
		return apply(a, b), nil
	}
}

func numberFuncs() template.FuncMap {
	total := func(apply func(a, b int) int) any {
		return arithmetic(func(a, b int) (int, error) { return apply(a, b), nil })
	}
	division := func(apply func(a, b int) int) any {
		return arithmetic(checked(apply, func(b int) bool { return b != 0 }, "division by zero"))
	}
	shift := func(apply func(a, b int) int) any {
		return arithmetic(checked(apply, func(b int) bool { return b >= 0 }, "negative shift"))
	}
	return template.FuncMap{
		"add":    total(func(a, b int) int { return a + b }),
		"sub":    total(func(a, b int) int { return a - b }),
		"mul":    total(func(a, b int) int { return a * b }),
		"min":    total(func(a, b int) int { return min(a, b) }),
		"max":    total(func(a, b int) int { return max(a, b) }),
		"bitAnd": total(func(a, b int) int { return a & b }),
		"bitOr":  total(func(a, b int) int { return a | b }),
		"div":    division(func(a, b int) int { return a / b }),
		"mod":    division(func(a, b int) int { return a % b }),
		"shl":    shift(func(a, b int) int { return a << b }),
		"shr":    shift(func(a, b int) int { return a >> b }),
		"hex": func(value any) (string, error) {
			if _, err := integer(value); err != nil {
				return "", err
			}
			return fmt.Sprintf("%#x", withoutMethods(value)), nil
		},
	}
}

// withoutMethods returns an integer that prints as a number, even if its type has a String method.
func withoutMethods(value any) any {
	v := reflect.ValueOf(value)
	if v.CanUint() {
		return v.Uint()
	}
	return v.Int()
}

// textFuncs take the text last, so that it can come through a pipe.
func textFuncs() template.FuncMap {
	padding := func(width int, text string) string {
		return strings.Repeat(" ", max(0, width-utf8.RuneCountInString(text)))
	}
	return template.FuncMap{
		"padLeft":    func(width int, text any) string { return padding(width, fmt.Sprint(text)) + fmt.Sprint(text) },
		"padRight":   func(width int, text any) string { return fmt.Sprint(text) + padding(width, fmt.Sprint(text)) },
		"replace":    func(old, new string, text any) string { return strings.ReplaceAll(fmt.Sprint(text), old, new) },
		"trim":       onText(strings.TrimSpace),
		"trimPrefix": func(prefix string, text any) string { return strings.TrimPrefix(fmt.Sprint(text), prefix) },
		"trimSuffix": func(suffix string, text any) string { return strings.TrimSuffix(fmt.Sprint(text), suffix) },
		"hasPrefix":  func(prefix string, text any) bool { return strings.HasPrefix(fmt.Sprint(text), prefix) },
		"hasSuffix":  func(suffix string, text any) bool { return strings.HasSuffix(fmt.Sprint(text), suffix) },
		"fail":       func(message ...any) (string, error) { return "", errors.New(fmt.Sprint(message...)) },
	}
}
