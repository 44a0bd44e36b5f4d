package testenv

import (
	"path/filepath"
	"testing"
)

// Driver is a Vulkan driver that runs on the CPU, by a pattern for its manifest.
type Driver string

// The drivers: Mesa's, and the one that Chromium ships.
const (
	Lavapipe    Driver = "/usr/share/vulkan/icd.d/lvp_icd*.json"
	SwiftShader Driver = "/usr/lib/chromium/vk_swiftshader_icd.json"
)

// Run is [Run] for a program that is to see this driver alone.
func (d Driver) Run(t testing.TB, dir string, command ...string) string {
	t.Helper()
	manifests, _ := filepath.Glob(string(d))
	if len(manifests) == 0 {
		Missing(t, "the driver "+string(d))
	}
	settings := []string{"VK_ICD_FILENAMES=" + manifests[0], "XDG_RUNTIME_DIR=" + dir, "XDG_CACHE_HOME=" + dir, "NODEVICE_SELECT=1"}
	return Run(t, dir, "env", append(settings, command...)...)
}

// Dawn compiles a WGSL file in dir with Dawn, and answers the cases that are there. $VKFMTGEN_WEBGPU is the folder in
// which the npm package webgpu is installed.
func Dawn(t testing.TB, dir, file string) {
	t.Helper()
	SwiftShader.Run(t, dir, Tool(t, "node"), Root("golden", "testdata", "shaders.mjs"), Setting(t, "VKFMTGEN_WEBGPU"), file)
}
