#pragma once
#include "../api/names.h"
#include "queries.h"

VKFMT_IMPL_QUERY const char *vkfmt_name(int32_t format) { return vkfmt_impl_row(format)->name; }

VKFMT_IMPL_HELPER unsigned vkfmt_impl_upper(char c) {
    return VKFMT_IMPL_CAST(unsigned char, c >= 'a' && c <= 'z' ? c - 'a' + 'A' : c);
}

/* Returns what follows prefix in text, in any letter case, or NULL. */
VKFMT_IMPL_HELPER const char *vkfmt_impl_after(const char *text, const char *prefix) {
    for (; *prefix != '\0'; text++, prefix++) {
        if (vkfmt_impl_upper(*text) != vkfmt_impl_upper(*prefix)) return VKFMT_IMPL_NULL;
    }
    return text;
}

/* FNV-1a over a text in capitals. */
VKFMT_IMPL_HELPER uint64_t vkfmt_impl_text_key(const char *text) {
    uint64_t key = UINT64_C(0xCBF29CE484222325);
    for (; *text != '\0'; text++) key = (key ^ vkfmt_impl_upper(*text)) * UINT64_C(0x100000001B3);
    return key;
}

/* Compares in any letter case, and if loose without underscores. */
VKFMT_IMPL_HELPER bool vkfmt_impl_same_name(const char *a, const char *b, bool loose) {
    for (;; a++, b++) {
        while (loose && *a == '_') a++;
        while (loose && *b == '_') b++;
        if (vkfmt_impl_upper(*a) != vkfmt_impl_upper(*b)) return false;
        if (*a == '\0') return true;
    }
}

VKFMT_IMPL_HELPER bool vkfmt_impl_has_name(const vkfmt_impl_row_t *row, const char *name, bool loose) {
    for (uint32_t i = 0; row->name && i <= vkfmt_alias_count(row->format); i++) {
        const char *full = i == 0 ? row->name : vkfmt_alias(row->format, i - 1);
        if (vkfmt_impl_same_name(name, full + sizeof "VK_FORMAT_" - 1, loose)) return true;
    }
    return false;
}

VKFMT_IMPL_QUERY bool vkfmt_parse(const char *name, int32_t *format) {
    if (!name || !format) return false;
    const char *rest = vkfmt_impl_after(name, "VK_FORMAT_");
    const vkfmt_impl_row_t *row = &vkfmt_impl_rows[vkfmt_impl_find_name(vkfmt_impl_text_key(rest ? rest : name))];
    bool found = vkfmt_impl_has_name(row, rest ? rest : name, false);
    rest = vkfmt_impl_after(name, "FORMAT") ? vkfmt_impl_after(name, "FORMAT") : vkfmt_impl_after(name, "E");
    for (uint32_t i = 1; !found && rest && i <= vkfmt_format_count(); i++) {
        row = &vkfmt_impl_rows[i];
        found = vkfmt_impl_has_name(row, rest, true);
    }
    if (found) *format = row->format;
    return found;
}
