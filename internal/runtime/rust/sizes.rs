/// Where one aspect of one layer of a mip level lies in a tightly packed copy buffer.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Layout<F = Format> {
    /// The format in which the aspect is copied.
    pub format: F,
    /// The aspect's size at this level. A subsampled plane's is rounded up.
    pub extent: Extent,
    /// The bytes in a row of blocks.
    pub row_pitch: u64,
    /// The bytes in a slice of such rows.
    pub slice_pitch: u64,
    /// The sum of the sizes of the aspects before this one. It is not aligned.
    pub offset: u64,
    /// The bytes in all slices.
    pub size: u64,
}

impl Format {
    /// Returns the format in which one aspect is copied.
    pub const fn aspect_format(self, aspect: Aspect) -> Option<Format> {
        match self.part(aspect) {
            Ok(part) => self.format_of(part).defined(),
            Err(_) => None,
        }
    }

    /// Returns the number of levels in a full mip chain. Here and below, the extent is level 0's.
    pub const fn level_count(self, width: u32, height: u32, depth: u32) -> Result<u32, Error> {
        let block = self.block_entry();
        if block.aspects.is_empty() {
            Err(Error::UnknownFormat)
        } else if Extent::new(width, height, depth).is_empty() {
            Err(Error::ZeroExtent)
        } else if !fills_blocks(width, block.width_multiple) {
            Err(Error::OddWidth)
        } else if !fills_blocks(height, block.height_multiple) {
            Err(Error::OddHeight)
        } else if block.power_of_two && !(width.is_power_of_two() && height.is_power_of_two()) {
            Err(Error::NotPowerOfTwo)
        } else {
            Ok((width | height | depth).ilog2() + 1)
        }
    }

    /// Returns the extent, pitches and size of one aspect of a mip level. Like the two calls below it
    /// sizes a level's data, of which PVRTC1 has at least 2x2 blocks; [`Format::region_size`] sizes a
    /// copy.
    pub const fn layout(
        self,
        aspect: Aspect,
        width: u32,
        height: u32,
        depth: u32,
        level: u32,
    ) -> Result<Layout, Error> {
        if level >= attempt!(self.level_count(width, height, depth)) {
            return Err(Error::Level);
        }
        let block = self.block_entry();
        let least = block.min_blocks as u64;
        let mut offset = 0;
        let mut parts = block.parts;
        while let [part, rest @ ..] = parts {
            let extent = part.extent(Extent::new(width, height, depth), level);
            let row_pitch = max(blocks(extent.width, block.width), least) * part.block_size as u64;
            let rows = max(blocks(extent.height, block.height), least);
            let slice_pitch = attempt!(multiply_add(row_pitch, rows, 0));
            let end = attempt!(multiply_add(
                slice_pitch,
                blocks(extent.depth, block.depth),
                offset
            ));
            if part.aspect.0 == aspect.0 {
                let format = self.format_of(part);
                let size = end - offset;
                return Ok(Layout {
                    format,
                    extent,
                    row_pitch,
                    slice_pitch,
                    offset,
                    size,
                });
            }
            offset = end;
            parts = rest;
        }
        Err(Error::Aspect)
    }

    /// Returns the bytes in one layer of a mip level, tightly packed and summed over all aspects.
    ///
    /// ```
    #[doc = concat!("# use ", module_path!(), "::*;")]
    /// if let Ok(bc1) = "BC1_RGB_UNORM_BLOCK".parse::<Format>() {
    ///     assert_eq!(bc1.level_size(256, 256, 1, 1), Ok(8192));
    ///     assert_eq!(bc1.level_size(256, 256, 1, 9), Err(Error::Level));
    /// }
    /// ```
    pub const fn level_size(
        self,
        width: u32,
        height: u32,
        depth: u32,
        level: u32,
    ) -> Result<u64, Error> {
        let Some(last) = self.block_entry().parts.last() else {
            return Err(Error::UnknownFormat);
        };
        let layout = attempt!(self.layout(last.aspect, width, height, depth, level));
        Ok(layout.offset + layout.size)
    }

    /// Returns the bytes in the first levels of a mip chain, for a number of layers.
    pub const fn chain_size(
        self,
        width: u32,
        height: u32,
        depth: u32,
        levels: u32,
        layers: u32,
    ) -> Result<u64, Error> {
        if levels > attempt!(self.level_count(width, height, depth)) || levels == 0 {
            return Err(Error::Level);
        }
        if layers == 0 {
            return Err(Error::Layers);
        }
        let mut total = 0;
        let mut level = 0;
        while level < levels {
            let size = attempt!(self.level_size(width, height, depth, level));
            total = attempt!(multiply_add(size, layers as u64, total));
            level += 1;
        }
        Ok(total)
    }

    const fn part(self, aspect: Aspect) -> Result<&'static PartEntry, Error> {
        let mut parts = self.block_entry().parts;
        if parts.is_empty() {
            return Err(Error::UnknownFormat);
        }
        while let [part, rest @ ..] = parts {
            if part.aspect.0 == aspect.0 {
                return Ok(part);
            }
            parts = rest;
        }
        Err(Error::Aspect)
    }

    const fn format_of(self, part: &PartEntry) -> Format {
        match part.aspect {
            Aspect::COLOR => self,
            _ => part.format,
        }
    }
}

impl PartEntry {
    /// The level is below 32.
    const fn extent(&self, image: Extent, level: u32) -> Extent {
        Extent::new(
            mip_side(image.width, level).div_ceil(self.width_divisor as u32),
            mip_side(image.height, level).div_ceil(self.height_divisor as u32),
            mip_side(image.depth, level),
        )
    }
}

const fn mip_side(side: u32, level: u32) -> u32 {
    max((side >> level) as u64, 1) as u32
}

/// Counts the blocks that cover some texels.
const fn blocks(texels: u32, block: u8) -> u64 {
    texels.div_ceil(block as u32) as u64
}

const fn fills_blocks(texels: u32, block: u8) -> bool {
    matches!(texels % block as u32, 0)
}
