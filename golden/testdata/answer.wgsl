// As answer.glsl.
struct Question { format: vec4i, words: vec4u, values: vec4u }
struct Answer { unpacked: vec4u, repacked: vec4u, packed: vec4u, block_size: vec4u }
@group(0) @binding(0) var<storage, read> questions: array<Question>;
@group(0) @binding(1) var<storage, read_write> answers: array<Answer>;

fn pack(format: i32, bits: vec4u) -> vec4u {
    return vkfmt_pack(format, bitcast<vec4f>(bits)) | vkfmt_pack_uint(format, bits) | vkfmt_pack_sint(format, vec4i(bits));
}

@compute @workgroup_size(64)
fn main(@builtin(global_invocation_id) id: vec3u) {
    let q = questions[id.x];
    let format = q.format.x;
    let unpacked = bitcast<vec4u>(vkfmt_unpack(format, q.words)) | vkfmt_unpack_uint(format, q.words) | vec4u(vkfmt_unpack_sint(format, q.words));
    answers[id.x] = Answer(unpacked, pack(format, unpacked), pack(format, q.values), vec4u(vkfmt_block_size(format), 0, 0, 0));
}
