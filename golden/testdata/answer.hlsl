// As answer.glsl.
struct Question { int4 format; uint4 words, values; };
struct Answer { uint4 unpacked, repacked, packed, block_size; };
StructuredBuffer<Question> questions : register(t0);
RWStructuredBuffer<Answer> answers : register(u1);

uint4 pack(int format, uint4 bits) {
    return vkfmt_pack(format, asfloat(bits)) | vkfmt_pack_uint(format, bits) | vkfmt_pack_sint(format, asint(bits));
}

[numthreads(64, 1, 1)]
void main(uint3 id : SV_DispatchThreadID) {
    Question q = questions[id.x];
    int format = q.format.x;
    Answer a;
    a.unpacked = asuint(vkfmt_unpack(format, q.words)) | vkfmt_unpack_uint(format, q.words) | asuint(vkfmt_unpack_sint(format, q.words));
    a.repacked = pack(format, a.unpacked);
    a.packed = pack(format, q.values);
    a.block_size = uint4(vkfmt_block_size(format), 0, 0, 0);
    answers[id.x] = a;
}
