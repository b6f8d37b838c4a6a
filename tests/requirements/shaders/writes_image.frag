#version 460
// features: fragmentStoresAndAtomics
layout(binding = 3, rgba8) uniform writeonly image2D image;
void main() { imageStore(image, ivec2(gl_FragCoord.xy), vec4(1.0)); }
