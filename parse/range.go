package parse

import (
	"strconv"
	"strings"

	"github.com/vkfmtgen/vkfmtgen/model"
)

// rangeJoints are what editors type between the ends of a range, the longest first. The chapter's own is "..".
var rangeJoints = []string{"...", "..", "…", "--", "-", "‐", "‑", "–", "—", "−", ":", "through", "thru", "to"}

// cutRange returns the range that a text starts with, and its length, or 0. The ends may come in either order.
func cutRange(text string) (span model.Range, length int) {
	first, rest, found := cutNumber(text)
	if !found {
		return span, 0
	}
	rest = strings.TrimLeft(rest, " \n")
	for _, joint := range rangeJoints {
		if after, isJoined := strings.CutPrefix(rest, joint); isJoined {
			last, after, found := cutNumber(strings.TrimLeft(after, " \n"))
			if found {
				return model.Range{First: min(first, last), Last: max(first, last)}, len(text) - len(after)
			}
		}
	}
	return span, 0
}

func cutNumber(text string) (number int, rest string, found bool) {
	digits := 0
	for digits < len(text) && isDigit(text[digits]) {
		digits++
	}
	if digits == 0 {
		return 0, text, false
	}
	parsed, err := strconv.ParseUint(text[:digits], 10, 16)
	return int(parsed), text[digits:], err == nil
}
