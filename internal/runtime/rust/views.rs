/// A `VkComponentSwizzle`. Four of them have the layout of `VkComponentMapping`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[repr(i32)]
pub enum Swizzle {
    /// The component itself.
    #[default]
    Identity,
    /// 0.
    Zero,
    /// 1.
    One,
    /// Red.
    R,
    /// Green.
    G,
    /// Blue.
    B,
    /// Alpha.
    A,
}

impl Swizzle {
    /// The swizzle that changes nothing.
    pub const IDENTITY: [Swizzle; 4] = [Self::Identity; 4];

    const ALL: [Swizzle; 7] = [
        Self::Identity,
        Self::Zero,
        Self::One,
        Self::R,
        Self::G,
        Self::B,
        Self::A,
    ];
    const CHANNELS: [Swizzle; 4] = [Self::R, Self::G, Self::B, Self::A];

    /// Returns a row of the table of swizzles.
    const fn row(row: u8) -> [Swizzle; 4] {
        let MappingEntry { r, g, b, a } = SWIZZLES[row as usize];
        [
            Self::ALL[r as usize],
            Self::ALL[g as usize],
            Self::ALL[b as usize],
            Self::ALL[a as usize],
        ]
    }
}

/// A format, and the swizzle through which it reads some data rightly.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct View<F = Format> {
    /// The format of the image.
    pub format: F,
    /// [`Swizzle::IDENTITY`] if the format has the data's very layout.
    pub swizzle: [Swizzle; 4],
}

const COLOR_CHANNELS: [Channel; 4] = [Channel::R, Channel::G, Channel::B, Channel::A];

impl Format {
    /// Returns the view of UNORM texels of this many bits, as DDS, BMP, X11 and SDL describe them. The
    /// masks are of red, green, blue and alpha. A channel that is absent has the mask 0, and luminance
    /// has three equal masks. It searches all formats.
    pub fn view_of_masks(bits: u32, masks: [u32; 4]) -> Option<View> {
        Self::best_for_masks(Numeric::Unorm, bits, masks)
    }

    /// Is [`Format::view_of_masks`] for SNORM texels, as in a DDS bump map.
    pub fn view_of_signed_masks(bits: u32, masks: [u32; 4]) -> Option<View> {
        Self::best_for_masks(Numeric::Snorm, bits, masks)
    }

    fn best_for_masks(numeric: Numeric, bits: u32, masks: [u32; 4]) -> Option<View> {
        if bits > 32 || masks == [0; 4] {
            return None;
        }
        let candidates = Self::all().filter(|f| f.is_plain_color(numeric, bits.into()));
        let best = candidates
            .filter_map(|f| f.match_masks(masks))
            .min_by_key(|&(_, moved)| moved);
        best.map(|(view, _)| view)
    }

    /// Returns the format with `count` components of equal width, in RGBA order, as in a glTF accessor.
    /// It searches all formats.
    pub fn from_components(numeric: Numeric, bits: u32, count: u32) -> Option<Format> {
        Self::all().find(|f| {
            let is_in_place = |(i, channel)| {
                f.channel(channel)
                    .is_some_and(|c| c.bits == bits && c.offset == Some(i * bits))
            };
            f.is_plain_color(numeric, u64::from(bits) * u64::from(count))
                && f.component_count() == count
                && (0..count).zip(COLOR_CHANNELS).all(is_in_place)
        })
    }

    /// Returns the view that reads the masks, and how many of its channels are not the format's own.
    fn match_masks(self, masks: [u32; 4]) -> Option<(View, usize)> {
        let mask_of = |c: Component| (((1u64 << c.bits) - 1) << c.offset.unwrap_or(0)) as u32;
        let own = COLOR_CHANNELS.map(|channel| self.channel(channel).map_or(0, mask_of));
        if own == masks {
            return Some((
                View {
                    format: self,
                    swizzle: Swizzle::IDENTITY,
                },
                0,
            ));
        }
        let mut swizzle = [Swizzle::Zero, Swizzle::Zero, Swizzle::Zero, Swizzle::One];
        for (source, mask) in swizzle.iter_mut().zip(masks).filter(|&(_, mask)| mask != 0) {
            *source = Swizzle::CHANNELS[own.iter().position(|&other| other == mask)?];
        }
        let moved = own.iter().zip(&masks).filter(|(a, b)| a != b).count();
        Some((
            View {
                format: self,
                swizzle,
            },
            moved,
        ))
    }

    /// Tells whether the format has color texels of this many bits, one after the other.
    fn is_plain_color(self, numeric: Numeric, bits: u64) -> bool {
        u64::from(self.block_size()) * 8 == bits
            && self.numeric() == Some(numeric)
            && self.is_color()
            && self.texels_per_block() == 1
            && self.encoding().is_none()
    }

    const fn view(self, swizzle_row: u8) -> Option<View> {
        match self.defined() {
            Some(format) => Some(View {
                format,
                swizzle: Swizzle::row(swizzle_row),
            }),
            None => None,
        }
    }
}
