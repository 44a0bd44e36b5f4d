package vkformat

import "strconv"

// FormatError is the type of the errors below, for use with errors.Is.
type FormatError string

// Error implements the error interface.
func (e FormatError) Error() string { return string(e) }

// The reasons for which a call can fail. An error that wraps one says which rule was broken.
const (
	ErrFormatUnknown  FormatError = "unknown Vulkan format"
	ErrFormatExtent   FormatError = "the extent is zero, or illegal for the format"
	ErrFormatLevel    FormatError = "the mip level, or the number of levels or layers, is out of range"
	ErrFormatAspect   FormatError = "not exactly one aspect of the format"
	ErrFormatOverflow FormatError = "the size does not fit into 64 bits"
	ErrFormatPitch    FormatError = "the row length, image height or pitch is illegal"
	ErrFormatPair     FormatError = "vkCmdCopyImage does not accept the pair of formats"
)

// These are strings, so that a constant becomes an error without an allocation.
type (
	vkfmtNameError   string
	vkfmtExtentError string
	vkfmtLevelError  string
	vkfmtPitchError  string
)

func (e vkfmtNameError) Error() string {
	return string(ErrFormatUnknown) + " " + strconv.Quote(string(e))
}
func (e vkfmtNameError) Unwrap() error { return ErrFormatUnknown }

func (e vkfmtExtentError) Error() string { return "illegal extent: " + string(e) }
func (e vkfmtExtentError) Unwrap() error { return ErrFormatExtent }

func (e vkfmtLevelError) Error() string { return "illegal levels or layers: " + string(e) }
func (e vkfmtLevelError) Unwrap() error { return ErrFormatLevel }

func (e vkfmtPitchError) Error() string { return "illegal pitch: " + string(e) }
func (e vkfmtPitchError) Unwrap() error { return ErrFormatPitch }

const vkfmtZeroExtent vkfmtExtentError = "width, height and depth must not be zero"
