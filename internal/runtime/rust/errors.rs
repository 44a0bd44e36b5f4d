/// The rule that a call has broken.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Error {
    /// The format is not known, or is `UNDEFINED`.
    UnknownFormat,
    /// The width, height or depth is zero.
    ZeroExtent,
    /// A 4:2:2 or 4:2:0 image has an odd width.
    OddWidth,
    /// A 4:2:0 image has an odd height.
    OddHeight,
    /// The format's width and height must be powers of two.
    NotPowerOfTwo,
    /// A Y'CbCr image cannot be 3D.
    YCbCrVolume,
    /// The mip level, or the number of levels, is out of range.
    Level,
    /// The number of layers is out of range.
    Layers,
    /// The mask is not exactly one aspect of the format.
    Aspect,
    /// A size does not fit into 64 bits, or an extent into 32.
    Overflow,
    /// The row length is neither 0, nor reaches the width in whole blocks.
    RowLength,
    /// The image height is neither 0, nor reaches the height in whole blocks.
    ImageHeight,
    /// The row length spans 2 GiB or more.
    LongRow,
    /// `vkCmdCopyImage` does not accept the pair of formats.
    Pair,
    /// The format's texels cannot be read or written one by one.
    NoTexels,
    /// The buffer is too short for the texels.
    ShortBuffer,
    /// The device has neither the format nor a fallback with the needed features.
    Unsupported,
}

impl core::fmt::Display for Error {
    fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        f.write_str(match self {
            Self::UnknownFormat => "unknown Vulkan format",
            Self::ZeroExtent => "width, height and depth must not be zero",
            Self::OddWidth => "the width of a 4:2:2 or 4:2:0 image must be even",
            Self::OddHeight => "the height of a 4:2:0 image must be even",
            Self::NotPowerOfTwo => "the format's width and height must be powers of two",
            Self::YCbCrVolume => "a Y'CbCr image cannot be 3D",
            Self::Level => "the mip level, or the number of levels, is out of range",
            Self::Layers => "the number of layers is out of range",
            Self::Aspect => "not exactly one aspect of the format",
            Self::Overflow => "the result is too large for its type",
            Self::RowLength => "the row length must be 0, or reach the width in whole blocks",
            Self::ImageHeight => "the image height must be 0, or reach the height in whole blocks",
            Self::LongRow => "a row length must span less than 2 GiB",
            Self::Pair => "vkCmdCopyImage does not accept the pair of formats",
            Self::NoTexels => "the format's texels cannot be read or written one by one",
            Self::ShortBuffer => "the buffer is too short for the texels",
            Self::Unsupported => "the device has neither the format nor a fallback",
        })
    }
}

impl core::error::Error for Error {}

/// Stands in for `?`, which a `const fn` cannot use.
macro_rules! attempt {
    ($result:expr) => {
        match $result {
            Ok(value) => value,
            Err(error) => return Err(error),
        }
    };
}

/// Returns `a * b + c`.
const fn multiply_add(a: u64, b: u64, c: u64) -> Result<u64, Error> {
    let sum = a as u128 * b as u128 + c as u128;
    if sum > u64::MAX as u128 {
        return Err(Error::Overflow);
    }
    Ok(sum as u64)
}

const fn add(a: u64, b: u64) -> Result<u64, Error> {
    multiply_add(a, 1, b)
}

const fn max(a: u64, b: u64) -> u64 {
    if a > b {
        return a;
    }
    b
}
