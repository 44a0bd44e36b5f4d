/* What the companion's frame includes, for compiling these headers where they lie. It is not bundled. */
#pragma once
#include <vulkan/vulkan.hpp>

#include <array>
#include <vector>

#include "../../../../golden/vkfmt.h"
