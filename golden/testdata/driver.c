/* This program answers requests, one on each line, with a generated header.
 * driver.go does the same, and ../internal/driver lists the requests. */
#include "vkfmt.h"

#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>

static char *args;

static int64_t next(void) { return strtoll(args, &args, 10); }
static uint32_t next32(void) { return (uint32_t)next(); }
static const char *text(const char *s) { return s ? s : ""; }

/* Prints n items, and under a key of its own what asking for one more gives. */
#define LIST(key, n, item)                      \
    do {                                        \
        uint32_t i;                             \
        printf("\t" key "=");                   \
        for (i = 0; i <= (n); i++) {            \
            if (i == (n)) printf("\tpast-" key "="); \
            item;                               \
            if (i < (n)) printf(";");           \
        }                                       \
    } while (0)

static void component(vkfmt_component_t c) {
    printf("%s:%s:%u:%d:%u", vkfmt_channel_name(c.channel), vkfmt_numeric_name(c.numeric), c.bits, c.offset, c.plane);
}

static void plane(vkfmt_plane_t p) { printf("%d/%u/%u", p.format, p.width_divisor, p.height_divisor); }

static void conditional(vkfmt_requirement_t r) {
    printf("%" PRIu64 ":%s:%s:%s:%" PRIu64 ":%s:%u", r.features, vkfmt_scope_name(r.scope), text(r.when.needs),
           text(r.when.device_features), r.when.given, text(r.when.group), r.option);
}

static void info(int32_t f) {
    vkfmt_extent_t e = vkfmt_block_extent(f);
    printf("name=%s\tknown=%d\tsize=%u\textent=%u,%u,%u\tsrgb=%d\tlinear=%d", text(vkfmt_name(f)), vkfmt_known(f), vkfmt_block_size(f),
           e.width, e.height, e.depth, vkfmt_srgb(f), vkfmt_linear(f));
    // The lines from here are generated.
    printf("\tclass=%s", vkfmt_class_name(vkfmt_class(f)));
    printf("\tcore_version=%lld", (long long)vkfmt_core_version(f));
    LIST("extension", vkfmt_extension_count(f), printf("%s", text(vkfmt_extension(f, i))));
    LIST("alias", vkfmt_alias_count(f), printf("%s", text(vkfmt_alias(f, i))));
    printf("\ttexels_per_block=%lld", (long long)vkfmt_texels_per_block(f));
    printf("\tcompression=%s", vkfmt_compression_name(vkfmt_compression(f)));
    printf("\tchroma=%s", vkfmt_chroma_name(vkfmt_chroma(f)));
    printf("\tneeds_ycbcr_conversion=%lld", (long long)vkfmt_needs_ycbcr_conversion(f));
    printf("\taspects=%lld", (long long)vkfmt_aspects(f));
    printf("\tbarrier_aspects=%lld", (long long)vkfmt_barrier_aspects(f));
    printf("\tis_color=%lld", (long long)vkfmt_is_color(f));
    printf("\tplane_count=%lld", (long long)vkfmt_plane_count(f));
    printf("\tword_bits=%lld", (long long)vkfmt_word_bits(f));
    printf("\tcomponent_bits=%lld", (long long)vkfmt_component_bits(f));
    printf("\tvertex_locations=%lld", (long long)vkfmt_vertex_locations(f));
    printf("\tvertex_alignment=%lld", (long long)vkfmt_vertex_alignment(f));
    printf("\tnumeric=%s", vkfmt_numeric_name(vkfmt_numeric(f)));
    printf("\tencoding=%s", vkfmt_encoding_name(vkfmt_encoding(f)));
    printf("\tis_sampled_int=%lld", (long long)vkfmt_is_sampled_int(f));
    printf("\tis_sampled_float=%lld", (long long)vkfmt_is_sampled_float(f));
    printf("\tspirv_image_format=%s", text(vkfmt_spirv_image_format(f)));
    printf("\tycbcr_waiver=%s", text(vkfmt_ycbcr_waiver(f)));
    printf("\thas_texels=%lld", (long long)vkfmt_has_texels(f));
    printf("\tcan_convert=%lld", (long long)vkfmt_can_convert(f));
    printf("\tdecoded=%lld", (long long)vkfmt_decoded(f));
    // The generated lines end here.
    LIST("components", vkfmt_component_count(f), component(vkfmt_component(f, i)));
    LIST("channels", 8, component(vkfmt_channel(f, (int32_t)i)));
    LIST("has", 8, printf("%d", vkfmt_has(f, (int32_t)i)));
    LIST("planes", vkfmt_plane_count(f), plane(vkfmt_plane(f, i)));
    LIST("copied", 7, printf("%d", vkfmt_aspect_format(f, 1u << i)));
    LIST("required", 3, printf("%" PRIu64, vkfmt_required(f, (int32_t)i)));
    LIST("conditional", vkfmt_conditional_count(f), conditional(vkfmt_conditional(f, i)));
}

static void pairs(int32_t f) {
    uint32_t i;
    for (i = 0; i < vkfmt_format_count(); i++) {
        int32_t g = vkfmt_format(i);
        printf("%x", vkfmt_compatible(f, g) | vkfmt_size_compatible(f, g) << 1 | vkfmt_copies_to_color(f, VKFMT_ASPECT_DEPTH, g) << 2 |
                         vkfmt_copies_to_color(f, VKFMT_ASPECT_STENCIL, g) << 3);
    }
}

static void size(int32_t f) {
    uint32_t w = next32(), h = next32(), d = next32(), level = next32(), layers = next32(), count, aspect;
    uint64_t bytes;
    vkfmt_layout_t l;
    vkfmt_level_size(f, w, h, d, level, &bytes) ? printf("%" PRIu64, bytes) : printf("no");
    vkfmt_level_count(f, w, h, d, &count) ? printf(" %u", count) : printf("no");
    vkfmt_chain_size(f, w, h, d, level + 1, layers, &bytes) ? printf(" %" PRIu64, bytes) : printf("no");
    for (aspect = 0; aspect < 0x41; aspect++) {
        if (!vkfmt_layout(f, aspect, w, h, d, level, &l)) continue;
        printf(" %u:%d:%ux%ux%u:%" PRIu64 ":%" PRIu64 ":%" PRIu64 ":%" PRIu64, aspect, l.format, l.extent.width, l.extent.height,
               l.extent.depth, l.row_pitch, l.slice_pitch, l.offset, l.size);
    }
}

static vkfmt_extent_t next_extent(void) {
    vkfmt_extent_t e;
    e.width = next32();
    e.height = next32();
    e.depth = next32();
    return e;
}

static void copy(int32_t f) {
    int32_t g = (int32_t)next();
    vkfmt_extent_t e;
    printf("%d", vkfmt_copies_to(f, g));
    vkfmt_copy_extent(f, g, next_extent(), &e) ? printf(" %ux%ux%u", e.width, e.height, e.depth) : printf("no");
}

static void region(int32_t f) {
    vkfmt_region_t r = {0};
    uint64_t bytes;
    r.aspect = next32();
    r.extent = next_extent();
    r.layers = next32();
    r.row_length = next32();
    r.image_height = next32();
    r.offset = (uint64_t)next();
    vkfmt_region_size(f, &r, &bytes) ? printf("%" PRIu64, bytes) : printf("no");
}

static void row(int32_t f) {
    uint32_t aspect = next32(), width = next32(), alignment = next32(), texels;
    vkfmt_row_length(f, aspect, width, alignment, &texels) ? printf("%u", texels) : printf("no");
    printf(" %u", vkfmt_offset_alignment(f, aspect));
}

static void plan(int32_t f) {
    vkfmt_image_t image;
    vkfmt_region_t regions[96];
    uint32_t levels, count = 96;
    uint64_t bytes = 1;
    image.extent = next_extent();
    image.levels = next32();
    image.layers = next32();
    image.offset_alignment = next32();
    image.pitch_alignment = next32();
    vkfmt_max_levels(f, image.extent.width, image.extent.height, image.extent.depth, &levels) ? printf("%u", levels) : printf("no");
    regions[0].layers = 12345;
    if (!vkfmt_plan(f, &image, regions, &count, &bytes)) {
        printf(count == 96 && bytes == 1 && regions[0].layers == 12345 ? "no" : "failed, but wrote");
        return;
    }
    printf(" %" PRIu64, bytes);
    for (const vkfmt_region_t *r = regions; r != regions + count; r++) {
        printf(" %u:%u@%" PRIu64 ":%ux%ux%u:%u:%u", r->level, r->aspect, r->offset, r->extent.width, r->extent.height, r->extent.depth, r->layers, r->row_length);
    }
    uint32_t needed = 0, room = count - 1;
    if (!vkfmt_plan(f, &image, NULL, &needed, &bytes) || needed != count) printf(" miscounted");
    if (vkfmt_plan(f, &image, regions, &room, &bytes) || room != count - 1) printf(" overran");
}

/* Makes all NaNs alike, since their payload depends on the processor. */
static uint32_t float_bits(float x) {
    uint32_t bits = 0x7FC00000;
    if (x == x) memcpy(&bits, &x, sizeof bits);
    return bits;
}

static float from_bits(uint32_t bits) {
    float x;
    memcpy(&x, &bits, sizeof x);
    return x;
}

/* The texel has exactly its size, so that the sanitizer sees a stray access. */
static void texel(const char *verb, int32_t f) {
    uint32_t size = vkfmt_block_size(f), i;
    unsigned char *t = memset(malloc(size + !size), 0xAA, size);
    float v[4];
    int64_t c[4];
    if (strcmp(verb, "decode") == 0) {
        for (i = 0; i < size; i++) sscanf(args + 1 + 2 * i, "%2hhx", &t[i]);
        if (vkfmt_decode(f, t, v) && vkfmt_decode_int(f, t, c)) {
            for (i = 0; i < 4; i++) printf("%u ", float_bits(v[i]));
            printf("%" PRId64 " %" PRId64 " %" PRId64 " %" PRId64, c[0], c[1], c[2], c[3]);
        } else {
            printf("no");
        }
    } else {
        for (i = 0; i < 4; i++) c[i] = next(), v[i] = from_bits((uint32_t)c[i]);
        if (strcmp(verb, "encode") == 0 ? vkfmt_encode(f, t, v) : vkfmt_encode_int(f, t, c)) {
            for (i = 0; i < size; i++) printf("%02x", t[i]);
        } else {
            printf("no");
        }
    }
    free(t);
}

static void sweep(int32_t f) {
    size_t step = next32(), count = 0xFFFF / step + 1, size = vkfmt_block_size(f), bytes = count * size, i;
    unsigned char *texels = malloc(bytes + !bytes);
    float *rgba = malloc(4 * count * sizeof *rgba);
    int64_t *codes = malloc(4 * count * sizeof *codes);
    uint64_t sum = 0;
    for (i = 0; i < bytes; i++) texels[i] = (unsigned char)(i / size * step >> (i % size % 2 * 8));
    if (vkfmt_decode_row(f, texels, bytes, rgba, count) && vkfmt_decode_int_row(f, texels, bytes, codes, count)) {
        for (i = 0; i < 4 * count; i++) {
            sum = (sum * 31 + float_bits(rgba[i])) * 31 + (uint64_t)codes[i];
            rgba[i] = from_bits(float_bits(rgba[i]));
        }
        vkfmt_encode_row(f, texels, bytes, rgba, count);
        for (i = 0; i < bytes; i++) sum = sum * 31 + texels[i];
        vkfmt_encode_int_row(f, texels, bytes, codes, count);
        for (i = 0; i < bytes; i++) sum = sum * 31 + texels[i];
        printf("%" PRIu64 " %d", sum, vkfmt_decode_row(f, texels + 1, bytes - 1, rgba, count));
    } else {
        printf("no");
    }
    free(texels), free(rgba), free(codes);
}

int main(void) {
    char line[1024];
    for (; fgets(line, sizeof line, stdin); putchar('\n')) {
        int32_t f;
        uint32_t i;
        line[strcspn(line, "\n")] = '\0';
        args = line + strcspn(line, " ");
        if (*args != '\0') *args++ = '\0';
        if (strcmp(line, "all") == 0) {
            for (i = 0; i < vkfmt_format_count(); i++) printf("%d ", vkfmt_format(i));
        } else if (strcmp(line, "parse") == 0) {
            vkfmt_parse(args, &f) ? printf("%d", f) : printf("no");
        } else if (f = (int32_t)next(), strcmp(line, "usage") == 0) {
            uint64_t flags = (uint64_t)next(), features = (uint64_t)next();
            printf("%" PRIu64 " %d", vkfmt_usage_needs(f, flags), vkfmt_allows(features, f, flags));
        } else if (strcmp(line, "info") == 0) {
            info(f);
        } else if (strcmp(line, "pairs") == 0) {
            pairs(f);
        } else if (strcmp(line, "size") == 0) {
            size(f);
        } else if (strcmp(line, "copy") == 0) {
            copy(f);
        } else if (strcmp(line, "region") == 0) {
            region(f);
        } else if (strcmp(line, "row") == 0) {
            row(f);
        } else if (strcmp(line, "plan") == 0) {
            plan(f);
        } else if (strcmp(line, "sweep") == 0) {
            sweep(f);
        } else {
            texel(line, f);
        }
    }
    return 0;
}
