package model

// Registry is what vk.xml says about formats, for the Vulkan API alone.
type Registry struct {
	File    string
	Release string
	// Year ends the copyright notice; 0 if there is none.
	Year int
	// Enumerants holds each definition of a VkFormat name, aliases and repeats included.
	Enumerants []Enumerant
	// Statements are the <format> elements.
	Statements []*Statement
	// FeatureFlags and UsageFlags hold each definition of such a flag. Their Value is the bit.
	FeatureFlags []Enumerant
	UsageFlags   map[Resource][]Enumerant
	// OtherFlags are the names of feature flags beyond the first 64 bits.
	OtherFlags []string
	// Providers maps the name of each version and extension to its public name, which differs
	// for internal versions: VK_BASE_VERSION_1_1 is VK_VERSION_1_1. Those that are disabled or
	// of another API map to "".
	Providers map[string]string
	// Disabled has the formats of the extensions that are no part of Vulkan, by name.
	Disabled map[string]DisabledFormat
	// Extensions are those that add a format, and those that the reader was asked for.
	Extensions []Extension
	// Dependencies is as in [Spec].
	Dependencies map[string]Needs
}

// DisabledFormat tells why the registry's enumerant for a format does not count.
type DisabledFormat struct {
	// Extension has the enumerant, and Supported is its attribute of that name, as "disabled".
	Extension Mention
	Supported string
}

// Enumerant is one definition of a name in an enumeration.
type Enumerant struct {
	Name string
	// Value is unset if Alias names another enumerant.
	Value      int32
	Alias      string
	Deprecated bool
	Providers  Needs
	Pos        Position
}

// Chapter is what the Formats chapter says, with every version and extension defined.
type Chapter struct {
	File string
	// Copyright is the notice in the first lines, and Year its last year.
	Copyright string
	Year      int
	// Page tells that the text was the VkFormat reference page, which has no tables or guards.
	Page bool
	// Values are the enumerants that a reference page lists.
	Values []Enumerant
	// Statements are the descriptions and the entries of the tables about layout.
	Statements []*Statement
	// Prose holds each description as plain text.
	Prose map[*Statement]string
	// Mentions are all the names of formats and features in the text.
	Mentions []Mention
	// Conditionals are all the ifdef and ifndef directives that were evaluated.
	Conditionals []Conditional

	Numerics  []NumericRow
	Encodings []EncodingRow
	Copies    []CopyRow
	// SupportRows are the formats that have a row in a table of mandatory support.
	SupportRows []Mention
	// SupportGuards has the guard of each of SupportRows.
	SupportGuards []Guard
	Demands       []Demand
	Waivers       []Waiver
	Usages        []UsageRow

	// Flaws are the ways in which a table contradicts itself, outside any Statement.
	Flaws []Note
	// Unread are the sentences and rows that the reader could not account for.
	Unread []Note
}

// Guard is the condition under which some text of the chapter applies.
type Guard struct {
	// Needs uses public names, as [Registry.Providers] gives them.
	Needs Needs
	// Pos is the innermost directive, if there is one.
	Pos Position
}

// Conditional is one name in an ifdef or ifndef directive.
type Conditional struct {
	Mention
	// Public is what the name was taken for, as in [Registry.Providers].
	Public string
	// Hides lists the formats whose description the directive leaves out.
	Hides []string
}

// NumericRow is a row of the table of numeric formats.
type NumericRow struct {
	Name Numeric
	Pos  Position
	// Instruction is as "OpTypeFloat"; Type, where the table has it, is as "unsigned integer".
	Instruction, Type string
	// Wording is the numeric format that the row's words describe, and Range is as "[0,1]".
	Wording Numeric
	Range   string
}

// EncodingRow is a row of the table of floating-point encodings.
type EncodingRow struct {
	Name   Encoding
	Layout FloatLayout
	Pos    Position
}

// CopyRow is an entry of the list of copies between depth or stencil and color.
type CopyRow struct {
	Channel         Channel
	Formats, Colors []Mention
	Guard           Guard
}

// Demand says that features must be supported for formats.
type Demand struct {
	Features []string
	Scope    Scope
	// Formats is empty in a rule for every format that has When.Given and, if it is set, Aspect.
	Formats []string
	Aspect  AspectFlag
	// Always is set if the text has no condition.
	Always bool
	// When has no Group: OneOf lists the options instead.
	When  Condition
	OneOf [][]string
	Pos   Position
}

// Waiver lifts the need for a Y'CbCr conversion from a format.
type Waiver struct {
	Format string
	When   Condition
}

// UsageRow says that a usage flag needs one of some features.
type UsageRow struct {
	Usage Mention
	AnyOf []string
}
