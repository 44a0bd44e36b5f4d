// Gives the sizes of an image's levels and the values of a texel, as the command's explain does.

const divide = (size, by) => (size - 1n) / BigInt(by) + 1n;
const atLeast = (size, least) => (size < least ? BigInt(least) : size);

function parseExtent(format, text) {
  if (!/^\d+(\s*[x×]\s*\d+){0,2}$/i.test(text)) throw new RangeError("Give an extent such as 1920x1080.");
  const [width, height = 1n, depth = 1n] = text.match(/\d+/g).map(BigInt);
  const demand = (holds, message) => {
    if (!holds) throw new RangeError(message);
  };
  demand([width, height, depth].every(side => side > 0n && side < 2n ** 32n), "Each side must be from 1 to 4294967295.");
  demand(width % BigInt(format.Divisors[0]) === 0n, "The width must be even.");
  demand(height % BigInt(format.Divisors[1]) === 0n, "The height must be even.");
  demand(!format.SingleLevel || depth === 1n, "A Y'CbCr image cannot be 3D.");
  demand(!format.PowerOfTwo || [width, height].every(side => (side & (side - 1n)) === 0n), "The width and the height must be powers of two.");
  return [width, height, depth];
}

function describeLevels(format, text) {
  const extent = parseExtent(format, text);
  const levels = format.SingleLevel ? 1 : (extent[0] | extent[1] | extent[2]).toString(2).length;
  const rows = [["level", "aspect", "extent", "row pitch", "offset", "size"]];
  let end = 0n;
  for (let level = 0; level < levels; level++) {
    for (const aspect of format.Aspects) {
      const sides = extent.map((side, axis) => divide(atLeast(side >> BigInt(level), 1), aspect.Divisors[axis] ?? 1));
      const blocks = sides.map((side, axis) => divide(side, format.Block[axis]));
      const pitch = atLeast(blocks[0], format.MinBlocks) * BigInt(aspect.BlockSize);
      const size = pitch * atLeast(blocks[1], format.MinBlocks) * blocks[2];
      const alignment = BigInt(aspect.Alignment);
      const offset = ((end + alignment - 1n) / alignment) * alignment;
      rows.push([level, aspect.Name, sides.join("x").replace(/x1$/, ""), pitch, offset, size]);
      end = offset + size;
    }
  }
  const widths = rows[0].map((_, column) => Math.max(...rows.map(row => String(row[column]).length)));
  const lines = rows.map(row => row.map((cell, column) => String(cell).padStart(widths[column])).join("  "));
  return `${end} bytes, with each offset aligned for copies\n${lines.join("\n")}`;
}

function floatValue(field, code) {
  const signs = field.Coding === "ufloat" ? 0 : 1;
  const fractionBits = field.Bits - field.ExponentBits - signs;
  const magnitude = BigInt.asUintN(field.Bits - signs, code);
  const sign = magnitude === code ? 1 : -1;
  const exponent = Number(magnitude >> BigInt(fractionBits));
  const fraction = Number(BigInt.asUintN(fractionBits, code)) / 2 ** fractionBits;
  if (field.Coding === "finite" && magnitude === 2n ** BigInt(field.Bits - 1) - 1n) return NaN;
  if (field.Coding !== "finite" && exponent === 2 ** field.ExponentBits - 1) return fraction ? NaN : sign * Infinity;
  return sign * (Math.min(exponent, 1) + fraction) * 2 ** (Math.max(exponent, 1) - field.Bias);
}

function valueOf(field, code, exponent) {
  const signed = BigInt.asIntN(field.Bits, code);
  const unorm = Number(code) / (2 ** field.Bits - 1);
  switch (field.Coding) {
    case "uint": return code;
    case "sint": return signed;
    case "unorm": return unorm;
    case "snorm": return Math.max(-1, Number(signed) / (2 ** (field.Bits - 1) - 1));
    case "fixed5": return Number(signed) / 32;
    case "bool": return code ? 1 : 0;
    case "sRGB": return unorm <= 0.04045 ? unorm / 12.92 : ((unorm + 0.055) / 1.055) ** 2.4;
    case "mantissa": return Number(code) * 2 ** (Number(exponent) - field.Bias - field.Bits);
    default: return floatValue(field, code);
  }
}

// Returns the fewest digits that tell a 32-bit float from its neighbours.
function shortest(value) {
  const single = Math.fround(value);
  for (let digits = 1; digits < 9; digits++) {
    if (Math.fround(single.toPrecision(digits)) === single) return Number(single.toPrecision(digits));
  }
  return Number(single.toPrecision(9));
}

function describeTexel(format, text) {
  const digits = text.replace(/^0x|[_\s]/gi, "");
  if (!/^[\da-f]+$/i.test(digits) || BigInt("0x" + digits) >> BigInt(format.TexelBits)) {
    throw new RangeError(`A texel is a hexadecimal number of at most ${format.TexelBits} bits.`);
  }
  const codeOf = field => BigInt.asUintN(field.Bits, BigInt("0x" + digits) >> BigInt(field.Offset));
  return format.Fields.map(field => {
    const value = valueOf(field, codeOf(field), format.Exponent && codeOf(format.Exponent));
    const shown = typeof value === "bigint" || field.Bits > 32 ? value : shortest(value);
    return `${field.Name} = ${Object.is(value, -0) ? "-0" : shown} (code ${codeOf(field)})`;
  }).join("\n");
}

addEventListener("input", ({ target }) => {
  const describe = { extent: describeLevels, texel: describeTexel }[target.name];
  if (!describe) return;
  const output = target.closest("label").nextElementSibling;
  try {
    output.textContent = target.value.trim() && describe(JSON.parse(target.closest("details").dataset.format), target.value.trim());
  } catch (error) {
    output.textContent = error.message;
  }
});
for (const calculator of document.querySelectorAll(".calculator")) calculator.hidden = false;
