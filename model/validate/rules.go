package validate

// Rule is one check. Its name identifies it in findings and baselines.
type Rule struct {
	Name string
	// Doc is one sentence that says what must hold.
	Doc   string
	check func(*run)
}

// Rules returns all the rules, in the order in which they run.
// A rule settles the facts that it checks, and may rely on those that earlier rules settled.
func Rules() []Rule {
	return []Rule{
		{"enum-value", "A name has one value, no two formats share one, and a reference page and history give the same.", checkValues},
		{"alias-target", "Every alias leads to a format.", checkAliases},
		{"name-grammar", "A name follows the grammar, and its widths fill its words and planes.", each(checkName)},
		{"unknown-name", "Every name or pattern of a format, feature or usage flag matches an enumerant.", checkMentions},
		{"guard", "Conditionals name known versions and extensions, and a description's guard is what provides its format.", checkGuards},
		{"duplicate", "A format has at most one description, `<format>` and entry in each table.", checkDuplicates},
		{"missing", "Every format has a description and a `<format>`.", checkMissing},

		{"component-order", "All witnesses list the same components in the same order.", each(settleOrder)},
		{"compression", "All witnesses name the same compression scheme, or none.", each(settleCompression)},
		{"word-size", "All witnesses agree on whether the format is packed, and into which words.", each(settleWordSize)},
		{"fixed-point", "The description puts a fixed point where the name does.", each(checkFixedPoint)},
		{"component-bits", "Each component, run of padding and shared exponent has one width.", each(settleBits)},
		{"plane-count", "All witnesses, the Y'CbCr table among them, count the same planes.", each(settlePlaneCount)},
		{"component-plane", "Each component is in one plane.", each(settleComponentPlanes)},
		{"component-numeric", "Each component has one numeric format; the alpha of an sRGB format is UNORM.", each(settleNumeric)},
		{"float-encoding", "Name, description and the table of encodings agree on a float's encoding and its parts.", each(settleEncoding)},
		{"component-place", "Bit ranges, byte ranges, top bits and even or odd texels are where the widths put them.", each(settlePlaces)},
		{"unused-bits", "Unused bits have the number and the place that the name gives.", each(checkUnused)},
		{"component-count", "The count and the channels in a description are those of the components.", each(checkCount)},
		{"chroma", "All witnesses give the same subsampling, and the formats that have one are the Y'CbCr table's.", each(settleChroma)},
		{"size-multiple", "Width and height must be even exactly where chroma is subsampled.", each(checkSizeMultiple)},
		{"block-extent", "All witnesses give the same block extent.", each(settleExtent)},
		// A slip that a rule above has shown may leave a flaw too; one that a rule below shows does not.
		{"self-consistency", "No description or table contradicts itself in its formulas, spans or header.", checkFlaws},
		{"bit-index", "A bit mapping's index row counts down each field.", each(checkBitIndex)},
		{"block-size", "All witnesses give the same block size, which is the sum of the widths.", each(settleBlockSize)},
		{"texel-count", "The number of texels in a block is the product of its extent.", each(settleTexels)},
		{"plane-layout", "Planes are numbered in order, and have the divisors, components and size that the format implies.", each(settlePlanes)},
		{"plane-compatible", "A plane's compatible format has the plane's layout.", settleCompatible},
		{"class-label", "A class's label states the size, planes, components or scheme of its members.", each(settleClass)},
		{"class-members", "The members of a class have the same block size and extent.", checkClassMembers},
		{"spirv-format", "A SPIR-V image format spells the format's components, widths and numeric format.", each(settleSPIRV)},
		{"layout", "The settled fields are within limits, do not overlap, and fill the block.", checkLayouts},

		{"numeric-table", "Each row of the table of numeric formats describes the format that it names.", checkNumericTable},
		{"copy-list", "The color formats in the depth/stencil copy list have the size of the aspect.", settleCopies},
		{"required-support", "A note explains every conditional mark in the tables of mandatory support.", settleSupport},
		{"history", "The built-in release's formats and required support are in every input of that release or a later one.", checkLosses},
		{"table-gap", "Every format that belongs in a table has an entry there.", checkGaps},
		{"unread", "The parser accounts for every sentence of a description and every row of a table.", reportUnread},
	}
}
