#version 460
// features: shaderStorageImageWriteWithoutFormat
layout(binding = 3) uniform writeonly image2D image;
void main() { imageStore(image, ivec2(0), vec4(1.0)); }
