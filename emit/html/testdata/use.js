expect("a shared URL", shown(), "BC7_SRGB_BLOCK");
const all = set({}).length;
for (const [search, want] of Object.entries({
  "vk_format_r5g6b5": "R5G6B5_UNORM_PACK16",
  "FormatR8G8B8A8Srgb": "R8G8B8A8_SRGB",
  "eB8G8R8A8Srgb": "B8G8R8A8_SRGB",
  "FORMAT_S8_UINT": "S8_UINT",
  "37": "R8G8B8A8_UNORM",
  "d24s8": "D24_UNORM_S8_UINT",
  "nv12": "G8_B8R8_2PLANE_420_UNORM",
  "yuy2": "G8B8G8R8_422_UNORM",
  "rgba16f": "R16G16B16A16_SFLOAT",
  "dxt5": "BC3_UNORM_BLOCK,BC3_SRGB_BLOCK",
  "bc7 unorm": "BC7_UNORM_BLOCK",
  "astc 12x12 srgb": "ASTC_12x12_SRGB_BLOCK",
  "DXGI_FORMAT_B5G6R5_UNORM": "R5G6B5_UNORM_PACK16",
  "bc7-rgba-unorm-srgb": "BC7_SRGB_BLOCK",
  "no such thing": "",
  "dxgi 28": "R8G8B8A8_UNORM",
  "D3D12:0x1c": "R8G8B8A8_UNORM",
  "0x25": "R8G8B8A8_UNORM",
  "0x8058": "R8G8B8A8_UNORM",
  "vk::Format::eR8G8B8A8Srgb": "R8G8B8A8_SRGB",
  "GL_RGBA4/GL_BGRA/GL_UNSIGNED_SHORT_4_4_4_4": "B4G4R4A4_UNORM_PACK16",
  "XR24": "B8G8R8A8_UNORM",
  "i420": "G8_B8_R8_3PLANE_420_UNORM",
  "p010le": "G10X6_B10X6R10X6_2PLANE_420_UNORM_3PACK16",
  "rgb24": "R8G8B8_UNORM",
  "bgra srgb": "B8G8R8A8_SRGB",
  "webgpu stencil": "S8_UINT,D32_SFLOAT_S8_UINT",
})) expect(search, set({ search }), want);

for (const [search, first, note] of [
  ["nv21", "G8_B8R8_2PLANE_420_UNORM", "reads its bytes through the swizzle bgr1"],
  ["GL_LUMINANCE8", "R8_UNORM", "through the swizzle rrr1"],
  ["A8_UNORM", "A8_UNORM", ""],
  ["GL_RG16", "R16G16_UNORM", ""],
  ["dxgi B5G6R5_UNORM", "R5G6B5_UNORM_PACK16", ""],
  ["-1", undefined, "no format has the value -1"],
  ["日本", undefined, "there is no format"],
  ["R8G8B8A8_UNROM", undefined, "did you mean VK_FORMAT_R8G8B8A8_UNORM?"],
  ["yuv420p14le", undefined, "has no counterpart"],
]) {
  expect(search, set({ search })[0], first);
  expect(`the note on ${search}`, note ? visible("#answer")[0]?.textContent.includes(note) : !visible("#answer").length, true);
}

for (const { value } of element("feature").options) expect(`${value} gives formats`, set({ feature: value }).length > 0, true);
const conditions = [...document.querySelectorAll("#support ol li")].map(item => item.textContent);
expect("conditions that read differently", new Set(conditions).size, conditions.length);

expect("filters", set({ kind: "stencil", numeric: "UINT" }), "S8_UINT");
expect("findings", set({ kind: "findings" }), "R8_UNORM");
expect("core", set({ core: "1.0" }).length, 185);
expect("feature", set({ feature: "STORAGE_IMAGE_ATOMIC" }), "R32_UINT,R32_SINT");
expect("the matrix", visible("tr[data-format]").length, 4);
expect("the count", element("count").textContent, `2 of ${all} formats`);
expect("API", set({ api: "dxgi", search: "b8g8r8a8" }), "B8G8R8A8_UNORM,B8G8R8A8_SRGB");

for (const [format, name, value, want] of [
  ["R5G6B5_UNORM_PACK16", "texel", "0xF820", "1 31 0.015873017 1 0 0"],
  ["R5G6B5_UNORM_PACK16", "texel", "00 f8", "1 31 0 0 0 0"],
  ["R8G8B8A8_UNORM", "texel", "ff 0 0x00, 80", "1 255 0 0 0 0 0.5019608 128"],
  ["R16G16_SFLOAT", "texel", "8001_3C00", "1 15360 -5.9604645e-08 32769"],
  ["E5B9G9R9_UFLOAT_PACK32", "texel", "80000100", "0 0 0 0 1 256"],
  ["R8_SRGB", "texel", "80", "0.2158605 128"],
  ["R8_SNORM", "texel", "80", "-1 128"],
  ["BC1_RGB_UNORM_BLOCK", "extent", "5x2", "32 16 0 5 2 16 0 8 1 2 1 8 16 8 2 1 1 8 24"],
  ["D16_UNORM_S8_UINT", "extent", "1x1", "5 2 0 1 1 2 0 1 0 1 1 1 4"],
]) {
  const numbers = text => text.match(/-?\d[\d.]*(e[-+]\d+)?|Inf|NaN/g).map(Number);
  expect(`${format} ${value}`, numbers(calculate(format, name, value).textContent.split("As a number")[0]), numbers(want));
}
expect("both readings", calculate("R5G6B5_UNORM_PACK16", "texel", "f8").textContent.split("\n").slice(3), "As a number: 0x00f8,In memory: f8 00,");
expect("too few bytes", calculate("R8G8B8A8_UNORM", "texel", "ff 00").textContent.includes("or 4 spaced bytes"), true);
expect("an odd width", calculate("G8B8G8R8_422_UNORM", "extent", "3x2").textContent.trim(), "The width must be even.");

set({ search: "bc7 unorm" });
press(element("search"), "Enter");
expect("Enter", document.activeElement.hash, "#VK_FORMAT_BC7_UNORM_BLOCK");
element("VK_FORMAT_BC7_UNORM_BLOCK").querySelector("dd a").click();
expect("a link to a hidden format", visible("article:target")[0]?.id, "VK_FORMAT_BC7_SRGB_BLOCK");
press(document.body, "/");
expect("the key /", document.activeElement.id, "search");

const firstRow = () => visible("#table tbody tr")[0].dataset.format;
set({ view: "table", search: "bc" });
element("table").querySelector("[data-key=value] button").click();
element("table").querySelector("[data-key=value] button").click();
expect("sorted downwards", firstRow(), "VK_FORMAT_BC7_SRGB_BLOCK");
expect("the URL", location.search, "?q=bc&view=table&sort=-value");
await back();
expect("Back", firstRow(), "VK_FORMAT_BC1_RGB_UNORM_BLOCK");
