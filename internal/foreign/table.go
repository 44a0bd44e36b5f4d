package foreign

import (
	"encoding/csv"
	"errors"
	"io"
	"slices"
	"strings"

	"github.com/vkfmtgen/vkfmtgen/model"
)

// ReadPairs reads rows of an API, its format and Vulkan's, as a spreadsheet saves them. A header
// may name the columns in another order, and further columns are left alone.
func (v Vulkan) ReadPairs(file, text string) ([]Pair, error) {
	reader := csv.NewReader(strings.NewReader(text))
	reader.Comma = separator(text)
	reader.Comment = '#'
	reader.FieldsPerRecord = -1
	reader.TrimLeadingSpace = reader.Comma != '\t'
	var pairs []Pair
	columns := []int{0, 1, 2}
	for {
		cells, err := reader.Read()
		if bad := new(csv.ParseError); errors.As(err, &bad) {
			return nil, model.Position{File: file, Line: bad.StartLine}.Errorf("%v", bad.Err)
		}
		if err == io.EOF {
			break
		}
		position := model.Position{File: file}
		position.Line, _ = reader.FieldPos(0)
		for i := range cells {
			cells[i] = strings.TrimSpace(cells[i])
		}
		if strings.Join(cells, "") == "" {
			continue
		}
		if pairs == nil && v.isHeading(cells) {
			columns = columnsOf(cells, columns)
			continue
		}
		if len(cells) <= slices.Max(columns) {
			return nil, position.Errorf("the row has too few cells: give the API, its format and the VkFormat")
		}
		pairs = append(pairs, Pair{position, cells[columns[0]], cells[columns[1]], cells[columns[2]]})
	}
	if pairs == nil {
		return nil, model.Position{File: file}.Errorf("there are no rows of an API, its format and a VkFormat")
	}
	return pairs, nil
}

// separator returns the most frequent of the usual ones.
func separator(text string) rune {
	return slices.MaxFunc([]rune("\t;,"), func(a, b rune) int { return strings.Count(text, string(a)) - strings.Count(text, string(b)) })
}

// isHeading tells a title or a header from a row with a mistake, which still names an API or a format.
func (v Vulkan) isHeading(cells []string) bool {
	return findAPI(cells[0]) == nil && !slices.ContainsFunc(cells, func(cell string) bool { return v.find(cell) != nil })
}

// columnsOf returns the columns of the API, its format and Vulkan's, if a header tells them.
func columnsOf(header []string, otherwise []int) []int {
	api := slices.IndexFunc(header, func(cell string) bool { return squeeze(cell) == "API" })
	vulkan := slices.IndexFunc(header, func(cell string) bool {
		return strings.HasPrefix(squeeze(cell), "VK") || strings.HasPrefix(squeeze(cell), "VULKAN")
	})
	if api < 0 || vulkan < 0 {
		return otherwise
	}
	other := 0
	for other == api || other == vulkan {
		other++
	}
	return []int{api, other, vulkan}
}
