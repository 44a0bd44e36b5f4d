package emit

import (
	"slices"

	"github.com/vkfmtgen/vkfmtgen/model"
)

// Matrix is the support that is required in one scope. It has no empty row or column.
type Matrix struct {
	Scope    model.Scope
	Features []string
	Rows     []MatrixRow
}

// MatrixRow has a cell for each of [Matrix.Features].
type MatrixRow struct {
	Format *model.Format
	Cells  []MatrixCell
}

// MatrixCell tells when a feature is required: always, or under any of some conditions.
type MatrixCell struct {
	Always bool
	// Notes count from 1 in [Data.Conditions].
	Notes []int
}

// Matrices returns a matrix for each scope in which anything is required.
func (d Data) Matrices() (matrices []Matrix) {
	conditions := d.Conditions()
	for _, scope := range model.Scopes() {
		m := Matrix{Scope: scope}
		for _, feature := range d.Features {
			if len(d.requiring(func(r model.Requirement) bool { return r.Scope == scope && r.Feature == feature.Name })) > 0 {
				m.Features = append(m.Features, feature.Name)
			}
		}
		for _, f := range d.requiring(func(r model.Requirement) bool { return r.Scope == scope }) {
			m.Rows = append(m.Rows, m.row(f, conditions))
		}
		if m.Rows != nil {
			matrices = append(matrices, m)
		}
	}
	return matrices
}

func (d Data) requiring(is func(model.Requirement) bool) []*model.Format {
	return d.where(func(f *model.Format) bool { return slices.ContainsFunc(f.Required, is) })
}

func (m Matrix) row(f *model.Format, conditions []model.Condition) MatrixRow {
	row := MatrixRow{f, make([]MatrixCell, len(m.Features))}
	for _, r := range f.Required {
		column := slices.Index(m.Features, r.Feature)
		if r.Scope != m.Scope || column < 0 {
			continue
		}
		cell := &row.Cells[column]
		if r.Always {
			cell.Always = true
		} else {
			cell.Notes = append(cell.Notes, 1+slices.IndexFunc(conditions, r.When.Equal))
		}
	}
	return row
}
