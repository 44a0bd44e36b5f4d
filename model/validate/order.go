package validate

import "slices"

// factSet is a set of the kinds of fact that rules settle. Settling one includes setting aside
// the statements that a mistake in it has garbled, so that later rules do not report it again.
type factSet uint32

const (
	values factSet = 1 << iota // of formats and flags
	aliases
	names
	statements // which formats each is about
	guards
	entries // at most one from each source
	componentOrder
	scheme
	wordSize
	fixedPoint
	widths
	planeCount
	componentPlanes
	numerics
	encoding
	places
	unusedBits
	componentCount
	chroma
	sizeMultiple
	blockExtent
	soundStatements // those that do not contradict themselves
	blockSize
	texelCount
	planes
	planeFormats
	class
	classMembers
	spirv
	soundFormats // those that are not left out
	copies
	support
)

// inOrder puts each rule after those that settle what it reads, and otherwise keeps the order.
// It leaves out a rule that can never run, which a test of [Rules] would show.
func inOrder(rules []Rule) []Rule {
	waiting := slices.Clone(rules)
	var ordered []Rule
	var settled factSet
	for {
		next := slices.IndexFunc(waiting, func(r Rule) bool { return r.reads&^settled == 0 })
		if next < 0 {
			return ordered
		}
		settled |= waiting[next].settles
		ordered = append(ordered, waiting[next])
		waiting = slices.Delete(waiting, next, next+1)
	}
}
