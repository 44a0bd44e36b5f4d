package vkfmtgen

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"time"

	"github.com/vkfmtgen/vkfmtgen/internal/fetch"
	"github.com/vkfmtgen/vkfmtgen/internal/text"
	"github.com/vkfmtgen/vkfmtgen/parse"
	"github.com/vkfmtgen/vkfmtgen/vkxml"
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
		if in.Dir, err = cachedRelease(ctx, in.Release); err != nil {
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
	if in.XML = find(in.Dir, registryPaths); in.XML == "" {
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

const vulkanDocs = "https://raw.githubusercontent.com/KhronosGroup/Vulkan-Docs"

var releasePattern = regexp.MustCompile(`^\d{1,3}\.\d{1,3}\.\d{1,5}$`)

// cachedRelease returns the folder of a release, which it downloads if that is not there.
func cachedRelease(ctx context.Context, release string) (string, error) {
	if release = strings.TrimPrefix(release, "v"); !releasePattern.MatchString(release) {
		return "", fmt.Errorf("%.40q is no release: give three numbers, as 1.4.360", release)
	}
	cache := os.Getenv("VKFMTGEN_CACHE")
	if cache == "" {
		user, err := os.UserCacheDir()
		if err != nil {
			return "", fmt.Errorf("there is no cache folder (%w): set VKFMTGEN_CACHE", err)
		}
		cache = filepath.Join(user, "vkfmtgen")
	}
	dir := filepath.Join(cache, release)
	whole := func(dir string) bool { return find(dir, registryPaths) != "" && find(dir, chapterPaths) != "" }
	if whole(dir) {
		return dir, nil
	}
	job := fetch.Job{
		Base:    strings.TrimRight(cmp.Or(os.Getenv("VKFMTGEN_MIRROR"), vulkanDocs), "/") + "/v" + release,
		Files:   [][]string{registryPaths[:1], chapterPaths[:2]},
		Verify:  verifyRelease,
		MaxSize: text.MaxSize,
		Stall:   20 * time.Second,
		Timeout: 5 * time.Minute,
	}
	switch err := job.Run(ctx, dir); {
	case errors.Is(err, fetch.ErrNotFound):
		return "", fmt.Errorf("release %s was not found (%w): check the number against the tags of Vulkan-Docs, or use --spec DIR", release, err)
	case err != nil:
		return "", fmt.Errorf("release %s could not be downloaded (%w): offline, use --spec DIR on a Vulkan-Docs checkout, or put the release in %s", release, err, dir)
	}
	return dir, nil
}

// verifyRelease keeps a login page or a cut-off file out of the cache.
func verifyRelease(dir string) error {
	registry, err := vkxml.ReadFile(find(dir, registryPaths))
	if err != nil {
		return err
	}
	path := find(dir, chapterPaths)
	source, err := text.ReadFile(path)
	if err == nil {
		_, err = parse.Chapter(path, source, registry.Providers)
	}
	return err
}
