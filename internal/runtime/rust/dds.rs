impl Format {
    /// Returns the view of a FourCC, such as that of `DXT1`, or of the `D3DFORMAT` number that may stand
    /// in its place.
    pub const fn view_of_dds(value: u32) -> Option<View> {
        let entry = dds_entry(value);
        entry.view.view(entry.swizzle)
    }
}

const fn dds_entry(value: u32) -> &'static DdsFormatEntry {
    let entry = &DDS_FORMATS[find_dds((value as u64) << 32)];
    if entry.value != value {
        return &DDS_FORMATS[0];
    }
    entry
}
