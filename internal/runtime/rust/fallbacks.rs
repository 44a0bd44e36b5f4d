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
    pub fn choose(
        self,
        swizzle: [Swizzle; 4],
        needs: Features,
        mut has: impl FnMut(Format) -> Features,
    ) -> Result<Fallback, Error> {
        if self.aspects().is_empty() {
            return Err(Error::UnknownFormat);
        }
        let view = View {
            format: self,
            swizzle: Swizzle::IDENTITY,
        };
        let itself = Fallback {
            view,
            converts: false,
            lossy: false,
        };
        let may_swizzle = Features(SAMPLING_FEATURES).contains(needs);
        let choice = core::iter::once(itself)
            .chain(self.fallbacks())
            .filter(|next| may_swizzle || !next.view.is_swizzled())
            .find(|next| has(next.view.format).contains(needs))
            .ok_or(Error::Unsupported)?;
        Ok(Fallback {
            view: choice.view.compose(swizzle),
            ..choice
        })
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
