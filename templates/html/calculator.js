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
  const rows = [];
  let end = 0n;
  for (let level = 0; level < levels; level++) {
    for (const aspect of format.Aspects) {
      const sides = extent.map((side, axis) => divide(atLeast(side >> BigInt(level), 1), aspect.Divisors[axis] ?? 1));
      const blocks = sides.map((side, axis) => divide(side, format.Block[axis]));
      const pitch = atLeast(blocks[0], format.MinBlocks) * BigInt(aspect.BlockSize);
      const size = pitch * atLeast(blocks[1], format.MinBlocks) * blocks[2];
      const alignment = BigInt(aspect.Alignment);
      const offset = ((end + alignment - 1n) / alignment) * alignment;
      const part = format.Aspects.length > 1 ? [aspect.Name] : [];
      rows.push([size, `level ${level}`, ...part, sides.join("x").replace(/x1$/, ""), `pitch ${pitch}`, `offset ${offset}`]);
      end = offset + size;
    }
  }
  // A line may wrap, but only between its facts.
  const width = Math.max(...rows.map(([size]) => String(size).length));
  const lines = rows.map(([size, ...facts]) => [`${String(size).padStart(width)} B:`, facts.map(fact => fact.replace(" ", "\u00A0")).join(", ")].join(" "));
  return [`${end} bytes, with each offset aligned for copies`, ...lines];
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

// Spaced bytes are in the order of memory. One run of digits is a number, whose lowest byte comes first there.
function parseTexel(format, text) {
  const words = text.split(/[\s,]+/).filter(Boolean).map(word => word.replace(/^0x|_/gi, ""));
  const size = format.TexelBits / 8;
  const areBytes = words.length === size && words.every(word => /^[\da-f]{1,2}$/i.test(word));
  if (areBytes) return BigInt("0x" + words.map(word => word.padStart(2, "0")).reverse().join(""));
  if (words.length === 1 && /^[\da-f]+$/i.test(words[0]) && !(BigInt("0x" + words[0]) >> BigInt(format.TexelBits))) return BigInt("0x" + words[0]);
  throw new RangeError(`A texel is one hexadecimal number of at most ${format.TexelBits} bits, or ${size} spaced ${size > 1 ? "bytes" : "byte"}.`);
}

function describeTexel(format, text) {
  const texel = parseTexel(format, text);
  const digits = texel.toString(16).padStart(format.TexelBits / 4, "0");
  const codeOf = field => BigInt.asUintN(field.Bits, texel >> BigInt(field.Offset));
  const values = format.Fields.map(field => {
    const value = valueOf(field, codeOf(field), format.Exponent && codeOf(format.Exponent));
    const shown = typeof value === "bigint" || field.Bits > 32 ? value : shortest(value);
    return `${field.Name} = ${Object.is(value, -0) ? "-0" : shown} (code ${codeOf(field)})`;
  });
  return [...values, `As a number: 0x${digits}`, `In memory: ${digits.match(/../g).reverse().join(" ")}`];
}

function calculate(input) {
  const describe = { extent: describeLevels, texel: describeTexel }[input.name];
  let lines = [];
  try {
    if (input.value.trim()) lines = describe(JSON.parse(input.closest("details").dataset.format), input.value.trim());
  } catch (error) {
    lines = [error.message];
  }
  input.closest("label").nextElementSibling.replaceChildren(...lines.map(line => Object.assign(document.createElement("span"), { textContent: line + "\n" })));
}

for (const calculator of document.querySelectorAll(".calculator")) {
  calculator.hidden = false;
  calculator.addEventListener("input", event => calculate(event.target));
  calculator.addEventListener("keydown", ({ key, target }) => {
    if (key !== "Escape" || !target.matches("input")) return;
    target.value = "";
    calculate(target);
  });
}
