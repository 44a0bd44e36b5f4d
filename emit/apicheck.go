package emit

import (
	"fmt"
	"slices"
	"strings"
	"text/template"
	"text/template/parse"
)

// A method such as Counterpart has no error to return, and gives zeros for a misspelt API. So in a template, its
// argument first passes through a function that can fail.

const apiCheck = "knownAPI"

func knownAPI(name string) (string, error) {
	if !slices.Contains(apiNames, strings.ToLower(name)) {
		return "", fmt.Errorf("%.40q is no API: give one of %s", name, strings.Join(apiNames, ", "))
	}
	return name, nil
}

func checkAPINames(t *template.Template) {
	t.Funcs(template.FuncMap{apiCheck: knownAPI})
	for _, defined := range t.Templates() {
		addAPIChecks(defined.Root)
	}
}

func addAPIChecks(nodes ...parse.Node) {
	for _, node := range nodes {
		switch n := node.(type) {
		case *parse.ListNode:
			if n != nil {
				addAPIChecks(n.Nodes...)
			}
		case *parse.ActionNode:
			addAPIChecks(n.Pipe)
		case *parse.TemplateNode:
			addAPIChecks(n.Pipe)
		case *parse.IfNode:
			addAPIChecks(n.Pipe, n.List, n.ElseList)
		case *parse.RangeNode:
			addAPIChecks(n.Pipe, n.List, n.ElseList)
		case *parse.WithNode:
			addAPIChecks(n.Pipe, n.List, n.ElseList)
		case *parse.ChainNode:
			addAPIChecks(n.Node)
		case *parse.PipeNode:
			if n != nil {
				n.Cmds = withAPIChecks(n.Cmds)
			}
		}
	}
}

// withAPIChecks turns `.Counterpart NAME` into `knownAPI NAME | .Counterpart`.
func withAPIChecks(pipeline []*parse.CommandNode) (checked []*parse.CommandNode) {
	for i, command := range pipeline {
		addAPIChecks(command.Args...)
		method := command.Args[0].String()
		takesAPI := strings.HasSuffix(method, ".Counterpart") || strings.HasSuffix(method, ".APIs.Has")
		if takesAPI && (i > 0 || len(command.Args) > 1) {
			check := command.Copy().(*parse.CommandNode)
			check.Args[0] = parse.NewIdentifier(apiCheck).SetPos(command.Pos)
			command.Args = command.Args[:1]
			checked = append(checked, check)
		}
		checked = append(checked, command)
	}
	return checked
}
