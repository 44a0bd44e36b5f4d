package vkfmtgen

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"time"

	"github.com/vkfmtgen/vkfmtgen/internal/fetch"
	"github.com/vkfmtgen/vkfmtgen/internal/text"
	"github.com/vkfmtgen/vkfmtgen/parse"
	"github.com/vkfmtgen/vkfmtgen/vkxml"
)

const vulkanDocs = "https://raw.githubusercontent.com/KhronosGroup/Vulkan-Docs"

// releasePattern also takes the tags of Vulkan-Docs, and an SDK's version, whose last number is its own.
var releasePattern = regexp.MustCompile(`^(?i:v|(?:vulkan-)?sdk-)?(\d{1,3}\.\d{1,3}\.\d{1,5})(?:\.\d+)?$`)

// cachedRelease returns the folder of a release, which it downloads if that is not there.
func cachedRelease(ctx context.Context, given string) (string, error) {
	match := releasePattern.FindStringSubmatch(given)
	if match == nil {
		return "", fmt.Errorf("%.40q is no release: give three numbers, as 1.4.360", given)
	}
	release := match[1]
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
		MaxSize: text.Registry.Bytes,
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
	source, err := text.ReadFile(path, text.Registry)
	if err == nil {
		_, err = parse.Chapter(path, source, registry.Providers)
	}
	return err
}
