// Emitter shows how to add an output of one's own: a CSV file with a row for each component.
//
//	go run ./examples/emitter [SPEC-FOLDER]
package main

import (
	"bytes"
	"context"
	"encoding/csv"
	"fmt"
	"io"
	"log"
	"os"
	"strconv"

	"github.com/vkfmtgen/vkfmtgen"
	"github.com/vkfmtgen/vkfmtgen/emit"
	"github.com/vkfmtgen/vkfmtgen/model"
	"github.com/vkfmtgen/vkfmtgen/model/validate"
)

type csvEmitter struct{}

func (csvEmitter) Emit(spec *model.Spec, _ emit.Options) ([]byte, error) {
	rows := [][]string{{"format", "component", "numeric", "plane", "bits", "offset"}}
	for _, f := range spec.Formats {
		for _, c := range f.Components {
			offset := ""
			if f.HasOffsets() {
				offset = strconv.Itoa(c.Offset)
			}
			rows = append(rows, []string{f.Name, string(c.Name), string(c.Numeric), strconv.Itoa(c.Plane), strconv.Itoa(c.Bits), offset})
		}
	}
	var out bytes.Buffer
	err := csv.NewWriter(&out).WriteAll(rows)
	return out.Bytes(), err
}

func main() {
	var input vkfmtgen.Input // the built-in model
	if len(os.Args) > 1 {
		input.Dir = os.Args[1]
	}
	if err := generate(os.Stdout, input, csvEmitter{}); err != nil {
		log.Fatal(err)
	}
}

func generate(w io.Writer, input vkfmtgen.Input, emitter emit.Emitter) error {
	result, err := vkfmtgen.Load(context.Background(), input)
	if err != nil {
		return err
	}
	for _, f := range result.Report.Findings {
		if !f.Known && f.Severity == validate.Error {
			return fmt.Errorf("the input has a mistake: %s", f)
		}
	}
	data, err := emitter.Emit(result.Spec, emit.Options{})
	if err == nil {
		_, err = w.Write(data)
	}
	return err
}
