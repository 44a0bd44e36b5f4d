package pairs

import (
	"encoding/csv"
	"errors"
	"io"
	"regexp"
	"slices"
	"strings"

	"github.com/vkfmtgen/vkfmtgen/model"
)

// Limits. All the APIs together have about 1,000 formats, and a spreadsheet has at most 16,384 columns.
const (
	maxPairs = 10_000
	maxLines = 100_000
	maxCells = 16_384
)

// wholeFloat matches a number as pandas writes it in a column with empty cells. "1.000" may mean a thousand.
var wholeFloat = regexp.MustCompile(`^(\d+)\.00?$`)

// Table is what someone's table claims.
type Table struct {
	Pairs []Pair
	// Rows counts the rows that have a pair.
	Rows int
}

// Read reads a table as a spreadsheet saves it. Without a header, a row has an API, its format and Vulkan's.
// A header may name those columns in another order, or a column for each API. Further columns are left alone.
func (c Checker) Read(file, text string) (table Table, err error) {
	if strings.Count(text, "\n") > maxLines {
		return table, model.Position{File: file}.Errorf("there are more lines than the limit of %d", maxLines)
	}
	reader := csv.NewReader(strings.NewReader(text))
	reader.Comma = separator(text)
	reader.Comment = '#'
	reader.FieldsPerRecord = -1
	reader.TrimLeadingSpace = reader.Comma != '\t'
	var columns layout = narrow{0, 1, 2}
	for {
		cells, err := reader.Read()
		if bad := new(csv.ParseError); errors.As(err, &bad) {
			return table, model.Position{File: file, Line: bad.StartLine}.Errorf("%v", bad.Err)
		}
		if err == io.EOF {
			break
		}
		position := model.Position{File: file}
		position.Line, _ = reader.FieldPos(0)
		if len(cells) > maxCells {
			return table, position.Errorf("the row has more cells than the limit of %d", maxCells)
		}
		for i, cell := range cells {
			cells[i] = wholeFloat.ReplaceAllString(strings.TrimSpace(cell), "$1")
		}
		if named := readHeader(cells); named != nil {
			columns = named
			continue
		}
		if _, isWide := columns.(wide); strings.Join(cells, "") == "" || table.Rows == 0 && !isWide && c.isTitle(cells) {
			continue
		}
		pairs, err := columns.pairs(position, cells)
		if err != nil {
			return table, err
		}
		table.Pairs = append(table.Pairs, pairs...)
		table.Rows += min(len(pairs), 1)
		if len(table.Pairs) > maxPairs {
			return table, position.Errorf("there are more pairs than the limit of %d", maxPairs)
		}
	}
	if table.Rows == 0 {
		return table, model.Position{File: file}.Errorf("there are no rows of an API, its format and a VkFormat")
	}
	return table, nil
}

// separator returns the most frequent of the usual ones.
func separator(text string) rune {
	return slices.MaxFunc([]rune("\t;,"), func(a, b rune) int { return strings.Count(text, string(a)) - strings.Count(text, string(b)) })
}

// isTitle tells a title from a row with a mistake, which still names an API or a format.
func (c Checker) isTitle(cells []string) bool {
	return findAPI(cells[0]) == nil && !slices.ContainsFunc(cells, func(cell string) bool { return c.index.Exact(cell) != nil })
}
