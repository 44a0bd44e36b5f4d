package driver

import (
	"os"
	"testing"

	"github.com/vkfmtgen/vkfmtgen/internal/testenv"
)

func TestMain(m *testing.M) { os.Exit(Main(m)) }

func TestADriverIsBuiltOnceAndAnswers(t *testing.T) {
	header := testenv.Read(t, testenv.Root("golden", "vkfmt.h"))
	program := BuildC(t, header, "driver.c", "tcc")
	built, _ := os.Stat(string(program))
	again, err := os.Stat(string(BuildC(t, header, "driver.c", "tcc")))
	if err != nil || !again.ModTime().Equal(built.ModTime()) {
		t.Errorf("it was built again: %v", err)
	}
	answers := program.Ask(t, []string{Request("parse", "R8_UNORM"), Request("info", 9)})
	if answers[0] != "9" || ParseInfo(answers[1])["name"] != "VK_FORMAT_R8_UNORM" {
		t.Errorf("got %q", answers)
	}
}
