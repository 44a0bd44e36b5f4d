package model

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"strings"
)

// Schema is the version of the JSON form. Added fields leave it as it is.
const Schema = 1

// maxValues bounds what decoding allocates: three bytes of JSON can stand for a whole format.
const maxValues = 1_000_000

type document struct {
	Schema int `json:"schema"`
	*Spec
}

// Encode returns the JSON form of the spec, with a line for each component and requirement.
func (s *Spec) Encode() ([]byte, error) {
	compact, err := json.Marshal(document{Schema, s})
	if err != nil {
		return nil, err
	}
	return layOut(compact), nil
}

// layOut indents JSON as far down as it helps a diff; json.Indent would triple the line count.
func layOut(compact []byte) []byte {
	var out []byte
	var broken []bool // for each open bracket, whether its items get their own lines
	newline := func() { out = append(append(out, '\n'), strings.Repeat(" ", len(broken))...) }
	inString := false
	for i := 0; i < len(compact); i++ {
		c := compact[i]
		switch {
		case c == '\\':
			out = append(out, c, compact[i+1])
			i++
		case c == '"' || inString:
			inString = inString != (c == '"')
			out = append(out, c)
		case c == '{' || c == '[':
			depth := len(broken)
			next := compact[i+1]
			breaks := next != ']' && (depth <= 2 || depth == 3 && next == '{')
			out = append(out, c)
			broken = append(broken, breaks)
			if breaks {
				newline()
			}
		case c == '}' || c == ']':
			breaks := broken[len(broken)-1]
			broken = broken[:len(broken)-1]
			if breaks {
				newline()
			}
			out = append(out, c)
		case c == ',' && broken[len(broken)-1]:
			out = append(out, c)
			newline()
		case c == ',' || c == ':':
			out = append(out, c, ' ')
		default:
			out = append(out, c)
		}
	}
	return append(out, '\n')
}

// Decode reads the JSON form of a spec and checks it with [Spec.Check]. Errors name file.
func Decode(file string, data []byte) (*Spec, error) {
	pos := Position{File: file}
	if bytes.Count(data, []byte(","))+bytes.Count(data, []byte("{")) > maxValues {
		return nil, pos.Errorf("the model has more values than the limit of %d", maxValues)
	}
	doc := document{Spec: new(Spec)}
	err := json.Unmarshal(data, &doc)
	// Unmarshal carries on past a type error, so a newer schema is seen whatever it changed.
	switch {
	case doc.Schema > Schema:
		return nil, pos.Errorf("the model has schema %d, but this vkfmtgen reads schemas up to %d: update vkfmtgen", doc.Schema, Schema)
	case err != nil:
		pos.Line = errorLine(data, err)
		return nil, pos.Errorf("not a whole JSON model (%v): write it again with --lang=json", err)
	case doc.Schema < 1:
		return nil, pos.Errorf(`not a vkfmtgen model, since it has no "schema": write one with --lang=json`)
	}
	for _, f := range doc.Formats {
		if f != nil {
			f.fillDefaults()
		}
	}
	if err := doc.Check(); err != nil {
		return nil, pos.Errorf("the model contradicts itself (%v): write it again with --lang=json", err)
	}
	return doc.Spec, nil
}

// fillDefaults restores what the JSON form may leave out for being empty.
func (f *Format) fillDefaults() {
	if f.Depth == nil && f.Component(Depth) != nil {
		f.Depth = new(AspectCopy)
	}
	if f.Stencil == nil && f.Component(Stencil) != nil {
		f.Stencil = new(AspectCopy)
	}
}

func errorLine(data []byte, err error) int {
	var offset int64
	if syntax := new(json.SyntaxError); errors.As(err, &syntax) {
		offset = syntax.Offset
	} else if typed := new(json.UnmarshalTypeError); errors.As(err, &typed) {
		offset = typed.Offset
	}
	return 1 + bytes.Count(data[:min(offset, int64(len(data)))], []byte("\n"))
}

// UnmarshalJSON refuses a list that is not three long, which the default would cut or pad.
func (e *Extent) UnmarshalJSON(data []byte) error {
	var list []int
	if err := json.Unmarshal(data, &list); err != nil || len(list) != len(e) {
		return fmt.Errorf("a block extent must be three numbers, not %.40q", bytes.Join(bytes.Fields(data), nil))
	}
	copy(e[:], list)
	return nil
}
