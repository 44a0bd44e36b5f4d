/* Holds the shaders against the C library, in three steps:
 *
 *     program cases       writes cases.bin
 *     program run SPIRV   answers them in answers.bin, as shaders.mjs does for WGSL
 *     program check       prints each answer that breaks the contract */
#include "vkfmt.h"

#include "compute.h"
#include <math.h>

/* The words are unpacked and then packed again. The values, floats or integers, are packed. */
typedef struct {
    int32_t format, unused[3];
    uint32_t words[4], values[4];
} question;

typedef struct {
    uint32_t unpacked[4], repacked[4], packed[4], block_size, unused[3];
} answer;

static float as_float(uint32_t bits) {
    float x;
    memcpy(&x, &bits, sizeof x);
    return x;
}

static uint32_t as_bits(float x) {
    uint32_t bits;
    memcpy(&bits, &x, sizeof bits);
    return bits;
}

static uint32_t random_word(void) {
    static uint64_t state = 1;
    state = state * 6364136223846793005u + 1442695040888963407u;
    return (uint32_t)(state >> 32);
}

static bool is_covered(int32_t format) {
    for (uint32_t i = 0; i < vkfmt_component_count(format); i++)
        if (vkfmt_component(format, i).bits > 32) return false;
    return vkfmt_has_texels(format);
}

static bool is_integer(int32_t format) { return vkfmt_numeric(format) == VKFMT_NUMERIC_UINT || vkfmt_numeric(format) == VKFMT_NUMERIC_SINT; }

/* Sets a component's bits, and leaves the random ones around it. */
static void put(uint32_t *words, vkfmt_component_t c, uint32_t code) {
    for (uint32_t bit = 0; bit < c.bits; bit++) {
        const uint32_t at = (uint32_t)c.offset + bit;
        words[at / 32] = (words[at / 32] & ~(1u << at % 32)) | (code >> bit & 1) << at % 32;
    }
}

/* A component of more than 16 bits gets codes of every size, near 0 and near its top. */
static void fill_words(int32_t format, uint32_t n, uint32_t *words) {
    for (int i = 0; i < 4; i++) words[i] = random_word();
    for (uint32_t i = 0; is_covered(format) && i < vkfmt_component_count(format); i++) {
        const vkfmt_component_t c = vkfmt_component(format, i);
        const uint32_t spread = (uint32_t)((uint64_t)random_word() >> n % 33) ^ (n / 33 % 2 ? ~0u : 0) ^ (n / 66 % 2) << (c.bits - 1);
        put(words, c, c.bits <= 16 ? n + i : spread);
    }
    if (vkfmt_has(format, VKFMT_CHANNEL_E)) put(words, vkfmt_channel(format, VKFMT_CHANNEL_E), n >> vkfmt_component(format, 0).bits);
}

/* Gives an edge, any bits, or one of the three floats around the middle between two codes. */
static void fill_values(int32_t format, question *q) {
    static const float edges[] = {0,   -0.0f, 0.5f,  -0.5f, 1,       -1,       1.5f,    2.5f,  1e-7f,    1e-40f,    -1e-40f,
                                  464, 65408, 65504, 65520, 0x1p31f, -0x1p31f, 0x1p32f, 3e38f, INFINITY, -INFINITY, NAN, -NAN};
    float low[4] = {0}, high[4] = {0};
    int64_t codes[4] = {0};
    uint32_t next[4];
    vkfmt_decode(format, q->words, low);
    vkfmt_decode_int(format, q->words, codes);
    for (int i = 0; i < 4 - vkfmt_has(format, VKFMT_CHANNEL_E); i++) codes[i]++;
    if (vkfmt_encode_int(format, next, codes)) vkfmt_decode(format, next, high);
    const uint32_t kind = random_word() % 8;
    for (int i = 0; i < 4; i++) {
        if (is_integer(format)) q->values[i] = (uint32_t)((int32_t)random_word() >> random_word() % 32);
        else if (kind == 0) q->values[i] = as_bits(edges[random_word() % (sizeof edges / sizeof *edges)]);
        else if (kind == 1) q->values[i] = random_word();
        else if (kind == 2) q->values[i] = as_bits((float)(int32_t)random_word() * 0x1p-31f);
        else q->values[i] = as_bits(low[i] / 2 + high[i] / 2) + random_word() % 3 - 1;
    }
}

static void write_cases(FILE *out) {
    for (uint32_t i = 0; i <= vkfmt_format_count(); i++) {
        const int32_t format = i < vkfmt_format_count() ? vkfmt_format(i) : -1;
        uint32_t count = is_covered(format) ? 4096 : 1;
        for (uint32_t c = 0; is_covered(format) && c < vkfmt_component_count(format); c++) {
            const uint32_t bits = vkfmt_component(format, c).bits + vkfmt_channel(format, VKFMT_CHANNEL_E).bits;
            if (bits <= 16 && count < 1u << bits) count = 1u << bits;
        }
        for (uint32_t n = 0; n < count; n++) {
            question q = {.format = format};
            fill_words(format, n, q.words);
            fill_values(format, &q);
            fwrite(&q, sizeof q, 1, out);
        }
    }
}

/* How far a value may be from C's, relatively. */
static double tolerance(int32_t format, int lane) {
    const vkfmt_numeric_t numeric = vkfmt_numeric(format);
    if (numeric == VKFMT_NUMERIC_SRGB && lane < 3) return 1e-4;
    return numeric == VKFMT_NUMERIC_SRGB || numeric == VKFMT_NUMERIC_UNORM || numeric == VKFMT_NUMERIC_SNORM ? 1e-6 : 0;
}

static bool is_unpacked_right(const question *q, const uint32_t *got) {
    float want[4];
    int64_t codes[4];
    vkfmt_decode(q->format, q->words, want);
    vkfmt_decode_int(q->format, q->words, codes);
    for (int i = 0; i < 4; i++) {
        const double x = as_float(got[i]);
        const bool is_one = fabsf(want[i]) == 1 && llabs(codes[i]) <= 1 << 24; /* of wider codes, several round to 1 */
        const bool is_exact = tolerance(q->format, i) == 0 || want[i] == 0 || is_one;
        const bool is_near = is_exact ? got[i] == as_bits(want[i]) : fabs(x - want[i]) <= tolerance(q->format, i) * fabsf(want[i]);
        if (is_integer(q->format) ? got[i] != (uint32_t)codes[i] : !is_near && !(isnan(x) && isnan(want[i]))) return false;
    }
    return true;
}

/* Encodes values after moving them by a share of the tolerance. */
static void encode(int32_t format, const uint32_t *values, double share, uint32_t *words) {
    float rgba[4];
    int64_t codes[4];
    for (int i = 0; i < 4; i++) {
        rgba[i] = as_float(values[i]);
        if (share * tolerance(format, i) != 0) rgba[i] = (float)(rgba[i] * (1 + share * tolerance(format, i)));
        codes[i] = vkfmt_numeric(format) == VKFMT_NUMERIC_SINT ? (int64_t)(int32_t)values[i] : (int64_t)values[i];
    }
    memset(words, 0, 16);
    if (is_integer(format)) vkfmt_encode_int(format, words, codes);
    else vkfmt_encode(format, words, rgba);
}

/* Near a tie, a code may be the neighbor of C's. No bit outside the components may be set. */
static bool is_packed_right(int32_t format, const uint32_t *values, const uint32_t *got, double share) {
    uint32_t words[4], clean[4] = {0};
    int64_t codes[4], want[3][4];
    for (int side = 0; side < 3; side++) {
        encode(format, values, share * (side - 1), words);
        vkfmt_decode_int(format, words, want[side]);
    }
    vkfmt_decode_int(format, got, codes);
    vkfmt_encode_int(format, clean, codes);
    for (int i = 0; i < 4; i++) {
        const int64_t off = codes[i] - want[1][i];
        const bool is_neighbor = llabs(off) == 1 && (off * (want[0][i] - want[1][i]) > 0 || off * (want[2][i] - want[1][i]) > 0);
        if (off != 0 && !is_neighbor) return false;
    }
    return memcmp(clean, got, 16) == 0;
}

static bool is_repacked_right(const question *q, const answer *a) {
    float exact[4];
    uint32_t values[4];
    bool is_narrow = !is_integer(q->format);
    for (uint32_t c = 0; c < vkfmt_component_count(q->format); c++) is_narrow &= vkfmt_component(q->format, c).bits <= 16;
    if (!is_narrow) return is_packed_right(q->format, a->unpacked, a->repacked, 1);
    vkfmt_decode(q->format, q->words, exact);
    memcpy(values, exact, sizeof values);
    return is_packed_right(q->format, values, a->repacked, 0);
}

static const char *fault(const question *q, const answer *a) {
    static const answer zeros;
    if (!is_covered(q->format)) return memcmp(a, &zeros, sizeof zeros) ? "not zeros" : NULL;
    if (a->block_size != vkfmt_block_size(q->format)) return "block size";
    if (!is_unpacked_right(q, a->unpacked)) return "unpack";
    if (!is_packed_right(q->format, q->values, a->packed, 1)) return "pack";
    return is_repacked_right(q, a) ? NULL : "repack";
}

static void print_words(const char *label, const uint32_t *w) { printf(" %s %08x %08x %08x %08x", label, w[0], w[1], w[2], w[3]); }

/* Prints the first fault of each format. */
static void check_answers(FILE *questions, FILE *answers) {
    int32_t reported = -2;
    long count = 0;
    question q;
    for (answer a; fread(&q, sizeof q, 1, questions) == 1; count++) {
        const char *what = fread(&a, sizeof a, 1, answers) == 1 ? fault(&q, &a) : "no answer";
        if (!what || q.format == reported) continue;
        reported = q.format;
        printf("%s of format %d:", what, q.format);
        print_words("words", q.words);
        print_words("unpacked", a.unpacked);
        print_words("repacked", a.repacked);
        print_words("values", q.values);
        print_words("packed", a.packed);
        printf("\n");
    }
    printf("%ld cases\n", count);
}

static void run(const char *spirv, FILE *questions, FILE *answers) {
    enum { BATCH = 1 << 16, GROUP = 64 };
    const device d = open_device(NULL);
    const computation c = new_computation(&d, VK_DESCRIPTOR_TYPE_STORAGE_BUFFER);
    const VkPipeline pipeline = new_pipeline(&d, c.layout, spirv);
    const resource in = new_buffer(&d, BATCH * sizeof(question));
    const resource out = new_buffer(&d, BATCH * sizeof(answer));
    bind_buffer(&d, &c, 0, in.buffer);
    bind_buffer(&d, &c, 1, out.buffer);
    for (size_t count; (count = fread(in.mapped, sizeof(question), BATCH, questions)) > 0;) {
        dispatch(&d, &c, pipeline, (VkExtent3D){BATCH / GROUP, 1, 1});
        fwrite(out.mapped, sizeof(answer), count, answers);
    }
}

static FILE *must_open(const char *path, const char *mode) {
    FILE *file = fopen(path, mode);
    if (!file) CHECK(VK_ERROR_INITIALIZATION_FAILED);
    return file;
}

int main(int argc, char **argv) {
    if (argc == 3) run(argv[2], must_open("cases.bin", "rb"), must_open("answers.bin", "wb"));
    else if (strcmp(argv[1], "cases") == 0) write_cases(must_open("cases.bin", "wb"));
    else check_answers(must_open("cases.bin", "rb"), must_open("answers.bin", "rb"));
    return 0;
}
