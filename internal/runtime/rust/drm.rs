impl Format {
    /// Returns the format with the bits and meaning of a fourcc code. Of several, it is UNORM, and then has the
    /// lowest value.
    pub const fn from_drm(value: u32) -> Option<Format> {
        drm_entry(value).format.defined()
    }

    /// Returns, for a fourcc code with an X, the format with alpha in its place, which must be ignored.
    pub const fn from_drm_opaque(value: u32) -> Option<Format> {
        drm_entry(value).opaque.defined()
    }

    /// Returns the counterpart of a fourcc code, or else a format that reads its bytes through a swizzle.
    pub const fn view_of_drm(value: u32) -> Option<View> {
        let entry = drm_entry(value);
        entry.view.view(entry.swizzle)
    }

    /// Tells whether a fourcc code holds Y'CbCr. Its view then reads Y', Cb and Cr as green, blue
    /// and red.
    pub const fn drm_is_ycbcr(value: u32) -> bool {
        drm_entry(value).is_ycbcr
    }
}

const fn drm_entry(value: u32) -> &'static DrmFormatEntry {
    let entry = &DRM_FORMATS[find_drm((value as u64) << 32)];
    if entry.value != value {
        return &DRM_FORMATS[0];
    }
    entry
}
