package golden

import (
	"flag"
	"fmt"
	"strings"
	"testing"

	"github.com/vkfmtgen/vkfmtgen/golden/internal/driver"
	"github.com/vkfmtgen/vkfmtgen/internal/testenv"
)

var fuzzRuns = flag.Int("fuzzruns", 5000, "the inputs that libFuzzer tries for each family of decoders")

func TestFuzzDecodersInC(t *testing.T) {
	testenv.Exhaustive(t)
	t.Parallel()
	program := driver.BuildC(t, testenv.Read(t, goldenC), "fuzz.c", "clang", append([]string{"-fsanitize=fuzzer"}, driver.Sanitized...)...)
	for _, family := range []string{"_BC", "_ETC2_", "_ASTC_", "_PVRTC"} {
		out := testenv.Run(t, t.TempDir(), "env", "FAMILY="+family, driver.NoLeakChecks, string(program), "-seed=1", "-len_control=0", "-max_len=600", "-verbosity=0", "-print_final_stats=1", fmt.Sprint("-runs=", *fuzzRuns))
		if !strings.Contains(out, fmt.Sprint("number_of_executed_units: ", *fuzzRuns)) {
			t.Errorf("%s: %s", family, out)
		}
	}
}
