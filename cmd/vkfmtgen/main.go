package main

import (
	"context"
	"errors"
	"flag"
	"fmt"
	"io"
	"os"
	"runtime/debug"
	"slices"
	"strings"

	"golang.org/x/term"

	"github.com/vkfmtgen/vkfmtgen/model/builtin"
)

func main() {
	debug.SetGCPercent(400) // a run is short, and most of what it allocates lives to its end
	os.Exit(run(context.Background(), os.Args[1:], os.Stdout, os.Stderr))
}

// errFailed ends a run whose output has already said what is wrong.
var errFailed = errors.New("failed")

// command is one run of the program.
type command struct {
	ctx            context.Context
	args           []string
	stdout, stderr io.Writer
}

// run returns the exit status.
func run(ctx context.Context, args []string, stdout, stderr io.Writer) int {
	c := &command{ctx, args, stdout, stderr}
	err := c.dispatch()
	switch {
	case errors.Is(err, flag.ErrHelp):
		fmt.Fprint(stdout, helpFor(c.helpTopic()))
	case errors.Is(err, errFailed):
		return 1
	case err != nil:
		c.notef("%v", err)
		return 2
	}
	return 0
}

// commands are those that dispatch knows.
var commands = []string{"generate", "validate", "explain", "list", "diff", "version"}

func isCommand(word string) bool { return slices.Contains(commands, word) }

// helpTopic returns the command of "list --help" or "help list", and else "".
func (c *command) helpTopic() string {
	topic := c.args[0]
	if topic == "help" && len(c.args) > 1 {
		topic = c.args[1]
	}
	if !isCommand(topic) {
		return ""
	}
	return topic
}

func (c *command) dispatch() error {
	// Nobody means to read thousands of lines of Go.
	if out, isFile := c.stdout.(*os.File); isFile && len(c.args) == 0 && term.IsTerminal(int(out.Fd())) {
		usage, _, _ := strings.Cut(help, "\nInput")
		return c.print([]byte(usage + "\nStart with vkfmtgen -o vkfmt.h or vkfmtgen -o formats.go; vkfmtgen --help has the rest.\n"))
	}
	if len(c.args) > 0 {
		switch c.args[0] {
		case "generate":
			return c.generate(c.args[1:])
		case "validate":
			return c.validate(c.args[1:])
		case "explain":
			return c.explain(c.args[1:])
		case "diff":
			return c.diff(c.args[1:])
		case "list":
			return c.list(c.args[1:])
		case "version":
			if _, err := c.newFlags().parse(c.args[1:]); errors.Is(err, flag.ErrHelp) {
				return err
			}
			return c.version()
		case "help":
			return flag.ErrHelp
		}
	}
	return c.generate(c.args)
}

// notef tells the user something apart from the output.
func (c *command) notef(format string, args ...any) {
	fmt.Fprintf(c.stderr, "vkfmtgen: "+format+"\n", args...)
}

// print writes output, which a full disk may refuse.
func (c *command) print(data []byte) error {
	_, err := c.stdout.Write(data)
	return err
}

func (c *command) version() error {
	spec, err := builtin.Spec()
	if err != nil {
		return err
	}
	version := "(devel)"
	if info, ok := debug.ReadBuildInfo(); ok && info.Main.Version != "" {
		version = info.Main.Version
	}
	return c.print(fmt.Appendf(nil, "vkfmtgen %s, with the formats of Vulkan %s built in\n", version, spec.Release))
}
