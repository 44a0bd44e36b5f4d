package golden

import (
	"fmt"
	"path/filepath"
	"strings"
	"testing"

	"github.com/vkfmtgen/vkfmtgen/internal/testenv"
)

func TestUploadOnLavapipe(t *testing.T) {
	t.Parallel()
	testenv.VulkanHeaders(t)
	drivers, _ := filepath.Glob("/usr/share/vulkan/icd.d/lvp_icd*.json")
	layers, _ := filepath.Glob("/usr/share/vulkan/explicit_layer.d/VkLayer_khronos_validation.json")
	if len(drivers) == 0 || len(layers) == 0 {
		testenv.Missing(t, "lavapipe or the validation layer")
	}
	run := func(source string) string {
		dir := t.TempDir()
		program := filepath.Join(dir, "upload")
		testenv.Run(t, ".", "gcc", "-std=c99", "-Wall", "-Wextra", "-Werror", "-Wno-unused-function", "-I.", "-I../examples/upload", "-o", program, source, "-lvulkan")
		return testenv.Run(t, dir, "env", "VK_ICD_FILENAMES="+drivers[0], "XDG_RUNTIME_DIR="+dir, "XDG_CACHE_HOME="+dir, "NODEVICE_SELECT=1", program)
	}
	if out := run("../examples/upload/main.c"); !strings.HasSuffix(out, "7 regions, 8272 bytes: equal\n") {
		t.Errorf("the example says:\n%s", out)
	}
	out := run("testdata/upload.c")
	t.Log(out)
	var formats, images int
	var illegal string
	_, err := fmt.Sscanf(out, "%d formats, %d images, 0 differences, 0 messages\nlayer: %s", &formats, &images, &illegal)
	if err != nil || formats < 80 || images < 5*formats || !strings.HasSuffix(illegal, "00171") {
		t.Errorf("want only the illegal copy to be reported: %v", err)
	}
}
