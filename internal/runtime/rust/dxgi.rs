impl Format {
    /// Returns the format with the bits and meaning of a `DXGI_FORMAT`. Of several, it is UNORM, and then has the
    /// lowest value.
    pub const fn from_dxgi(value: u32) -> Option<Format> {
        dxgi_entry(value).format.defined()
    }

    /// Returns, for a `DXGI_FORMAT` with an X, the format with alpha in its place, which must be ignored.
    pub const fn from_dxgi_opaque(value: u32) -> Option<Format> {
        dxgi_entry(value).opaque.defined()
    }

    /// Returns the counterpart of a `DXGI_FORMAT`, or else a format that reads its bytes through a swizzle.
    pub const fn view_of_dxgi(value: u32) -> Option<View> {
        let entry = dxgi_entry(value);
        entry.view.view(entry.swizzle)
    }

    /// Tells whether a `DXGI_FORMAT` holds Y'CbCr. Its view then reads Y', Cb and Cr as green, blue
    /// and red.
    pub const fn dxgi_is_ycbcr(value: u32) -> bool {
        dxgi_entry(value).is_ycbcr
    }
}

const fn dxgi_entry(value: u32) -> &'static DxgiFormatEntry {
    let entry = &DXGI_FORMATS[find_dxgi((value as u64) << 32)];
    if entry.value != value {
        return &DXGI_FORMATS[0];
    }
    entry
}
