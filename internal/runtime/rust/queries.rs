/// A size in texels.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[repr(C)]
pub struct Extent {
    /// The size in x.
    pub width: u32,
    /// The size in y.
    pub height: u32,
    /// The size in z.
    pub depth: u32,
}

impl Extent {
    /// Returns the extent with these sides.
    pub const fn new(width: u32, height: u32, depth: u32) -> Self {
        Self {
            width,
            height,
            depth,
        }
    }

    const fn is_empty(self) -> bool {
        self.width == 0 || self.height == 0 || self.depth == 0
    }
}

/// One component of a format.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Component {
    /// What the component holds.
    pub channel: Channel,
    /// How its bits are read. A shared exponent has none.
    pub numeric: Option<Numeric>,
    /// The width, or 0 where compression leaves no fixed one.
    pub bits: u32,
    /// The place from bit 0 of the plane's element, read little-endian. Compressed and combined
    /// depth/stencil formats have none.
    pub offset: Option<u32>,
    /// The plane that holds it.
    pub plane: u32,
}

/// One plane of a format.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Plane<F = Format> {
    /// The single-plane format with the plane's layout.
    pub format: F,
    /// How many times narrower than the image the plane is.
    pub width_divisor: u32,
    /// How many times lower than the image the plane is.
    pub height_divisor: u32,
}

impl Format {
    /// Returns the known formats, in order of value with `UNDEFINED` first.
    pub fn all() -> impl Iterator<Item = Format> {
        ROWS.iter().skip(1).map(|row| row.format)
    }

    /// Tells whether this module describes the format. `UNDEFINED` is known, but has no layout.
    #[inline]
    pub const fn known(self) -> bool {
        self.index() != 0
    }

    /// Returns the bytes in a texel block. For depth/stencil and multi-planar formats it is a plain
    /// sum that sizes no buffer: use [`Format::level_size`] or [`Format::layout`].
    #[inline]
    pub const fn block_size(self) -> u32 {
        match self.slot() {
            Some(slot) => slot.block_size as u32,
            None => 0,
        }
    }

    /// Returns the size of a texel block.
    #[inline]
    pub const fn block_extent(self) -> Extent {
        let block = self.block_entry();
        Extent::new(block.width as u32, block.height as u32, block.depth as u32)
    }

    /// Returns the number of components. Padding and a shared exponent are none.
    pub const fn component_count(self) -> u32 {
        self.packing_entry().places.len() as u32
    }

    /// Returns a component, in the order of the format's name.
    pub const fn component(self, i: u32) -> Option<Component> {
        if i >= self.component_count() {
            return None;
        }
        let place = &self.packing_entry().places[i as usize];
        let Some(channel) = place.channel else {
            return None;
        };
        Some(Component {
            channel,
            numeric: self.reading_entry().component_numerics[i as usize],
            bits: place.bits as u32,
            offset: if place.offset < 0 {
                None
            } else {
                Some(place.offset as u32)
            },
            plane: place.plane as u32,
        })
    }

    /// Returns the components, in the order of the format's name.
    pub fn components(self) -> impl Iterator<Item = Component> {
        (0..).map_while(move |i| self.component(i))
    }

    /// Returns the first component of a channel, or for `E` the shared exponent.
    pub const fn channel(self, channel: Channel) -> Option<Component> {
        let mut i = 0;
        while let Some(component) = self.component(i) {
            if component.channel as u16 == channel as u16 {
                return Some(component);
            }
            i += 1;
        }
        let packing = self.packing_entry();
        if !matches!(channel, Channel::E) || packing.exponent_bits == 0 {
            return None;
        }
        Some(Component {
            channel,
            numeric: None,
            bits: packing.exponent_bits as u32,
            offset: Some(packing.exponent_offset as u32),
            plane: 0,
        })
    }

    /// Tells whether the format has a channel.
    pub const fn has(self, channel: Channel) -> bool {
        self.channel(channel).is_some()
    }

    /// Returns a plane. That of a single-plane format is the format itself.
    pub const fn plane(self, i: u32) -> Option<Plane> {
        if i >= self.plane_count() {
            return None;
        }
        let part = &self.block_entry().parts[i as usize];
        Some(Plane {
            format: if self.plane_count() == 1 {
                self
            } else {
                part.format
            },
            width_divisor: part.width_divisor as u32,
            height_divisor: part.height_divisor as u32,
        })
    }

    /// Returns the planes.
    pub fn planes(self) -> impl Iterator<Item = Plane> {
        (0..).map_while(move |i| self.plane(i))
    }

    /// Returns the sRGB format with this layout, which may be `self`, or else `UNDEFINED`.
    ///
    /// ```
    #[doc = concat!("# use ", module_path!(), "::*;")]
    /// assert_eq!(Format::UNDEFINED.srgb(), Format::UNDEFINED);
    /// for format in Format::all().filter(|f| f.srgb() != Format::UNDEFINED) {
    ///     assert_eq!(format.srgb().numeric(), Some(Numeric::Srgb));
    /// }
    /// ```
    pub const fn srgb(self) -> Format {
        match self.numeric() {
            Some(Numeric::Srgb) => self,
            _ => self.row_entry().twin,
        }
    }

    /// Returns the UNORM twin of an sRGB format, and any other known format as it is.
    pub const fn linear(self) -> Format {
        match self.numeric() {
            Some(Numeric::Srgb) => self.row_entry().twin,
            _ => self.row_entry().format,
        }
    }

    /// Tells whether two formats are of one compatibility class. For a plane, ask its format.
    pub const fn compatible(self, other: Format) -> bool {
        matches!((self.class(), other.class()), (Some(a), Some(b)) if a as u16 == b as u16)
    }

    /// Tells whether two color formats have one block size, and neither or both have only alpha.
    /// Any other format is size-compatible with itself alone; for a plane, ask its format.
    pub const fn size_compatible(self, other: Format) -> bool {
        if !self.is_color() || !other.is_color() {
            return self.0 == other.0 && !self.aspects().is_empty();
        }
        self.block_size() == other.block_size() && self.is_alpha_only() == other.is_alpha_only()
    }

    const fn is_alpha_only(self) -> bool {
        self.component_count() == 1 && self.has(Channel::A)
    }

    /// Returns `None` for `UNDEFINED`.
    const fn defined(self) -> Option<Format> {
        match self.0 {
            0 => None,
            _ => Some(self),
        }
    }

    /// Finds a format by a perfect hash.
    #[inline]
    const fn slot(self) -> Option<&'static SlotEntry> {
        let key = self.0 as u32;
        let bucket = key.wrapping_mul(VALUE_FIRST as u32) as u64 >> (32 - VALUE_BUCKET_BITS);
        let hash = key.wrapping_mul(VALUE_MULTIPLIERS[bucket as usize]);
        let slot = &VALUE_SLOTS[(hash >> (32 - VALUE_SLOT_BITS)) as usize];
        if slot.format.0 != self.0 {
            return None;
        }
        Some(slot)
    }

    /// Returns the format's number in the tables, or 0.
    #[inline]
    const fn index(self) -> usize {
        match self.slot() {
            Some(slot) => slot.row as usize,
            None => 0,
        }
    }
}

/// Returns `None` for the empty text, with which the tables spell absence.
const fn text(stored: &'static str) -> Option<&'static str> {
    if stored.is_empty() {
        return None;
    }
    Some(stored)
}
