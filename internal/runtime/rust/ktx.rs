impl Format {
    /// Returns KTX2's data format descriptor, with its leading size word.
    pub const fn ktx_descriptor(self) -> Option<&'static [u8]> {
        match self.ktx_entry().descriptor {
            [] => None,
            descriptor => Some(descriptor),
        }
    }

    /// Returns the bytes in one layer of a level of a KTX2 file. It differs from [`Format::level_size`]
    /// for depth with stencil, which KTX2 interleaves. A format that KTX2 prohibits is unknown to it.
    pub const fn ktx_level_size(
        self,
        width: u32,
        height: u32,
        depth: u32,
        level: u32,
    ) -> Result<u64, Error> {
        let (1.., [first, ..]) = (self.ktx_type_size(), self.block_entry().parts) else {
            return Err(Error::UnknownFormat);
        };
        let layout = attempt!(self.layout(first.aspect, width, height, depth, level));
        multiply_add(
            layout.size / first.block_size as u64,
            self.ktx_entry().block_size as u64,
            0,
        )
    }
}
