package validate

// Rule is one check. Its name identifies it in findings and baselines.
type Rule struct {
	Name string
	// Doc is one sentence that says what must hold.
	Doc string
	// reads has the facts that check needs, itself or through the rules that settle them.
	reads   factSet
	settles factSet
	check   func(*run)
}

// Rules returns all the rules, in the order in which they run: each after those that settle what it reads.
func Rules() []Rule { return inOrder(rules) }

var rules = []Rule{
	{
		Name:    "enum-value",
		Doc:     "A name has one value, no two formats share one, and a reference page and history give the same.",
		settles: values,
		check:   checkValues,
	},
	{
		Name:    "alias-target",
		Doc:     "Every alias leads to a format.",
		reads:   values,
		settles: aliases,
		check:   checkAliases,
	},
	{
		Name:    "name-grammar",
		Doc:     "A name follows the grammar, and its widths fill its words and planes.",
		reads:   aliases,
		settles: names,
		check:   each(checkName),
	},
	{
		Name:    "unknown-name",
		Doc:     "Every name or pattern of a format, feature or usage flag matches an enumerant.",
		reads:   names,
		settles: statements,
		check:   checkMentions,
	},
	{
		Name:    "guard",
		Doc:     "Conditionals name known versions and extensions, and the guard of a description or of a table's row is what provides its format.",
		reads:   statements,
		settles: guards,
		check:   checkGuards,
	},
	{
		Name:    "duplicate",
		Doc:     "A format has at most one description, `<format>` and entry in each table.",
		reads:   guards,
		settles: entries,
		check:   checkDuplicates,
	},
	{
		Name:  "missing",
		Doc:   "Every format has a description and a `<format>`.",
		reads: entries,
		check: checkMissing,
	},
	{
		Name:    "component-order",
		Doc:     "All witnesses list the same components in the same order.",
		reads:   entries,
		settles: componentOrder,
		check:   each(settleOrder),
	},
	{
		Name:    "compression",
		Doc:     "All witnesses name the same compression scheme, or none.",
		reads:   componentOrder,
		settles: scheme,
		check:   each(settleCompression),
	},
	{
		Name:    "word-size",
		Doc:     "All witnesses agree on whether the format is packed, and into which words.",
		reads:   scheme,
		settles: wordSize,
		check:   each(settleWordSize),
	},
	{
		Name:    "fixed-point",
		Doc:     "The description puts a fixed point where the name does.",
		reads:   wordSize,
		settles: fixedPoint,
		check:   each(checkFixedPoint),
	},
	{
		Name:    "component-bits",
		Doc:     "Each component, run of padding and shared exponent has one width.",
		reads:   fixedPoint,
		settles: widths,
		check:   each(settleBits),
	},
	{
		Name:    "plane-count",
		Doc:     "All witnesses, the Y'CbCr table among them, count the same planes.",
		reads:   widths,
		settles: planeCount,
		check:   each(settlePlaneCount),
	},
	{
		Name:    "component-plane",
		Doc:     "Each component is in one plane.",
		reads:   planeCount,
		settles: componentPlanes,
		check:   each(settleComponentPlanes),
	},
	{
		Name:    "component-numeric",
		Doc:     "Each component has one numeric format; the alpha of an sRGB format is UNORM.",
		reads:   componentPlanes,
		settles: numerics,
		check:   each(settleNumeric),
	},
	{
		Name:    "float-encoding",
		Doc:     "Name, description and the table of encodings agree on a float's encoding and its parts.",
		reads:   componentPlanes,
		settles: encoding,
		check:   each(settleEncoding),
	},
	{
		Name:    "component-place",
		Doc:     "Bit ranges, byte ranges, top bits and even or odd texels are where the widths put them.",
		reads:   widths | wordSize | componentPlanes | numerics,
		settles: places,
		check:   each(settlePlaces),
	},
	{
		Name:    "unused-bits",
		Doc:     "Unused bits have the number and the place that the name gives.",
		reads:   places,
		settles: unusedBits,
		check:   each(checkUnused),
	},
	{
		Name:    "component-count",
		Doc:     "The count and the channels in a description are those of the components.",
		reads:   places,
		settles: componentCount,
		check:   each(checkCount),
	},
	{
		Name:    "chroma",
		Doc:     "All witnesses give the same subsampling, and the formats that have one are the Y'CbCr table's.",
		reads:   places,
		settles: chroma,
		check:   each(settleChroma),
	},
	{
		Name:    "size-multiple",
		Doc:     "Width and height must be even exactly where chroma is subsampled.",
		reads:   chroma,
		settles: sizeMultiple,
		check:   each(checkSizeMultiple),
	},
	{
		Name:    "block-extent",
		Doc:     "All witnesses give the same block extent.",
		reads:   scheme | componentPlanes,
		settles: blockExtent,
		check:   each(settleExtent),
	},
	{
		Name: "self-consistency",
		Doc:  "No description or table contradicts itself in its formulas, spans or header.",
		// A slip in these facts may leave a flaw too, and is then one finding.
		reads:   encoding | unusedBits | componentCount | sizeMultiple | blockExtent,
		settles: soundStatements,
		check:   checkFlaws,
	},
	{
		Name:  "bit-index",
		Doc:   "A bit mapping's index row counts down each field.",
		reads: widths | soundStatements,
		check: each(checkBitIndex),
	},
	{
		Name:    "block-size",
		Doc:     "All witnesses give the same block size, which is the sum of the widths.",
		reads:   blockExtent | soundStatements,
		settles: blockSize,
		check:   each(settleBlockSize),
	},
	{
		Name:    "texel-count",
		Doc:     "The number of texels in a block is the product of its extent.",
		reads:   blockExtent | soundStatements,
		settles: texelCount,
		check:   each(settleTexels),
	},
	{
		Name:    "plane-layout",
		Doc:     "Planes are numbered in order, and have the divisors, components and size that the format implies.",
		reads:   places | chroma | soundStatements,
		settles: planes,
		check:   each(settlePlanes),
	},
	{
		Name:    "plane-compatible",
		Doc:     "A plane's compatible format has the plane's layout.",
		reads:   planes | encoding,
		settles: planeFormats,
		check:   settleCompatible,
	},
	{
		Name:    "class-label",
		Doc:     "A class's label states the size, planes, components or scheme of its members.",
		reads:   blockSize | planes,
		settles: class,
		check:   each(settleClass),
	},
	{
		Name:    "class-members",
		Doc:     "The members of a class have the same block size and extent.",
		reads:   class | blockSize | blockExtent,
		settles: classMembers,
		check:   checkClassMembers,
	},
	{
		Name:    "spirv-format",
		Doc:     "A SPIR-V image format spells the format's components, widths and numeric format.",
		reads:   places | encoding | soundStatements,
		settles: spirv,
		check:   each(settleSPIRV),
	},
	{
		Name:    "layout",
		Doc:     "The settled fields are within limits, do not overlap, and fill the block.",
		reads:   blockSize | texelCount | planeFormats | classMembers | spirv,
		settles: soundFormats,
		check:   checkLayouts,
	},
	{
		Name:  "numeric-table",
		Doc:   "Each row of the table of numeric formats describes the format that it names.",
		reads: places,
		check: checkNumericTable,
	},
	{
		Name:    "copy-list",
		Doc:     "The color formats in the depth/stencil copy list have the size of the aspect.",
		reads:   soundFormats,
		settles: copies,
		check:   settleCopies,
	},
	{
		Name:    "required-support",
		Doc:     "A note explains every conditional mark in the tables of mandatory support.",
		reads:   copies,
		settles: support,
		check:   settleSupport,
	},
	{
		Name:  "history",
		Doc:   "The built-in release's formats and required support are in every input of that release or a later one.",
		reads: support,
		check: checkLosses,
	},
	{
		Name:  "table-gap",
		Doc:   "Every format that belongs in a table has an entry there.",
		reads: soundFormats,
		check: checkGaps,
	},
	{
		Name:  "unread",
		Doc:   "The parser accounts for every sentence of a description and every row of a table.",
		check: reportUnread,
	},
}
