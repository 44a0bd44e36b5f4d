package emit_test

import (
	"fmt"
	"log"

	"github.com/vkfmtgen/vkfmtgen/emit"
	"github.com/vkfmtgen/vkfmtgen/model/builtin"
)

func ExampleTemplate() {
	spec, err := builtin.Spec()
	if err != nil {
		log.Fatal(err)
	}
	const text = `{{range .Formats}}{{if eq .Class "BC7"}}{{camel .Name}} = {{(.Counterpart "dxgi").Value}}
{{end}}{{end}}`
	out, err := emit.Template{Name: "bc7", Text: text}.Emit(spec, emit.Options{APIs: emit.DXGI})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Print(string(out))
	// Output:
	// BC7UnormBlock = 98
	// BC7SrgbBlock = 99
}
