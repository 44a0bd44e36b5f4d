#version 450
// Copies the texels of one level to a buffer: the level with as many columns as there are groups. SAMPLER and TEXEL are
// defined as the types for floats, UINT or SINT.
layout(binding = 0) uniform SAMPLER image;
layout(binding = 1) buffer Texels { TEXEL texels[]; };

void main() {
    const uvec3 at = gl_GlobalInvocationID;
    const int level = findMSB(textureSize(image, 0).x) - findMSB(gl_NumWorkGroups.x);
    texels[(at.z * gl_NumWorkGroups.y + at.y) * gl_NumWorkGroups.x + at.x] = texelFetch(image, ivec3(at), level);
}
