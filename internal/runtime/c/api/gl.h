/* ---- OpenGL ---- */
#pragma once
#include "views.h"

/* What glTexImage2D takes. A compressed format has 0 for format and type. */
typedef struct vkfmt_gl_t {
    uint32_t internal_format, format, type;
} vkfmt_gl_t;

/* Returns the OpenGL triple with the same bits and meaning, or zeros. */
VKFMT_IMPL_QUERY vkfmt_gl_t vkfmt_to_gl(int32_t format);

/* Returns the format with a triple's bits and meaning, or UNDEFINED. Of several, it is UNORM, and
 * then has the lowest value. */
VKFMT_IMPL_QUERY int32_t vkfmt_from_gl(vkfmt_gl_t gl);

/* Returns the view of a triple. Format and type tell the layout, and the internal format which channels count. With a
 * sized internal format, they may be 0. It searches all triples. */
VKFMT_IMPL_QUERY vkfmt_view_t vkfmt_view_of_gl(vkfmt_gl_t gl);
