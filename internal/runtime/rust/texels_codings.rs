// This is what the kernels are made of. A kernel gives each function constants.

const INFINITY_BITS: u64 = 0x7f80_0000;

/// Adding 1.5 * 2^52 rounds to the nearest integer, with ties to even.
const ROUNDER: f64 = (3u64 << 51) as f64;

#[inline(always)]
fn bytes_at<const N: usize>(t: &[u8], at: usize) -> [u8; N] {
    let mut bytes = [0; N];
    bytes.copy_from_slice(&t[at..at + N]);
    bytes
}

#[inline(always)]
fn load8(t: &[u8], at: usize) -> u64 {
    t[at].into()
}

#[inline(always)]
fn load16(t: &[u8], at: usize) -> u64 {
    u16::from_le_bytes(bytes_at(t, at)).into()
}

#[inline(always)]
fn load32(t: &[u8], at: usize) -> u64 {
    u32::from_le_bytes(bytes_at(t, at)).into()
}

#[inline(always)]
fn load64(t: &[u8], at: usize) -> u64 {
    u64::from_le_bytes(bytes_at(t, at))
}

#[inline(always)]
fn store8(t: &mut [u8], at: usize, word: u64) {
    t[at] = word as u8;
}

#[inline(always)]
fn store16(t: &mut [u8], at: usize, word: u64) {
    t[at..at + 2].copy_from_slice(&(word as u16).to_le_bytes());
}

#[inline(always)]
fn store32(t: &mut [u8], at: usize, word: u64) {
    t[at..at + 4].copy_from_slice(&(word as u32).to_le_bytes());
}

#[inline(always)]
fn store64(t: &mut [u8], at: usize, word: u64) {
    t[at..at + 8].copy_from_slice(&word.to_le_bytes());
}

#[inline(always)]
fn bits_at(v: &[f32; 4], i: usize) -> u64 {
    to_bits(v[i])
}

#[inline(always)]
fn from_bits(code: u64) -> f32 {
    f32::from_bits(code as u32)
}

#[inline(always)]
fn to_bits(x: f32) -> u64 {
    x.to_bits().into()
}

#[inline(always)]
fn from_double(code: u64) -> f32 {
    f64::from_bits(code) as f32
}

#[inline(always)]
fn to_double(x: f32) -> u64 {
    f64::from(x).to_bits()
}

#[inline(always)]
fn from_bool(code: u64) -> f32 {
    (code != 0).into()
}

/// NaN is false.
#[inline(always)]
fn to_bool(x: f32) -> u64 {
    (1..=INFINITY_BITS).contains(&magnitude(x).into()).into()
}

#[inline(always)]
fn as_signed(code: u64) -> i64 {
    code as i64
}

#[inline(always)]
fn sign_extend(code: u64, bits: u32) -> i64 {
    (code << (64 - bits)) as i64 >> (64 - bits)
}

#[inline(always)]
fn clamp_snorm(n: i64, highest: i64) -> i64 {
    n.max(-highest)
}

#[inline(always)]
fn multiply(n: i64, factor: f64) -> f32 {
    (n as f64 * factor) as f32
}

#[inline(always)]
fn from_int(n: i64) -> f32 {
    n as f32
}

/// Halves a code with the top bit, keeping a trace of its lowest, since the compiler would branch.
#[inline(always)]
fn from_uint64(code: u64) -> f32 {
    let top = code >> 63;
    from_bits(to_bits(from_int(((code >> top) | (code & top)) as i64)) + (top << 23))
}

#[inline(always)]
fn from_wide_unorm(code: u64, scale: f64) -> f32 {
    (code as f64 / scale) as f32
}

#[inline(always)]
fn from_wide_snorm(n: i64, scale: f64) -> f32 {
    (n as f64 / scale) as f32
}

/// Leaves a code in the low bits.
#[inline(always)]
fn to_int(value: f32, scale: f64, lowest: f64, highest: f64) -> u64 {
    (clamp(value, scale, lowest, highest) + ROUNDER).to_bits()
}

/// NaN gives 0. These comparisons are the processor's own minimum and maximum.
#[inline(always)]
fn clamp(value: f32, scale: f64, lowest: f64, highest: f64) -> f64 {
    let x = if lowest < 0.0 && value.is_nan() {
        0.0
    } else {
        f64::from(value) * scale
    };
    let x = if x > lowest { x } else { lowest };
    if x < highest {
        return x;
    }
    highest
}

/// For more than 50 bits: all but a small rest is a multiple of 4, which converts exactly. An `f64`
/// may be too short for the highest code.
#[inline(always)]
fn round_wide(x: f64, highest: f64, highest_code: u64) -> u64 {
    if x >= highest {
        return highest_code;
    }
    let fours = (x / 4.0) as i64;
    let rest = (x - 4.0 * fours as f64 + ROUNDER)
        .to_bits()
        .wrapping_sub(ROUNDER.to_bits());
    (fours as u64).wrapping_mul(4).wrapping_add(rest)
}

/// For SNORM, where an `f64` may be too short to keep clear of the lowest code.
#[inline(always)]
fn symmetric(code: u64, highest: i64) -> u64 {
    clamp_snorm(code as i64, highest) as u64
}

/// Returns the bits of a float between two that are not negative. NaN gives the lowest.
#[inline(always)]
fn clamp_bits(x: f32, lowest: u64, highest: u64) -> u64 {
    let lowest = from_bits(lowest);
    let highest = from_bits(highest);
    let x = if x > lowest { x } else { lowest };
    to_bits(if x < highest { x } else { highest })
}

#[inline(always)]
fn to_srgb(bits: u64, bucket: u32) -> u64 {
    (u64::from(bucket) + (bits & 0xffff)) >> 16
}

#[inline(always)]
fn search(x: f32, thresholds: &[f32], bits: u32) -> u64 {
    thresholds[1..1 << bits].partition_point(|&threshold| x >= threshold) as u64
}

/// Returns the bits of a float. A small float's mantissa is shorter by `dropped` bits, and its
/// exponent lower by `rebias`.
#[inline(always)]
fn widen(magnitude: u64, dropped: u32, rebias: u32, largest: u32) -> u64 {
    let bits = (magnitude as u32) << dropped;
    let least_normal = rebias + (1 << 23);
    let subnormal = f32::from_bits(bits + least_normal) - f32::from_bits(least_normal);
    let finite = if bits < 1 << 23 {
        subnormal.to_bits()
    } else {
        bits + rebias
    };
    if magnitude as u32 > largest {
        u64::from(bits) | INFINITY_BITS
    } else {
        finite.into()
    }
}

#[inline(always)]
fn magnitude(x: f32) -> u32 {
    x.to_bits() & 0x7fff_ffff
}

/// Rounds a magnitude, with ties to even. For a subnormal, adding a larger float does that.
#[inline(always)]
fn narrow(bits: u32, dropped: u32, rebias: u32) -> u64 {
    if bits < rebias + (1 << 23) {
        let larger = rebias + ((dropped + 1) << 23);
        return ((f32::from_bits(bits) + f32::from_bits(larger)).to_bits() - larger).into();
    }
    let below_half = (1 << (dropped - 1)) - 1;
    ((bits - rebias + below_half + ((bits >> dropped) & 1)) >> dropped).into()
}

#[inline(always)]
fn with_sign(bits: u64, code: u64, limit: u32, nan: u32, sign: u32) -> u64 {
    let signed = (code as u32).min(limit) | ((bits as u32 >> 31) << sign);
    u64::from(if from_bits(bits).is_nan() {
        nan
    } else {
        signed
    })
}

#[inline(always)]
fn without_sign(bits: u64, code: u64, largest: u32, nan: u32) -> u64 {
    let finite = if bits >> 31 == 0 {
        (code as u32).min(largest)
    } else {
        0
    };
    let number = if bits == INFINITY_BITS {
        largest + 1
    } else {
        finite
    };
    u64::from(if from_bits(bits).is_nan() {
        nan
    } else {
        number
    })
}

/// Under a shared exponent, a mantissa is worth 2^(exponent - lower).
#[inline(always)]
fn from_mantissa(code: u64, exponent: u64, lower: u64) -> f32 {
    code as i32 as f32 * from_bits((exponent + 127 - lower) << 23)
}

/// Returns the least exponent under which the largest value, rounded, fits into a mantissa.
#[inline(always)]
fn to_exponent(largest: u64, mantissa_bits: u32, bias: u64) -> u64 {
    ((largest + (1 << (23 - mantissa_bits))) >> 23).saturating_sub(126 - bias)
}

/// Rounds ties up, as the specification's formula does.
#[inline(always)]
fn to_mantissa(bits: u64, exponent: u64, lower: u64) -> u64 {
    let twice = from_bits(bits) * from_bits((128 + lower - exponent) << 23);
    u64::from((twice as i32 as u32 + 1) >> 1)
}
