/// A part of an image and its place in a buffer. It has the memory layout of `VkBufferImageCopy`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[repr(C)]
pub struct Region {
    /// The first byte in the buffer.
    pub offset: u64,
    /// The texels from row to row; 0 is tight.
    pub row_length: u32,
    /// The texels from slice to slice; 0 is tight.
    pub image_height: u32,
    /// Exactly one aspect.
    pub aspect: Aspect,
    /// The mip level.
    pub level: u32,
    /// The first layer.
    pub base_layer: u32,
    /// The number of layers.
    pub layers: u32,
    /// The first texel's x, y and z.
    pub origin: [i32; 3],
    /// The size at this level, in the aspect's own texels.
    pub extent: Extent,
}

/// An image, and what its staging buffer must keep to.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Image {
    /// The size of level 0.
    pub extent: Extent,
    /// The number of mip levels.
    pub levels: u32,
    /// The number of layers.
    pub layers: u32,
    /// What each region's offset is a multiple of, besides Vulkan's own alignment; 0 is none.
    pub offset_alignment: u32,
    /// What the bytes from row to row are a multiple of; 0 is none.
    pub pitch_alignment: u32,
}

/// The layout of a staging buffer, from [`Format::plan`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Plan {
    format: Format,
    image: Image,
    size: u64,
}

impl Plan {
    /// Returns the bytes that the buffer needs.
    pub const fn size(&self) -> u64 {
        self.size
    }

    /// Returns a region for each level and aspect, in that order.
    pub fn regions(self) -> impl Iterator<Item = Region> {
        (0..self.region_count()).scan(0, move |end, i| {
            let region;
            (region, *end) = self.place(i, *end).ok()?;
            Some(region)
        })
    }

    const fn region_count(&self) -> usize {
        self.image.levels as usize * self.format.block_entry().parts.len()
    }

    /// Returns a region at the first legal offset from `start` on, and its end.
    const fn place(&self, i: usize, start: u64) -> Result<(Region, u64), Error> {
        let Self { format, image, .. } = *self;
        let block = format.block_entry();
        let part = &block.parts[i % block.parts.len()];
        let level = (i / block.parts.len()) as u32;
        let step = lcm(part.alignment as u64, image.offset_alignment as u64);
        let mut region = Region {
            offset: attempt!(multiply_add(start.div_ceil(step), step, 0)),
            row_length: 0,
            image_height: 0,
            aspect: part.aspect,
            level,
            base_layer: 0,
            layers: image.layers,
            origin: [0; 3],
            extent: part.extent(image.extent, level),
        };
        let Extent {
            width,
            height,
            depth,
        } = region.extent;
        if image.pitch_alignment != 0 {
            region.row_length =
                attempt!(format.row_length(part.aspect, width, image.pitch_alignment));
        }
        // PVRTC1's data has at least 2x2 blocks, which a copy of a small level does not count. So its
        // layers are further apart than tight ones, and it ends after the copy does.
        let is_padded = block.min_blocks > 1;
        if is_padded && (image.layers != 1 || depth != 1) {
            let least_width = block.min_blocks as u32 * block.width as u32;
            let least_height = block.min_blocks as u32 * block.height as u32;
            if width < least_width && region.row_length < least_width {
                region.row_length = least_width;
            }
            if height < least_height {
                region.image_height = least_height;
            }
        }
        let mut size = attempt!(format.region_size(region));
        if is_padded {
            size = max(
                size,
                attempt!(format.chain_size(width, height, depth, 1, image.layers)),
            );
        }
        Ok((region, attempt!(add(region.offset, size))))
    }
}

impl Format {
    /// Returns what `bufferOffset` must be a multiple of, on a graphics queue.
    pub const fn offset_alignment(self, aspect: Aspect) -> Option<u32> {
        match self.part(aspect) {
            Ok(part) => Some(part.alignment as u32),
            Err(_) => None,
        }
    }

    /// Returns the bytes from a region's offset to its last byte: no padding follows the last row.
    pub const fn region_size(self, region: Region) -> Result<u64, Error> {
        let part = attempt!(self.part(region.aspect));
        let block = self.block_entry();
        let Region {
            extent,
            row_length,
            image_height,
            ..
        } = region;
        if extent.is_empty() {
            return Err(Error::ZeroExtent);
        } else if region.layers == 0 || region.layers == u32::MAX {
            return Err(Error::Layers);
        } else if !is_legal_length(row_length, extent.width, block.width) {
            return Err(Error::RowLength);
        } else if !is_legal_length(image_height, extent.height, block.height) {
            return Err(Error::ImageHeight);
        } else if !self.row_length_fits(blocks(row_length, block.width), part) {
            return Err(Error::LongRow);
        }
        let last_row = blocks(extent.width, block.width) * part.block_size as u64;
        let pitch = max(
            blocks(row_length, block.width) * part.block_size as u64,
            last_row,
        );
        let last_slice = blocks(extent.height, block.height);
        let slice_rows = max(blocks(image_height, block.height), last_slice);
        let slices = region.layers as u64 * blocks(extent.depth, block.depth);
        let full_rows = attempt!(multiply_add(slices - 1, slice_rows, last_slice - 1));
        let size = attempt!(multiply_add(full_rows, pitch, last_row));
        attempt!(add(region.offset, size));
        Ok(size)
    }

    /// Returns the smallest legal `bufferRowLength` for a width, in the aspect's own texels, whose
    /// pitch in bytes is a multiple of the alignment. An alignment of 0 is none.
    pub const fn row_length(
        self,
        aspect: Aspect,
        width: u32,
        pitch_alignment: u32,
    ) -> Result<u32, Error> {
        let part = attempt!(self.part(aspect));
        if width == 0 {
            return Err(Error::ZeroExtent);
        }
        let block_width = self.block_entry().width;
        let size = part.block_size as u64;
        let step = lcm(size, pitch_alignment as u64);
        let row_blocks = (blocks(width, block_width) * size).next_multiple_of(step) / size;
        let texels = row_blocks * block_width as u64;
        if !self.row_length_fits(row_blocks, part) || texels > u32::MAX as u64 {
            return Err(Error::LongRow);
        }
        Ok(texels as u32)
    }

    /// Returns the most levels that an image may have: those of the full chain, or 1 for a format
    /// that needs a Y'CbCr conversion on every device.
    pub const fn max_levels(self, width: u32, height: u32, depth: u32) -> Result<u32, Error> {
        let count = attempt!(self.level_count(width, height, depth));
        match (self.block_entry().single_level, depth) {
            (false, _) => Ok(count),
            (true, 1) => Ok(1),
            (true, _) => Err(Error::YCbCrVolume),
        }
    }

    /// Lays out a staging buffer for a whole image. Each region has room for its level's data, at the
    /// first legal offset after the one before.
    ///
    /// ```
    #[doc = concat!("# use ", module_path!(), "::*;")]
    /// if let Ok(rgba) = "R8G8B8A8_UNORM".parse::<Format>() {
    ///     let extent = Extent::new(4, 4, 1);
    ///     let plan = rgba.plan(Image { extent, levels: 3, layers: 1, ..Image::default() })?;
    ///     assert!(plan.regions().map(|region| region.offset).eq([0, 64, 80]));
    ///     assert_eq!(plan.size(), 84);
    /// }
    /// # Ok::<(), Error>(())
    /// ```
    pub const fn plan(self, image: Image) -> Result<Plan, Error> {
        let Extent {
            width,
            height,
            depth,
        } = image.extent;
        if image.levels > attempt!(self.max_levels(width, height, depth)) || image.levels == 0 {
            return Err(Error::Level);
        }
        if depth > 1 && image.layers > 1 {
            return Err(Error::Layers);
        }
        let mut plan = Plan {
            format: self,
            image,
            size: 0,
        };
        let mut i = 0;
        while i < plan.region_count() {
            plan.size = attempt!(plan.place(i, plan.size)).1;
            i += 1;
        }
        Ok(plan)
    }

    /// Tells whether `vkCmdCopyImage` accepts the pair in core Vulkan. It is false for `UNDEFINED` and
    /// for multi-planar formats: ask of a plane's format.
    pub const fn copies_to(self, destination: Format) -> bool {
        let from = self.block_entry();
        let to = destination.block_entry();
        let are_compressed = from.compression.is_some() && to.compression.is_some();
        let are_alike =
            from.width == to.width && from.height == to.height && from.depth == to.depth;
        self.plane_count() == 1
            && self.size_compatible(destination)
            && (!are_compressed || are_alike)
    }

    /// Returns the extent that `vkCmdCopyImage` covers in the destination, from that in the source.
    /// The last block may overhang the level's edge.
    pub const fn copy_extent(self, destination: Format, extent: Extent) -> Result<Extent, Error> {
        if !self.copies_to(destination) {
            return Err(Error::Pair);
        }
        if extent.is_empty() {
            return Err(Error::ZeroExtent);
        }
        let from = self.block_entry();
        let to = destination.block_entry();
        Ok(Extent::new(
            attempt!(scale_side(extent.width, from.width, to.width)),
            attempt!(scale_side(extent.height, from.height, to.height)),
            attempt!(scale_side(extent.depth, from.depth, to.depth)),
        ))
    }

    /// Tells whether a row is below 2 GiB (VUID 09108), in the aspect's blocks and in the format's.
    const fn row_length_fits(self, row_blocks: u64, part: &PartEntry) -> bool {
        row_blocks * max(part.block_size as u64, self.block_size() as u64) < 1 << 31
    }
}

const fn scale_side(texels: u32, from: u8, to: u8) -> Result<u32, Error> {
    if from == to {
        return Ok(texels);
    }
    match (blocks(texels, from) as u32).checked_mul(to as u32) {
        Some(scaled) => Ok(scaled),
        None => Err(Error::Overflow),
    }
}

const fn is_legal_length(length: u32, extent: u32, block: u8) -> bool {
    length == 0 || length >= extent && fills_blocks(length, block)
}

/// Returns the least common multiple, for which `b` may be 0.
const fn lcm(a: u64, b: u64) -> u64 {
    let mut divisor = a;
    let mut rest = max(b, 1);
    while rest != 0 {
        (divisor, rest) = (rest, divisor % rest);
    }
    a / divisor * max(b, 1)
}
