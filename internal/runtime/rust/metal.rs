impl Format {
    /// Returns the format with the bits and meaning of an `MTLPixelFormat`. Of several, it is UNORM, and then has the
    /// lowest value.
    pub const fn from_metal(value: u32) -> Option<Format> {
        metal_entry(value).format.defined()
    }
}

const fn metal_entry(value: u32) -> &'static MetalFormatEntry {
    let entry = &METAL_FORMATS[find_metal((value as u64) << 32)];
    if entry.value != value {
        return &METAL_FORMATS[0];
    }
    entry
}
