/// A format of Vulkan 1.0 that can stand in for another.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Fallback<F = Format> {
    /// The format of the image or buffer, and the swizzle of its image view.
    pub view: View<F>,
    /// Set if the data must be converted, which the C header does. Otherwise it is uploaded as it is.
    pub converts: bool,
    /// Set if converting there and back may change a value.
    pub lossy: bool,
}

impl Format {
    /// Returns one of the format's fallbacks. The best comes first.
    pub const fn fallback(self, i: u32) -> Option<Fallback> {
        let all = self.fallback_list_entry().fallbacks;
        if i as usize >= all.len() {
            return None;
        }
        let FallbackEntry {
            format,
            swizzle,
            converts,
            lossy,
        } = all[i as usize];
        Some(Fallback {
            view: View {
                format,
                swizzle: Swizzle::row(swizzle),
            },
            converts,
            lossy,
        })
    }

    /// Returns the format's fallbacks, best first. A compressed format has none unless its family was
    /// named with `--decoders`.
    pub fn fallbacks(self) -> impl Iterator<Item = Fallback> {
        (0..).map_while(move |i| self.fallback(i))
    }

    /// Returns the format itself, or else its first fallback, for which `has` gives all the needed
    /// features. The swizzle is that of the data, and is composed with the fallback's. Fallbacks with a
    /// swizzle are passed over if anything is needed but sampling, filtering and transfers.
    /// A device of Vulkan 1.0 that reports no transfer features is taken to have them with any other
    /// feature of an image.
    pub fn choose(
        self,
        swizzle: [Swizzle; 4],
        needs: Features,
        has: impl FnMut(Format) -> Features,
    ) -> Result<Fallback, Error> {
        self.choose_with(swizzle, needs, Avoid::NOTHING, has)
    }

    /// Is [`Format::choose`], passing over the fallbacks of some kinds. The data's own swizzle is still
    /// returned.
    pub fn choose_with(
        self,
        swizzle: [Swizzle; 4],
        needs: Features,
        avoid: Avoid,
        mut has: impl FnMut(Format) -> Features,
    ) -> Result<Fallback, Error> {
        if self.aspects().is_empty() {
            return Err(Error::UnknownFormat);
        }
        let mut choice = self.find_choice(needs, avoid, 0, &mut has);
        if choice.is_none() && needs.0 & TRANSFER_FEATURES != 0 {
            // A device that reports transfer features at all does so for RGBA8.
            let rgba8 = Self::from_components(Numeric::Unorm, 8, 4).unwrap_or_default();
            if has(rgba8).0 & TRANSFER_FEATURES == 0 {
                choice = self.find_choice(needs, avoid, TRANSFER_FEATURES, &mut has);
            }
        }
        let mut choice = choice.ok_or(Error::Unsupported)?;
        choice.view = choice.view.compose(swizzle);
        Ok(choice)
    }

    /// Finds the first that will do. Any feature of an image brings the implied ones.
    fn find_choice(
        self,
        needs: Features,
        mut avoid: Avoid,
        implied: u64,
        has: &mut impl FnMut(Format) -> Features,
    ) -> Option<Fallback> {
        if !Features(SAMPLING_FEATURES).contains(needs) {
            avoid = avoid | Avoid::SWIZZLE;
        }
        let itself = Fallback {
            view: View {
                format: self,
                swizzle: Swizzle::IDENTITY,
            },
            converts: false,
            lossy: false,
        };
        let mut features_of = |format| match has(format).0 {
            bits if bits & !BUFFER_FEATURES != 0 && bits & implied == 0 => Features(bits | implied),
            bits => Features(bits),
        };
        core::iter::once(itself)
            .chain(self.fallbacks())
            .filter(|&next| !avoid.refuses(self, next))
            .find(|next| features_of(next.view.format).contains(needs))
    }
}

/// A set of the kinds of fallback that a caller refuses.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Avoid(u32);

impl Avoid {
    /// Any fallback will do.
    pub const NOTHING: Avoid = Avoid(0);
    /// Those with a swizzle.
    pub const SWIZZLE: Avoid = Avoid(1);
    /// Those that may change a value.
    pub const LOSS: Avoid = Avoid(2);
    /// Those that drop the stencil of a format with depth too.
    pub const LOST_ASPECT: Avoid = Avoid(4);

    fn refuses(self, format: Format, fallback: Fallback) -> bool {
        let has = |kind: Avoid| self.0 & kind.0 != 0;
        let both = Aspect::DEPTH | Aspect::STENCIL;
        let loses_aspect = format.aspects() == both && fallback.view.format.aspects() != both;
        has(Self::SWIZZLE) && fallback.view.is_swizzled()
            || has(Self::LOSS) && fallback.lossy
            || has(Self::LOST_ASPECT) && loses_aspect
    }
}

impl core::ops::BitOr for Avoid {
    type Output = Self;

    fn bitor(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }
}

impl View {
    fn is_swizzled(self) -> bool {
        self.swizzle != Swizzle::IDENTITY
    }

    /// Returns the view that reads what `swizzle` would read from this one's texels.
    fn compose(self, swizzle: [Swizzle; 4]) -> View {
        let mut both = self;
        for (read, source) in both.swizzle.iter_mut().zip(swizzle) {
            match Swizzle::CHANNELS
                .iter()
                .position(|&channel| channel == source)
            {
                Some(channel) if self.is_swizzled() => *read = self.swizzle[channel],
                _ if source != Swizzle::Identity => *read = source,
                _ => {}
            }
        }
        both
    }
}
