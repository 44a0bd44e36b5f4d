package vkfmtgen

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"
)

// Where the two files stand in the folders that people have.
var (
	registryPaths = []string{
		"xml/vk.xml", "vk.xml", // Vulkan-Docs, or both files side by side
		"registry/vk.xml",                                                                                           // Vulkan-Headers
		"share/vulkan/registry/vk.xml", "x86_64/share/vulkan/registry/vk.xml", "macOS/share/vulkan/registry/vk.xml", // the SDK
	}
	chapterPaths = []string{"chapters/formats.adoc", "chapters/formats.txt", "formats.adoc", "formats.txt"}
)

// locate turns a release or a folder into the paths of its files.
func (in Input) locate(ctx context.Context) (Input, error) {
	if len(nonEmpty(in.Dir, in.XML, in.Release, in.Model)) > 1 {
		return in, errors.New("give only one of --spec, --xml, --release and --model")
	}
	var err error
	if in.Release != "" {
		in.Dir, err = cachedRelease(ctx, in.Release)
		if err != nil {
			return in, err
		}
	}
	if in.Dir == "" {
		return in, nil
	}
	if info, err := os.Stat(in.Dir); err != nil {
		return in, fmt.Errorf("%s: %w", in.Dir, errors.Unwrap(err))
	} else if !info.IsDir() {
		return in, fmt.Errorf("%s: this is a file, but --spec takes a folder: pass files with --xml and --chapter", in.Dir)
	}
	in.XML = find(in.Dir, registryPaths)
	if in.XML == "" {
		return in, fmt.Errorf("%s: there is no vk.xml here or in xml/, registry/ or share/vulkan/registry/: give its path with --xml", in.Dir)
	}
	in.Chapter = cmp.Or(in.Chapter, find(in.Dir, chapterPaths))
	return in, nil
}

func (in Input) files() []string { return nonEmpty(in.XML, in.Chapter, in.Model, in.Baseline) }

func nonEmpty(list ...string) []string {
	return slices.DeleteFunc(list, func(s string) bool { return s == "" })
}

// find returns the first of the paths below dir that exists, or "".
func find(dir string, paths []string) string {
	for _, p := range paths {
		path := filepath.Join(dir, filepath.FromSlash(p))
		if _, err := os.Stat(path); err == nil {
			return path
		}
	}
	return ""
}
