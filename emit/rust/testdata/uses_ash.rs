mod vkfmt;

use ash::vk;
use vkfmt::{Features, FormatExt, Scope, Swizzle};

fn main() {
    let rgba = vk::Format::R8G8B8A8_UNORM;
    assert!(rgba.srgb() == vk::Format::R8G8B8A8_SRGB && rgba.compatible(rgba.srgb()));
    assert!(vk::Format::from_dxgi(28) == Some(rgba));
    assert_eq!(rgba.level_size(4, 4, 1, 1), Ok(16));
    assert_eq!(vk::Format::all().count(), vkfmt::Format::all().count());

    let nv12 = vk::Format::from_raw(1_000_156_003);
    assert!(nv12.planes().next().unwrap().format == vk::Format::R8_UNORM);

    let least = |format: vk::Format| format.required(Scope::Optimal);
    let choice = vk::Format::R8G8B8_UNORM.choose(Swizzle::IDENTITY, Features::SAMPLED_IMAGE, least);
    assert!(choice.is_ok_and(|choice| choice.view.format == rgba && choice.converts));
}
