#version 460
// features: shaderSampledImageArrayDynamicIndexing shaderStorageImageArrayDynamicIndexing
layout(binding = 2) uniform sampler2D textures[2];
layout(binding = 3, rgba8) uniform writeonly image2D images[2];
void main() {
    vec4 color = textureLod(textures[gl_WorkGroupID.y], vec2(0.5), 0.0);
    imageStore(images[gl_WorkGroupID.x], ivec2(0), color);
}
