/// The bits of a texel that hold one code.
struct Run {
    channel: usize,
    offset: u32,
    bits: u32,
    is_signed: bool,
}

impl Format {
    /// Returns the fields, and a shared exponent in the place of alpha.
    fn runs(self) -> impl Iterator<Item = Run> {
        let exponent = self.channel(Channel::E).map(|exponent| Run {
            channel: 3,
            offset: exponent.offset.unwrap_or(0),
            bits: exponent.bits,
            is_signed: false,
        });
        let fields = self.codec_entry().fields.iter().map(|field| Run {
            channel: field.channel.into(),
            offset: field.offset,
            bits: field.bits,
            is_signed: field.is_signed,
        });
        fields.chain(exponent)
    }
}

impl Run {
    fn mask(&self) -> u64 {
        u64::MAX >> (64 - self.bits)
    }

    fn bytes(&self) -> core::ops::Range<usize> {
        self.offset as usize / 8..(self.offset + self.bits).div_ceil(8) as usize
    }

    fn get(&self, texel: &[u8]) -> i64 {
        let bytes = texel[self.bytes()].iter();
        let word = bytes.rfold(0, |word, &byte| (word << 8) | u128::from(byte));
        let code = (word >> (self.offset % 8)) as u64 & self.mask();
        if self.is_signed {
            return sign_extend(code, self.bits);
        }
        code as i64
    }

    /// Clamps a value to the run, except at 64 bits. The run's bits in the texel must be 0.
    fn put(&self, texel: &mut [u8], value: i64) {
        let highest = (self.mask() >> u32::from(self.is_signed)) as i64;
        let code = match (self.bits, self.is_signed) {
            (64, _) => value,
            (_, true) => value.clamp(!highest, highest),
            (_, false) => value.clamp(0, highest),
        };
        let mut word = u128::from(code as u64 & self.mask()) << (self.offset % 8);
        for byte in &mut texel[self.bytes()] {
            *byte |= word as u8;
            word >>= 8;
        }
    }
}
