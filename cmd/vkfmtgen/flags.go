package main

import (
	"cmp"
	"errors"
	"flag"
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/vkfmtgen/vkfmtgen"
	"github.com/vkfmtgen/vkfmtgen/internal/suggest"
)

// flagSet is the flags of one command. Their descriptions are in help.txt.
type flagSet struct {
	*flag.FlagSet
	warnf func(format string, args ...any)
}

func (c *command) newFlags() flagSet {
	set := flag.NewFlagSet("vkfmtgen", flag.ContinueOnError)
	set.SetOutput(io.Discard)
	return flagSet{set, func(format string, args ...any) { c.notef("warning: "+format, args...) }}
}

// once is a flag that warns if it is repeated.
type once struct {
	flag.Value
	given    bool
	repeated func()
}

func (o *once) Set(value string) error {
	if o.given {
		o.repeated()
	}
	o.given = true
	return o.Value.Set(value)
}

func (o *once) IsBoolFlag() bool {
	b, says := o.Value.(interface{ IsBoolFlag() bool })
	return says && b.IsBoolFlag()
}

// list is a flag whose values add up, be they repeated or joined with commas.
type list []string

func (l *list) String() string { return strings.Join(*l, ",") }

func (l *list) Set(value string) error {
	*l = append(*l, strings.Split(value, ",")...)
	return nil
}

// otherNames has the flags that have a second name.
var otherNames = map[string]string{"o": "output"}

// watch makes the flags warn if they are repeated, and gives them their other names.
func (f flagSet) watch() {
	f.VisitAll(func(known *flag.Flag) {
		if _, addsUp := known.Value.(*list); !addsUp {
			name := cmp.Or(otherNames[known.Name], known.Name)
			known.Value = &once{Value: known.Value, repeated: func() { f.warnf("--%s is given more than once; the last counts", name) }}
		}
	})
	for name, other := range otherNames {
		if known := f.Lookup(name); known != nil {
			f.Var(known.Value, other, "")
		}
	}
}

// ignored warns about those of some flags that are set.
func (f flagSet) ignored(because string, names ...string) {
	for _, name := range names {
		if f.isSet(name) {
			f.warnf("--%s has no effect %s", name, because)
		}
	}
}

// text defines a flag that may not be empty: an unset shell variable must not pass for no flag.
func (f flagSet) text(target *string, name string) {
	f.Func(name, "", func(value string) error {
		*target = value
		if value == "" {
			return errors.New("it is empty")
		}
		return nil
	})
}

// choice defines a flag with a fixed set of values, the first being the default.
func (f flagSet) choice(target *string, name string, values ...string) {
	*target = values[0]
	f.Func(name, "", func(value string) error {
		*target = strings.ToLower(value)
		if !slices.Contains(values, *target) {
			return fmt.Errorf("it must be one of %s", strings.Join(values, ", "))
		}
		return nil
	})
}

func (f flagSet) input(in *vkfmtgen.Input) {
	f.text(&in.Dir, "spec")
	f.text(&in.XML, "xml")
	f.text(&in.Chapter, "chapter")
	f.text(&in.Release, "release")
	f.text(&in.Model, "model")
	f.text(&in.Baseline, "baseline")
	f.BoolVar(&in.NoHistory, "no-history", false, "")
}

func (f flagSet) isSet(name string) (set bool) {
	f.Visit(func(given *flag.Flag) { set = set || given.Name == name })
	return set
}

// parse returns the operands, which may stand anywhere among the flags.
func (f flagSet) parse(args []string) (operands []string, err error) {
	f.watch()
	for {
		// A negative number is an operand, though it looks like a flag.
		if len(args) == 0 || args[0] == "" || strings.Trim(args[0], "-0123456789") != "" || strings.Trim(args[0], "-") == "" {
			if err := f.Parse(args); err != nil {
				return nil, f.explainError(err)
			}
			args = f.Args()
		}
		if len(args) == 0 {
			return operands, nil
		}
		operands = append(operands, args[0])
		args = args[1:]
	}
}

func (f flagSet) explainError(err error) error {
	if errors.Is(err, flag.ErrHelp) {
		return err
	}
	name, unknown := strings.CutPrefix(err.Error(), "flag provided but not defined: -")
	if !unknown {
		return usagef("%v", err)
	}
	var names []string
	f.VisitAll(func(known *flag.Flag) { names = append(names, "--"+known.Name) })
	return usagef("this command has no flag --%s%s", name, suggest.Hint(suggest.Closest("--"+name, names)))
}

func usagef(format string, args ...any) error {
	return fmt.Errorf(format+" (see vkfmtgen --help)", args...)
}
