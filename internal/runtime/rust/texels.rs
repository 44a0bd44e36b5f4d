impl Format {
    /// Reads the texel at the start of a buffer as red, green, blue and alpha. Bytes are little-endian
    /// on every machine. Missing color is 0 and missing alpha 1; depth or stencil comes first; sRGB
    /// color is made linear. It takes the formats of [`Format::has_texels`].
    ///
    /// ```
    #[doc = concat!("# use ", module_path!(), "::*;")]
    /// if let Ok(format) = "R5G6B5_UNORM_PACK16".parse::<Format>() {
    ///     assert_eq!(format.decode(&[0x00, 0xf8]), Ok([1.0, 0.0, 0.0, 1.0]));
    ///     assert_eq!(format.decode(&[0x00]), Err(Error::ShortBuffer));
    /// }
    /// ```
    pub fn decode(self, texel: &[u8]) -> Result<[f32; 4], Error> {
        let mut rgba = [[0.0; 4]];
        self.decode_row(texel, &mut rgba)?;
        Ok(rgba[0])
    }

    /// The reverse of [`Format::decode`]. It clamps, rounds to nearest with ties to even (up, under a
    /// shared exponent), and writes unused bits as 0. NaN becomes 0 unless the format has NaN. A value
    /// too large for a signed float with infinities becomes infinite, and for other floats the largest
    /// finite value.
    pub fn encode(self, texel: &mut [u8], rgba: [f32; 4]) -> Result<(), Error> {
        self.encode_row(texel, &[rgba])
    }

    /// Reads the codes in a texel: signed for SNORM, SSCALED, SINT and SFIXED5, and otherwise the raw
    /// bits, also of floats. A shared exponent comes in the place of alpha.
    pub fn decode_int(self, texel: &[u8]) -> Result<[i64; 4], Error> {
        let mut codes = [[0; 4]];
        self.decode_int_row(texel, &mut codes)?;
        Ok(codes[0])
    }

    /// The reverse of [`Format::decode_int`]. It clamps each code to its width, except at 64 bits.
    pub fn encode_int(self, texel: &mut [u8], codes: [i64; 4]) -> Result<(), Error> {
        self.encode_int_row(texel, &[codes])
    }

    /// [`Format::decode`] for `rgba.len()` texels.
    pub fn decode_row(self, texels: &[u8], rgba: &mut [[f32; 4]]) -> Result<(), Error> {
        self.check_row(texels, rgba.len())?;
        decode_kernel(self.codec_entry().kernel, texels, rgba);
        Ok(())
    }

    /// [`Format::encode`] for `rgba.len()` texels.
    pub fn encode_row(self, texels: &mut [u8], rgba: &[[f32; 4]]) -> Result<(), Error> {
        self.check_row(texels, rgba.len())?;
        encode_kernel(self.codec_entry().kernel, texels, rgba);
        Ok(())
    }

    /// [`Format::decode_int`] for `codes.len()` texels.
    pub fn decode_int_row(self, texels: &[u8], codes: &mut [[i64; 4]]) -> Result<(), Error> {
        let size = self.check_row(texels, codes.len())?;
        codes.fill([0, 0, 0, 1]);
        for run in self.runs() {
            for (texel, codes) in texels.chunks_exact(size).zip(&mut *codes) {
                codes[run.channel] = run.get(texel);
            }
        }
        Ok(())
    }

    /// [`Format::encode_int`] for `codes.len()` texels.
    pub fn encode_int_row(self, texels: &mut [u8], codes: &[[i64; 4]]) -> Result<(), Error> {
        let size = self.check_row(texels, codes.len())?;
        texels[..size * codes.len()].fill(0);
        for run in self.runs() {
            for (texel, codes) in texels.chunks_exact_mut(size).zip(codes) {
                run.put(texel, codes[run.channel]);
            }
        }
        Ok(())
    }

    /// Returns the size of a texel.
    fn check_row(self, texels: &[u8], count: usize) -> Result<usize, Error> {
        let size = self.block_size() as usize;
        if !self.known() {
            Err(Error::UnknownFormat)
        } else if !self.has_texels() {
            Err(Error::NoTexels)
        } else if count.saturating_mul(size) > texels.len() {
            Err(Error::ShortBuffer)
        } else {
            Ok(size)
        }
    }
}
