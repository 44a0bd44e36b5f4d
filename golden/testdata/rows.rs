//! This program decodes and encodes rows with a generated module. It has those requests of rows.go. Given an argument,
//! it prints the seconds that rows of each format take instead.

mod vkfmt;

use std::hint::black_box;
use std::io::{Read, Write};
use std::time::Instant;
use vkfmt::{Error, Format};

fn words(bytes: &[u8]) -> Vec<u32> {
    let word = |bytes: &[u8]| u32::from_le_bytes(bytes.try_into().unwrap());
    bytes.chunks(4).map(word).collect()
}

fn run(head: &[u32], input: &[u8], output: &mut Vec<u8>) -> Result<(), Error> {
    if head[0] == 0 {
        let mut rgba = vec![[0.0; 4]; head[20] as usize];
        Format(head[19] as i32).decode_row(input, &mut rgba)?;
        *output = rgba
            .iter()
            .flatten()
            .flat_map(|x| x.to_le_bytes())
            .collect();
        return Ok(());
    }
    let texel = |bits: &[u32]| [0, 1, 2, 3].map(|i| f32::from_bits(bits[i]));
    let rgba: Vec<_> = words(input).chunks(4).map(texel).collect();
    Format(head[4] as i32).encode_row(output, &rgba)
}

fn answer() -> std::io::Result<()> {
    let mut stdin = std::io::stdin().lock();
    let mut stdout = std::io::BufWriter::new(std::io::stdout().lock());
    let mut head = [0; 51 * 4];
    while stdin.read_exact(&mut head).is_ok() {
        let head = words(&head);
        let mut input = vec![0; head[2] as usize];
        let mut output = vec![0xaa; head[3] as usize];
        stdin.read_exact(&mut input)?;
        stdout.write_all(&[run(&head, &input, &mut output).is_ok().into()])?;
        stdout.write_all(&output)?;
    }
    stdout.flush()
}

fn best(mut job: impl FnMut()) -> f64 {
    let time = |_| {
        let start = Instant::now();
        job();
        start.elapsed()
    };
    (0..100).map(time).min().unwrap().as_secs_f64()
}

fn benchmark() {
    const COUNT: usize = 4096;
    let mut state = 1u32;
    for f in Format::all().filter(|f| f.has_texels()).map(black_box) {
        let random = |_| {
            state = state.wrapping_mul(1_664_525).wrapping_add(1_013_904_223);
            (state >> 24) as u8
        };
        let mut texels: Vec<u8> = (0..COUNT * f.block_size() as usize).map(random).collect();
        let mut values = vec![[0.0; 4]; COUNT];
        let decode = best(|| f.decode_row(&texels, black_box(&mut values)).unwrap());
        let encode = best(|| f.encode_row(black_box(&mut texels), &values).unwrap());
        println!("{f} {decode} {encode}");
    }
}

fn main() -> std::io::Result<()> {
    if std::env::args().len() > 1 {
        benchmark();
        return Ok(());
    }
    answer()
}
