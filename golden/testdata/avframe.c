/* Converts real AVFrames to RGBA, and compares with what libswscale gives when it repeats chroma. */
#include "vkfmt.h"

#include <libavutil/frame.h>
#include <libavutil/pixdesc.h>
#include <libswscale/swscale.h>
#include <stdio.h>
#include <stdlib.h>

enum { WIDTH = 1920, HEIGHT = 1080 };

static const struct kind {
    enum AVPixelFormat theirs;
    int32_t format;
    uint32_t model, flags;
} kinds[] = {
    {AV_PIX_FMT_YUV420P, VKFMT_G8_B8_R8_3PLANE_420_UNORM, VKFMT_MODEL_709, 0},
    {AV_PIX_FMT_NV12, VKFMT_G8_B8R8_2PLANE_420_UNORM, VKFMT_MODEL_709, 0},
    {AV_PIX_FMT_P010LE, VKFMT_G10X6_B10X6R10X6_2PLANE_420_UNORM_3PACK16, VKFMT_MODEL_709, 0},
    {AV_PIX_FMT_YUV420P10LE, VKFMT_G10X6_B10X6_R10X6_3PLANE_420_UNORM_3PACK16, VKFMT_MODEL_709, VKFMT_FRAME_LOW_BITS},
    {AV_PIX_FMT_GBRP10LE, VKFMT_G10X6_B10X6_R10X6_3PLANE_444_UNORM_3PACK16, VKFMT_MODEL_RGB_IDENTITY, VKFMT_FRAME_LOW_BITS},
};

static AVFrame *new_frame(enum AVPixelFormat format) {
    AVFrame *f = av_frame_alloc();
    f->format = format;
    f->width = WIDTH;
    f->height = HEIGHT;
    if (av_frame_get_buffer(f, 256) != 0) exit(1);
    return f;
}

/* Has libavutil write random samples. They stay clear of the corners of Y'CbCr, where libswscale overflows. */
static void fill(AVFrame *f) {
    const AVPixFmtDescriptor *d = av_pix_fmt_desc_get(f->format);
    for (int c = 0; c < 3; c++) {
        const int shift = c == 0 ? 0 : d->log2_chroma_h, unit = 1 << (d->comp[c].depth - 8);
        memset(f->data[d->comp[c].plane], 0, c == 2 && d->comp[c].plane == 1 ? 0 : (size_t)f->linesize[d->comp[c].plane] * (HEIGHT >> shift));
        for (int y = 0; y < HEIGHT >> shift; y++) {
            uint16_t row[WIDTH];
            for (int x = 0; x < WIDTH; x++) row[x] = (uint16_t)(32 * unit + rand() % (192 * unit));
            av_write_image_line(row, f->data, f->linesize, d, 0, y, c, WIDTH >> shift);
        }
    }
}

static vkfmt_frame_t frame_of(const AVFrame *av, int32_t format) {
    vkfmt_frame_t frame = vkfmt_frame(format, WIDTH, HEIGHT, NULL, 0);
    for (uint32_t i = 0; i < vkfmt_plane_count(format); i++) {
        const AVBufferRef *buffer = av_frame_get_plane_buffer((AVFrame *)av, (int)i);
        frame.planes[i] = (vkfmt_rows_t){av->data[i], (size_t)(buffer->data + buffer->size - av->data[i]), (size_t)av->linesize[i], 0};
    }
    return frame;
}

static void scale(AVFrame *to, const AVFrame *from) {
    const int flags = SWS_POINT | SWS_ACCURATE_RND | SWS_FULL_CHR_H_INT | SWS_BITEXACT;
    struct SwsContext *s = sws_getContext(WIDTH, HEIGHT, from->format, WIDTH, HEIGHT, to->format, flags, NULL, NULL, NULL);
    const int *matrix = sws_getCoefficients(SWS_CS_ITU709);
    sws_setColorspaceDetails(s, matrix, 0, matrix, 1, 0, 1 << 16, 1 << 16);
    if (sws_scale(s, (const uint8_t *const *)from->data, from->linesize, 0, HEIGHT, to->data, to->linesize) != HEIGHT) exit(1);
    sws_freeContext(s);
}

int main(void) {
    AVFrame *ours = new_frame(AV_PIX_FMT_RGBA), *theirs = new_frame(AV_PIX_FMT_RGBA);
    for (const struct kind *k = kinds; k != kinds + sizeof kinds / sizeof *kinds; k++) {
        AVFrame *source = new_frame(k->theirs);
        fill(source);
        scale(theirs, source);
        const vkfmt_frame_t to = frame_of(ours, VKFMT_R8G8B8A8_UNORM);
        vkfmt_frame_t from = frame_of(source, k->format);
        from.model = k->model;
        from.range = VKFMT_RANGE_NARROW;
        from.flags = k->flags;
        const vkfmt_result_t result = vkfmt_convert_frame(&to, &from, NULL);
        int worst = 0;
        for (int i = 0; i < 4 * WIDTH * HEIGHT; i++) {
            const int at = i / (4 * WIDTH) * ours->linesize[0] + i % (4 * WIDTH), difference = abs(ours->data[0][at] - theirs->data[0][at]);
            if (difference > worst) worst = difference;
        }
        printf("%s %s: %s, off by at most %d\n", av_get_pix_fmt_name(k->theirs), result == VKFMT_OK && worst <= 1 ? "agrees" : "differs",
               vkfmt_result_text(result), worst);
        av_frame_free(&source);
    }
    return 0;
}
