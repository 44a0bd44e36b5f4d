// Answers the cases of shaders.c. Of the three families of calls, two must give zeros.
struct Question { ivec4 format; uvec4 words, values; };
struct Answer { uvec4 unpacked, repacked, packed, block_size; };
layout(local_size_x = 64) in;
layout(binding = 0, std430) readonly buffer Questions { Question questions[]; };
layout(binding = 1, std430) writeonly buffer Answers { Answer answers[]; };

uvec4 pack(int format, uvec4 bits) {
    return vkfmt_pack(format, uintBitsToFloat(bits)) | vkfmt_pack_uint(format, bits) | vkfmt_pack_sint(format, ivec4(bits));
}

void main() {
    Question q = questions[gl_GlobalInvocationID.x];
    int format = q.format.x;
    uvec4 unpacked = floatBitsToUint(vkfmt_unpack(format, q.words)) | vkfmt_unpack_uint(format, q.words) | uvec4(vkfmt_unpack_sint(format, q.words));
    answers[gl_GlobalInvocationID.x] = Answer(unpacked, pack(format, unpacked), pack(format, q.values), uvec4(vkfmt_block_size(format), 0, 0, 0));
}
