impl Format {
    /// Returns the view of a FourCC, such as that of `DXT1`, or of the `D3DFORMAT` number that may stand
    /// in its place.
    pub const fn view_of_dds(value: u32) -> Option<View> {
        let entry = dds_entry(value);
        entry.view.view(entry.swizzle)
    }

    /// Tells whether a FourCC holds Y'CbCr. Its view then reads Y', Cb and Cr as green, blue
    /// and red.
    pub const fn dds_is_ycbcr(value: u32) -> bool {
        dds_entry(value).is_ycbcr
    }
}

const fn dds_entry(value: u32) -> &'static DdsFormatEntry {
    let entry = &DDS_FORMATS[find_dds((value as u64) << 32)];
    if entry.value != value {
        return &DDS_FORMATS[0];
    }
    entry
}
