package main

import (
	_ "embed"
	"strings"
)

//go:embed help.txt
var help string

// helpFor returns the parts of the help that concern one command, or all of it for "".
func helpFor(command string) string {
	if command == "" {
		return help
	}
	var parts []string
	for section := range strings.SplitSeq(help, "\n\n") {
		title, body, _ := strings.Cut(section, "\n")
		switch {
		case title == "Usage:" || title == "Examples:":
			if lines := linesFor(command, body); lines != "" {
				parts = append(parts, title+lines)
			}
		case strings.HasPrefix(title, "Input") && command != "diff" && command != "version",
			strings.HasPrefix(title, "Options for "+command):
			parts = append(parts, section)
		}
	}
	return strings.Join(parts, "\n\n") + "\n"
}

// linesFor returns the command lines that run one command, with the lines that continue them.
func linesFor(command, body string) (kept string) {
	owner := ""
	for line := range strings.SplitSeq(body, "\n") {
		if words := strings.Fields(line); words[0] == "vkfmtgen" {
			owner = words[1]
			if !isCommand(owner) {
				owner = "generate"
			}
		}
		if owner == command {
			kept += "\n" + line
		}
	}
	return kept
}
