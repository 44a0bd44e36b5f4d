//! This program answers requests, one on each line, with a generated module. It has the requests of driver.go and of
//! apis.go. It is built without optimization, so that an overflow would panic.

mod vkfmt;

use std::fmt::{Debug, Display};
use std::io::BufRead;
use vkfmt::*;

const CHANNELS: [Channel; 7] = {
    use Channel::*;
    [R, G, B, A, D, S, E]
};

/// The numbers of a request. One that is missing is 0.
struct Arguments<'a>(std::str::Split<'a, char>);

impl Arguments<'_> {
    fn long(&mut self) -> i64 {
        let number = self.0.next().and_then(|word| word.parse::<i128>().ok());
        number.unwrap_or(0) as i64
    }

    fn word(&mut self) -> u32 {
        self.long() as u32
    }

    fn format(&mut self) -> Format {
        Format(self.long() as i32)
    }

    fn extent(&mut self) -> Extent {
        Extent::new(self.word(), self.word(), self.word())
    }
}

fn main() {
    for line in std::io::stdin().lock().split(b'\n') {
        let line = String::from_utf8_lossy(&line.unwrap()).into_owned();
        let (verb, rest) = line.split_once(' ').unwrap_or((&line, ""));
        println!("{}", respond(verb, rest));
    }
}

fn respond(verb: &str, rest: &str) -> String {
    let args = &mut Arguments(rest.split(' '));
    match verb {
        "all" => each(Format::all(), |f| format!("{} ", f.0)),
        "parse" => answer(rest.parse().map(|f: Format| f.0)),
        "usage" => usage(args),
        "info" => info(args.format()),
        "pairs" => pairs(args.format()),
        "size" => size(args.format(), args),
        "copy" => image_copy(args.format(), args),
        "region" => region(args.format(), args),
        "row" => row(args.format(), args),
        "plan" => plan(args.format(), args),
        "decode" => answer(decode(args.format(), args.0.next().unwrap_or(""))),
        "encode" => written(args.format(), |f, texel| {
            f.encode(texel, [0; 4].map(|_| f32::from_bits(args.word())))
        }),
        "encodeint" => written(args.format(), |f, texel| {
            f.encode_int(texel, [0; 4].map(|_| args.long()))
        }),
        "sweep" => answer(sweep(args.format(), args.word() as usize)),
        "to" => counterparts(args.format()),
        "views" => views(triple(args)),
        "choose" => choose(args.format(), args.word().into(), args.word().into()),
        "dxgi" => value(Format::from_dxgi(args.word())),
        "dxgi-opaque" => value(Format::from_dxgi_opaque(args.word())),
        "metal" => value(Format::from_metal(args.word())),
        "webgpu" => value(Format::from_webgpu(rest)),
        "gl" => value(Format::from_gl(triple(args))),
        "drm" => value(Format::from_drm(args.word())),
        "drm-opaque" => value(Format::from_drm_opaque(args.word())),
        _ => panic!("{verb} is no request"),
    }
}

fn answer(result: Result<impl Display, impl Debug>) -> String {
    result.map_or("no".into(), |value| value.to_string())
}

fn text(optional: Option<impl Display>) -> String {
    optional.map_or(String::new(), |value| value.to_string())
}

fn value(format: Option<Format>) -> String {
    format.map_or(0, |f| f.0).to_string()
}

fn each<T>(items: impl IntoIterator<Item = T>, spell: impl Fn(T) -> String) -> String {
    items.into_iter().map(spell).collect()
}

fn hex(bytes: &[u8]) -> String {
    each(bytes, |byte| format!("{byte:02x}"))
}

fn sides(e: Extent) -> String {
    format!("{}x{}x{}", e.width, e.height, e.depth)
}

fn list(key: &str, items: impl IntoIterator<Item = impl Display>) -> String {
    format!("\t{key}={}", each(items, |item| format!("{item};")))
}

#[rustfmt::skip]
fn info(f: Format) -> String {
    let e = f.block_extent();
    let mut out = format!("name={}\tknown={}", text(f.name()), u8::from(f.known()));
    out += &format!("\tsize={}", f.block_size());
    out += &format!("\textent={},{},{}", e.width, e.height, e.depth);
    out += &format!("\tsrgb={}\tlinear={}", f.srgb().0, f.linear().0);
    // The lines from here are generated.
    out += &format!("\tclass={}", text(f.class()));
    out += &format!("\tcore_version={}", f.core_version());
    out += &list("extension", f.extensions());
    out += &list("alias", f.aliases());
    out += &format!("\ttexels_per_block={}", f.texels_per_block());
    out += &format!("\tcompression={}", text(f.compression()));
    out += &format!("\tchroma={}", text(f.chroma()));
    out += &format!("\tneeds_ycbcr_conversion={}", u8::from(f.needs_ycbcr_conversion()));
    out += &format!("\taspects={}", f.aspects().0);
    out += &format!("\tbarrier_aspects={}", f.barrier_aspects().0);
    out += &format!("\tis_color={}", u8::from(f.is_color()));
    out += &format!("\tplane_count={}", f.plane_count());
    out += &format!("\tword_bits={}", f.word_bits());
    out += &format!("\tcomponent_bits={}", f.component_bits());
    out += &format!("\tvertex_locations={}", f.vertex_locations());
    out += &format!("\tvertex_alignment={}", f.vertex_alignment());
    out += &format!("\tnumeric={}", text(f.numeric()));
    out += &format!("\tencoding={}", text(f.encoding()));
    out += &format!("\tis_sampled_int={}", u8::from(f.is_sampled_int()));
    out += &format!("\tis_sampled_float={}", u8::from(f.is_sampled_float()));
    out += &format!("\tspirv_image_format={}", text(f.spirv_image_format()));
    out += &format!("\tycbcr_waiver={}", text(f.ycbcr_waiver()));
    out += &format!("\thas_texels={}", u8::from(f.has_texels()));
    out += &format!("\tcan_convert={}", u8::from(f.can_convert()));
    out += &format!("\tdecoded={}", f.decoded().0);
    // The generated lines end here.
    let channels = std::iter::once(None).chain(CHANNELS.map(Some));
    let found = channels
        .clone()
        .map(|c| component(c.and_then(|c| f.channel(c))));
    let has = channels.map(|c| u8::from(c.is_some_and(|c| f.has(c))));
    let plane = |p: Plane| format!("{}/{}/{}", p.format.0, p.width_divisor, p.height_divisor);
    let copied = (0..7).map(|i| value(f.aspect_format(Aspect(1 << i))));
    let scopes = [Scope::Optimal, Scope::Buffer, Scope::Tensor];
    out += &list("components", f.components().map(Some).map(component));
    out += &list("channels", found);
    out += &list("has", has);
    out += &list("planes", f.planes().map(plane));
    out += &list("copied", copied);
    out += &list("required", scopes.map(|scope| f.required(scope).0));
    out + &list("conditional", f.conditionals().map(requirement))
}

fn component(c: Option<Component>) -> String {
    let Some(c) = c else {
        return "::0:0:0".into();
    };
    let offset = c.offset.map_or(-1, i64::from);
    let numeric = text(c.numeric);
    format!("{}:{numeric}:{}:{offset}:{}", c.channel, c.bits, c.plane)
}

fn requirement(r: Requirement) -> String {
    let [needs, device, group] = [r.when.needs, r.when.device_features, r.when.group].map(text);
    let when = format!("{needs}:{device}:{}:{group}", r.when.given.0);
    format!("{}:{}:{when}:{}", r.features.0, r.scope, r.option)
}

fn usage(args: &mut Arguments) -> String {
    let resources = [Resource::Image, Resource::Buffer, Resource::Tensor];
    let Some(&resource) = resources.get(args.word() as usize) else {
        return "0 1".into(); // Rust cannot spell a resource that there is not
    };
    let flags = args.long() as u64;
    let allows = Features(args.long() as u64).allows(resource, flags);
    format!("{} {}", resource.usage_needs(flags).0, u8::from(allows))
}

fn pairs(f: Format) -> String {
    each(Format::all(), |g| {
        let bits = u8::from(f.compatible(g))
            | u8::from(f.size_compatible(g)) << 1
            | u8::from(f.copies_to_color(Aspect::DEPTH, g)) << 2
            | u8::from(f.copies_to_color(Aspect::STENCIL, g)) << 3;
        format!("{bits:x}")
    })
}

fn size(f: Format, args: &mut Arguments) -> String {
    let [w, h, d, level, layers] = [0; 5].map(|_| args.word());
    let spaced = |n: u64| format!(" {n}");
    let layout = |aspect| match f.layout(Aspect(aspect), w, h, d, level) {
        Ok(l) => {
            let bytes = format!("{}:{}:{}:{}", l.row_pitch, l.slice_pitch, l.offset, l.size);
            format!(" {aspect}:{}:{}:{bytes}", l.format.0, sides(l.extent))
        }
        Err(_) => String::new(),
    };
    answer(f.level_size(w, h, d, level))
        + &answer(f.level_count(w, h, d).map(u64::from).map(spaced))
        + &answer(f.chain_size(w, h, d, level + 1, layers).map(spaced))
        + &each(0..0x41, layout)
}

fn image_copy(f: Format, args: &mut Arguments) -> String {
    let g = args.format();
    let extent = f.copy_extent(g, args.extent());
    u8::from(f.copies_to(g)).to_string() + &answer(extent.map(|e| format!(" {}", sides(e))))
}

fn region(f: Format, args: &mut Arguments) -> String {
    answer(f.region_size(Region {
        aspect: Aspect(args.word()),
        extent: args.extent(),
        layers: args.word(),
        row_length: args.word(),
        image_height: args.word(),
        offset: args.long() as u64,
        ..Region::default()
    }))
}

fn row(f: Format, args: &mut Arguments) -> String {
    let aspect = Aspect(args.word());
    let length = answer(f.row_length(aspect, args.word(), args.word()));
    format!("{length} {}", f.offset_alignment(aspect).unwrap_or(0))
}

fn plan(f: Format, args: &mut Arguments) -> String {
    let image = Image {
        extent: args.extent(),
        levels: args.word(),
        layers: args.word(),
        offset_alignment: args.word(),
        pitch_alignment: args.word(),
    };
    let region = |r: Region| {
        let start = format!("{}:{}@{}", r.level, r.aspect.0, r.offset);
        format!(" {start}:{}:{}:{}", sides(r.extent), r.layers, r.row_length)
    };
    let whole = |plan: Plan| format!(" {}{}", plan.size(), each(plan.regions(), region));
    let e = image.extent;
    answer(f.max_levels(e.width, e.height, e.depth)) + &answer(f.plan(image).map(whole))
}

/// Makes all NaNs alike, since their payload depends on the processor.
fn float_bits(x: f32) -> u32 {
    if x.is_nan() {
        return 0x7fc0_0000;
    }
    x.to_bits()
}

fn decode(f: Format, digits: &str) -> Result<String, Error> {
    let byte = |at| u8::from_str_radix(&digits[at..at + 2], 16).unwrap();
    let texel: Vec<u8> = (0..digits.len()).step_by(2).map(byte).collect();
    let floats = f.decode(&texel)?.map(|x| i64::from(float_bits(x)));
    let all = [floats, f.decode_int(&texel)?].concat();
    Ok(each(all, |n| format!("{n} ")).trim_end().into())
}

fn written(f: Format, write: impl FnOnce(Format, &mut [u8]) -> Result<(), Error>) -> String {
    let mut texel = vec![0xaa; f.block_size() as usize];
    answer(write(f, &mut texel).map(|()| hex(&texel)))
}

fn sweep(f: Format, step: usize) -> Result<String, Error> {
    let count = 0xffff / step + 1;
    let size = f.block_size() as usize;
    let byte = |i: usize| ((i / size * step) >> (i % size % 2 * 8)) as u8;
    let mut texels: Vec<u8> = (0..count * size).map(byte).collect();
    let mut rgba = vec![[0.0; 4]; count];
    let mut codes = vec![[0; 4]; count];
    f.decode_row(&texels, &mut rgba)?;
    f.decode_int_row(&texels, &mut codes)?;
    let mut sum = 0u64;
    let mut add = |n: u64| sum = sum.wrapping_mul(31).wrapping_add(n);
    for (x, &code) in rgba.as_flattened_mut().iter_mut().zip(codes.as_flattened()) {
        *x = f32::from_bits(float_bits(*x));
        add(x.to_bits().into());
        add(code as u64);
    }
    f.encode_row(&mut texels, &rgba)?;
    texels.iter().for_each(|&byte| add(byte.into()));
    f.encode_int_row(&mut texels, &codes)?;
    texels.iter().for_each(|&byte| add(byte.into()));
    let takes_too_few = f.decode_row(&texels[1..], &mut rgba).is_ok();
    Ok(format!("{sum} {}", u8::from(takes_too_few)))
}

fn triple(args: &mut Arguments) -> Gl {
    Gl {
        internal_format: args.word(),
        format: args.word(),
        ty: args.word(),
    }
}

fn counterparts(f: Format) -> String {
    let spell = |gl: Gl| format!("{} {} {}", gl.internal_format, gl.format, gl.ty);
    format!(
        "dxgi={}\tmetal={}\twebgpu={}\tgl={}\tdrm={}\ttype_size={}\tktx={}",
        f.to_dxgi(),
        f.to_metal(),
        text(f.to_webgpu()),
        f.to_gl().map_or("0 0 0".into(), spell),
        f.to_drm(),
        f.ktx_type_size(),
        hex(f.ktx_descriptor().unwrap_or_default())
    )
}

fn view(found: Option<View>) -> String {
    let Some(v) = found else {
        return "0:0000 ".into();
    };
    let swizzle = each(v.swizzle, |source| (source as u8).to_string());
    format!("{}:{swizzle} ", v.format.0)
}

fn views(gl: Gl) -> String {
    let value = gl.internal_format;
    let masks = [gl.format, gl.ty, 0, 0];
    let all = [
        Format::view_of_dxgi(value),
        Format::view_of_drm(value),
        Format::view_of_dds(value),
        Format::view_of_gl(gl),
        Format::view_of_masks(value, masks),
        Format::view_of_signed_masks(value, masks),
    ];
    let tests = [
        Format::dxgi_is_ycbcr,
        Format::drm_is_ycbcr,
        Format::dds_is_ycbcr,
    ];
    each(all, view) + &each(tests, |test| u8::from(test(value)).to_string())
}

fn choose(f: Format, needs: u64, hidden: u64) -> String {
    let required = |f: Format| (f.required(Scope::Optimal) | f.required(Scope::Buffer)).0;
    let swizzle = [Swizzle::A, Swizzle::Identity, Swizzle::One, Swizzle::R];
    let kinds = [Avoid::SWIZZLE, Avoid::LOSS, Avoid::LOST_ASPECT];
    each(0..8, |bits| {
        let asked = (0..3).filter(|i| bits >> i & 1 != 0);
        let avoid = asked.fold(Avoid::NOTHING, |all, i| all | kinds[i]);
        let has = |f| Features(required(f) & !hidden);
        let choice = f.choose_with(swizzle, Features(needs), avoid, has);
        view(choice.ok().map(|choice| choice.view))
    })
}
