#version 450
// Copies the texels of level 0 to a buffer. SAMPLER and TEXEL are defined as the types for floats, UINT or SINT.
layout(binding = 0) uniform SAMPLER image;
layout(binding = 1) buffer Texels { TEXEL texels[]; };

void main() {
    const uvec3 at = gl_GlobalInvocationID;
    texels[(at.z * gl_NumWorkGroups.y + at.y) * gl_NumWorkGroups.x + at.x] = texelFetch(image, ivec3(at), 0);
}
