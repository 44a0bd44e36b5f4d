impl Format {
    /// Returns the format with the bits and meaning of a `GPUTextureFormat`, as `"rgba8unorm"`. Of
    /// several, it has the lowest value.
    pub const fn from_webgpu(name: &str) -> Option<Format> {
        let entry = &WEBGPU_FORMATS[find_webgpu(text_key(name))];
        if !same_bytes(entry.name.as_bytes(), name.as_bytes()) {
            return None;
        }
        entry.format.defined()
    }
}

const fn same_bytes(a: &[u8], b: &[u8]) -> bool {
    let mut i = 0;
    while i < a.len() && i < b.len() && a[i] == b[i] {
        i += 1;
    }
    i == a.len() && i == b.len()
}
