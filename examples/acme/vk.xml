<?xml version="1.0" encoding="UTF-8"?>
<registry>
    <comment>
A registry in the form of vk.xml, whose formats and extensions are all made up.
It has one mistake, which is marked.
    </comment>

    <types>
        <type category="define">#define <name>VK_HEADER_VERSION</name> 7</type>
        <type category="define">#define <name>VK_HEADER_VERSION_COMPLETE</name> <type>ACME_VERSION</type>(0, 1, 1, VK_HEADER_VERSION)</type>
        <type category="struct" name="VkPhysicalDeviceVideoFeaturesACME" structextends="VkPhysicalDeviceFeatures2">
            <member><type>void</type>* <name>pNext</name></member>
            <member><type>VkBool32</type> <name>acmeVideo</name></member>
            <member><type>VkBool32</type> <name>acmeRawVideo</name></member>
        </type>
    </types>

    <enums name="VkFormat" type="enum">
        <enum value="0" name="VK_FORMAT_UNDEFINED"/>
        <enum value="1" name="VK_FORMAT_R3G3B2_UNORM_PACK8_ACME"/>
        <enum value="2" name="VK_FORMAT_E4B4G4R4_UFLOAT_PACK16_ACME"/>
        <enum value="3" name="VK_FORMAT_G8R8A8_UNORM_ACME"/>
        <enum value="4" name="VK_FORMAT_G8R8A8_SRGB_ACME"/>
        <enum value="5" name="VK_FORMAT_G16R16_SFLOAT_ACME"/>
        <enum value="6" name="VK_FORMAT_A16_SNORM_ACME"/>
        <enum value="7" name="VK_FORMAT_R24_UINT_ACME"/>
        <enum value="8" name="VK_FORMAT_D8_UNORM_ACME"/>
        <enum value="9" name="VK_FORMAT_X12_D20_UNORM_PACK32_ACME"/>
        <enum value="10" name="VK_FORMAT_S16_UINT_ACME"/>
        <enum value="11" name="VK_FORMAT_D8_UNORM_S16_UINT_ACME"/>
        <enum value="12" name="VK_FORMAT_BC9_RGB_UNORM_BLOCK_ACME"/>
        <enum value="13" name="VK_FORMAT_BC9_RGB_SRGB_BLOCK_ACME"/>
        <enum value="14" name="VK_FORMAT_ASTC_7x3x2_UNORM_BLOCK_ACME"/>
        <enum value="15" name="VK_FORMAT_ASTC_7x3x2_SRGB_BLOCK_ACME"/>
    </enums>
    <enums name="VkFormatFeatureFlagBits" type="bitmask">
        <enum bitpos="0" name="VK_FORMAT_FEATURE_SAMPLED_IMAGE_BIT"/>
        <enum bitpos="1" name="VK_FORMAT_FEATURE_PAINT_BIT"/>
        <enum bitpos="2" name="VK_FORMAT_FEATURE_MESH_BUFFER_BIT"/>
        <enum bitpos="3" name="VK_FORMAT_FEATURE_UPLOAD_BIT"/>
    </enums>
    <enums name="VkImageUsageFlagBits" type="bitmask">
        <enum bitpos="4" name="VK_IMAGE_USAGE_CANVAS_BIT"/>
    </enums>

    <feature api="vulkan" name="VK_VERSION_1_0" number="1.0"/>
    <feature api="vulkan" name="VK_VERSION_1_1" number="1.1">
        <require>
            <enum extends="VkFormat" extnumber="900" offset="0" name="VK_FORMAT_R6G5B5_UNORM_PACK16"/>
        </require>
    </feature>

    <extensions>
        <extension name="VK_ACME_red" number="900" type="device" supported="vulkan" promotedto="VK_VERSION_1_1">
            <require>
                <enum value="1" name="VK_ACME_RED_SPEC_VERSION"/>
                <enum extends="VkFormat" name="VK_FORMAT_R6G5B5_UNORM_PACK16_ACME" alias="VK_FORMAT_R6G5B5_UNORM_PACK16" deprecated="aliased"/>
            </require>
        </extension>
        <extension name="VK_ACME_video" number="901" type="device" depends="VK_ACME_red,VK_VERSION_1_1" supported="vulkan">
            <require>
                <enum value="3" name="VK_ACME_VIDEO_SPEC_VERSION"/>
                <type name="VkPhysicalDeviceVideoFeaturesACME"/>
                <enum offset="0" extends="VkFormat" name="VK_FORMAT_R9X7_UNORM_PACK16_ACME"/>
                <enum offset="1" extends="VkFormat" name="VK_FORMAT_R9X7G9X7_UNORM_2PACK16_ACME"/>
                <enum offset="2" extends="VkFormat" name="VK_FORMAT_G9X7_B9X7R9X7_2PLANE_420_UNORM_3PACK16_ACME"/>
                <enum offset="3" extends="VkFormat" name="VK_FORMAT_G9X7_R9X7_B9X7_3PLANE_444_UNORM_3PACK16_ACME"/>
                <enum offset="4" extends="VkFormat" name="VK_FORMAT_R8G8B8G8_422_UNORM_ACME"/>
            </require>
        </extension>
        <extension name="VK_ACME_numbers" number="902" type="device" supported="vulkan">
            <require>
                <enum value="1" name="VK_ACME_NUMBERS_SPEC_VERSION"/>
                <enum offset="0" extends="VkFormat" name="VK_FORMAT_G8_BOOL_ACME"/>
                <enum offset="1" extends="VkFormat" name="VK_FORMAT_G16R16_SFIXED5_ACME"/>
            </require>
            <require depends="VK_ACME_sharpen">
                <enum offset="2" extends="VkFormat" name="VK_FORMAT_G8_SFLOAT_FPENCODING_FLOAT8E4M3_ACME"/>
            </require>
        </extension>
        <extension name="VK_ACME_sharpen" number="903" type="device" supported="vulkan">
            <require>
                <enum value="2" name="VK_ACME_SHARPEN_SPEC_VERSION"/>
                <enum bitpos="40" extends="VkFormatFeatureFlagBits2" name="VK_FORMAT_FEATURE_2_SHARPEN_BIT_ACME"/>
            </require>
        </extension>
        <extension name="VK_ACME_extension_905" number="905" supported="disabled">
            <require>
                <enum offset="0" extends="VkFormat" name="VK_FORMAT_R1_UNORM_ACME"/>
            </require>
        </extension>
    </extensions>

    <formats>
        <format name="VK_FORMAT_R3G3B2_UNORM_PACK8_ACME" class="8-bit" blockSize="1" texelsPerBlock="1" packed="8">
            <component name="R" bits="3" numericFormat="UNORM"/>
            <component name="G" bits="4" numericFormat="UNORM"/> <!-- the mistake -->
            <component name="B" bits="2" numericFormat="UNORM"/>
        </format>
        <format name="VK_FORMAT_R6G5B5_UNORM_PACK16" class="16-bit" blockSize="2" texelsPerBlock="1" packed="16">
            <component name="R" bits="6" numericFormat="UNORM"/>
            <component name="G" bits="5" numericFormat="UNORM"/>
            <component name="B" bits="5" numericFormat="UNORM"/>
        </format>
        <format name="VK_FORMAT_E4B4G4R4_UFLOAT_PACK16_ACME" class="16-bit" blockSize="2" texelsPerBlock="1" packed="16">
            <component name="B" bits="4" numericFormat="UFLOAT"/>
            <component name="G" bits="4" numericFormat="UFLOAT"/>
            <component name="R" bits="4" numericFormat="UFLOAT"/>
        </format>
        <format name="VK_FORMAT_G8R8A8_UNORM_ACME" class="24-bit" blockSize="3" texelsPerBlock="1">
            <component name="G" bits="8" numericFormat="UNORM"/>
            <component name="R" bits="8" numericFormat="UNORM"/>
            <component name="A" bits="8" numericFormat="UNORM"/>
        </format>
        <format name="VK_FORMAT_G8R8A8_SRGB_ACME" class="24-bit" blockSize="3" texelsPerBlock="1">
            <component name="G" bits="8" numericFormat="SRGB"/>
            <component name="R" bits="8" numericFormat="SRGB"/>
            <component name="A" bits="8" numericFormat="UNORM"/>
        </format>
        <format name="VK_FORMAT_G16R16_SFLOAT_ACME" class="32-bit" blockSize="4" texelsPerBlock="1">
            <component name="G" bits="16" numericFormat="SFLOAT"/>
            <component name="R" bits="16" numericFormat="SFLOAT"/>
        </format>
        <format name="VK_FORMAT_A16_SNORM_ACME" class="16-bit alpha" blockSize="2" texelsPerBlock="1">
            <component name="A" bits="16" numericFormat="SNORM"/>
        </format>
        <format name="VK_FORMAT_R24_UINT_ACME" class="24-bit" blockSize="3" texelsPerBlock="1">
            <component name="R" bits="24" numericFormat="UINT"/>
            <spirvimageformat name="R24ui"/>
        </format>
        <format name="VK_FORMAT_D8_UNORM_ACME" class="D8" blockSize="1" texelsPerBlock="1">
            <component name="D" bits="8" numericFormat="UNORM"/>
        </format>
        <format name="VK_FORMAT_X12_D20_UNORM_PACK32_ACME" class="D20" blockSize="4" texelsPerBlock="1" packed="32">
            <component name="D" bits="20" numericFormat="UNORM"/>
        </format>
        <format name="VK_FORMAT_S16_UINT_ACME" class="S16" blockSize="2" texelsPerBlock="1">
            <component name="S" bits="16" numericFormat="UINT"/>
        </format>
        <format name="VK_FORMAT_D8_UNORM_S16_UINT_ACME" class="D8S16" blockSize="3" texelsPerBlock="1">
            <component name="D" bits="8" numericFormat="UNORM"/>
            <component name="S" bits="16" numericFormat="UINT"/>
        </format>
        <format name="VK_FORMAT_BC9_RGB_UNORM_BLOCK_ACME" class="BC9_RGB" blockSize="8" texelsPerBlock="16" blockExtent="8,2,1" compressed="BC">
            <component name="R" bits="compressed" numericFormat="UNORM"/>
            <component name="G" bits="compressed" numericFormat="UNORM"/>
            <component name="B" bits="compressed" numericFormat="UNORM"/>
        </format>
        <format name="VK_FORMAT_BC9_RGB_SRGB_BLOCK_ACME" class="BC9_RGB" blockSize="8" texelsPerBlock="16" blockExtent="8,2,1" compressed="BC">
            <component name="R" bits="compressed" numericFormat="SRGB"/>
            <component name="G" bits="compressed" numericFormat="SRGB"/>
            <component name="B" bits="compressed" numericFormat="SRGB"/>
        </format>
        <format name="VK_FORMAT_ASTC_7x3x2_UNORM_BLOCK_ACME" class="ASTC_7x3x2" blockSize="16" texelsPerBlock="42" blockExtent="7,3,2" compressed="ASTC LDR">
            <component name="R" bits="compressed" numericFormat="UNORM"/>
            <component name="G" bits="compressed" numericFormat="UNORM"/>
            <component name="B" bits="compressed" numericFormat="UNORM"/>
            <component name="A" bits="compressed" numericFormat="UNORM"/>
        </format>
        <format name="VK_FORMAT_ASTC_7x3x2_SRGB_BLOCK_ACME" class="ASTC_7x3x2" blockSize="16" texelsPerBlock="42" blockExtent="7,3,2" compressed="ASTC LDR">
            <component name="R" bits="compressed" numericFormat="SRGB"/>
            <component name="G" bits="compressed" numericFormat="SRGB"/>
            <component name="B" bits="compressed" numericFormat="SRGB"/>
            <component name="A" bits="compressed" numericFormat="UNORM"/>
        </format>
        <format name="VK_FORMAT_R9X7_UNORM_PACK16_ACME" class="16-bit" blockSize="2" texelsPerBlock="1" packed="16">
            <component name="R" bits="9" numericFormat="UNORM"/>
        </format>
        <format name="VK_FORMAT_R9X7G9X7_UNORM_2PACK16_ACME" class="32-bit" blockSize="4" texelsPerBlock="1" packed="16">
            <component name="R" bits="9" numericFormat="UNORM"/>
            <component name="G" bits="9" numericFormat="UNORM"/>
        </format>
        <format name="VK_FORMAT_G9X7_B9X7R9X7_2PLANE_420_UNORM_3PACK16_ACME" class="9-bit 2-plane 420" blockSize="6" texelsPerBlock="1" packed="16" chroma="420">
            <component name="G" bits="9" numericFormat="UNORM" planeIndex="0"/>
            <component name="B" bits="9" numericFormat="UNORM" planeIndex="1"/>
            <component name="R" bits="9" numericFormat="UNORM" planeIndex="1"/>
            <plane index="0" widthDivisor="1" heightDivisor="1" compatible="VK_FORMAT_R9X7_UNORM_PACK16_ACME"/>
            <plane index="1" widthDivisor="2" heightDivisor="2" compatible="VK_FORMAT_R9X7G9X7_UNORM_2PACK16_ACME"/>
        </format>
        <format name="VK_FORMAT_G9X7_R9X7_B9X7_3PLANE_444_UNORM_3PACK16_ACME" class="9-bit 3-plane 444" blockSize="6" texelsPerBlock="1" packed="16" chroma="444">
            <component name="G" bits="9" numericFormat="UNORM" planeIndex="0"/>
            <component name="R" bits="9" numericFormat="UNORM" planeIndex="1"/>
            <component name="B" bits="9" numericFormat="UNORM" planeIndex="2"/>
            <plane index="0" widthDivisor="1" heightDivisor="1" compatible="VK_FORMAT_R9X7_UNORM_PACK16_ACME"/>
            <plane index="1" widthDivisor="1" heightDivisor="1" compatible="VK_FORMAT_R9X7_UNORM_PACK16_ACME"/>
            <plane index="2" widthDivisor="1" heightDivisor="1" compatible="VK_FORMAT_R9X7_UNORM_PACK16_ACME"/>
        </format>
        <format name="VK_FORMAT_R8G8B8G8_422_UNORM_ACME" class="32-bit R8G8B8G8" blockSize="4" texelsPerBlock="2" blockExtent="2,1,1" chroma="422">
            <component name="R" bits="8" numericFormat="UNORM"/>
            <component name="G" bits="8" numericFormat="UNORM"/>
            <component name="B" bits="8" numericFormat="UNORM"/>
            <component name="G" bits="8" numericFormat="UNORM"/>
        </format>
        <format name="VK_FORMAT_G8_BOOL_ACME" class="8-bit" blockSize="1" texelsPerBlock="1">
            <component name="G" bits="8" numericFormat="BOOL"/>
        </format>
        <format name="VK_FORMAT_G16R16_SFIXED5_ACME" class="32-bit" blockSize="4" texelsPerBlock="1">
            <component name="G" bits="16" numericFormat="SFIXED5"/>
            <component name="R" bits="16" numericFormat="SFIXED5"/>
        </format>
        <format name="VK_FORMAT_G8_SFLOAT_FPENCODING_FLOAT8E4M3_ACME" class="8-bit" blockSize="1" texelsPerBlock="1">
            <component name="G" bits="8" numericFormat="SFLOAT"/>
        </format>
    </formats>
</registry>
