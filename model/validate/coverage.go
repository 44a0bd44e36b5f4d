package validate

import (
	"slices"

	"github.com/vkfmtgen/vkfmtgen/internal/suggest"
	"github.com/vkfmtgen/vkfmtgen/model"
)

// The tables that yield no statement.
const (
	sourceSupport   model.Source = "the tables of mandatory support"
	sourceNumerics  model.Source = "the table of numeric formats"
	sourceEncodings model.Source = "the table of floating-point encodings"
)

func checkDuplicates(r *run) {
	for _, s := range r.formats {
		for _, source := range []model.Source{model.SourceRegistry, model.SourceDescription, model.SourceBitTable, model.SourceYCbCrTable} {
			var entries []*model.Statement
			for _, st := range s.statements {
				if st.Source == source && !slices.ContainsFunc(st.Subjects, func(m model.Mention) bool { return isPattern(m.Name) }) {
					entries = append(entries, st)
				}
			}
			if len(entries) > 1 {
				r.reportDuplicate(s, entries)
			}
		}
	}
}

// reportDuplicate allows for one of the entries being that of a format that then has none.
func (r *run) reportDuplicate(s *subject, entries []*model.Statement) {
	source := entries[0].Source
	var positions []model.Position
	for _, st := range slices.Backward(entries) {
		positions = append(positions, st.Pos)
		r.muted[st] = true
		r.faulted[st] = true
	}
	meant := r.meant(s.Name, source)
	if t := r.byName[meant]; t != nil {
		t.excused[source] = true
	}
	r.errorf(Key{Format: s.Name, Fact: string(source), Says: "twice"}, positions,
		"%s gives it here and at %s%s", source, positions[1], suggest.Hint(meant))
}

func checkMissing(r *run) {
	for _, s := range r.formats {
		lacks := func(source model.Source) bool { return s.from(source) == nil && !s.excused[source] && !s.dropped }
		noEntry := lacks(model.SourceRegistry) && s.Name != model.Undefined
		noDescription := lacks(model.SourceDescription) && r.Chapter != nil && r.Model == nil
		switch {
		case noEntry && noDescription:
			r.errorf(Key{Format: s.Name, Fact: "entry, description"}, at(s.pos), "the enumerant has no <format> and no description in %s", r.chapter.File)
		case noEntry:
			r.errorf(Key{Format: s.Name, Fact: "entry"}, at(s.pos), "the enumerant has no <format>")
		case noDescription:
			r.errorf(Key{Format: s.Name, Fact: "description"}, at(s.pos), "the enumerant has no description in %s", r.chapter.File)
		}
	}
}

// checkGaps looks only at described formats: the absence of any other is already a finding.
func checkGaps(r *run) {
	if r.Chapter == nil || r.chapter.Page {
		return
	}
	rows := map[*subject]bool{}
	for _, m := range r.chapter.SupportRows {
		rows[r.byName[m.Name]] = true
	}
	plain := func(s *subject) bool { return s.HasOffsets() && len(s.Planes) == 0 }
	r.findGaps(model.SourceByteTable, func(s *subject) bool { return plain(s) && s.WordBits == 0 && !s.IsDepthStencil() }, nil)
	r.findGaps(model.SourceBitTable, func(s *subject) bool { return plain(s) && s.WordBits == 8*s.BlockSize }, nil)
	r.findGaps(model.SourceYCbCrTable, func(s *subject) bool { return s.Chroma != "" }, nil)
	r.findGaps(sourceSupport, func(s *subject) bool { return len(s.Providers) == 0 }, func(s *subject) bool { return rows[s] })
	r.findGaps(sourceEncodings, func(s *subject) bool { return s.Encoding != "" }, func(s *subject) bool {
		return slices.ContainsFunc(r.chapter.Encodings, func(row model.EncodingRow) bool { return row.Name == s.Encoding })
	})
}

// findGaps warns of each format that belongs in a table but is not listed, or once of a table
// that lists none. A nil listed looks for the table's statement.
func (r *run) findGaps(table model.Source, belongs, listed func(*subject) bool) {
	if listed == nil {
		listed = func(s *subject) bool { return s.from(table) != nil }
	}
	// A wrong pattern has its own finding, and leaves a gap for each format that it should match.
	if slices.ContainsFunc(r.chapter.Statements, func(st *model.Statement) bool {
		return st.Source == table && r.faulted[st] && len(st.Subjects) > 0 && isPattern(st.Subjects[0].Name)
	}) {
		return
	}
	exists := slices.ContainsFunc(r.formats, listed)
	for _, s := range r.formats {
		description := s.from(model.SourceDescription)
		if description == nil || s.dropped || s.excused[table] || !belongs(s) || listed(s) {
			continue
		}
		if exists {
			r.warnf(Key{Format: s.Name, Fact: string(table), Says: "no entry"}, at(description.Pos), "it has no entry in %s", table)
			continue
		}
		if r.Model == nil {
			r.warnf(Key{Fact: string(table), Says: "no table"}, at(description.Pos), "the chapter lacks %s, where %s belongs", table, s.Name)
		}
		return
	}
}

// checkFlaws reports a statement's own contradictions, unless a comparison has shown the cause.
func checkFlaws(r *run) {
	for _, st := range r.chapter.Statements {
		if len(st.Flaws) == 0 || r.faulted[st] || len(st.Subjects) == 0 {
			continue
		}
		flaw := st.Flaws[0]
		r.muted[st] = true
		r.errorf(Key{Format: st.Subjects[0].Name, Fact: string(st.Source), Says: flaw.Text}, at(flaw.Pos), "%s", flaw.Text)
	}
	headers := map[int]bool{}
	for _, flaw := range r.chapter.Flaws {
		if !headers[flaw.Pos.Line] {
			r.errorf(Key{Fact: "header", Says: flaw.Text}, at(flaw.Pos), "%s", flaw.Text)
		}
		headers[flaw.Pos.Line] = true
	}
}

func reportUnread(r *run) {
	for _, note := range r.chapter.Unread {
		r.warnf(Key{Format: note.Subject, Fact: "text", Says: note.Text}, at(note.Pos), "%s", note.Text)
	}
}
