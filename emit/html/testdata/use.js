const problems = [];
const element = id => document.getElementById(id);
const visible = selector => [...document.querySelectorAll(selector)].filter(e => e.checkVisibility());
const shown = () => visible("article").map(e => e.id.replace("VK_FORMAT_", ""));
const press = (target, key) => target.dispatchEvent(new KeyboardEvent("keydown", { key, bubbles: true }));

function expect(what, got, want) {
  if (String(got) !== String(want)) problems.push(`${what}: got ${got}, want ${want}`);
}

function set(values) {
  press(document.body, "Escape");
  for (const [id, value] of Object.entries(values)) {
    element(id).value = value;
    element(id).dispatchEvent(new Event("input", { bubbles: true }));
  }
  return shown();
}

const all = shown().length;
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
})) expect(search, set({ search }), want);

expect("filters", set({ kind: "stencil", numeric: "UINT" }), "S8_UINT");
expect("findings", set({ kind: "findings" }), "R8_UNORM");
expect("core", set({ core: "1.0" }).length, 185);
expect("feature", set({ feature: "STORAGE_IMAGE_ATOMIC" }), "R32_UINT,R32_SINT");
expect("the matrix", visible("tr[data-format]").length, 4);
expect("the count", element("count").textContent, `2 of ${all} formats`);
expect("API", set({ api: "dxgi", search: "b8g8r8a8" }), "B8G8R8A8_UNORM,B8G8R8A8_SRGB");

set({ search: "bc7 unorm" });
press(element("search"), "Enter");
expect("Enter", document.activeElement.hash, "#VK_FORMAT_BC7_UNORM_BLOCK");
element("VK_FORMAT_BC7_UNORM_BLOCK").querySelector("dd a").click();
expect("a link to a hidden format", visible("article:target")[0]?.id, "VK_FORMAT_BC7_SRGB_BLOCK");
press(document.body, "/");
expect("the key /", document.activeElement.id, "search");

document.body.style.width = "340px";
expect("a phone's width", document.body.scrollWidth, 340);
document.title = problems.join("; ") || "all is well";
