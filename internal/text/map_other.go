//go:build !unix

package text

import "os"

func mapFile(*os.File, int64) (string, func()) { return "", nil }
